import { spansOf } from './knots.ts';
import { blockOf, offsetOf, type Net } from './net.ts';

/** One value for u, one for v. */
export type Pair<T> = readonly [u: T, v: T];
export type Direction = 0 | 1;
export const DIRECTIONS: Pair<Direction> = [0, 1];

export const perDirection = <T>(make: (direction: Direction) => T): Pair<T> => [make(0), make(1)];

/** All of a surface but its points. Each knot vector has `size + degree + 1` values. */
export interface Structure {
  readonly degree: Pair<number>;
  readonly size: Pair<number>;
  readonly knots: Pair<readonly number[]>;
}

/** Point (i, j) of the net has the index `i · size[1] + j`. */
export interface Surface extends Structure {
  readonly net: Net;
  /** Most changes give a surface without them; see `trimsAfter`. */
  readonly trims?: Trims;
}

/** Curves of (u, v, 0), one after the other. A gap between two counts as a straight line. */
export type TrimLoop = readonly Surface[];

/** What lies inside an odd number of the loops is kept; without any, all is. */
export type Trims = readonly TrimLoop[];

/** Both ends belong to the domain. */
export function domainOf({ degree, size, knots }: Structure): Pair<readonly [start: number, end: number]> {
  return perDirection((d) => [knots[d][degree[d]], knots[d][size[d]]]);
}

/** The non-empty spans. A patch is one span of u with one of v. */
export function patchSpans({ degree, knots }: Structure): Pair<readonly number[]> {
  return perDirection((d) => spansOf(knots[d], degree[d]));
}

export function patchCount(structure: Structure): number {
  const [spansU, spansV] = patchSpans(structure);
  return spansU.length * spansV.length;
}

/** The index of the first control point that acts on a patch. */
export function firstPointOf({ degree, size }: Structure, spanU: number, spanV: number): number {
  return (spanU - degree[0]) * size[1] + spanV - degree[1];
}

/** Copies a patch's local submatrix of control points to `local`, row by row. */
export function gatherPatch(surface: Surface, spanU: number, spanV: number, local: Float64Array): void {
  const { degree, size, net } = surface;
  const first = firstPointOf(surface, spanU, spanV);
  let out = 0;
  for (let i = 0; i <= degree[0]; i++) {
    for (let j = 0; j <= degree[1]; j++) {
      const index = first + i * size[1] + j;
      const block = blockOf(net, index);
      const at = offsetOf(index);
      for (let c = 0; c < 4; c++) local[out++] = block[at + c];
    }
  }
}

/** Room for one patch's control points. */
export const patchBuffer = ({ degree }: Pick<Structure, 'degree'>): Float64Array =>
  new Float64Array(4 * (degree[0] + 1) * (degree[1] + 1));
