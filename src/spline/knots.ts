/**
 * The span l with `knots[l] ≤ t < knots[l + 1]`, by binary search. The upper end of the domain belongs
 * to the last non-empty span.
 */
export function findSpan(knots: readonly number[], degree: number, t: number): number {
  let low = degree;
  let high = knots.length - degree - 1;
  const end = knots[high];
  if (t >= end) while (knots[high - 1] === end) high--;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (t < knots[middle]) high = middle;
    else low = middle;
  }
  return low;
}

/** The non-empty spans of the domain, in order. */
export function spansOf(knots: readonly number[], degree: number): number[] {
  const end = knots[knots.length - degree - 1];
  const spans = [findSpan(knots, degree, knots[degree])];
  for (let t = knots[spans[0] + 1]; t < end; t = knots[spans[spans.length - 1] + 1]) {
    spans.push(findSpan(knots, degree, t));
  }
  return spans;
}

/** How often the knot at the start of a non-empty span is repeated. */
export function multiplicity(knots: readonly number[], span: number): number {
  let count = 1;
  while (count <= span && knots[span - count] === knots[span]) count++;
  return count;
}

/** Evenly spaced on [0, 1], with the ends repeated so that the surface reaches its outer points. */
export function clampedKnots(size: number, degree: number): number[] {
  return periodicKnots(size, degree).map((knot) => Math.min(1, Math.max(0, knot)));
}

/** Evenly spaced, with the domain [0, 1]. They close a surface whose last `degree` rows repeat its first. */
export function periodicKnots(size: number, degree: number): number[] {
  return Array.from({ length: size + degree + 1 }, (_, k) => (k - degree) / (size - degree));
}

/** The parameter that belongs to control point i. Points spaced like these give an even parametrisation. */
export function greville(knots: readonly number[], degree: number, i: number): number {
  let sum = 0;
  for (let k = 1; k <= degree; k++) sum += knots[i + k];
  return sum / degree;
}
