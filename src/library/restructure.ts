import { excerpt, within } from '../base/index.ts';
import type { Spline, SplineFile } from '../scene/index.ts';
import * as splines from '../spline/index.ts';
import { looksLikeSpline, type SplineInput } from './spline-input.ts';

type Change = (surface: splines.Surface, d: splines.Direction) => splines.Surface;

/** Other fields are carried over, so that an object of a scene stays one. */
function changed<Input extends SplineInput>(
  name: string,
  input: Input,
  direction: unknown,
  change: Change,
): Omit<Input, keyof Spline> & Spline {
  if (!looksLikeSpline(input))
    throw new TypeError(`${name} takes a spline with degree, size, knots and points`);
  if (direction !== 'u' && direction !== 'v')
    throw new TypeError(`${name} takes the direction "u" or "v", not ${excerpt(direction)}`);
  const d = direction === 'u' ? 0 : 1;
  const read = (points: SplineInput['points']): splines.Surface =>
    splines.buildSurface(input as unknown as splines.Structure, points);
  const { keys, pinned } = input as Pick<SplineFile, 'keys' | 'pinned'>;
  const before = read(input.points);
  const [after, ...poses] = splines.inEveryPose(
    [before, ...(keys ?? []).map(({ points }, k) => within(`keys[${k}]`, () => read(points)))],
    (pose) => change(pose, d),
  );
  return {
    ...input,
    degree: [...after.degree],
    size: [...after.size],
    knots: [[...after.knots[0]], [...after.knots[1]]],
    points: splines.controlPoints(after.net),
    ...(keys && { keys: keys.map((key, k) => ({ ...key, points: splines.controlPoints(poses[k].net) })) }),
    ...(pinned && { pinned: splines.pointsThatStayed(before.net, pinned, after.net) }),
  };
}

/**
 * A new spline of the same shape, with one more knot at `t`. Throws where `t` lies outside the domain, or stands there as often
 * as the degree already.
 */
export function insertKnot<Input extends SplineInput>(
  spline: Input,
  direction: 'u' | 'v',
  t: number,
): Omit<Input, keyof Spline> & Spline {
  if (typeof t !== 'number') throw new TypeError(`insertKnot takes a number for the knot, not ${excerpt(t)}`);
  return changed('insertKnot', spline, direction, (surface, d) => splines.insertKnot(surface, d, t));
}

/** A new spline of the same shape, one degree higher. Throws past degree 15. */
export function elevateDegree<Input extends SplineInput>(
  spline: Input,
  direction: 'u' | 'v',
): Omit<Input, keyof Spline> & Spline {
  return changed('elevateDegree', spline, direction, splines.elevateDegree);
}
