/** A `Spline`, typed loosely enough for parsed JSON and plain literals. */
export interface SplineInput {
  readonly degree: readonly number[];
  readonly size: readonly number[];
  readonly knots: readonly (readonly number[])[];
  readonly points: readonly (readonly number[])[];
}

const isPair = (value: unknown): boolean => Array.isArray(value) && value.length === 2;

export const looksLikeSpline = ({ degree, size, knots, points }: SplineInput): boolean =>
  isPair(degree) && isPair(size) && isPair(knots) && Array.isArray(points);
