import { clamp } from '../../base/index.ts';
import { domainOf, type Direction, type Structure, type Surface } from '../surface.ts';
import { withKnots } from '../turn.ts';
import { innerKnots, isPeriodic, periodicBasis, seamOf } from './ends.ts';

/** Of the room between its neighbours. A knot stops this far short of them, so that no span vanishes under the hand. */
const CLEARANCE = 0.02;

/** The place nearest to `to` that the inner knot at `from` can reach. */
export function reachOfKnot(structure: Structure, d: Direction, from: number, to: number): number {
  const knots = structure.knots[d];
  const [low, high] = [knots[knots.indexOf(from) - 1], knots[knots.lastIndexOf(from) + 1]];
  return (
    clamp(
      to,
      Math.min(from, low + CLEARANCE * (high - low)),
      Math.max(from, high - CLEARANCE * (high - low)),
    ) + 0
  );
}

/** Moves an inner knot with all its repeats. The control points stay, so the shape changes. */
export function moveKnot(surface: Surface, d: Direction, from: number, to: number): Surface {
  const moved = (knots: readonly number[]): number[] => knots.map((knot) => (knot === from ? to : knot));
  if (!isPeriodic(surface, d)) return withKnots(surface, d, moved(surface.knots[d]));
  // Counted from the domain's start, the rows of a periodic direction may begin with repeats of its seam.
  const early = surface.knots[d].lastIndexOf(domainOf(surface)[d][0]) - surface.degree[d];
  const { knots } = periodicBasis(
    surface.degree[d] + early,
    domainOf(surface)[d],
    moved(innerKnots(surface, d)),
    seamOf(surface, d),
  );
  return withKnots(surface, d, knots.slice(0, surface.knots[d].length));
}
