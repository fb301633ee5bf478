/**
 * Cox–de Boor. On span l only the basis functions l − degree … l are non-zero, and every array here
 * holds them in that order.
 */

/** One level of the recurrence: from the values of degree k − 1 to those of degree k, in place. */
function raise(values: Float64Array, knots: readonly number[], span: number, k: number, t: number): void {
  let carried = 0;
  for (let r = 0; r < k; r++) {
    const left = knots[span + r + 1 - k];
    const right = knots[span + r + 1];
    const value = values[r];
    values[r] = carried + value * ((right - t) / (right - left));
    carried = value * ((t - left) / (right - left));
  }
  values[k] = carried;
}

/** The same level, differentiated with respect to the span's own parameter, which runs from 0 to 1. */
function differentiate(values: Float64Array, knots: readonly number[], span: number, k: number): void {
  const width = knots[span + 1] - knots[span];
  let carried = 0;
  for (let r = 0; r < k; r++) {
    const share = k * values[r] * (width / (knots[span + r + 1] - knots[span + r + 1 - k]));
    values[r] = carried - share;
    carried = share;
  }
  values[k] = carried;
}

/** Writes the basis values at t, or their derivatives of the given order in the span's own parameter. */
export function basisAt(
  knots: readonly number[],
  degree: number,
  span: number,
  t: number,
  order: number,
  out: Float64Array,
): void {
  out[0] = Number(order <= degree);
  for (let k = 1; k <= degree; k++) {
    if (k <= degree - order) raise(out, knots, span, k, t);
    else differentiate(out, knots, span, k);
  }
}

/** The usual degree, written out: its six divisions do not wait for each other. */
function cubicValuesAt(knots: readonly number[], span: number, t: number, out: Float64Array): void {
  const farLeft = knots[span - 2];
  const left = knots[span - 1];
  const start = knots[span];
  const end = knots[span + 1];
  const right = knots[span + 2];
  const farRight = knots[span + 3];
  const linear = (t - start) / (end - start);
  const fromFirst = (1 - linear) * ((t - left) / (end - left));
  const last = linear * ((t - start) / (right - start));
  const first = 1 - linear - fromFirst;
  const middle = fromFirst + (linear - last);
  const a = first * ((t - farLeft) / (end - farLeft));
  const b = middle * ((t - left) / (right - left));
  const c = last * ((t - start) / (farRight - start));
  out[0] = first - a;
  out[1] = a + (middle - b);
  out[2] = b + (last - c);
  out[3] = c;
}

/** The basis values at t. It takes one division for each term, and is still exact at both ends of a span. */
export function valuesAt(
  knots: readonly number[],
  degree: number,
  span: number,
  t: number,
  out: Float64Array,
): void {
  if (degree === 3) {
    cubicValuesAt(knots, span, t, out);
    return;
  }
  out[0] = 1;
  for (let k = 1; k <= degree; k++) {
    let carried = 0;
    for (let r = 0; r < k; r++) {
      const left = knots[span + r + 1 - k];
      const passed = out[r] * ((t - left) / (knots[span + r + 1] - left));
      out[r] = carried + (out[r] - passed);
      carried = passed;
    }
    out[k] = carried;
  }
}

/** The values and their first derivatives in the span's own parameter, which share all levels but the last. */
export function basisWithSlopes(
  knots: readonly number[],
  degree: number,
  span: number,
  t: number,
  values: Float64Array,
  slopes: Float64Array,
): void {
  valuesAt(knots, degree - 1, span, t, values);
  for (let r = 0; r < degree; r++) slopes[r] = values[r];
  raise(values, knots, span, degree, t);
  differentiate(slopes, knots, span, degree);
}

/** The blossom of the basis of a degree, at that many `places` from `first` on. At equal places it is the basis's value. */
export function blossomAt(
  knots: readonly number[],
  degree: number,
  span: number,
  places: readonly number[],
  first: number,
  out: Float64Array,
): void {
  out[0] = 1;
  for (let k = 0; k < degree; k++) raise(out, knots, span, k + 1, places[first + k]);
}

/** The blossom of the basis of degree `levels`, with `end` as `count` of its arguments and `start` as the rest. */
function blossom(
  knots: readonly number[],
  span: number,
  levels: number,
  [start, end]: readonly [number, number],
  count: number,
  out: Float64Array,
): void {
  out[0] = 1;
  for (let k = 1; k <= levels; k++) raise(out, knots, span, k, k <= count ? end : start);
}

/**
 * The basis on a span, or on a part of it, as polynomials in Bernstein form: `degree + 1` coefficient
 * vectors, one after the other. Unlike powers of t, this form is exact at both ends and stable in float32.
 */
export function bernsteinBasis(
  knots: readonly number[],
  degree: number,
  span: number,
  interval: readonly [number, number] = [knots[span], knots[span + 1]],
): Float64Array {
  const order = degree + 1;
  const vectors = new Float64Array(order * order);
  for (let k = 0; k < order; k++) blossom(knots, span, degree, interval, k, vectors.subarray(k * order));
  return vectors;
}

/** The basis's first derivative in the same form, which takes `degree` vectors. */
export function bernsteinSlopes(knots: readonly number[], degree: number, span: number): Float64Array {
  const order = degree + 1;
  const vectors = new Float64Array(degree * order);
  for (let k = 0; k < degree; k++) {
    const vector = vectors.subarray(k * order);
    blossom(knots, span, degree - 1, [knots[span], knots[span + 1]], k, vector);
    differentiate(vector, knots, span, degree);
  }
  return vectors;
}
