import { diagonalOf, DisjointSets, centreOf, PointGrid, unionOf, length } from '../base/index.ts';
import type { SplineObject } from '../scene/index.ts';
import { netBounds, positionOf } from '../spline/index.ts';

/** Of the scene's diagonal. Joining too much only costs a finer grid, so this can be generous. */
const SAME_CORNER = 1e-6;

/** A body stops growing here, so that its points fit the 2048 × 2048 texture that any capable device has. */
const MOST_POINTS = 2048 * 2048;

/**
 * Sorts objects into bodies, as lists of their indices: those of one group, and those that meet at a
 * corner. A body shares one float32 frame and one grid, so that no crack opens between its surfaces.
 */
export function findBodies(objects: readonly SplineObject[]): number[][] {
  const box = unionOf(objects.map(({ net }) => netBounds(net)));
  const gap = SAME_CORNER * diagonalOf(box) + Number.EPSILON * (1 + length(centreOf(box)));
  const corners = new PointGrid(4 * objects.length, gap, centreOf(box));
  const linked = new DisjointSets(objects.length);
  const owners = new Map<string | number, number>();
  objects.forEach(({ group, net, size }, n) => {
    const places = [0, size[1] - 1, net.count - size[1], net.count - 1].map((index) =>
      corners.intern(...positionOf(net, index)),
    );
    for (const link of group === null ? places : [...places, group]) {
      linked.join(n, owners.get(link) ?? n);
      owners.set(link, n);
    }
  });

  const bodies: number[][] = [];
  const growing = new Map<number, { members: number[]; points: number }>();
  objects.forEach(({ net }, n) => {
    let body = growing.get(linked.find(n));
    if (!body || body.points + net.count > MOST_POINTS) {
      body = { members: [], points: 0 };
      growing.set(linked.find(n), body);
      bodies.push(body.members);
    }
    body.members.push(n);
    body.points += net.count;
  });
  return bodies;
}
