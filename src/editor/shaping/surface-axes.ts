import { add, cross, normalize, scale, tangentsOf, length, ZERO, type Vec3 } from '../../base/index.ts';
import { placesOf, positionsOf } from '../../scene/index.ts';
import {
  curvatureVector,
  evaluate,
  isCurve,
  jetAt,
  placeOfPoint,
  positionOf,
  type Surface,
} from '../../spline/index.ts';
import type { Lock } from '../state.ts';
import type { PointMove } from './point-move.ts';

export const SURFACE_LOCKS = ['u', 'v', 'normal'] as const;
export type SurfaceLock = (typeof SURFACE_LOCKS)[number];

export const isSurfaceLock = (lock: Lock): lock is SurfaceLock =>
  (SURFACE_LOCKS as readonly string[]).includes(lock);

/** A unit vector at the place that a control point belongs to. A curve's normal points away from its centre of curvature. */
export function surfaceAxis(surface: Surface, index: number, lock: SurfaceLock): Vec3 {
  const at = placeOfPoint(surface, index);
  const jet = jetAt(surface, at);
  if (!isCurve(surface))
    return lock === 'normal' ? evaluate(surface, ...at).normal : normalize(jet.first[Number(lock === 'v')]);
  const [tangent, bend] = [normalize(jet.first[0]), curvatureVector(jet, 0)];
  const normal = length(bend) > 0 ? normalize(scale(bend, -1)) : tangentsOf(tangent)[0];

  return lock === 'u' ? tangent : lock === 'normal' ? normal : cross(normal, tangent);
}

/** The direction of each moving point, by its position. Coincident points share one, so that no seam tears. */
export function axesByPlace({ objects, moving }: PointMove, lock: SurfaceLock): (point: Vec3) => Vec3 {
  const { grid } = placesOf(objects, positionsOf(objects, moving));
  const sums = Array<Vec3>(grid.count).fill(ZERO);
  for (const object of objects) {
    for (const index of moving.get(object.id) ?? []) {
      const place = grid.find(...positionOf(object.net, index));
      // Neighbours' normals agree, but their u and v may run any way.
      if (lock === 'normal' || sums[place] === ZERO)
        sums[place] = add(sums[place], surfaceAxis(object, index, lock));
    }
  }
  return (point) => normalize(sums[grid.find(...point)] ?? ZERO);
}
