/** The room is WebXR's space: metres, with Y up. All of this is float64, since the scene may lie far from its origin. */
import { quat, vec3 } from 'gl-matrix';
import { add, subtract, vectorAt, type Ray, type Vec3 } from '../base/index.ts';

/** A unit quaternion. */
export type Rotation = Float64Array;

export interface Pose {
  readonly position: Vec3;
  readonly rotation: Rotation;
}

export const UP: Vec3 = [0, 1, 0];
const FORWARD: Vec3 = [0, 0, -1];

export const about = (axis: Vec3, angle: number): Rotation =>
  quat.setAxisAngle(new Float64Array(4), axis, angle) as Rotation;

export const inverse = (rotation: Rotation): Rotation =>
  quat.conjugate(new Float64Array(4), rotation) as Rotation;

/** The last is applied first. */
export function composed(...rotations: Rotation[]): Rotation {
  const product = Float64Array.of(0, 0, 0, 1);
  for (const rotation of rotations) quat.multiply(product, product, rotation);
  return quat.normalize(product, product) as Rotation;
}

/** The shortest turn from one unit vector to another. */
export const turnBetween = (from: Vec3, to: Vec3): Rotation => {
  const rotation = new Float64Array(4);
  const axis = vec3.cross(new Float64Array(3), from, to);
  rotation.set([...axis, 1 + vec3.dot(from, to)]);
  return rotation[3] < 1e-9 ? about(UP, Math.PI) : composed(rotation);
};

export const turned = (rotation: Rotation, vector: Vec3): Vec3 =>
  vectorAt(vec3.transformQuat(new Float64Array(3), vector, rotation), 0);

export function poseOf({ position, orientation: { x, y, z, w } }: XRRigidTransform): Pose {
  return { position: [position.x, position.y, position.z], rotation: composed(Float64Array.of(x, y, z, w)) };
}

export const fromLocal = ({ position, rotation }: Pose, point: Vec3): Vec3 =>
  add(position, turned(rotation, point));

export const toLocal = ({ position, rotation }: Pose, point: Vec3): Vec3 =>
  turned(inverse(rotation), subtract(point, position));

export const rayOf = ({ position, rotation }: Pose): Ray => ({
  origin: position,
  direction: turned(rotation, FORWARD),
});

/** The same place and heading, without tilt. Looking straight down, the top of the head gives the heading. */
export function levelled({ position, rotation }: Pose): Pose {
  const [forward, up] = [turned(rotation, FORWARD), turned(rotation, UP)];
  const [x, z] = [0, 2].map((axis) => forward[axis] * up[1] - up[axis] * forward[1]);
  return { position, rotation: about(UP, Math.atan2(-x, -z)) };
}
