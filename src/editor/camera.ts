import { mat4 } from 'gl-matrix';
import {
  add,
  addScaled,
  centreOf,
  clamp,
  boundsOfPoints,
  cross,
  diagonalOf,
  distance,
  dot,
  isEmpty,
  scale,
  subtract,
  UNIT,
  type Bounds,
  type Vec3,
} from '../base/index.ts';
import type { View } from '../render/index.ts';
import { AXIS_OF } from '../scene/index.ts';
import type { EditorState } from './state.ts';

/** A turntable around `target`. Angles are radians; at zero it looks at the front, whichever axis is up. */
export interface Camera {
  readonly target: Vec3;
  readonly distance: number;
  readonly yaw: number;
  readonly pitch: number;
  readonly roll: number;
  readonly orthographic: boolean;
}

export const HOME_ANGLES = { yaw: 0.55, pitch: 0.48, roll: 0 };
export const HOME_CAMERA: Camera = { target: [0, 0, 0], distance: 10, ...HOME_ANGLES, orthographic: false };

/** The share of the viewport that a framed box may take, which keeps it clear of the toolbars. */
const FRAMED_SHARE = 0.82;

/** Of the distance to the target. Nearer costs depth precision; further cuts into a close model. */
const NEAR_PLANE = 0.01;

/** Of the distance to the target: far enough for the floor. */
const LEAST_FAR_PLANE = 20;

/** The distance to the target, in diagonals of the scene, within which float32 draws it steadily. */
const ZOOM_RANGE = { min: 1e-4, max: 1e3 };

type Lens = Pick<EditorState, 'camera' | 'scene' | 'viewport' | 'preferences'>;

/** The cosine of a right angle is not quite zero, and a drag in the top view must not change heights. */
const exactAtZero = (value: number): number => (Math.abs(value) < 1e-15 ? 0 : value);
const sin = (angle: number): number => exactAtZero(Math.sin(angle));
const cos = (angle: number): number => exactAtZero(Math.cos(angle));

export function cameraAxes({ camera: { yaw, pitch, roll }, scene }: Lens): {
  right: Vec3;
  up: Vec3;
  back: Vec3;
} {
  const place = (x: number, y: number, z: number): Vec3 => (scene.up === 'z' ? [x, y, z] : [x, z, -y]);
  const back = place(cos(pitch) * sin(yaw), -cos(pitch) * cos(yaw), sin(pitch));
  const level = place(cos(yaw), sin(yaw), 0);
  const right = addScaled(scale(level, cos(roll)), cross(back, level), sin(roll));
  return { right, up: cross(back, right), back };
}

/** Of the vertical view. The field of view spans the shorter side of the viewport. */
const halfSlope = ({ preferences, viewport }: Lens): number =>
  Math.tan((preferences.fieldOfView * Math.PI) / 360) * Math.max(1, viewport.spread / viewport.aspect);

/** The height of what the viewport shows at the target's depth. */
export const visibleHeight = (lens: Lens): number => 2 * lens.camera.distance * halfSlope(lens);

/** `content` only places the far plane. */
export function viewOf(lens: Lens, content: Bounds): View {
  const { camera, viewport } = lens;
  const { right, up, back } = cameraAxes(lens);
  const eye = addScaled(camera.target, back, camera.distance);
  const view = new Float64Array(16);
  [right, up, back].forEach((axis, row) => {
    for (let column = 0; column < 3; column++) view[4 * column + row] = axis[column];
    view[12 + row] = -dot(axis, eye);
  });
  view[15] = 1;

  const far = Math.max(
    LEAST_FAR_PLANE * camera.distance,
    isEmpty(content) ? 0 : distance(eye, centreOf(content)) + diagonalOf(content),
  );
  const { aspect } = viewport;
  const half = visibleHeight(lens) / 2;
  const projection = new Float64Array(16);
  if (camera.orthographic) mat4.ortho(projection, -half * aspect, half * aspect, -half, half, -far, far);
  else
    mat4.perspective(projection, 2 * Math.atan(halfSlope(lens)), aspect, NEAR_PLANE * camera.distance, far);

  const { width, height, pixelRatio } = viewport;
  return {
    viewport: { x: 0, y: 0, width: width * pixelRatio, height: height * pixelRatio },
    pixelRatio,
    projection,
    view,
  };
}

