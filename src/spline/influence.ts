import { basisAt } from './basis.ts';
import { findSpan } from './knots.ts';
import { controlPoint } from './net.ts';
import {
  firstPointOf,
  perDirection,
  type Direction,
  type Pair,
  type Structure,
  type Surface,
} from './surface.ts';

/** The span of t, and the values there of the basis functions `span − degree` to `span`. */
export function basisValues(
  { knots, degree }: Structure,
  d: Direction,
  t: number,
): { span: number; values: Float64Array } {
  const [span, values] = [findSpan(knots[d], degree[d], t), new Float64Array(degree[d] + 1)];
  basisAt(knots[d], degree[d], span, t, 0, values);
  return { span, values };
}

/** The value at t of the basis function of row i. */
export function basisValue(structure: Structure, d: Direction, i: number, t: number): number {
  const { span, values } = basisValues(structure, d, t);
  const place = i - span + structure.degree[d];
  return place >= 0 && i <= span ? values[place] : 0;
}

/** The control points that act at a place, row by row. The surface's point is their sum in these shares. */
export function actingPoints(surface: Surface, at: Pair<number>): { index: number; share: number }[] {
  const [u, v] = perDirection((d) => basisValues(surface, d, at[d]));
  const first = firstPointOf(surface, u.span, v.span);
  const acting = Array.from(u.values).flatMap((inU, i) =>
    Array.from(v.values, (inV, j) => {
      const index = first + i * surface.size[1] + j;
      return { index, share: inU * inV * controlPoint(surface.net, index)[3] };
    }),
  );
  const total = acting.reduce((sum, { share }) => sum + share, 0);
  return acting.map(({ index, share }) => ({ index, share: share / total }));
}
