import { boundsOfPoints, centreOf, isEmpty, rounded, unionOf, type Bounds } from '../../base/index.ts';
import {
  asNewcomers,
  combine,
  isEquation,
  splineObject,
  type Combination,
  type Edit,
  type EquationObject,
  type SplineObject,
} from '../../scene/index.ts';
import { readPoints, sheet } from '../../spline/index.ts';
import {
  activeEquation,
  comparedPair,
  selectedEquation,
  selectedObjects,
  visibleEquations,
  visibleSplines,
} from '../derived.ts';
import type { Editor } from '../editor.ts';
import { addEquation } from '../equations/equation-edits.ts';
import { specOf } from '../equations/field-work.ts';
import { editable } from '../point-move.ts';
import { selectObjects } from '../selection.ts';
import type { EditorState } from '../state.ts';
import { hasPoints, type Action } from './action.ts';
import { insertObjects } from './object.ts';
import { toggle } from './toggle.ts';

/** A sheet covers this share of the equation's extent, so that its rim still has surface below it. */
const SHEET_COVER = 0.8;

const selectedEquations = (state: EditorState): EquationObject[] => selectedObjects(state).filter(isEquation);
const canCompare = (state: EditorState): boolean =>
  activeEquation(state) !== undefined && visibleSplines(state).length > 0;

/** The operands are hidden, not deleted. */
function combineSelected(editor: Editor, how: Combination): void {
  const { state } = editor;
  const operands = selectedEquations(state);
  const hide = operands.map(({ id }): Edit => ({ op: 'set', id, values: { hidden: true } }));
  const result = combine(how, operands, state.time);
  insertObjects(editor, result.name, asNewcomers(state.scene, [result]), hide);
}

/** The other equations go out of sight, and the splines stay. */
function showOnly(editor: Editor, n: number): void {
  const { objects } = editor.state.scene;
  const chosen = objects.filter(isEquation)[n];
  const isolated = new Set(
    objects.filter((object) => object === chosen || !isEquation(object)).map(({ id }) => id),
  );
  editor.edit('Show', chosen.hidden ? [{ op: 'set', id: chosen.id, values: { hidden: false } }] : []);
  editor.set({ isolated, selection: selectObjects([chosen]), compared: editor.state.compared && chosen.id });
}

function extentOf({ meshes }: EditorState, { id, meshing }: EquationObject): Bounds {
  const mesh = meshes.get(id);
  const local = unionOf(mesh?.parts.map(({ positions }) => boundsOfPoints(positions, 3)) ?? []);
  if (!mesh || isEmpty(local)) return meshing.bounds;
  return boundsOfPoints(
    [local.min, local.max].flatMap((corner) =>
      corner.map((value, axis) => mesh.frame.centre[axis] + value * mesh.frame.scale),
    ),
    3,
  );
}

function laySheet(editor: Editor): void {
  const { state } = editor;
  const equation = activeEquation(state);
  if (!equation) return;
  const box = extentOf(state, equation);
  const [up, depth] = state.scene.up === 'z' ? [2, 1] : [1, 2];
  const across = (axis: number, share: number): number =>
    centreOf(box)[axis] + (share - 0.5) * rounded(SHEET_COVER * (box.max[axis] - box.min[axis]), 2);
  const surface = sheet([10, 10], [3, 3], (u, v) =>
    [across(0, u), 0, 0].with(depth, across(depth, up === 2 ? v : 1 - v)).with(up, box.max[up]),
  );
  insertObjects(
    editor,
    'New sheet',
    asNewcomers(state.scene, [splineObject(surface, { id: '', name: 'Sheet' })]),
  );
  editor.set({ compared: equation.id });
}

function fitSplines(editor: Editor): Promise<void> {
  editor.set({ playing: false, compared: activeEquation(editor.state)?.id ?? null });
  const { state } = editor;
  const pair = comparedPair(state);
  if (!pair) return Promise.resolve();
  const ids = new Set(pair.splines.map(({ id }) => id));
  const targets = visibleSplines(state)
    .filter(({ id }) => ids.has(id))
    .map((object) => editable(object, state));
  return editor.jobs.run('Fitting', async (options) => {
    const job = {
      field: specOf(pair.equation, state.time),
      targets: targets.map(({ degree, size, knots, net, pinned }) => ({
        degree,
        size,
        knots,
        net,
        pinned: [...pinned],
      })),
    };
    const { nets, before, after } = await editor.fields.pool.run('fit', job, options);
    if (editor.state.scene !== state.scene) {
      editor.shell.notify({
        kind: 'warning',
        text: 'The scene changed during the fit, so the fit was dropped.',
      });
      return;
    }
    const improved = after.rms < before.rms;
    const edits = targets.flatMap(({ id, key, prelude }, n): Edit[] => {
      const indices = new Uint32Array(nets[n].count).map((_, index) => index);
      return [...prelude, { op: 'points', id, key, indices, values: readPoints(nets[n], indices) }];
    });
    editor.edit('Fit', improved ? edits : []);
    const text = improved
      ? `The largest distance went from ${rounded(before.max, 3)} to ${rounded(after.max, 3)}.`
      : 'This net can come no closer. Nothing was changed.';
    editor.shell.notify({ kind: 'info', text });
  });
}

