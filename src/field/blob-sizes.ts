/** How large blobs look, which their bounds, cells and handles follow. */
import { AXES, DisjointSets, memoByIdentity } from '../base/index.ts';
import { FALLOFFS, reachOf, type Falloff, type Primitive } from './blobs.ts';
import { float64Evaluator } from './float64.ts';
import { GraphBuilder } from './graph.ts';
import { boxOfRow, RowFinder } from './sum.ts';
import { termsOf } from './terms.ts';

const STEPS = 4096;

const tableOf = memoByIdentity((falloff: (typeof FALLOFFS)[Falloff]): Float64Array => {
  const builder = new GraphBuilder();
  const evaluate = float64Evaluator(
    builder.finish([falloff.of(termsOf(builder), builder.input(0))]),
    new Float64Array(3),
  );
  return new Float64Array(STEPS + 1).map((_, n) => evaluate(((falloff.reach * n) / STEPS) ** 2, 0, 0)[0]);
});

/** In radii: where a falloff has come down to `level`. It is 0 for a level of 1 or more. */
export function radiusAtLevel(falloff: Falloff, level: number): number {
  const table = tableOf(FALLOFFS[falloff]);
  let [low, high] = [-1, STEPS];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (table[middle] > level) low = middle;
    else high = middle;
  }
  return level >= 1 ? 0 : (FALLOFFS[falloff].reach * high) / STEPS;
}

/** For each primitive, the numbers of those whose boxes of influence meet its own, itself among them. */
export function neighboursOf(primitives: readonly Primitive[], falloff: Falloff): number[][] {
  const rows = primitives.map((each) =>
    Float64Array.of(...each.centre, ...reachOf(each, FALLOFFS[falloff].reach)),
  );
  const finder = new RowFinder(rows);
  return rows.map((row) => finder.within(boxOfRow(row)));
}

/** Sets of primitives that have no influence on each other. */
export function islandsOf(neighbours: readonly (readonly number[])[]): number[][] {
  const sets = new DisjointSets(neighbours.length);
  neighbours.forEach((others, n) => others.forEach((other) => sets.join(n, other)));
  const islands = new Map<number, number[]>();
  neighbours.forEach((_, n) => islands.get(sets.find(n))?.push(n) ?? islands.set(sets.find(n), [n]));
  return [...islands.values()];
}

/**
 * Two corners for each positive primitive, which together hold the surface. Take the primitive that is fewest radii from a
 * point inside: all that reach the point are its neighbours and fall off at least as far, so it stands within this many.
 */
export function cornersAround(
  primitives: readonly Primitive[],
  neighbours: readonly (readonly number[])[],
  falloff: Falloff,
  threshold: number,
): number[][] {
  return primitives.map((each, n) => {
    const total = neighbours[n].reduce((sum, other) => sum + Math.max(0, primitives[other].strength), 0);
    const reach = reachOf(each, radiusAtLevel(falloff, threshold / total));
    return each.strength > 0 && reach[0] > 0
      ? [-1, 1].flatMap((sign) => AXES.map((axis) => each.centre[axis] + sign * reach[axis]))
      : [];
  });
}
