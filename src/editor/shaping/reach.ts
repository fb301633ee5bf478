/** Which points an edit of the selection moves, and how far: welds, soft selection, symmetry and pins. */
import { boundsOfPoints, distance, overlap, vectorAt, type Bounds, type Vec3 } from '../../base/index.ts';
import {
  mirrorOf,
  placesOf,
  pointsAtPlaces,
  pointsWhere,
  positionsOf,
  withCoincident,
  type PointSet,
  type SplineObject,
} from '../../scene/index.ts';
import { positionOf, reflected, searchNet, type Mirror } from '../../spline/index.ts';
import type { EditorState } from '../state.ts';

export interface Reach {
  readonly points: PointSet;
  /** Absent where every point simply follows in full. */
  readonly influenceAt?: (point: Vec3) => Influence;
}

export interface Influence {
  /** From 0 to 1. */
  readonly share: number;
  /** Whether it follows as the mirror image of a point on the other side, or lies on the plane and must stay there. */
  readonly side: 'own' | 'mirrored' | 'plane';
}

/** Level at both ends, so that a pull leaves no kink. */
const falloff = (share: number): number => (share < 1 ? (1 - share * share) ** 2 : 0);

/** Selected points are searched in runs of this many, each with a box. */
const RUN = 32;

const gapTo = ({ min, max }: Bounds, point: Vec3): number =>
  Math.hypot(...point.map((value, axis) => Math.max(0, min[axis] - value, value - max[axis])));

/** By the straight distance to the nearest of the positions, so that coincident points get the same share. */
function softShares(positions: Float64Array, radius: number): (point: Vec3) => number {
  const runs = Array.from({ length: Math.ceil(positions.length / (3 * RUN)) }, (_, n) =>
    positions.subarray(3 * RUN * n, 3 * RUN * (n + 1)),
  );
  const boxes = runs.map((run) => boundsOfPoints(run, 3));
  return (point) => {
    let least = radius;
    runs.forEach((run, n) => {
      if (least === 0 || gapTo(boxes[n], point) >= least) return;
      for (let at = 0; at < run.length; at += 3) least = Math.min(least, distance(point, vectorAt(run, at)));
    });
    return falloff(least / radius);
  };
}

function union(objects: readonly SplineObject[], a: PointSet, b: PointSet): PointSet {
  return pointsWhere(objects, ({ id }) =>
    Uint32Array.from(new Set([...(a.get(id) ?? []), ...(b.get(id) ?? [])])).sort(),
  );
}

function mirrorImages(positions: Float64Array, { axis, at }: Mirror): Float64Array {
  return positions.map((value, n) => (n % 3 === axis ? at + (at - value) : value));
}

export function pinnedPlaces(objects: readonly SplineObject[], state: EditorState): (point: Vec3) => boolean {
  const positions = positionsOf(
    objects,
    pointsWhere(objects, ({ pinned }) => pinned),
  );
  if (positions.length === 0) return () => false;
  const { grid } = placesOf(objects, positions);
  const mirror = state.scene.symmetry && mirrorOf(state.scene.symmetry);
  return (point) =>
    grid.find(...point) >= 0 || (mirror !== null && grid.find(...reflected(point, mirror)) >= 0);
}

/** Where a point and its mirror image are both chosen, the one on the side of `anchor` leads. */
export function reachOf(
  state: EditorState,
  objects: readonly SplineObject[],
  chosen: PointSet,
  anchor: Vec3,
  radius = state.softRadius,
): Reach {
  const welded = (points: PointSet): PointSet =>
    state.preferences.weld ? withCoincident(objects, points) : points;
  const mirror = state.scene.symmetry && mirrorOf(state.scene.symmetry);
  if (radius === null && !mirror && objects.every(({ pinned }) => pinned.length === 0))
    return { points: welded(chosen) };

  const positions = positionsOf(objects, chosen);
  const { grid, box, tolerance } = placesOf(
    objects.filter(({ id }) => chosen.has(id)),
    positions,
  );
  const shareAt =
    radius === null ? (point: Vec3) => Number(grid.find(...point) >= 0) : softShares(positions, radius);
  const near = ({ id, net }: SplineObject): number[] => {
    const found: number[] = [];
    if (state.selection.objects.has(id))
      searchNet(
        net,
        (block) => overlap(block, box, radius ?? 0),
        (index, ...at) => shareAt(at) > 0 && found.push(index),
      );
    return found;
  };
  const own = welded(radius === null ? chosen : pointsWhere(objects, near));
  const all = mirror
    ? union(
        objects,
        own,
        pointsAtPlaces(objects, placesOf(objects, mirrorImages(positionsOf(objects, own), mirror))),
      )
    : own;
  const isPinned = pinnedPlaces(objects, state);
  const points = pointsWhere(
    objects,
    ({ id, net }) => all.get(id)?.filter((index) => !isPinned(positionOf(net, index))) ?? [],
  );

  const influenceAt = (point: Vec3): Influence => {
    const share = shareAt(point);
    if (!mirror) return { share, side: 'own' };
    const height = point[mirror.axis] - mirror.at;
    if (Math.abs(height) <= tolerance) return { share, side: 'plane' };
    const other = shareAt(reflected(point, mirror));
    const leads =
      Math.abs(share - other) > 1e-9 ? share > other : height > 0 === anchor[mirror.axis] >= mirror.at;
    return leads ? { share, side: 'own' } : { share: other, side: 'mirrored' };
  };
  return { points, influenceAt };
}
