import { clamp, diagonalOf, memoByIdentity, memoLatest, overlap } from '../base/index.ts';
import { pixelSizeAt, type Lattice, type ShownNet, type View } from '../render/index.ts';
import type { SceneObject } from '../scene/index.ts';
import { netBounds, positionOf, type Pair, type Surface } from '../spline/index.ts';
import { findObject, nettedObjects } from './derived.ts';
import type { EditorState, PointRef } from './state.ts';

/** With more points than this, handles would cover the surface. */
const DENSE_POINTS = 2500;

/** Up to this many selected surfaces all show their nets, however dense. */
const FEW_OBJECTS = 8;

/** A dense net shows this many lines a side of the whole, and as many around the point in focus. */
const SHOWN_LINES = 17;

/** The window moves in steps of this many lines, so that it does not flicker under the pointer. */
const WINDOW_STEP = 4;

/** In CSS pixels. Closer together, the window's handles would merge into a blot. */
const LEAST_HANDLE_SPACING = 12;

const isDense = (size: Pair<number>): boolean => size[0] * size[1] > DENSE_POINTS;

const outline = memoByIdentity((size: Pair<number>): Lattice => {
  const [rows, columns] = size.map((count) => {
    const shown = isDense(size) ? Math.min(count, SHOWN_LINES) : count;
    return Array.from({ length: shown }, (_, n) => Math.round((n * (count - 1)) / (shown - 1)));
  });
  return { rows, columns, handles: true };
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
function latticesOf({ size, net }: Surface, focus: number | undefined, view: View): Lattice[] {
  if (focus === undefined || !isDense(size)) return [outline(size)];
  const [row, column] = [focus / size[1], focus % size[1]].map(
    (line) => WINDOW_STEP * Math.round(line / WINDOW_STEP),
  );
  const spacing =
    diagonalOf(netBounds(net)) / Math.hypot(...size) / pixelSizeAt(view, positionOf(net, focus));
  return [outline(size), windowAround(size, row, column, spacing > LEAST_HANDLE_SPACING)];
}

/** Whether the selected nets have too many points to draw them all. Each can be picked all the same. */
export const isCrowded = (state: EditorState): boolean =>
  nettedObjects(state).reduce((sum, { net }) => sum + net.count, 0) > DENSE_POINTS;

/** Of a crowd of surfaces, those with selected points show, and those that touch the one in focus. */
function standingOut(state: EditorState, focus: PointRef | null): readonly SceneObject[] {
  const objects = nettedObjects(state);
  if (objects.length <= FEW_OBJECTS || !isCrowded(state)) return objects;
  const box = netBounds(((focus && findObject(objects, focus.id)) ?? objects[0]).net);
  return objects.filter(({ id, net }) => state.selection.points.has(id) || overlap(netBounds(net), box, 0));
}

/** The control nets, or those parts of them, that are drawn. */
export function shownNets(state: EditorState, view: View): ShownNet[] {
  const focus = state.hover?.point ?? state.selection.active;
  return standingOut(state, focus).map((object) => ({
    object,
    lattices: latticesOf(object, focus?.id === object.id ? focus.index : undefined, view),
    selected: state.selection.points.get(object.id),
  }));
}