function selectionIsPinned({ selection: { points }, scene }: EditorState): boolean {
  const pinnedOf = (id: string): readonly number[] =>
    (scene.objects.find((object) => object.id === id) as SplineObject).pinned;
  return (
    points.size > 0 &&
    [...points].every(
      ([id, indices]) =>
        indices.length <= pinnedOf(id).length && indices.every((index) => pinnedOf(id).includes(index)),
    )
  );
}

function togglePins(editor: Editor): void {
  const { state } = editor;
  const release = selectionIsPinned(state);
  const edits = visibleSplines(state).flatMap(({ id, pinned }): Edit[] => {
    const chosen = new Set(state.selection.points.get(id));
    const others = pinned.filter((index) => !chosen.has(index));
    return chosen.size > 0
      ? [
          {
            op: 'set',
            id,
            values: { pinned: release ? others : [...others, ...chosen].sort((a, b) => a - b) },
          },
        ]
      : [];
  });
  editor.edit(release ? 'Unpin' : 'Pin', edits);
}

export const EQUATION_ACTIONS: readonly Action[] = [
  {
    id: 'equation.new',
    label: 'New equation',
    shortcuts: ['Shift+E'],
    keywords: 'implicit',
    run: (editor) => addEquation(editor, 'x^2 + y^2 + z^2 = 4'),
  },
  { id: 'equation.syntax', label: 'Equation syntax…', run: ({ shell }) => shell.openDialog('syntax') },
  {
    id: 'equation.meshers',
    label: 'Compare the meshers…',
    enabled: (state) => activeEquation(state) !== undefined,
    run: ({ shell }) => shell.openDialog('meshers'),
  },
  {
    id: 'equation.zoom-box',
    label: 'Zoom the bounds to a box',
    shortcuts: ['Shift+B'],
    enabled: (state) => selectedEquation(state) !== undefined,
    checked: ({ boxTool }) => boxTool === 'bounds',
    run: (editor) => editor.set({ boxTool: editor.state.boxTool === 'bounds' ? null : 'bounds' }),
  },
  toggle('display.bounds', 'Bounds and axes', 'bounds'),
  ...(['union', 'intersection', 'difference'] as const).map((how): Action => ({
    id: `equation.${how}`,
    label: `${how[0].toUpperCase()}${how.slice(1)} of equations`,
    enabled: (state) => selectedEquations(state).length > 1,
    run: (editor) => combineSelected(editor, how),
  })),
  ...Array.from({ length: 9 }, (_, n): Action => ({
    id: `equation.show-${n + 1}`,
    label: `Show only equation ${n + 1}`,
    shortcuts: [String(n + 1)],
    enabled: ({ scene }) => scene.objects.filter(isEquation).length > n,
    run: (editor) => showOnly(editor, n),
  })),
  {
    id: 'equation.show-all',
    label: 'Show all equations',
    shortcuts: ['0'],
    enabled: ({ isolated }) => isolated !== null,
    run: (editor) => editor.set({ isolated: null }),
  },
  {
    id: 'object.new-graph',
    label: 'New sheet from z = f(x, y)…',
    keywords: 'formula',
    run: ({ shell }) => shell.openDialog('graph'),
  },
  {
    id: 'object.new-parametric',
    label: 'New sheet from x, y, z of (u, v)…',
    keywords: 'formula',
    run: ({ shell }) => shell.openDialog('parametric'),
  },
  {
    id: 'compare.lay-sheet',
    label: 'Lay a sheet over the equation',
    enabled: (state) => visibleEquations(state).length > 0,
    run: laySheet,
  },
  {
    id: 'compare.deviation',
    label: 'Deviation map',
    shortcuts: ['D'],
    enabled: canCompare,
    checked: (state) => comparedPair(state) !== undefined,
    run: (editor) =>
      editor.set({
        compared: comparedPair(editor.state) ? null : (activeEquation(editor.state)?.id ?? null),
        deviation: null,
      }),
  },
  {
    id: 'compare.side-by-side',
    label: 'Side by side',
    enabled: (state) => state.sideBySide || canCompare(state),
    checked: ({ sideBySide }) => sideBySide,
    run: (editor) => editor.set({ sideBySide: !editor.state.sideBySide }),
  },
  { id: 'compare.fit', label: 'Fit to the equation', enabled: canCompare, run: fitSplines },
  {
    id: 'compare.pin',
    label: 'Pin against fitting',
    shortcuts: ['P'],
    enabled: hasPoints,
    checked: selectionIsPinned,
    run: togglePins,
  },
];
