import { clamp, excerpt, InputError, LIMITS, located } from '../base/index.ts';
import { counted, formatCount, tr } from '../language/index.ts';
import { directionsOf } from './curve.ts';
import { controlPoint, createNet, withoutNegativeZero, type Net } from './net.ts';
import { DIRECTIONS, perDirection, type Direction, type Structure, type Surface } from './surface.ts';

const LEAST_WEIGHT = 1 / LIMITS.magnitude;
const NAMES = ['u', 'v'] as const;
const coordinateName = (c: number): string => (c < 3 ? 'xyz'[c] : tr('the weight'));

/** Checks degrees and counts alone, in constant time, so that it can run before anything is allocated. */
export function checkStructure(
  { degree, size }: Pick<Structure, 'degree' | 'size'>,
  { curves = false } = {},
): void {
  for (const d of curves ? directionsOf({ degree, size }) : DIRECTIONS) {
    if (!Number.isInteger(degree[d]) || degree[d] < 1 || degree[d] > LIMITS.degree) {
      throw new InputError(
        tr(
          'the degree in {0} is {1}; the limit is a whole number from 1 to {2}',
          NAMES[d],
          degree[d],
          LIMITS.degree,
        ),
      );
    }
    if (!Number.isInteger(size[d]) || size[d] <= degree[d]) {
      throw new InputError(
        tr(
          'the size in {0} is {1}, but degree {2} needs a whole number of at least {3} points',
          NAMES[d],
          size[d],
          degree[d],
          degree[d] + 1,
        ),
      );
    }
  }
  if (size[0] * size[1] > LIMITS.netPoints) {
    throw new InputError(
      tr(
        'a net of size {0} × {1} is past the limit of {2} control points per surface',
        size[0],
        size[1],
        formatCount(LIMITS.netPoints),
      ),
    );
  }
}

export function checkKnots(structure: Structure, d: Direction): void {
  const [knots, degree, size] = [structure.knots[d], structure.degree[d], structure.size[d]];
  const fail = (reason: string): never => {
    throw new InputError(tr('knots in {0}: {1}', NAMES[d], reason));
  };
  if (knots.length !== size + degree + 1) {
    fail(
      tr(
        'found {0}, but {1} points of degree {2} need {3}',
        counted(knots.length, 'value'),
        size,
        degree,
        size + degree + 1,
      ),
    );
  }
  let repeats = 0;
  knots.forEach((knot, k) => {
    if (!Number.isFinite(knot)) fail(tr('knot {0} is {1}, not a finite number', k, excerpt(knot)));
    if (Math.abs(knot) > LIMITS.magnitude)
      fail(tr('knot {0} is {1}, past the limit of ±{2}', k, knot, LIMITS.magnitude));
    if (knot < knots[k - 1])
      fail(tr('knot {0} is {1}, after {2}; knots must not decrease', k, knot, knots[k - 1]));
    repeats = knot === knots[k - 1] ? repeats + 1 : 1;
    if (repeats > degree + 1)
      fail(
        tr(
          'knot {0} repeats {1} more than the {2} times that degree {3} allows',
          k,
          knot,
          degree + 1,
          degree,
        ),
      );
  });
  if (knots[degree] === knots[size])
    fail(tr('the domain is empty: knots {0} and {1} are both {2}', degree, size, knots[size]));
}

/** A control point is x, y, z and an optional positive weight. */
export function checkPoint(point: unknown): asserts point is readonly number[] {
  if (!Array.isArray(point) || point.length < 3 || point.length > 4) {
    throw new InputError(tr('expected [x, y, z, w], but found {0}', excerpt(point)));
  }
  for (let c = 0; c < point.length; c++) {
    const value: unknown = point[c];
    if (typeof value !== 'number' || !Number.isFinite(value)) {
      throw new InputError(tr('{0} is {1}, not a finite number', coordinateName(c), excerpt(value)));
    }
    if (Math.abs(value) > LIMITS.magnitude) {
      throw new InputError(
        tr('{0} is {1}, past the limit of ±{2}', coordinateName(c), value, LIMITS.magnitude),
      );
    }
    if (c === 3 && value < LEAST_WEIGHT) {
      throw new InputError(
        tr(
          'the weight is {0}; it must be {1}',
          value,
          value > 0 ? tr('at least 1e-30') : tr('greater than zero'),
        ),
      );
    }
  }
}

/** The usual case of `checkPoint`, without its loop: four numbers well within the limits. */
export function isPlainPoint(point: unknown): point is readonly number[] {
  if (!Array.isArray(point) || point.length !== 4) return false;
  const x: unknown = point[0];
  const y: unknown = point[1];
  const z: unknown = point[2];
  const w: unknown = point[3];
  if (typeof x !== 'number' || typeof y !== 'number' || typeof z !== 'number' || typeof w !== 'number')
    return false;
  return Math.abs(x) + Math.abs(y) + Math.abs(z) + w <= LIMITS.magnitude && w >= LEAST_WEIGHT;
}

/** What `buildNet` reads from: an array, or anything that hands out points like one. */
interface PointList {
  readonly length: number;
  at(index: number): unknown;
}

export function checkPointCount({ size }: Pick<Structure, 'size'>, found: number): void {
  if (found === size[0] * size[1]) return;
  throw new InputError(
    tr(
      'points: found {0}, but size {1} × {2} needs {3}',
      counted(found, 'control point'),
      size[0],
      size[1],
      formatCount(size[0] * size[1]),
    ),
  );
}

export function checkPointAt(points: PointList, index: number): readonly number[] {
  const point = points.at(index);
  if (isPlainPoint(point)) return point;
  try {
    checkPoint(point);
    return point;
  } catch (error) {
    throw located(`points[${index}]`, error);
  }
}

/** A ready net is taken as it is, if it has the right size. */
export function buildNet(structure: Pick<Structure, 'size'>, points: PointList | Net): Net {
  if ('blocks' in points) {
    checkPointCount(structure, points.count);
    return points;
  }
  checkPointCount(structure, points.length);
  return createNet(points.length, (index) => checkPointAt(points, index));
}

/** Of the domain's width: lets a parameter through that missed an end by rounding. */
const DOMAIN_SLACK = 1e-12;

export function intoDomain({ degree, size, knots }: Structure, d: Direction, t: number): number {
  const start = knots[d][degree[d]];
  const end = knots[d][size[d]];
  const slack = DOMAIN_SLACK * (end - start);
  if (t >= start - slack && t <= end + slack) return clamp(t, start, end);
  throw new InputError(
    tr('{0} = {1} lies outside the domain, which runs from {2} to {3}', NAMES[d], t, start, end),
  );
}

/** Makes a surface from outside data, or throws an `InputError` that names what is wrong with it. */
export function buildSurface(
  structure: Structure,
  points: PointList | Net,
  allowed = { curves: false },
): Surface {
  checkStructure(structure, allowed);
  for (const d of DIRECTIONS) checkKnots(structure, d);
  const { degree, size } = structure;
  const knots = perDirection((d) => structure.knots[d].map(withoutNegativeZero));
  return { degree, size, knots, net: buildNet(structure, points) };
}

/** For what an algorithm has made: throws an `InputError` rather than let an invalid surface or curve through. */
export function checked(surface: Surface): Surface {
  const { degree, size, knots, net, trims } = surface;
  const points = { length: net.count, at: (index: number) => controlPoint(net, index) };
  for (let index = 0; index < net.count; index++) checkPointAt(points, index);
  return { ...buildSurface({ degree, size, knots }, net, { curves: true }), ...(trims && { trims }) };
}
