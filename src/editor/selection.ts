import { boundsOfPoints, centreOf, distance, vectorAt } from '../base/index.ts';
import {
  pointsWhere,
  positionsOf,
  withCoincident,
  type PointSet,
  type SceneObject,
  type SplineObject,
} from '../scene/index.ts';
import { findSpline, nettedObjects, visibleSplines } from './derived.ts';
import type { EditorState, PointRef, Selection } from './state.ts';

const NO_POINTS: PointSet = new Map();

export const selectObjects = (objects: readonly SceneObject[]): Selection => ({
  objects: new Set(objects.map(({ id }) => id)),
  points: NO_POINTS,
  active: null,
});

export const withoutPoints = (selection: Selection): Selection => ({
  ...selection,
  points: NO_POINTS,
  active: null,
});
export const onePoint = ({ id, index }: PointRef): PointSet => new Map([[id, Uint32Array.of(index)]]);
const hasPoint = (points: PointSet, { id, index }: PointRef): boolean =>
  points.get(id)?.includes(index) ?? false;

function middlePoint(objects: readonly SplineObject[], points: PointSet): PointRef | null {
  const positions = positionsOf(objects, points);
  const centre = centreOf(boundsOfPoints(positions, 3));
  let [nearest, least, at]: [PointRef | null, number, number] = [null, Infinity, 0];
  for (const { id } of objects) {
    for (const index of points.get(id) ?? []) {
      const gap = distance(vectorAt(positions, 3 * at++), centre);
      if (gap < least) [nearest, least] = [{ id, index }, gap];
    }
  }
  return nearest;
}

export type Combine = 'replace' | 'add' | 'remove';

/** The active point is `preferred` if that ends up selected, and otherwise the one nearest the middle. */
export function selectPoints(
  state: EditorState,
  picked: PointSet,
  how: Combine,
  preferred = state.selection.active,
): Selection {
  const objects = nettedObjects(state);
  const points = pointsWhere(objects, ({ id, net }) => {
    const [had, now] = [how === 'replace' ? undefined : state.selection.points.get(id), picked.get(id)];
    if (!had || !now) return had ?? (how === 'remove' ? undefined : now) ?? [];
    const chosen = new Uint8Array(net.count);
    for (const index of had) chosen[index] = 1;
    for (const index of now) chosen[index] = Number(how === 'add');
    const indices: number[] = [];
    chosen.forEach((flag, index) => flag && indices.push(index));
    return indices;
  });
  const active = preferred && hasPoint(points, preferred) ? preferred : middlePoint(objects, points);
  return { ...state.selection, points, active };
}

/** Points that lie on top of each other look like one, so they count as selected together, and leave together. */
export function pointsAt(
  state: EditorState,
  point: PointRef,
): { points: PointSet; selected: PointRef | undefined } {
  const points = state.preferences.weld
    ? withCoincident(nettedObjects(state), onePoint(point))
    : onePoint(point);
  const refs = [...points].flatMap(([id, indices]) => Array.from(indices, (index) => ({ id, index })));
  return { points, selected: [point, ...refs].find((ref) => hasPoint(state.selection.points, ref)) };
}

/** Grabbing a selected point keeps the selection. Any other replaces it, or is added. */
export function grabbing(state: EditorState, point: PointRef, how: Combine): Selection {
  const { selected } = pointsAt(state, point);
  return selected
    ? { ...state.selection, active: selected }
    : selectPoints(state, onePoint(point), how, point);
}

export const allPoints = (state: EditorState): PointSet =>
  pointsWhere(nettedObjects(state), ({ net }) => new Uint32Array(net.count).map((_, index) => index));

/** The active point's neighbour in the net, wrapping around at its edges; or with no active point, the first. */
export function neighbour(state: EditorState, stepU: number, stepV: number): PointRef {
  const { active } = state.selection;
  const object = active && findSpline(nettedObjects(state), active.id);
  if (!object) return { id: nettedObjects(state)[0].id, index: 0 };
  const [rows, columns] = object.size;
  const i = (Math.floor(active.index / columns) + stepU + rows) % rows;
  const j = ((active.index % columns) + stepV + columns) % columns;
  return { id: object.id, index: i * columns + j };
}

/** Drops what no longer exists, and the points that cannot be seen. An intact selection keeps its identity. */
export function pruned(state: EditorState): Selection {
  const { selection, scene, preferences } = state;
  const objects = scene.objects.filter(({ id }) => selection.objects.has(id));
  const kept = preferences.net
    ? visibleSplines(state).filter(
        ({ id, net }) => (selection.points.get(id)?.at(-1) ?? Infinity) < net.count,
      )
    : [];
  if (objects.length === selection.objects.size && kept.length === selection.points.size) return selection;
  const points = pointsWhere(kept, ({ id }) => selection.points.get(id) ?? []);
  const active =
    selection.active && points.has(selection.active.id) ? selection.active : middlePoint(kept, points);
  return { ...selectObjects(objects), points, active };
}
