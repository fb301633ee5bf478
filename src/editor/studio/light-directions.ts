import { addScaled, clamp, dot, rounded, scale, vectorAt, type Vec3 } from '../../base/index.ts';
import type { Light, Scene } from '../../scene/index.ts';

/** To the right, up, and toward the one who looks. */
export type Axes = readonly [Vec3, Vec3, Vec3];

const FRONTS: Readonly<Record<Scene['up'], Axes>> = {
  z: [
    [1, 0, 0],
    [0, 0, 1],
    [0, -1, 0],
  ],
  y: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
};

const DEGREE = Math.PI / 180;

/** From the nine numbers of a view's rotation. */
export function axesOfRotation(rotation: readonly number[]): Axes {
  const row = (n: number): Vec3 => vectorAt([rotation[n], rotation[3 + n], rotation[6 + n]], 0);
  return [row(0), row(1), row(2)];
}

export function towardLight(
  { azimuth, elevation, followsCamera }: Light,
  camera: Axes,
  upAxis: Scene['up'],
): Vec3 {
  const [right, up, back] = followsCamera ? camera : FRONTS[upAxis];
  const level = addScaled(scale(right, Math.sin(azimuth * DEGREE)), back, Math.cos(azimuth * DEGREE));
  return addScaled(scale(level, Math.cos(elevation * DEGREE)), up, Math.sin(elevation * DEGREE));
}

/** The other way round, for a unit vector. */
export function anglesToward(
  way: Vec3,
  followsCamera: boolean,
  camera: Axes,
  upAxis: Scene['up'],
): Pick<Light, 'azimuth' | 'elevation'> {
  const [x, y, z] = (followsCamera ? camera : FRONTS[upAxis]).map((axis) => dot(axis, way));
  const degrees = (angle: number): number => rounded(Math.round((10 * angle) / DEGREE) / 10) + 0;
  return { azimuth: degrees(Math.atan2(x, z)), elevation: degrees(Math.asin(clamp(y, -1, 1))) };
}
