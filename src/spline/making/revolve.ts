import {
  add,
  addScaled,
  dot,
  InputError,
  length,
  rotated,
  scale,
  subtract,
  UNIT,
  type Axis,
  type Ray,
  type Vec3,
} from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { curveFrom } from '../curve.ts';
import { controlPoint, positionOf } from '../net.ts';
import { surfaceFrom } from '../sheet.ts';
import { withBasis } from '../structure/rows.ts';
import type { Surface } from '../surface.ts';
import { swapped } from '../turn.ts';

/** Exact: u runs around the axis in arcs of at most a quarter turn, and v along the profile. */
export function revolve(profile: Surface, { origin, direction }: Ray, angle: number): Surface {
  if (!(angle > 0 && angle <= 2 * Math.PI))
    throw new InputError(tr('the angle must be above 0 and at most 360 degrees'));
  const arcs = Math.max(1, Math.ceil(angle / (Math.PI / 2) - 1e-9));
  const half = angle / arcs / 2;
  const knots = [0, ...Array.from({ length: 2 * arcs + 2 }, (_, k) => (k >> 1) / arcs), 1];
  const offsets = Array.from({ length: profile.net.count }, (_, j) => {
    const offset = subtract(positionOf(profile.net, j), origin);
    return subtract(offset, scale(direction, dot(offset, direction)));
  });
  if (offsets.every((offset) => length(offset) === 0))
    throw new InputError(tr('the curve lies on the axis; choose another'));
  return surfaceFrom(withBasis(swapped(profile), 0, { degree: 2, knots }), (i, j) => {
    const onArc = (step: number): Vec3 => rotated(offsets[j], direction, step * half);
    // A corner lies where the tangents of the arc's ends meet.
    const offset =
      i % 2 === 0 ? onArc(i) : scale(add(onArc(i - 1), onArc(i + 1)), 1 / (1 + Math.cos(2 * half)));
    const foot = subtract(positionOf(profile.net, j), offsets[j]);
    return [...add(foot, offset), controlPoint(profile.net, j)[3] * (i % 2 === 0 ? 1 : Math.cos(half))];
  });
}

/** Where a primitive stands: its axis is upright through `foot`. */
export interface Stand {
  readonly foot: Vec3;
  readonly up: Axis;
}

/** Points are (radius, height, weight), from the bottom up and outward, so that the normal points out. */
function turned({ foot, up }: Stand, degree: number, knots: number[], points: number[][]): Surface {
  const places = points.map(([radius, height, weight = 1]) => [
    ...addScaled(addScaled(foot, UNIT[0], radius), UNIT[up], height),
    weight,
  ]);
  return revolve(curveFrom(degree, knots, places), { origin: foot, direction: UNIT[up] }, 2 * Math.PI);
}

/** Counter-clockwise from the bottom. */
const ring = (radius: number, centre: readonly number[], count: number): number[][] =>
  Array.from({ length: count }, (_, n) => [
    centre[0] + radius * [0, 1, 1, 1, 0, -1, -1, -1][n % 8],
    centre[1] + radius * [-1, -1, 0, 1, 1, 1, 0, -1][n % 8],
    n % 2 === 0 ? 1 : Math.SQRT1_2,
  ]);

const CIRCLE_KNOTS = [0, 0, 0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1, 1, 1];

const polygon = (stand: Stand, corners: number[][]): Surface =>
  turned(stand, 1, [0, ...corners.map((_, n) => n / (corners.length - 1)), 1], corners);

export const sphere = (stand: Stand, radius: number): Surface =>
  turned(stand, 2, [0, 0, 0, 0.5, 0.5, 1, 1, 1], ring(radius, [0, radius], 5));

export function torus(stand: Stand, major: number, minor: number): Surface {
  if (minor >= major) throw new InputError(tr("the tube's radius must be below the ring's"));
  return turned(stand, 2, CIRCLE_KNOTS, ring(minor, [major, minor], 9));
}

export const cylinder = (stand: Stand, radius: number, height: number, closed: boolean): Surface =>
  polygon(
    stand,
    [
      [0, 0],
      [radius, 0],
      [radius, height],
      [0, height],
    ].slice(closed ? 0 : 1, closed ? 4 : 3),
  );

export const cone = (stand: Stand, radius: number, height: number, closed: boolean): Surface =>
  polygon(
    stand,
    [
      [0, 0],
      [radius, 0],
      [0, height],
    ].slice(closed ? 0 : 1),
  );

/** A curve, in the plane across `up`. */
export function circle({ foot, up }: Stand, radius: number): Surface {
  const [across, along] = [UNIT[(up + 1) % 3], UNIT[(up + 2) % 3]];
  return curveFrom(
    2,
    CIRCLE_KNOTS,
    ring(radius, [0, 0], 9).map(([a, b, weight]) => [
      ...addScaled(addScaled(foot, across, a), along, b),
      weight,
    ]),
  );
}
