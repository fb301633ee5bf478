/** Changes of the basis that keep the shape. All of them take each new row from the old surface's blossom. */
import { clamp, InputError, LIMITS, rounded } from '../../base/index.ts';
import { counted, tr } from '../../language/index.ts';
import { blossomAt } from '../basis.ts';
import { intoDomain } from '../build-surface.ts';
import { findSpan, spansOf } from '../knots.ts';
import { domainOf, type Direction, type Pair, type Surface } from '../surface.ts';
import { blendNet, type Blends } from './blend.ts';
import { clampedBasis, innerKnots, isClamped, isPeriodic, periodicBasis, seamOf } from './ends.ts';
import { withBasis, type Basis } from './rows.ts';

const shares = new Float64Array(LIMITS.degree + 1);

/** Leaves the shares of a row in `shares`, also where its places lie before the span, or are one more than the degree. */
function anyBlossom(knots: readonly number[], degree: number, span: number, places: number[]): void {
  // Arguments nearest the span come first, which keeps the recurrence convex wherever it can be.
  const away = (t: number): number => Math.max(knots[span] - t, t - knots[span + 1], 0);
  places.sort((a, b) => away(a) - away(b));
  // The blossom of the next degree is the mean of those that leave out one argument each.
  const choices = places.length === degree ? [places] : places.map((_, left) => places.toSpliced(left, 1));
  const one = new Float64Array(degree + 1);
  shares.fill(0);
  for (const choice of choices) {
    blossomAt(knots, degree, span, choice, 0, one);
    one.forEach((share, k) => (shares[k] += share / choices.length));
  }
}

/** Exact if the new basis has every old knot within its domain, and is of the same degree or one higher with each once more. */
function inBasis(surface: Surface, d: Direction, basis: Basis, periodic = false): Surface {
  const structure = withBasis(surface, d, basis);
  const [knots, degree, count] = [surface.knots[d], surface.degree[d], structure.size[d]];
  const blends: Blends = { firsts: [], shares: [] };
  for (let row = 0; row < count; row++) {
    // A periodic direction's last rows are made just as its first are, and so are exact copies.
    const own = periodic ? row % (count - basis.degree) : row;
    const span = findSpan(
      knots,
      degree,
      clamp(basis.knots[own], basis.knots[basis.degree], basis.knots[count]),
    );
    if (basis.degree === degree && basis.knots[own + 1] >= knots[span])
      blossomAt(knots, degree, span, basis.knots, own + 1, shares);
    else anyBlossom(knots, degree, span, basis.knots.slice(own + 1, own + 1 + basis.degree));
    blends.firsts.push(span - degree);
    for (let k = 0; k <= degree; k++) blends.shares.push(shares[k]);
  }
  return {
    degree: structure.degree,
    size: structure.size,
    knots: structure.knots,
    net: blendNet(surface, d, blends),
  };
}

/** `first` is in order already. */
function sorted(first: readonly number[], second: readonly number[]): number[] {
  const [merged, added] = [
    [] as number[],
    second.every((t, n) => n === 0 || t >= second[n - 1]) ? second : second.toSorted((a, b) => a - b),
  ];
  for (let a = 0, b = 0; a < first.length || b < added.length;)
    merged.push(b === added.length || (a < first.length && first[a] <= added[b]) ? first[a++] : added[b++]);
  return merged;
}

/** A periodic direction stays periodic. */
export function withKnotsAdded(surface: Surface, d: Direction, added: readonly number[]): Surface {
  const [degree, domain] = [surface.degree[d], domainOf(surface)[d]];
  if (!isPeriodic(surface, d)) return inBasis(surface, d, { degree, knots: sorted(surface.knots[d], added) });
  const inside = added.filter((t) => !domain.includes(t));
  const seam = seamOf(surface, d) + added.length - inside.length;
  return inBasis(
    surface,
    d,
    periodicBasis(degree, domain, sorted(innerKnots(surface, d), inside), seam),
    true,
  );
}

export const multiplicityOf = (knots: readonly number[], t: number): number =>
  knots.filter((knot) => knot === t).length;

/** Of the domain. A knot this close to another is taken for that, since a span so thin holds only rounding. */
const SAME_KNOT = 1e-12;

/** Throws outside the domain, and where the knot already makes a crease. */
export function insertKnot(surface: Surface, d: Direction, at: number): Surface {
  const [start, end] = domainOf(surface)[d];
  const inside = intoDomain(surface, d, at) + 0;
  const t = surface.knots[d].find((knot) => Math.abs(knot - inside) <= SAME_KNOT * (end - start)) ?? inside;
  const count = multiplicityOf(surface.knots[d], t);
  if (count >= surface.degree[d])
    throw new InputError(
      tr(
        'the knot at {0} = {1} already stands {2}, the most that degree {3} allows',
        'uv'[d],
        rounded(t),
        counted(count, 'time'),
        surface.degree[d],
      ),
    );
  return withKnotsAdded(surface, d, [t]);
}

/** Cuts every span into equal parts. */
export function refine(surface: Surface, d: Direction, parts = 2): Surface {
  const knots = surface.knots[d];
  const spans = spansOf(knots, surface.degree[d]);
  const count = knots.length + spans.length * (parts - 1);
  if (count > 2 * LIMITS.netPoints)
    throw new InputError(
      tr('that would be past the limit of {0} per surface', counted(LIMITS.netPoints, 'control point')),
    );
  const cuts: number[] = [];
  for (const span of spans) {
    for (let part = 1; part < parts; part++) {
      const t = knots[span] + (part * (knots[span + 1] - knots[span])) / parts;
      if (t > knots[span] && t < knots[span + 1]) cuts.push(t);
    }
  }
  return withKnotsAdded(surface, d, cuts);
}

export function elevateDegree(surface: Surface, d: Direction): Surface {
  const [degree, domain, inner] = [surface.degree[d] + 1, domainOf(surface)[d], innerKnots(surface, d)];
  const distinct = [...new Set(inner)];
  return isPeriodic(surface, d)
    ? inBasis(
        surface,
        d,
        periodicBasis(degree, domain, sorted(inner, distinct), seamOf(surface, d) + 1),
        true,
      )
    : inBasis(surface, d, { degree, knots: sorted(surface.knots[d], [...distinct, ...domain]) });
}

/** The part between two parameters, clamped. */
export function piece(surface: Surface, d: Direction, [start, end]: readonly [number, number]): Surface {
  const inner = surface.knots[d].filter((knot) => knot > start && knot < end);
  return inBasis(surface, d, clampedBasis(surface.degree[d], [start, end], inner));
}

/** Its outer rows then lie on its borders. */
export const clampEnds = (surface: Surface, d: Direction): Surface =>
  isClamped(surface, d) ? surface : piece(surface, d, domainOf(surface)[d]);

export function split(surface: Surface, d: Direction, t: number): Pair<Surface> {
  const [start, end] = domainOf(surface)[d];
  if (!(Math.min(t - start, end - t) > SAME_KNOT * (end - start)))
    throw new InputError(
      tr('{0} = {1} lies on the border, so there is nothing to split off', 'uv'[d], rounded(t)),
    );
  return [piece(surface, d, [start, t]), piece(surface, d, [t, end])];
}
