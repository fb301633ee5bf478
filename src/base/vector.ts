/** A point or a direction in world space, in float64. Hot loops use flat typed arrays instead. */
export type Vec3 = readonly [x: number, y: number, z: number];
export type Axis = 0 | 1 | 2;

export const ZERO: Vec3 = [0, 0, 0];
export const AXES: readonly Axis[] = [0, 1, 2];
export const UNIT: readonly [Vec3, Vec3, Vec3] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, k: number): Vec3 => [a[0] * k, a[1] * k, a[2] * k];
export const addScaled = (a: Vec3, b: Vec3, k: number): Vec3 => [
  a[0] + b[0] * k,
  a[1] + b[1] * k,
  a[2] + b[2] * k,
];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec3, b: Vec3): number => length(subtract(a, b));
export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** The zero vector stays zero. */
export const normalize = (a: Vec3): Vec3 => scale(a, 1 / (length(a) || 1));

export const withCoordinate = (a: Vec3, axis: Axis, value: number): Vec3 => [
  axis === 0 ? value : a[0],
  axis === 1 ? value : a[1],
  axis === 2 ? value : a[2],
];

export const vectorAt = (values: ArrayLike<number>, offset: number): Vec3 => [
  values[offset],
  values[offset + 1],
  values[offset + 2],
];

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** `direction` has unit length. */
export interface Ray {
  readonly origin: Vec3;
  readonly direction: Vec3;
}

export function distanceToSegment(point: Vec3, from: Vec3, to: Vec3): number {
  const [along, offset] = [subtract(to, from), subtract(point, from)];
  return length(addScaled(offset, along, -clamp(dot(offset, along) / dot(along, along) || 0, 0, 1)));
}
