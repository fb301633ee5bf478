import {
  add,
  addScaled,
  cross,
  length,
  normalize,
  subtract,
  vectorAt,
  ZERO,
  type Vec3,
} from '../base/index.ts';
import { basisAt } from './basis.ts';
import { perDirection, type Direction, type Pair, type Structure } from './surface.ts';

/**
 * A term below this share of the terms around it is taken as zero. Lower, and the rounding in a pole
 * made with sines and cosines becomes a direction; higher, and a true short edge is lost.
 */
const NEGLIGIBLE = 1e-9;

/** What float64 cannot tell apart in a coordinate, with room for a few operations. */
const ROUNDING = 16 * Number.EPSILON;

/** For a patch that is only a curve or a point. */
const NO_NORMAL: Vec3 = [0, 0, 1];

/** The coefficients of hᵏ in a weighted point (wx, wy, wz; w). */
interface Series {
  readonly position: Vec3[];
  readonly weight: number[];
}

/** `terms[k][i]` is the coefficient of hᵏ in basis function i, or in its slope, as h leads into the span. */
function basisSeries(
  structure: Structure,
  d: Direction,
  span: number,
  t: number,
  order: 0 | 1,
): Float64Array[] {
  const [knots, degree] = [structure.knots[d], structure.degree[d]];
  const inward = t - knots[span] <= knots[span + 1] - t ? 1 : -1;
  const terms: Float64Array[] = [];
  for (let k = 0, factor = 1; k + order <= degree; k++, factor *= inward / k) {
    const term = new Float64Array(degree + 1);
    basisAt(knots, degree, span, t, k + order, term);
    terms.push(term.map((value) => value * factor));
  }
  return terms;
}

function surfaceSeries(local: Float64Array, origin: Vec3, inU: Float64Array[], inV: Float64Array[]): Series {
  const count = inU.length + inV.length - 1;
  const series = { position: new Array<Vec3>(count).fill(ZERO), weight: new Array<number>(count).fill(0) };
  const columns = inV[0].length;
  for (let i = 0; i < inU[0].length; i++) {
    inV.forEach((termV, l) => {
      let position = ZERO;
      let weight = 0;
      for (let j = 0, at = 4 * i * columns; j < columns; j++, at += 4) {
        position = addScaled(position, subtract(vectorAt(local, at), origin), termV[j] * local[at + 3]);
        weight += termV[j] * local[at + 3];
      }
      inU.forEach((termU, k) => {
        series.position[k + l] = addScaled(series.position[k + l], position, termU[i]);
        series.weight[k + l] += weight * termU[i];
      });
    });
  }
  return series;
}

/** The numerator of the quotient rule, without its leading terms that are zero. */
function tangentSeries(value: Series, slope: Series, noise: number): Vec3[] {
  const terms = new Array<Vec3>(value.weight.length + slope.weight.length - 1).fill(ZERO);
  value.weight.forEach((weight, k) => {
    slope.weight.forEach((weightSlope, l) => {
      terms[k + l] = addScaled(
        addScaled(terms[k + l], slope.position[l], weight),
        value.position[k],
        -weightSlope,
      );
    });
  });
  // High-degree terms are large by their binomial factors alone, so only the next few set the scale.
  const leading = terms.findIndex((term, k) => {
    const next = Math.max(0, ...terms.slice(k + 1, k + 4).map(length));
    return length(term) > Math.max(noise, NEGLIGIBLE * next);
  });
  return leading < 0 ? [] : terms.slice(leading);
}

/**
 * The normal at a pole, or wherever else the tangents vanish or are parallel. Both tangents are expanded
 * in powers of a step h into the patch, and the first non-zero term of their cross product is the limit.
 */
export function limitNormal(
  structure: Structure,
  local: Float64Array,
  spans: Pair<number>,
  at: Pair<number>,
): Vec3 {
  const values = perDirection((d) => basisSeries(structure, d, spans[d], at[d], 0));
  const slopes = perDirection((d) => basisSeries(structure, d, spans[d], at[d], 1));

  // Measure from the control point that counts most here: at a pole, the pole's points then cancel exactly.
  const [i, j] = values.map(([term]) => term.indexOf(Math.max(...term)));
  const origin = vectorAt(local, 4 * (i * (structure.degree[1] + 1) + j));

  const value = surfaceSeries(local, origin, values[0], values[1]);
  const [alongU, alongV] = perDirection((d) => {
    const slope = surfaceSeries(
      local,
      origin,
      (d === 0 ? slopes : values)[0],
      (d === 1 ? slopes : values)[1],
    );
    const steepest = Math.max(...slopes[d][0].map(Math.abs));
    return tangentSeries(value, slope, ROUNDING * length(origin) * steepest * value.weight[0] ** 2);
  });

  const terms = Math.min(alongU.length, alongV.length);
  for (let k = 0; k < terms; k++) {
    let term = ZERO;
    let size = 0;
    for (let l = 0; l <= k; l++) {
      term = add(term, cross(alongU[l], alongV[k - l]));
      size += length(alongU[l]) * length(alongV[k - l]);
    }
    if (length(term) > NEGLIGIBLE * size) return normalize(term);
  }
  return NO_NORMAL;
}
