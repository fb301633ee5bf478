import { tr } from '../../language/index.ts';
import { HOME_ANGLES, orbit, pan, zoom, type Camera } from '../camera.ts';
import { boundsOf, shownObjects } from '../derived.ts';
import { frameAll, frameSelection } from '../framing.ts';
import type { EditorState } from '../state.ts';
import type { Action } from './action.ts';
import { toggle } from './toggle.ts';

const QUARTER = Math.PI / 2;
const TURN_STEP = Math.PI / 12;
const ZOOM_STEP = 1.25;
const PAN_PIXELS = 40;

const STANDARD_VIEWS = [
  { id: 'front', label: tr('Front'), yaw: 0, pitch: 0 },
  { id: 'right', label: tr('Right'), yaw: QUARTER, pitch: 0 },
  { id: 'top', label: tr('Top'), yaw: 0, pitch: QUARTER },
  { id: 'back', label: tr('Back'), yaw: 2 * QUARTER, pitch: 0 },
  { id: 'left', label: tr('Left'), yaw: -QUARTER, pitch: 0 },
  { id: 'bottom', label: tr('Bottom'), yaw: 0, pitch: -QUARTER },
];

const ARROWS = [
  { way: 'left', key: 'ArrowLeft', x: -1, y: 0 },
  { way: 'right', key: 'ArrowRight', x: 1, y: 0 },
  { way: 'up', key: 'ArrowUp', x: 0, y: -1 },
  { way: 'down', key: 'ArrowDown', x: 0, y: 1 },
] as const;

function cameraAction(
  id: string,
  label: string,
  shortcuts: string[],
  move: (state: EditorState) => Partial<Camera>,
): Action {
  return {
    id: `view.${id}`,
    label,
    shortcuts,
    repeats: true,
    run: (editor) => editor.set({ camera: { ...editor.state.camera, ...move(editor.state) } }),
  };
}

const zoomed = (state: EditorState, factor: number): Camera =>
  zoom(state.camera, factor, state.camera.target, boundsOf(shownObjects(state)));

/** With no way of drawing left on, the surface would seem to be gone, so another one takes over. */
function styleToggle(flag: 'shaded' | 'wireframe' | 'isocurves', label: string, shortcut: string): Action {
  return {
    ...toggle(`display.${flag}`, label, flag, shortcut),
    run(editor) {
      const next = { ...editor.state.preferences, [flag]: !editor.state.preferences[flag] };
      const blank = !next.shaded && !next.wireframe && !next.isocurves;
      editor.prefer(blank ? { ...next, [flag === 'shaded' ? 'wireframe' : 'shaded']: true } : next);
    },
  };
}

const PATHS = [
  ['auto', tr('Choose the path automatically')],
  ['uniforms', tr('Force uniforms per patch')],
  ['texture', tr('Force the float texture')],
] as const;

export const VIEW_ACTIONS: readonly Action[] = [
  { id: 'view.frame-selection', label: tr('Frame the selection'), shortcuts: ['F'], run: frameSelection },
  {
    id: 'view.frame-all',
    label: tr('Frame everything'),
    keywords: 'reset camera zoom fit',
    shortcuts: ['Shift+F', 'Home'],
    run: frameAll,
  },
  ...STANDARD_VIEWS.map(({ id, label, yaw, pitch }, n) =>
    cameraAction(id, label, [`Shift+${n + 1}`], () => ({ yaw, pitch, roll: 0 })),
  ),
  cameraAction('three-quarter', tr('Three-quarter'), ['Shift+0'], () => HOME_ANGLES),
  {
    ...cameraAction('orthographic', tr('Orthographic'), ['O'], ({ camera }) => ({
      orthographic: !camera.orthographic,
    })),
    keywords: 'perspective projection',
    repeats: false,
    checked: ({ camera }) => camera.orthographic,
  },
  {
    id: 'view.full-screen',
    label: tr('Full screen'),
    shortcuts: ['Alt+Enter'],
    checked: ({ fullScreen }) => fullScreen,
    run: (editor) => editor.set({ fullScreen: !editor.state.fullScreen }),
  },
  {
    id: 'view.fly',
    label: tr('Fly'),
    keywords: 'walk first person wasd',
    shortcuts: ['Alt+W'],
    enabled: ({ headset }) => headset === null,
    checked: ({ flying }) => flying,
    run(editor) {
      const { flying, camera } = editor.state;
      editor.set({
        flying: !flying,
        turntable: false,
        hover: null,
        camera: { ...camera, orthographic: false },
      });
    },
  },
  {
    id: 'view.turntable',
    label: tr('Turntable'),
    keywords: 'spin rotate',
    shortcuts: ['T'],
    duringGesture: true,
    checked: ({ turntable }) => turntable,
    run: (editor) => editor.set({ turntable: !editor.state.turntable, flying: false }),
  },
  cameraAction('roll-left', tr('Roll left'), ['Q'], ({ camera }) => ({ roll: camera.roll - TURN_STEP })),
  cameraAction('roll-right', tr('Roll right'), ['E'], ({ camera }) => ({ roll: camera.roll + TURN_STEP })),
  cameraAction('zoom-in', tr('Zoom in'), ['+', '='], (state) => zoomed(state, 1 / ZOOM_STEP)),
  cameraAction('zoom-out', tr('Zoom out'), ['-'], (state) => zoomed(state, ZOOM_STEP)),
  ...ARROWS.flatMap(({ way, key, x, y }) => [
    cameraAction(`orbit-${way}`, tr('Orbit {0}', tr(way)), [key], ({ camera }) =>
      orbit(camera, x * TURN_STEP, -y * TURN_STEP),
    ),
    cameraAction(`pan-${way}`, tr('Pan {0}', tr(way)), [`Shift+${key}`], (state) =>
      pan(state, -x * PAN_PIXELS, -y * PAN_PIXELS),
    ),
  ]),
  ...(['z', 'y'] as const).map((up): Action => ({
    id: `view.${up}-up`,
    label: tr('{0} is up', up.toUpperCase()),
    checked: ({ scene }) => scene.up === up,
    run: (editor) =>
      editor.edit(tr('Up axis'), editor.state.scene.up === up ? [] : [{ op: 'settings', values: { up } }]),
  })),
  styleToggle('shaded', tr('Shaded'), 'Shift+S'),
  styleToggle('wireframe', tr('Wireframe'), 'W'),
  styleToggle('isocurves', tr('Isocurves'), 'U'),
  toggle('display.net', tr('Control net'), 'net', 'N'),
  toggle('display.floor', tr('Floor grid'), 'floor', 'Shift+G'),
  toggle('display.gizmo', tr('Move gizmo'), 'gizmo', 'G'),
  ...PATHS.map(([path, label]): Action => ({
    id: `path.${path}`,
    label,
    checked: ({ preferences }) => preferences.path === path,
    run: (editor) => editor.prefer({ path }),
  })),
];
