import {
  addScaled,
  cross,
  dot,
  length,
  LIMITS,
  scale,
  subtract,
  add,
  clamp,
  distance,
  type Vec3,
} from '../base/index.ts';
import { basisAt } from './basis.ts';
import { findSpan } from './knots.ts';
import { domainOf, gatherPatch, patchBuffer, perDirection, type Pair, type Surface } from './surface.ts';

/** A point with its partial derivatives. On a curve, those in v are zero. */
export interface Jet {
  readonly point: Vec3;
  readonly first: Pair<Vec3>;
  readonly second: Pair<Vec3>;
  readonly twist: Vec3;
}

const local = patchBuffer({ degree: [LIMITS.degree, LIMITS.degree] });
const bases = perDirection(() => [0, 1, 2].map(() => new Float64Array(LIMITS.degree + 1)));

export function jetAt(surface: Surface, at: Pair<number>): Jet {
  const { degree, knots } = surface;
  const spans = perDirection((d) => findSpan(knots[d], degree[d], at[d]));
  gatherPatch(surface, spans[0], spans[1], local);
  bases.forEach((orders, d) =>
    orders.forEach((out, order) => basisAt(knots[d], degree[d], spans[d], at[d], order, out)),
  );
  const widths = perDirection((d) => knots[d][spans[d] + 1] - knots[d][spans[d]]);

  /** A derivative of the weighted point, measured from the patch's first point, and of the weight. */
  const sum = (inU: number, inV: number): [Vec3, number] => {
    let [x, y, z, w] = [0, 0, 0, 0];
    for (let i = 0, n = 0; i <= degree[0]; i++) {
      for (let j = 0; j <= degree[1]; j++, n += 4) {
        const share = bases[0][inU][i] * bases[1][inV][j] * local[n + 3];
        x += share * (local[n] - local[0]);
        y += share * (local[n + 1] - local[1]);
        z += share * (local[n + 2] - local[2]);
        w += share;
      }
    }
    const shrink = 1 / (widths[0] ** inU * widths[1] ** inV);
    return [[x * shrink, y * shrink, z * shrink], w * shrink];
  };

  // The quotient rule, twice.
  const [weighted, weight] = sum(0, 0);
  const offset = scale(weighted, 1 / weight);
  const divided = ([value, slope]: [Vec3, number]): Vec3 =>
    scale(addScaled(value, offset, -slope), 1 / weight);
  const slopes = [sum(1, 0), sum(0, 1)];
  const first = perDirection((d) => divided(slopes[d]));
  const bend = (a: number, b: number): Vec3 =>
    addScaled(
      addScaled(divided(sum(2 - a - b, a + b)), first[a], -slopes[b][1] / weight),
      first[b],
      -slopes[a][1] / weight,
    );
  return {
    point: add(offset, [local[0], local[1], local[2]]),
    first,
    second: perDirection((d) => bend(d, d)),
    twist: bend(0, 1),
  };
}

/** Mean curvature is positive where the surface bends away from its normal, as a ball does. Both are NaN at a pole. */
export function curvatureOf({ first: [u, v], second, twist }: Jet): { gaussian: number; mean: number } {
  const product = cross(u, v);
  const area = dot(product, product);
  const [l, m, n] = [second[0], twist, second[1]].map((bend) => dot(bend, product) / length(product));
  return {
    gaussian: (l * n - m * m) / area,
    mean: -(l * dot(v, v) - 2 * m * dot(u, v) + n * dot(u, u)) / (2 * area),
  };
}

/** From an isocurve toward its centre of curvature, as long as the curvature. */
export function curvatureVector({ first, second }: Jet, d: number): Vec3 {
  const speed = dot(first[d], first[d]);
  return scale(addScaled(second[d], first[d], -dot(second[d], first[d]) / speed), 1 / speed);
}

/** The change of (u, v) whose tangents best make up `offset`. The two are any vectors, such as tangents seen along a ray. */
export function stepToward([u, v]: Pair<Vec3>, offset: Vec3): Pair<number> {
  // A trace of damping gives a pole, a curve and a locked direction an answer too.
  const [e, f, g] = [dot(u, u) * (1 + 1e-12) || 1, dot(u, v), dot(v, v) * (1 + 1e-12) || 1];
  const [a, b] = [dot(u, offset), dot(v, offset)];
  return [(g * a - f * b) / (e * g - f * f), (e * b - f * a) / (e * g - f * f)];
}

const MOST_STEPS = 12;

/** Gauss–Newton from `start`, to where `seen` of the surface comes closest to `seen` of the target. It never gets worse. */
export function closestPlace(
  surface: Surface,
  target: Vec3,
  start: Pair<number>,
  seen = (vector: Vec3): Vec3 => vector,
): { at: Pair<number>; point: Vec3; gap: number } {
  const domain = domainOf(surface);
  const trial = (at: Pair<number>): { at: Pair<number>; jet: Jet; gap: number } => {
    const jet = jetAt(surface, at);
    return { at, jet, gap: length(seen(subtract(target, jet.point))) };
  };
  let best = trial(start);
  for (let round = 0, share = 1; round < MOST_STEPS && best.gap > 0; round++) {
    const { at, jet, gap } = best;
    const step = stepToward(
      perDirection((d) => seen(jet.first[d])),
      seen(subtract(target, jet.point)),
    );
    const next = trial(perDirection((d) => clamp(at[d] + share * step[d] || 0, ...domain[d])));
    if (next.gap < gap) best = next;
    else share /= 4;
    if (distance(next.jet.point, jet.point) < 1e-3 * gap) break;
  }
  return { at: best.at, point: best.jet.point, gap: best.gap };
}
