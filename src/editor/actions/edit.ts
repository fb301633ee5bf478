import { AXES, rounded, withCoordinate, type Vec3 } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { activeBlob, changeBlob } from '../blobs/blob-edits.ts';
import { cameraAxes } from '../camera.ts';
import { copySelection, pasteText } from '../clipboard.ts';
import { gridStep } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { PointMove } from '../shaping/point-move.ts';
import type { Lock } from '../state.ts';
import { hasObjects, hasPoints, type Action } from './action.ts';
import { toggle } from './toggle.ts';

/** Without snapping, a plain nudge is this share of a floor cell. */
const FINE_NUDGE = 0.1;

const LOCKS: readonly [Lock, label: string, shortcut: string][] = [
  ['view', tr('Move in the view plane'), 'V'],
  ['x', tr('Move along X'), 'X'],
  ['y', tr('Move along Y'), 'Y'],
  ['z', tr('Move along Z'), 'Z'],
  ['yz', tr('Move in the YZ plane'), 'Shift+X'],
  ['xz', tr('Move in the XZ plane'), 'Shift+Y'],
  ['xy', tr('Move in the XY plane'), 'Shift+Z'],
  ['u', tr('Move along u'), 'Shift+U'],
  ['v', tr('Move along v'), 'Shift+V'],
  ['normal', tr('Move along the normal'), 'J'],
];

const NUDGES = [
  { way: 'left', key: 'ArrowLeft', toward: 0, sign: -1 },
  { way: 'right', key: 'ArrowRight', toward: 0, sign: 1 },
  { way: 'up', key: 'ArrowUp', toward: 1, sign: 1 },
  { way: 'down', key: 'ArrowDown', toward: 1, sign: -1 },
  { way: 'away', key: 'PageUp', toward: 2, sign: -1 },
  { way: 'closer', key: 'PageDown', toward: 2, sign: 1 },
] as const;

/** Moves along the world axis that best matches the screen's right (0), up (1) or depth (2). Each gets its own axis. */
function nudge(editor: Editor, toward: number, cells: number, continues: boolean): void {
  const { state } = editor;
  const { right, up, back } = cameraAxes(state);
  const left = [...AXES];
  const matches = [right, up, back].map((direction) => {
    const [axis] = left.sort((a, b) => Math.abs(direction[b]) - Math.abs(direction[a])).splice(0, 1);
    return { axis, sign: Math.sign(direction[axis]) || 1 };
  });
  const { axis, sign } = matches[toward];
  const nudged = (from: Vec3): Vec3 =>
    withCoordinate(from, axis, rounded(from[axis] + sign * cells * gridStep(state), 15));
  const [move, blob] = [
    state.selection.active && new PointMove(state, state.selection.active),
    activeBlob(state),
  ];
  if (move) editor.edit(tr('Nudge points'), move.to(nudged(move.from)), { continues });
  else if (blob)
    editor.edit(
      tr('Nudge the blob'),
      changeBlob(state, blob.object, blob.index, ({ centre }) => ({ centre: nudged(centre) })),
      { continues },
    );
}

/** During a drag a lock holds for that drag alone. Choosing the current lock again lifts it. */
function chooseLock(editor: Editor, lock: Lock): void {
  const { drag } = editor.state;
  const next = (drag ?? editor.state).lock === lock ? 'view' : lock;
  editor.set(drag ? { drag: { ...drag, lock: next } } : { lock: next });
}

export const EDIT_ACTIONS: readonly Action[] = [
  {
    id: 'edit.undo',
    label: tr('Undo'),
    shortcuts: ['Mod+Z'],
    repeats: true,
    duringGesture: true,
    enabled: ({ history, drag, preview }) => history.undo !== null || drag !== null || preview !== null,
    run: (editor) => editor.travel('undo'),
  },
  {
    id: 'edit.redo',
    label: tr('Redo'),
    shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
    repeats: true,
    enabled: ({ history, drag }) => history.redo !== null && drag === null,
    run: (editor) => editor.travel('redo'),
  },
  {
    id: 'edit.copy',
    label: tr('Copy'),
    shortcuts: ['Mod+C'],
    byBrowser: true,
    obstacle: (state) => (hasObjects(state) ? undefined : tr('Select an object.')),
    run(editor) {
      const text = copySelection(editor);
      // Where the browser refuses, the menu's Paste still finds it.
      void (navigator.clipboard as Clipboard | undefined)?.writeText(text).catch(() => undefined);
    },
  },
  {
    id: 'edit.paste',
    label: tr('Paste'),
    shortcuts: ['Mod+V'],
    byBrowser: true,
    run: (editor) => pasteText(editor),
  },
  ...LOCKS.map(([lock, label, shortcut]): Action => ({
    id: `lock.${lock}`,
    label,
    shortcuts: [shortcut],
    duringGesture: true,
    checked: (state) => (state.drag ?? state).lock === lock,
    run: (editor) => chooseLock(editor, lock),
  })),
  { ...toggle('edit.snap', tr('Snap to the grid'), 'snap', 'S'), duringGesture: true },
  toggle('edit.weld', tr('Move coincident points together'), 'weld'),
  ...NUDGES.flatMap(({ way, key, toward, sign }) =>
    [false, true].map((far): Action => ({
      id: `nudge.${way}${far ? '-far' : ''}`,
      label: far ? tr('Nudge {0}, ten times as far', tr(way)) : tr('Nudge {0}', tr(way)),
      shortcuts: [far ? `Shift+${key}` : key],
      repeats: true,
      enabled: (state) => hasPoints(state) || activeBlob(state) !== undefined,
      run: (editor, { key }) =>
        nudge(
          editor,
          toward,
          sign * (far ? 10 : 1) * (editor.state.preferences.snap ? 1 : FINE_NUDGE),
          key === 'held',
        ),
    })),
  ),
];
