import {
  add,
  addScaled,
  AXES,
  cross,
  dot,
  length,
  normalize,
  scale,
  subtract,
  UNIT,
  ZERO,
  type Vec3,
} from './vector.ts';

/** `normal` has unit length. */
export interface Plane {
  readonly origin: Vec3;
  readonly normal: Vec3;
}

export const heightOver = ({ origin, normal }: Plane, point: Vec3): number =>
  dot(subtract(point, origin), normal);

export const ontoPlane = (plane: Plane, point: Vec3): Vec3 =>
  addScaled(point, plane.normal, -heightOver(plane, point));

export function meanOf(points: readonly Vec3[]): Vec3 {
  const sum = points.reduce((total, point) => add(total, subtract(point, points[0])), ZERO);
  return addScaled(points[0], sum, 1 / points.length);
}

/** Two unit vectors that make a right-handed frame with a third. */
export function tangentsOf(normal: Vec3): [Vec3, Vec3] {
  const least = AXES.reduce((best, axis) => (Math.abs(normal[axis]) < Math.abs(normal[best]) ? axis : best));
  const first = normalize(cross(UNIT[least], normal));
  return [first, cross(normal, first)];
}

/** Turns a vector about a unit axis, by Rodrigues's formula. */
export function rotated(vector: Vec3, axis: Vec3, angle: number): Vec3 {
  const along = scale(axis, dot(axis, vector));
  // Quarter turns are exact, so that points which should meet do.
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)].map((value) =>
    Math.abs(value) < 1e-15 ? 0 : value,
  );
  return addScaled(addScaled(along, subtract(vector, along), cosine), cross(axis, vector), sine);
}

/** Jacobi's method doubles its digits with each of these. */
const SWEEPS = 8;

/** The directions in which points spread, from the most to the least. */
export function principalAxes(points: readonly Vec3[]): Vec3[] {
  const origin = meanOf(points);
  const offsets = points.map((point) => subtract(point, origin));
  const moments = AXES.map((axis) =>
    offsets.reduce((sum, offset) => addScaled(sum, offset, offset[axis]), ZERO),
  );
  const between = (a: Vec3, b: Vec3): number =>
    AXES.reduce<number>((sum, axis) => sum + a[axis] * dot(moments[axis], b), 0);
  const axes = [...UNIT];
  for (let step = 0; step < 3 * SWEEPS; step++) {
    const [a, b] = [axes[step % 3], axes[(step + 1) % 3]];
    const angle = Math.atan((2 * between(a, b)) / (between(a, a) - between(b, b))) / 2 || 0;
    axes[step % 3] = addScaled(scale(a, Math.cos(angle)), b, Math.sin(angle));
    axes[(step + 1) % 3] = addScaled(scale(b, Math.cos(angle)), a, -Math.sin(angle));
  }
  return axes.sort((a, b) => between(b, b) - between(a, a)).map((axis) => scale(axis, 1 / length(axis)));
}

/** The plane of least squares. */
export const bestPlane = (points: readonly Vec3[]): Plane => ({
  origin: meanOf(points),
  normal: principalAxes(points)[2],
});
