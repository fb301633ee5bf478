import { InputError, type Vec3 } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { checkStructure } from '../build-surface.ts';
import { curveFrom } from '../curve.ts';
import { clampedKnots, periodicKnots } from '../knots.ts';
import { createNet } from '../net.ts';
import type { Approximation } from '../structure/approximate.ts';
import { clampedBasis, periodicBasis } from '../structure/ends.ts';
import {
  chordParameters,
  fitLattice,
  largestDistance,
  type PointLattice,
} from '../structure/point-lattice.ts';
import type { Basis } from '../structure/rows.ts';
import { perDirection, type Pair, type Surface } from '../surface.ts';

/** Knots that share the parameters out evenly. With a row for each parameter they are de Boor's averages, which always interpolate. */
export function basisOver(parameters: readonly number[], size: number, degree: number): Basis {
  const thinned = Array.from({ length: size }, (_, n) => {
    const place = (n * (parameters.length - 1)) / (size - 1);
    const low = Math.floor(place);
    return parameters[low] + (place - low) * ((parameters.at(low + 1) ?? 0) - parameters[low]);
  });
  const inner = Array.from(
    { length: size - degree - 1 },
    (_, k) => thinned.slice(k + 1, k + 1 + degree).reduce((sum, t) => sum + t) / degree,
  );
  return clampedBasis(degree, [parameters[0], parameters[parameters.length - 1]], inner);
}

/** At the lattice's own size it passes through every point. A degree that is too high for the size is lowered. */
export function surfaceOverPoints(lattice: PointLattice, size: Pair<number>, wanted: number): Approximation {
  const [counts, degree] = [
    perDirection((d) => lattice.parameters[d].length),
    perDirection((d) => Math.max(1, Math.min(wanted, size[d] - 1))),
  ];
  checkStructure({ size, degree });
  if (size[0] > counts[0] || size[1] > counts[1])
    throw new InputError(tr('the net can be no larger than the {0} measured points', counts.join(' × ')));
  const bases = perDirection((d) => basisOver(lattice.parameters[d], size[d], degree[d]));
  const surface = fitLattice(
    lattice,
    bases,
    perDirection((d) => (size[d] === counts[d] ? 'pinned' : 'free')),
  );
  return { surface, deviation: largestDistance(lattice, surface) };
}

export interface CurvePlan {
  readonly degree: number;
  readonly closed: boolean;
  /** Whether the curve passes through the points. Otherwise they are its control points. */
  readonly through: boolean;
}

/** It takes two points, and three to be closed. A degree that is too high for them is lowered. */
export function curveByPoints(points: readonly Vec3[], plan: CurvePlan): Surface {
  const closed = plan.closed && points.length > 2;
  const degree = Math.min(plan.degree, points.length - Number(!closed));
  const around = (more: number): Vec3[] =>
    Array.from({ length: points.length + (closed ? more : 0) }, (_, n) => points[n % points.length]);
  if (!plan.through)
    return curveFrom(
      degree,
      (closed ? periodicKnots : clampedKnots)(around(degree).length, degree),
      around(degree),
    );

  const net = createNet(around(1).length, (index) => around(1)[index]);
  const parameters = chordParameters(net, [net.count, 1], 0);
  const across = { degree: 0, knots: [0, 1] };
  if (!closed)
    return fitLattice(
      { net, parameters: [parameters, [0]] },
      [basisOver(parameters, net.count, degree), across],
      ['pinned', 'free'],
    );
  // An even degree interpolates well only between its knots.
  const places =
    degree % 2 === 1
      ? parameters
      : parameters.map((t, n) => (n < points.length ? (t + parameters[n + 1]) / 2 : parameters[1] / 2));
  return fitLattice(
    { net, parameters: [places, [0]] },
    [periodicBasis(degree, [0, 1], parameters.slice(1, -1)), across],
    ['periodic', 'free'],
  );
}
