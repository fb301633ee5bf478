import {
  addScaled,
  cross,
  dot,
  InputError,
  length,
  normalize,
  subtract,
  tangentsOf,
  UNIT,
  type Vec3,
} from '../base/index.ts';
import { tr } from '../language/index.ts';
import { mapPositions, type Surface } from '../spline/index.ts';

export type Placement = (point: Vec3) => Vec3;

export const IN_PLACE: Placement = (point) => point;

export const after = (outer: Placement, inner: Placement): Placement =>
  inner === IN_PLACE ? outer : outer === IN_PLACE ? inner : (point) => outer(inner(point));

/** The first three rows of a 4×4 matrix. */
export const byMatrix =
  (m: readonly number[]): Placement =>
  ([x, y, z]) => [
    m[0] * x + m[1] * y + m[2] * z + m[3],
    m[4] * x + m[5] * y + m[6] * z + m[7],
    m[8] * x + m[9] * y + m[10] * z + m[11],
  ];

export const byFactor = (factor: number): Placement =>
  factor === 1 ? IN_PLACE : ([x, y, z]) => [x * factor, y * factor, z * factor];

export const placed = (surface: Surface, placement: Placement): Surface =>
  placement === IN_PLACE ? surface : { ...surface, net: mapPositions(surface.net, placement) };

/** Right-handed, with axes of unit length. */
export interface Frame {
  readonly origin: Vec3;
  readonly x: Vec3;
  readonly y: Vec3;
  readonly z: Vec3;
}

export function frameOf(origin: Vec3, axis: Vec3 = UNIT[2], reference: Vec3 = UNIT[0]): Frame {
  if (length(axis) === 0) throw new InputError(tr('its axis has no direction'));
  const z = normalize(axis);
  const across = addScaled(normalize(reference), z, -dot(normalize(reference), z));
  const x = length(across) > 1e-9 ? normalize(across) : tangentsOf(z)[0];
  return { origin, x, y: cross(z, x), z };
}

export const outOf =
  ({ origin, x, y, z }: Frame): Placement =>
  (point) =>
    addScaled(addScaled(addScaled(origin, x, point[0]), y, point[1]), z, point[2]);

export const into =
  ({ origin, x, y, z }: Frame): Placement =>
  (point) => {
    const offset = subtract(point, origin);
    return [dot(offset, x), dot(offset, y), dot(offset, z)];
  };
