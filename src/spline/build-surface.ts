import { clamp, counted, excerpt, formatCount, InputError, LIMITS, located } from '../base/index.ts';
import { directionsOf } from './curve.ts';
import { controlPoint, createNet, withoutNegativeZero, type Net } from './net.ts';
import { DIRECTIONS, perDirection, type Direction, type Structure, type Surface } from './surface.ts';

const LEAST_WEIGHT = 1 / LIMITS.magnitude;
const NAMES = ['u', 'v'] as const;
const COORDINATES = ['x', 'y', 'z', 'the weight'] as const;

/** Checks degrees and counts alone, in constant time, so that it can run before anything is allocated. */
export function checkStructure(
  { degree, size }: Pick<Structure, 'degree' | 'size'>,
  { curves = false } = {},
): void {
  for (const d of curves ? directionsOf({ degree, size }) : DIRECTIONS) {
    if (!Number.isInteger(degree[d]) || degree[d] < 1 || degree[d] > LIMITS.degree) {
      throw new InputError(
        `the degree in ${NAMES[d]} is ${degree[d]}; the limit is a whole number from 1 to ${LIMITS.degree}`,
      );
    }
    if (!Number.isInteger(size[d]) || size[d] <= degree[d]) {
      throw new InputError(
        `the size in ${NAMES[d]} is ${size[d]}, but degree ${degree[d]} needs a whole number of at least ${degree[d] + 1} points`,
      );
    }
  }
  if (size[0] * size[1] > LIMITS.netPoints) {
    throw new InputError(
      `a net of size ${size[0]} × ${size[1]} is past the limit of ${formatCount(LIMITS.netPoints)} control points per surface`,
    );
  }
}

export function checkKnots(structure: Structure, d: Direction): void {
  const [knots, degree, size] = [structure.knots[d], structure.degree[d], structure.size[d]];
  const fail = (reason: string): never => {
    throw new InputError(`knots in ${NAMES[d]}: ${reason}`);
  };
  if (knots.length !== size + degree + 1) {
    fail(
      `found ${counted(knots.length, 'value')}, but ${size} points of degree ${degree} need ${size + degree + 1}`,
    );
  }
  let repeats = 0;
  knots.forEach((knot, k) => {
    if (!Number.isFinite(knot)) fail(`knot ${k} is ${excerpt(knot)}, not a finite number`);
    if (Math.abs(knot) > LIMITS.magnitude)
      fail(`knot ${k} is ${knot}, past the limit of ±${LIMITS.magnitude}`);
    if (knot < knots[k - 1]) fail(`knot ${k} is ${knot}, after ${knots[k - 1]}; knots must not decrease`);
    repeats = knot === knots[k - 1] ? repeats + 1 : 1;
    if (repeats > degree + 1)
      fail(`knot ${k} repeats ${knot} more than the ${degree + 1} times that degree ${degree} allows`);
  });
  if (knots[degree] === knots[size])
    fail(`the domain is empty: knots ${degree} and ${size} are both ${knots[size]}`);
}

/** A control point is x, y, z and an optional positive weight. */
export function checkPoint(point: unknown): asserts point is readonly number[] {
  if (!Array.isArray(point) || point.length < 3 || point.length > 4) {
    throw new InputError(`expected [x, y, z, w], but found ${excerpt(point)}`);
  }
  for (let c = 0; c < point.length; c++) {
    const value: unknown = point[c];
    if (typeof value !== 'number' || !Number.isFinite(value)) {
      throw new InputError(`${COORDINATES[c]} is ${excerpt(value)}, not a finite number`);
    }
    if (Math.abs(value) > LIMITS.magnitude) {
      throw new InputError(`${COORDINATES[c]} is ${value}, past the limit of ±${LIMITS.magnitude}`);
    }
    if (c === 3 && value < LEAST_WEIGHT) {
      throw new InputError(
        `the weight is ${value}; it must be ${value > 0 ? 'at least 1e-30' : 'greater than zero'}`,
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
    `points: found ${counted(found, 'control point')}, but size ${size[0]} × ${size[1]} needs ${formatCount(size[0] * size[1])}`,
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
  throw new InputError(`${NAMES[d]} = ${t} lies outside the domain, which runs from ${start} to ${end}`);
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
