/** How a direction ends: clamped, floating or periodic. */
import { diagonalOf } from '../../base/index.ts';
import { COINCIDENT, controlPoint, netBounds } from '../net.ts';
import { domainOf, type Direction, type Structure, type Surface } from '../surface.ts';
import type { Basis } from './rows.ts';

/** Of the knots' period and the net's size. Taking a looser match for periodic would change the shape by as much. */
const REPEATS = 1e-11;

export function isClamped({ knots, degree, size }: Structure, d: Direction): boolean {
  const own = knots[d];
  return (
    own[0] === own[degree[d]] &&
    own[degree[d] + 1] > own[0] &&
    own[size[d]] === own.at(-1) &&
    own[size[d] - 1] < own[size[d]]
  );
}

function sameRows({ size, net }: Surface, d: Direction, a: number, b: number, share: number): boolean {
  const tolerance = share * diagonalOf(netBounds(net));
  for (let n = 0; n < size[1 - d]; n++) {
    const [p, q] = [a, b].map((row) => controlPoint(net, d === 0 ? row * size[1] + n : n * size[1] + row));
    if (p.some((value, c) => Math.abs(value - q[c]) > (c === 3 ? share * value : tolerance))) return false;
  }
  return true;
}

/** Whether its knots repeat with the domain's length, and its last rows are its first. */
export function isPeriodic(surface: Surface, d: Direction): boolean {
  const [knots, degree] = [surface.knots[d], surface.degree[d]];
  const [period, [start, end]] = [surface.size[d] - degree, domainOf(surface)[d]];
  for (let k = 0; k + period < knots.length; k++)
    if (Math.abs(knots[k + period] - knots[k] - (end - start)) > REPEATS * (end - start)) return false;
  for (let row = 0; row < degree; row++) if (!sameRows(surface, d, row, row + period, REPEATS)) return false;
  return true;
}

/** Of a clamped direction: whether its two borders coincide. */
export const isClosed = (surface: Surface, d: Direction): boolean =>
  sameRows(surface, d, 0, surface.size[d] - 1, COINCIDENT);

/** The knots strictly inside the domain. */
export function innerKnots(structure: Structure, d: Direction): number[] {
  const [start, end] = domainOf(structure)[d];
  return structure.knots[d].filter((knot) => knot > start && knot < end);
}

type Range = readonly [start: number, end: number];

export const clampedBasis = (degree: number, [start, end]: Range, inner: readonly number[]): Basis => ({
  degree,
  knots: [...Array<number>(degree + 1).fill(start), ...inner, ...Array<number>(degree + 1).fill(end)],
});

/** `seam` is how often the knot at the domain's ends is repeated. */
export function periodicBasis(
  degree: number,
  [start, end]: Range,
  inner: readonly number[],
  seam = 1,
): Basis {
  const cycle = [...inner, ...Array<number>(seam).fill(end)];
  const knots = Array.from({ length: cycle.length + 2 * degree + 1 }, (_, k) => {
    const turns = Math.floor((k - degree - 1) / cycle.length);
    const knot = cycle[k - degree - 1 - turns * cycle.length];
    return turns === -1 && knot === end ? start : knot + turns * (end - start);
  });
  return { degree, knots };
}

/** How often the knot at a periodic direction's seam is repeated. */
export const seamOf = (structure: Structure, d: Direction): number =>
  structure.size[d] - structure.degree[d] - innerKnots(structure, d).length;
