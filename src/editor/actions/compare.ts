import {
  boundsOfPoints,
  centreOf,
  cornersOf,
  isEmpty,
  rounded,
  unionOf,
  type Bounds,
} from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import {
  asNewcomers,
  meshingAt,
  specAt,
  splineObject,
  type Edit,
  type FieldObject,
} from '../../scene/index.ts';
import { readPoints, sheet } from '../../spline/index.ts';
import { framed } from '../camera.ts';
import {
  activeField,
  comparedPair,
  findSpline,
  posedSurfaces,
  visibleFields,
  visibleSplines,
} from '../derived.ts';
import type { Editor } from '../editor.ts';
import { editable } from '../shaping/point-move.ts';
import type { EditorState } from '../state.ts';
import { hasPoints, type Action } from './action.ts';
import { insertObjects } from './object.ts';

/** A sheet covers this share of the equation's extent, so that its rim still has surface below it. */
const SHEET_COVER = 0.8;

const canCompare = (state: EditorState): boolean =>
  activeField(state) !== undefined && posedSurfaces(state).length > 0;

function extentOf({ meshes, time }: EditorState, object: FieldObject): Bounds {
  const mesh = meshes.get(object.id);
  const local = unionOf(mesh?.parts.map(({ positions }) => boundsOfPoints(positions, 3)) ?? []);
  if (!mesh || isEmpty(local)) return meshingAt(object, time).bounds;
  return boundsOfPoints(
    [local.min, local.max].flatMap((corner) =>
      corner.map((value, axis) => mesh.frame.centre[axis] + value * mesh.frame.scale),
    ),
    3,
  );
}

function laySheet(editor: Editor): void {
  const { state } = editor;
  const equation = activeField(state);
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
    tr('New sheet'),
    asNewcomers(state.scene, [splineObject(surface, { id: '', name: tr('Sheet') })]),
  );
  editor.set({ compared: equation.id, camera: framed(editor.state, cornersOf(box)) });
}

function fitSplines(editor: Editor): Promise<void> {
  editor.set({ playing: false, compared: activeField(editor.state)?.id ?? null });
  const { state } = editor;
  const pair = comparedPair(state);
  if (!pair) return Promise.resolve();
  const ids = new Set(pair.splines.map(({ id }) => id));
  const targets = visibleSplines(state)
    .filter(({ id }) => ids.has(id))
    .map((object) => editable(object, state));
  return editor.jobs.run(tr('Fitting'), async (options) => {
    const job = {
      field: specAt(pair.equation, state.time),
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
        text: tr('The scene changed during the fit, so the fit was dropped.'),
      });
      return;
    }
    const improved = after.rms < before.rms;
    const edits = targets.flatMap(({ id, key, prelude }, n): Edit[] => {
      const indices = new Uint32Array(nets[n].count).map((_, index) => index);
      return [...prelude, { op: 'points', id, key, indices, values: readPoints(nets[n], indices) }];
    });
    editor.edit(tr('Fit'), improved ? edits : []);
    const text = improved
      ? tr('The largest distance went from {0} to {1}.', rounded(before.max, 3), rounded(after.max, 3))
      : tr('This net can come no closer. Nothing was changed.');
    editor.shell.notify({ kind: 'info', text });
  });
}

function selectionIsPinned({ selection: { points }, scene }: EditorState): boolean {
  const pinnedOf = (id: string): readonly number[] => findSpline(scene.objects, id)?.pinned ?? [];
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
  editor.edit(release ? tr('Unpin') : tr('Pin'), edits);
}

export const COMPARE_ACTIONS: readonly Action[] = [
  {
    id: 'compare.lay-sheet',
    label: tr('Lay a sheet over the equation'),
    enabled: (state) => visibleFields(state).length > 0,
    run: laySheet,
  },
  {
    id: 'compare.deviation',
    label: tr('Deviation map'),
    shortcuts: ['D'],
    enabled: canCompare,
    checked: (state) => comparedPair(state) !== undefined,
    run: (editor) =>
      editor.set({
        compared: comparedPair(editor.state) ? null : (activeField(editor.state)?.id ?? null),
        deviation: null,
      }),
  },
  {
    id: 'compare.side-by-side',
    label: tr('Side by side'),
    enabled: (state) => state.sideBySide || canCompare(state),
    checked: ({ sideBySide }) => sideBySide,
    run: (editor) => editor.set({ sideBySide: !editor.state.sideBySide }),
  },
  { id: 'compare.fit', label: tr('Fit to the equation'), enabled: canCompare, run: fitSplines },
  {
    id: 'compare.pin',
    label: tr('Pin the points'),
    shortcuts: ['P'],
    keywords: 'fix lock hold unpin',
    obstacle: (state) => (hasPoints(state) ? undefined : tr('Select the points to pin.')),
    checked: selectionIsPinned,
    run: togglePins,
  },
];
