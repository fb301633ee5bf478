import { domainOf, type Direction, type Surface } from '../surface.ts';
import { withDomain, withKnots } from '../turn.ts';
import { innerKnots, isPeriodic, seamOf } from './ends.ts';
import { clampEnds, elevateDegree, multiplicityOf, withKnotsAdded } from './reknot.ts';

/** Of the domain. Knots of two curves that are this close become one, which moves the curves about as little. */
const MERGED = 1e-10;

/** The same shapes with one degree, one knot vector and the first one's domain along u. They stay periodic if all are. */
export function compatible(surfaces: readonly Surface[], d: Direction = 0): Surface[] {
  const domain = domainOf(surfaces[0])[d];
  const degree = Math.max(...surfaces.map((surface) => surface.degree[d]));
  const plainSeam = (surface: Surface): boolean =>
    isPeriodic(surface, d) && seamOf(surface, d) === 1 && surface.degree[d] === degree;
  const periodic = surfaces.every(plainSeam);
  const places: number[] = [];
  const level = surfaces.map((original) => {
    let surface = withDomain(periodic ? original : clampEnds(original, d), d, domain);
    while (surface.degree[d] < degree) surface = elevateDegree(surface, d);
    const known = [...places];
    const merged = (knot: number): number =>
      known.find((other) => Math.abs(other - knot) <= MERGED * (domain[1] - domain[0])) ?? knot;
    surface = withKnots(
      surface,
      d,
      surface.knots[d].map((knot) => (domain.includes(knot) ? knot : merged(knot))),
    );
    places.push(...new Set(innerKnots(surface, d).filter((knot) => !known.includes(knot))));
    return surface;
  });
  const counts = places.map((t) => Math.max(...level.map(({ knots }) => multiplicityOf(knots[d], t))));
  return level.map((surface) => {
    const missing = places.flatMap((t, n) =>
      Array<number>(counts[n] - multiplicityOf(surface.knots[d], t)).fill(t),
    );
    return missing.length > 0 ? withKnotsAdded(surface, d, missing) : surface;
  });
}