export function orbit(camera: Camera, yaw: number, pitch: number): Camera {
  // With the camera rolled, the model still follows the hand.
  const [along, across] = [cos(camera.roll), sin(camera.roll)];
  return {
    ...camera,
    yaw: camera.yaw + yaw * along - pitch * across,
    pitch: clamp(camera.pitch + pitch * along + yaw * across, -Math.PI / 2, Math.PI / 2),
  };
}

/** Moves the picture by this many CSS pixels. */
export function pan(lens: Lens, x: number, y: number): Camera {
  const { right, up } = cameraAxes(lens);
  const { width, height, aspect } = lens.viewport;
  return {
    ...lens.camera,
    target: addScaled(
      addScaled(lens.camera.target, right, (-x * visibleHeight(lens) * aspect) / width),
      up,
      (y * visibleHeight(lens)) / height,
    ),
  };
}

/** Turns like `orbit`, but about the eye. */
export function lookAround(lens: Lens, yaw: number, pitch: number): Camera {
  const camera = orbit(lens.camera, yaw, pitch);
  const shift = subtract(cameraAxes(lens).back, cameraAxes({ ...lens, camera }).back);
  return { ...camera, target: addScaled(camera.target, shift, camera.distance) };
}

/** Moves to the camera's right, straight up in the scene, and to the camera's back. */
export function fly(lens: Lens, [x, y, z]: Vec3): Camera {
  const { right, back } = cameraAxes(lens);
  const up = UNIT[AXIS_OF[lens.scene.up]];
  return {
    ...lens.camera,
    target: addScaled(addScaled(addScaled(lens.camera.target, right, x), up, y), back, z),
  };
}

/** Scales the camera's place around `pivot`, which therefore stays where it is on the screen. */
export function zoom(camera: Camera, factor: number, pivot: Vec3, content: Bounds): Camera {
  const size = diagonalOf(content) || 1;
  const least = Math.min(1, (ZOOM_RANGE.min * size) / camera.distance);
  const allowed = clamp(factor, least, Math.max(1, (ZOOM_RANGE.max * size) / camera.distance));
  return {
    ...camera,
    distance: camera.distance * allowed,
    target: add(pivot, scale(subtract(camera.target, pivot), allowed)),
  };
}

/** Framing keeps clear of the upright toolbar, which a phone does not show. */
const SIDE_ROOM = { pixels: 70, fromWidth: 420 };

/** Keeps the direction, and fills the viewport with the points. */
export function framed(lens: Lens, points: readonly Vec3[]): Camera {
  if (points.length === 0)
    return { ...lens.camera, target: HOME_CAMERA.target, distance: HOME_CAMERA.distance };
  const { right, up, back } = cameraAxes(lens);
  const box = boundsOfPoints(points.flat(), 3);
  const target = centreOf(box);
  const slopeY = FRAMED_SHARE * halfSlope(lens);
  const { width, aspect } = lens.viewport;
  const clearShare = width < SIDE_ROOM.fromWidth ? 1 : 1 - (2 * SIDE_ROOM.pixels) / width;
  const slopeX = Math.min(FRAMED_SHARE, clearShare) * halfSlope(lens) * aspect;
  // Never from inside the model, however thin it looks from here.
  let needed = diagonalOf(box) / 2;
  for (const point of points) {
    const offset = subtract(point, target);
    const toFit = Math.max(Math.abs(dot(offset, right)) / slopeX, Math.abs(dot(offset, up)) / slopeY);
    needed = Math.max(needed, toFit + (lens.camera.orthographic ? 0 : dot(offset, back)));
  }
  return { ...lens.camera, target, distance: needed || lens.camera.distance };
}
