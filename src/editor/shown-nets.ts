import {
  clamp,
  diagonalOf,
  memoByIdentity,
  memoLatest,
  overlap,
  memoByRuns,
  memoFilter,
} from '../base/index.ts';
import { pixelSizeAt, type Lattice, type ShownNet, type View } from '../render/index.ts';
import type { SplineObject } from '../scene/index.ts';
import { netBounds, positionOf, type Pair, type Surface } from '../spline/index.ts';
import { findSpline, nettedObjects, objectsWhere } from './derived.ts';
import type { EditorState, PointRef } from './state.ts';

/** With more points than this, handles would cover the surface. */
const DENSE_POINTS = 2500;

/** Up to this many selected surfaces all show their nets, however dense. */
const FEW_OBJECTS = 8;

/** A dense net shows this many lines a side of the whole, and as many around the point in focus. */
const SHOWN_LINES = 17;

/** The window moves in steps of this many lines, so that it does not flicker under the pointer. */
const WINDOW_STEP = 4;

/** In CSS pixels. Closer together, handles would merge into a blot. */
const LEAST_HANDLE_SPACING = 12;

const isDense = (size: Pair<number>): boolean => size[0] * size[1] > DENSE_POINTS;

/** Without handles, and with them. */
const outlines = memoByIdentity((size: Pair<number>): Lattice[] => {
  const [rows, columns] = size.map((count) => {
    const shown = isDense(size) ? Math.min(count, SHOWN_LINES) : count;
    return Array.from({ length: shown }, (_, n) => Math.round((n * (count - 1)) / (shown - 1 || 1)));
  });
  return [false, true].map((handles) => ({ rows, columns, handles }));
});

const windowAround = memoLatest(
  (size: Pair<number>, row: number, column: number, handles: boolean): Lattice => {
    const [rows, columns] = [row, column].map((middle, d) => {
      const shown = Math.min(size[d], SHOWN_LINES);
      const first = clamp(middle - (shown >> 1), 0, size[d] - shown);
      return Array.from({ length: shown }, (_, n) => first + n);
    });
    return { rows, columns, handles };
  },
);

/** `focus` is the index of a point that the user attends to. */
function latticesOf(
  { size, net }: Surface,
  focus: number | undefined,
  view: View,
  inCrowd: boolean,
): Lattice[] {
  const hasRoom = (): boolean =>
    diagonalOf(netBounds(net)) / Math.hypot(...size) >
    LEAST_HANDLE_SPACING * pixelSizeAt(view, positionOf(net, focus ?? 0));
  const outline = outlines(size)[Number(!inCrowd || hasRoom())];
  if (focus === undefined || !isDense(size)) return [outline];
  const [row, column] = [focus / size[1], focus % size[1]].map(
    (line) => WINDOW_STEP * Math.round(line / WINDOW_STEP),
  );
  return [outline, windowAround(size, row, column, hasRoom())];
}

const pointCounts = memoByRuns((run: readonly SplineObject[]) =>
  run.reduce((sum, { net }) => sum + net.count, 0),
);

/** Whether the selected nets have too many points to draw them all. Each can be picked all the same. */
export const isCrowded = (state: EditorState): boolean =>
  pointCounts(nettedObjects(state)).reduce((sum, count) => sum + count, 0) > DENSE_POINTS;

const withPoints = memoByIdentity((points: EditorState['selection']['points']) =>
  memoFilter(({ id }: SplineObject) => points.has(id)),
);

/** Of a crowd of surfaces, those with selected points show, and those that touch the one in focus. */
function standingOut(state: EditorState, focus: PointRef | null): readonly SplineObject[] {
  const objects = nettedObjects(state);
  const box = netBounds(((focus && findSpline(objects, focus.id)) ?? objects[0]).net);
  const chosen = new Set(withPoints(state.selection.points)(objects));
  const touching = objectsWhere(objects, (own) => overlap(own, box, 0));
  return [...chosen, ...touching.filter((object) => !chosen.has(object))];
}

/** The control nets, or those parts of them, that are drawn. */
export function shownNets(state: EditorState, view: View): ShownNet[] {
  const focus = state.hover?.point ?? state.selection.active;
  const inCrowd = nettedObjects(state).length > FEW_OBJECTS && isCrowded(state);
  return (inCrowd ? standingOut(state, focus) : nettedObjects(state)).map((object) => ({
    object,
    lattices: latticesOf(object, focus?.id === object.id ? focus.index : undefined, view, inCrowd),
    selected: state.selection.points.get(object.id),
  }));
}
