import { ACTIONS, GAMEPAD_BUTTONS, requireAction, shortcutLabel } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import { firstShortcut } from '../action-button.ts';
import { h } from '../dom.ts';
import { showDialog } from './dialog.ts';

type Rows = readonly (readonly [what: string, how: string])[];

const MOUSE: Rows = [
  [tr('Move a point'), tr('Drag it')],
  [tr('Snap while dragging'), tr('Hold Ctrl')],
  [tr('Add to the selection'), tr('Shift-click')],
  [tr('Box select'), tr('Shift-drag')],
  [tr('Box deselect'), tr('Ctrl-drag')],
  [tr('Orbit'), tr('Drag, or Alt-drag')],
  [tr('Pan'), tr('Right or middle drag')],
  [tr('Roll'), tr('Alt, right drag')],
  [tr('Zoom to the cursor'), tr('Wheel')],
  [tr('Context menu'), tr('Right-click')],
];

const TOUCH: Rows = [
  [tr('Move a point, or orbit'), tr('One finger')],
  [tr('Pan and zoom'), tr('Two fingers')],
  [tr('Context menu'), tr('Press and hold')],
];

const ARROWS: Rows = [
  [tr('Nudge points, or orbit'), tr('Arrows')],
  [tr('Nudge further, or pan'), shortcutLabel('Shift+Arrows')],
  [tr('Nudge in depth'), tr('PgUp, PgDn')],
  [tr('Select the next point'), shortcutLabel('Alt+Arrows')],
];

const FLIGHT: Rows = [
  [tr('Forward, left, back, right'), 'W, A, S, D'],
  [tr('Rise and fall'), 'R, F'],
  [tr('Look around'), tr('Mouse, or arrows')],
  [tr('Hurry; set the pace'), tr('Shift; wheel')],
  [tr('Stop flying'), 'Esc'],
];

const GAMEPAD: Rows = [
  [tr('Orbit, or fly'), tr('Left stick')],
  [tr('Pan, or look around'), tr('Right stick')],
  [tr('Zoom, or rise and fall'), tr('Triggers')],
  [tr('Move the light'), tr('Left bumper and stick')],
  ...GAMEPAD_BUTTONS.map(({ name, action }) => [requireAction(action).label, name] as const),
];

const TOPICS = {
  [tr('Editing')]: ['edit', 'lock', 'select'],
  [tr('Modelling')]: ['shape', 'surface', 'tool', 'analysis'],
  [tr('Files and objects')]: ['file', 'object', 'help'],
  [tr('View')]: ['view', 'display', 'stereo', 'studio'],
  [tr('Equations and blobs')]: ['equation', 'compare', 'blobs'],
  [tr('Animation')]: ['animation'],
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
    tr('Shortcuts and controls'),
    'controls',
    h(
      'div',
      { class: 'columns' },
      table(tr('Mouse or pen'), MOUSE),
      table(tr('Touch'), TOUCH),
      table(tr('Arrow keys'), ARROWS),
      ...topics,
      table(tr('In flight'), FLIGHT),
      table(tr('Gamepad'), GAMEPAD),
    ),
  );
}
