/** Changes of the basis that may change the shape. Each says by how much. A floating direction comes out clamped. */
import { InputError } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { checkStructure } from '../build-surface.ts';
import { directionsOf, isCurve } from '../curve.ts';
import { periodicKnots } from '../knots.ts';
import { controlPoint } from '../net.ts';
import { parametersAlong } from '../samples.ts';
import { surfaceFrom } from '../sheet.ts';
import { domainOf, patchSpans, perDirection, type Direction, type Pair, type Surface } from '../surface.ts';
import { withDomain } from '../turn.ts';
import { sampled } from './blend.ts';
import { clampedBasis, innerKnots, isClosed, isPeriodic, periodicBasis, seamOf } from './ends.ts';
import { fitRows } from './least-squares.ts';
import {
  chordParameters,
  fitLattice,
  largestDistance,
  sampleLattice,
  type PointLattice,
} from './point-lattice.ts';
import { clampEnds } from './reknot.ts';
import { rowsOf, surfaceOfRows, withBasis, type Basis } from './rows.ts';

export interface Approximation {
  readonly surface: Surface;
  /** The largest distance from the original, over a dense sample of it. */
  readonly deviation: number;
}

/** Steps per direction at which a deviation is measured: so many in each span, within these bounds in all. */
const MEASURED = { perSpan: 8, least: 120, most: 1100 };

const latticeOn = (surface: Surface, along: (d: Direction) => number[]): PointLattice =>
  sampleLattice(
    surface,
    perDirection((d) => (d === 1 && isCurve(surface) ? [0] : along(d))),
  );

const denseParameters = (surface: Surface, d: Direction): number[] =>
  parametersAlong(surface, d, MEASURED.perSpan, MEASURED.least, MEASURED.most);

const measured = (original: Surface, surface: Surface): Approximation => ({
  surface,
  deviation: largestDistance(
    latticeOn(original, (d) => denseParameters(original, d)),
    surface,
  ),
});

/** Fits the weighted rows, so a rational surface that the new basis can hold comes back exactly. */
function refit(surface: Surface, d: Direction, basis: Basis, periodic: boolean): Approximation {
  const structure = withBasis(surface, d, basis);
  const parameters = parametersAlong(surface, d, surface.degree[d] + 2);
  const samples = rowsOf(sampled(surface, d, parameters), d);
  const rows = fitRows(samples, parameters, basis, periodic ? 'periodic' : 'pinned');
  if (rows.values.some((value, at) => at % 4 === 3 && !(value > 0)))
    throw new InputError(tr('that would need a weight below zero; rebuild it instead'));
  return measured(surface, surfaceOfRows(structure, d, rows));
}

/** Removes one of the repeats of an inner knot. */
export function removeKnot(surface: Surface, d: Direction, t: number): Approximation {
  const [degree, domain, inner] = [surface.degree[d], domainOf(surface)[d], innerKnots(surface, d)];
  if (!inner.includes(t)) throw new InputError(tr('there is no inner knot at {0} = {1}', 'uv'[d], t));
  const rest = inner.toSpliced(inner.indexOf(t), 1);
  if (!isPeriodic(surface, d)) return refit(surface, d, clampedBasis(degree, domain, rest), false);
  if (rest.length + seamOf(surface, d) < 3)
    throw new InputError(tr('a periodic direction needs three rows of its own'));
  return refit(surface, d, periodicBasis(degree, domain, rest, seamOf(surface, d)), true);
}

/** A closed direction gets a smooth seam. An open one is closed, by going on from its last row to its first. */
export function makePeriodic(original: Surface, d: Direction): Approximation {
  const surface = clampEnds(original, d);
  const [degree, count, domain, inner] = [
    surface.degree[d],
    surface.size[d],
    domainOf(surface)[d],
    innerKnots(surface, d),
  ];
  const closed = isClosed(surface, d);
  if (closed && inner.length >= 2) return refit(surface, d, periodicBasis(degree, domain, inner), true);
  const own = count - Number(closed);
  if (own < 3)
    throw new InputError(
      tr('a periodic direction needs three rows of its own; refine it in {0} first', 'uv'[d]),
    );
  const structure = withBasis(surface, d, { degree, knots: periodicKnots(own + degree, degree) });
  const ring = surfaceFrom(structure, (i, j) =>
    controlPoint(surface.net, d === 0 ? (i % own) * surface.size[1] + j : i * count + (j % own)),
  );
  // Row i of the ring shapes it most at (i − (degree − 1) / 2) / own.
  const parameters = denseParameters(surface, d);
  const starts = parameters.map(
    (t) =>
      ((((t - domain[0]) / (domain[1] - domain[0])) * (count - 1) - (degree - 1) / 2 + degree * own) % own) /
      own,
  );
  const lattice = latticeOn(surface, (each) => denseParameters(surface, each));
  const deviation = largestDistance(
    { ...lattice, parameters: perDirection((each) => (each === d ? starts : lattice.parameters[each])) },
    ring,
  );
  return { surface: withDomain(ring, d, domain), deviation };
}

/** A polynomial surface with even knots on [0, 1]. A periodic direction stays periodic, and its size counts the repeated rows. */
export function rebuild(original: Surface, size: Pair<number>, degree: Pair<number>): Approximation {
  checkStructure({ size, degree }, { curves: isCurve(original) });
  const surface = directionsOf(original).reduce((whole, d) => withDomain(whole, d, [0, 1]), original);
  const periodic = perDirection((d) => degree[d] > 0 && isPeriodic(original, d) && size[d] - degree[d] >= 3);
  const bases = perDirection((d): Basis => {
    const inner = Array.from({ length: size[d] - degree[d] - 1 }, (_, n) => (n + 1) / (size[d] - degree[d]));
    return (periodic[d] ? periodicBasis : clampedBasis)(degree[d], [0, 1], inner);
  });
  const lattice = latticeOn(surface, (d) => {
    const steps = Math.max(size[d] * (size[0] * size[1] > 1e5 ? 2 : 4), MEASURED.least);
    const own = patchSpans(surface)[d].length < steps / 2 ? parametersAlong(surface, d, 4) : [];
    return [...new Set([...own, ...Array.from({ length: steps + 1 }, (_, n) => n / steps)])].sort(
      (a, b) => a - b,
    );
  });
  // Its own parameters reproduce what can be reproduced. Lengths are better where those are uneven.
  const counts = perDirection((d) => lattice.parameters[d].length);
  const byLength = { ...lattice, parameters: perDirection((d) => chordParameters(lattice.net, counts, d)) };
  const [first, second] = [lattice, byLength].map((points) => {
    const fitted = fitLattice(
      points,
      bases,
      perDirection((d) => (periodic[d] ? 'periodic' : 'pinned')),
    );
    return { surface: fitted, deviation: largestDistance(points, fitted) };
  });
  return second.deviation < first.deviation ? second : first;
}
