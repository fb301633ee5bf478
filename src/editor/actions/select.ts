import { tr } from '../../language/index.ts';
import type { Direction } from '../../spline/index.ts';
import { nettedObjects, visibleObjects } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { linesThrough } from '../net-lines.ts';
import { allPoints, neighbour, onePoint, selectObjects, selectPoints, withoutPoints } from '../selection.ts';
import type { EditorState } from '../state.ts';
import { hasObjects, hasPoints, type Action } from './action.ts';

const hasNet = (state: EditorState): boolean => nettedObjects(state).length > 0;

const STEPS = [
  { id: 'next-u', label: tr('Select the next point in u'), key: 'ArrowRight', u: 1, v: 0 },
  { id: 'previous-u', label: tr('Select the previous point in u'), key: 'ArrowLeft', u: -1, v: 0 },
  { id: 'next-v', label: tr('Select the next point in v'), key: 'ArrowUp', u: 0, v: 1 },
  { id: 'previous-v', label: tr('Select the previous point in v'), key: 'ArrowDown', u: 0, v: -1 },
];

/** Each press takes back one thing, from the most fleeting to the most lasting. */
function escape(editor: Editor): void {
  const { marquee, boxTool, selection, lock, turntable, tool, drawing, transform, knot } = editor.state;
  if (editor.gesture) editor.gesture.cancel();
  else if (marquee || boxTool) editor.set({ marquee: null, boxTool: null });
  else if (tool) editor.set({ tool: null, probe: null, drawing: { ...drawing, points: [], cursor: null } });
  else if (editor.state.showsLights) editor.set({ showsLights: false });
  else if (knot) editor.set({ knot: null });
  else if (turntable) editor.set({ turntable: false });
  else if (selection.active) editor.set({ selection: withoutPoints(selection) });
  else if (transform) editor.set({ transform: null });
  else if (lock !== 'view') editor.set({ lock: 'view' });
}

function selectLines(editor: Editor, direction: Direction): void {
  const { state } = editor;
  const lines = linesThrough(nettedObjects(state), state.selection.points, direction, state.preferences.weld);
  editor.set({ selection: selectPoints(state, lines, 'add') });
}

export const SELECT_ACTIONS: readonly Action[] = [
  {
    id: 'select.all',
    label: tr('Select all points'),
    shortcuts: ['Mod+A'],
    enabled: hasNet,
    run: (editor) =>
      editor.set({ selection: selectPoints(editor.state, allPoints(editor.state), 'replace', null) }),
  },
  {
    id: 'select.objects',
    label: tr('Select all objects'),
    shortcuts: ['Mod+Shift+A', 'Mod+A'],
    enabled: (state) => visibleObjects(state).length > 0,
    run: (editor) => editor.set({ selection: selectObjects(visibleObjects(editor.state)) }),
  },
  {
    id: 'select.none',
    label: tr('Select nothing'),
    shortcuts: ['Alt+A'],
    enabled: hasObjects,
    run: (editor) => editor.set({ selection: selectObjects([]) }),
  },
  {
    id: 'select.escape',
    label: tr('Cancel, or deselect points'),
    shortcuts: ['Escape'],
    duringGesture: true,
    run: escape,
  },
  {
    id: 'select.box',
    label: tr('Box select'),
    shortcuts: ['B'],
    enabled: hasNet,
    checked: ({ boxTool }) => boxTool === 'points',
    run: (editor) => editor.set({ boxTool: editor.state.boxTool === 'points' ? null : 'points' }),
  },
  ...(['row', 'column'] as const).map((line, d): Action => ({
    id: `select.${line}`,
    label: tr(d === 0 ? 'Select the row (along u)' : 'Select the column (along v)'),
    shortcuts: [d === 0 ? 'R' : 'C'],
    enabled: hasPoints,
    run: (editor) => selectLines(editor, d === 0 ? 0 : 1),
  })),
  ...STEPS.map(({ id, label, key, u, v }): Action => ({
    id: `select.${id}`,
    label,
    shortcuts: [`Alt+${key}`],
    repeats: true,
    enabled: hasNet,
    run: (editor) =>
      editor.set({
        selection: selectPoints(editor.state, onePoint(neighbour(editor.state, u, v)), 'replace'),
      }),
  })),
];
