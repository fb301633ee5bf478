import { ACTIONS, GAMEPAD_BUTTONS, requireAction, shortcutLabel } from '../../editor/index.ts';
import { firstShortcut } from '../action-button.ts';
import { h } from '../dom.ts';
import { showDialog } from './dialog.ts';

type Rows = readonly (readonly [what: string, how: string])[];

const MOUSE: Rows = [
  ['Move a point', 'Drag it'],
  ['Snap while dragging', 'Hold Ctrl'],
  ['Add to the selection', 'Shift-click'],
  ['Box select', 'Shift-drag'],
  ['Box deselect', 'Ctrl-drag'],
  ['Orbit', 'Drag, or Alt-drag'],
  ['Pan', 'Right or middle drag'],
  ['Roll', 'Alt, right drag'],
  ['Zoom to the cursor', 'Wheel'],
  ['Context menu', 'Right-click'],
];

const TOUCH: Rows = [
  ['Move a point, or orbit', 'One finger'],
  ['Pan and zoom', 'Two fingers'],
  ['Context menu', 'Press and hold'],
];

const ARROWS: Rows = [
  ['Nudge points, or orbit', 'Arrows'],
  ['Nudge further, or pan', shortcutLabel('Shift+Arrows')],
  ['Nudge in depth', 'PgUp, PgDn'],
  ['Select the next point', shortcutLabel('Alt+Arrows')],
];

const FLIGHT: Rows = [
  ['Forward, left, back, right', 'W, A, S, D'],
  ['Rise and fall', 'R, F'],
  ['Look around', 'Mouse, or arrows'],
  ['Hurry; set the pace', 'Shift; wheel'],
  ['Stop flying', 'Esc'],
];

const GAMEPAD: Rows = [
  ['Orbit, or fly', 'Left stick'],
  ['Pan, or look around', 'Right stick'],
  ['Zoom, or rise and fall', 'Triggers'],
  ['Move the light', 'Left bumper and stick'],
  ...GAMEPAD_BUTTONS.map(({ name, action }) => [requireAction(action).label, name] as const),
];

const TOPICS = {
  Editing: ['edit', 'lock', 'select'],
  Modelling: ['shape', 'surface', 'tool', 'analysis'],
  'Files and objects': ['file', 'object', 'help'],
  View: ['view', 'display', 'stereo', 'studio'],
  'Equations and blobs': ['equation', 'compare', 'blobs'],
  Animation: ['animation'],
};

const table = (title: string, rows: Rows): HTMLElement =>
  h(
    'section',
    {},
    h('h3', {}, title),
    h('dl', {}, ...rows.flatMap(([what, how]) => [h('dt', {}, what), h('dd', {}, how)])),
  );

export function openControls(): void {
  const listed = ACTIONS.filter(({ shortcuts }) => shortcuts?.length && !/Arrow|^[2-9]$/.test(shortcuts[0]));
  const topics = Object.entries(TOPICS).map(([title, prefixes]) =>
    table(
      title,
      listed
        .filter(({ id }) => prefixes.includes(id.split('.')[0]))
        .map((action) => [action.label.replace('…', ''), firstShortcut(action)]),
    ),
  );
  showDialog(
    'Mouse, touch and keys',
    'controls',
    h(
      'div',
      { class: 'columns' },
      table('Mouse or pen', MOUSE),
      table('Touch', TOUCH),
      table('Arrow keys', ARROWS),
      ...topics,
      table('In flight', FLIGHT),
      table('Gamepad', GAMEPAD),
    ),
  );
}
