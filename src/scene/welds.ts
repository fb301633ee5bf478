import {
  boundsOfPoints,
  centreOf,
  diagonalOf,
  length,
  overlap,
  PointGrid,
  unionOf,
  type Bounds,
} from '../base/index.ts';
import { COINCIDENT, netBounds, positionOf, searchNet } from '../spline/index.ts';
import type { SplineObject } from './spline-object.ts';

/** Control points by their object's id. Indices ascend, and no list is empty. */
export type PointSet = ReadonlyMap<string, Uint32Array>;

export function countPoints(points: PointSet): number {
  let count = 0;
  for (const indices of points.values()) count += indices.length;
  return count;
}

/** The points of `objects` that `pick` lists, as a set. Each list must ascend. */
export function pointsWhere(
  objects: readonly SplineObject[],
  pick: (object: SplineObject) => ArrayLike<number>,
): PointSet {
  const points = new Map<string, Uint32Array>();
  for (const object of objects) {
    const indices = pick(object);
    if (indices.length > 0) points.set(object.id, Uint32Array.from(indices));
  }
  return points;
}

/** x, y, z of each point of the set. */
export function positionsOf(objects: readonly SplineObject[], points: PointSet): Float64Array {
  const positions = new Float64Array(3 * countPoints(points));
  let at = -3;
  for (const { id, net } of objects)
    points.get(id)?.forEach((index) => positions.set(positionOf(net, index), (at += 3)));
  return positions;
}

/** Positions that can be looked up, to the tolerance within which points of `owners` coincide. */
export interface Places {
  readonly grid: PointGrid;
  readonly box: Bounds;
  readonly tolerance: number;
}

export function placesOf(owners: readonly SplineObject[], positions: Float64Array): Places {
  const box = boundsOfPoints(positions, 3);
  const size = diagonalOf(unionOf(owners.map(({ net }) => netBounds(net))));
  const tolerance = Math.max(COINCIDENT * size, 4 * Number.EPSILON * length(centreOf(box))) || Number.EPSILON;
  const grid = new PointGrid(positions.length / 3, tolerance, centreOf(box));
  for (let at = 0; at < positions.length; at += 3)
    grid.intern(positions[at], positions[at + 1], positions[at + 2]);
  return { grid, box, tolerance };
}

/** `points`, and all that coincide with them in any of `objects`: seams, poles and neighbouring patches. */
export function withCoincident(objects: readonly SplineObject[], points: PointSet): PointSet {
  const owners = objects.filter(({ id }) => points.has(id));
  return owners.length === 0
    ? points
    : pointsAtPlaces(objects, placesOf(owners, positionsOf(owners, points)));
}

export function pointsAtPlaces(objects: readonly SplineObject[], { grid, box, tolerance }: Places): PointSet {
  return pointsWhere(objects, ({ net }) => {
    const found: number[] = [];
    searchNet(
      net,
      (blockBox) => overlap(blockBox, box, tolerance),
      (index, x, y, z) => {
        if (grid.find(x, y, z) >= 0) found.push(index);
      },
    );
    return found;
  });
}
