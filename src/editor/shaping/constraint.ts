import {
  addScaled,
  AXES,
  dot,
  rounded,
  scale,
  subtract,
  UNIT,
  type Axis,
  type Ray,
  type Vec3,
} from '../../base/index.ts';
import { AXIS_NAMES } from '../../scene/index.ts';
import type { Lock } from '../state.ts';

/** The sine of the angle below which a ray counts as running along an axis or a plane: a pixel would move the point too far. */
const GRAZING = 0.03;

/** Of a lock to the world's axes. */
export const freeAxes = (lock: Lock): readonly Axis[] =>
  AXES.filter((axis) => lock === 'view' || lock.includes(AXIS_NAMES[axis]));

/** `undefined` where the ray grazes the plane, or points away from it. */
export function meetPlane({ origin, direction }: Ray, through: Vec3, normal: Vec3): Vec3 | undefined {
  const slope = dot(direction, normal);
  const reach = dot(subtract(through, origin), normal) / slope;
  return Math.abs(slope) < GRAZING || reach < 0 ? undefined : addScaled(origin, direction, reach);
}

function meetAxis(ray: Ray, through: Vec3, axis: Vec3, back: Vec3): Vec3 | undefined {
  // Of the planes that hold the axis, take the one that faces the camera.
  const facing = addScaled(back, axis, -dot(back, axis));
  const sine = Math.sqrt(dot(facing, facing));
  return sine < GRAZING ? undefined : meetPlane(ray, through, scale(facing, 1 / sine));
}

/**
 * How far a point at `start` moves to come as near to the ray as the lock, or a unit direction, lets it. `back` points at the
 * camera. `undefined` means that it should stay where it was last.
 */
export function constrainedOffset(ray: Ray, start: Vec3, lock: Lock | Vec3, back: Vec3): Vec3 | undefined {
  if (typeof lock !== 'string') {
    const hit = meetAxis(ray, start, lock, back);
    return hit && scale(lock, dot(subtract(hit, start), lock));
  }
  const free = freeAxes(lock);
  const toPoint = subtract(start, ray.origin);
  const normal = UNIT[AXES.find((axis) => !free.includes(axis)) ?? 0];
  const edgeOn =
    Math.abs(dot(toPoint, normal)) < GRAZING * Math.sqrt(dot(toPoint, toPoint)) &&
    Math.abs(dot(back, normal)) < 0.5;
  const hit =
    free.length === 1
      ? meetAxis(ray, start, UNIT[free[0]], back)
      : meetPlane(ray, start, lock === 'view' || edgeOn ? back : normal);
  if (!hit) return undefined;
  const [x, y, z] = AXES.map((axis) => (free.includes(axis) ? hit[axis] - start[axis] : 0));
  return [x, y, z];
}

/** Snaps the coordinates that differ from `from`. The result has no more digits than the step. */
export function snapped(target: Vec3, from: Vec3, step: number): Vec3 {
  const [x, y, z] = target.map((value, axis) =>
    value === from[axis] ? value : rounded(Math.round(value / step) * step, 15) + 0,
  );
  return [x, y, z];
}
