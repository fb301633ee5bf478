import { mat4, vec4 } from 'gl-matrix';
import { addScaled, dot, normalize, scale, subtract, vectorAt, type Ray, type Vec3 } from '../base/index.ts';

/** One eye. The matrices are float64, and `view` is a rotation and a translation. */
export interface View {
  /** In device pixels, from the bottom left of what is drawn on. */
  readonly viewport: {
    readonly x: number;
    readonly y: number;
    readonly width: number;
    readonly height: number;
  };
  /** Device pixels per CSS pixel. */
  readonly pixelRatio: number;
  readonly projection: Float64Array;
  readonly view: Float64Array;
  /** Side by side, each view has its own part of the picture. */
  readonly omits?: 'splines' | 'meshes';
  readonly eye?: 'left' | 'right';
  /** A view matrix whose axes the lights follow, where they should not turn with the eye. */
  readonly lighting?: Float64Array;
}

/** The space in which float32 data is kept: world = centre + scale · local. */
export interface Frame {
  readonly centre: Vec3;
  readonly scale: number;
}

const isOrthographic = ({ projection }: View): boolean => projection[11] === 0;

/** The view's right, up or backward direction, in world space. */
const axisOf = ({ view }: View, row: number): Vec3 => [view[row], view[4 + row], view[8 + row]];

const toWorldDirection = (view: View, [x, y, z]: Vec3): Vec3 =>
  addScaled(addScaled(scale(axisOf(view, 0), x), axisOf(view, 1), y), axisOf(view, 2), z);

const eyeOf = (view: View): Vec3 => scale(toWorldDirection(view, vectorAt(view.view, 12)), -1);

/** How far a point is in front of the eye. */
export const depthOf = (view: View, point: Vec3): number => -dot(axisOf(view, 2), point) - view.view[14];

/** The world length of one CSS pixel at a depth. */
export function pixelSizeAtDepth(view: View, depth: number): number {
  return (
    (2 * (isOrthographic(view) ? 1 : depth) * view.pixelRatio) / (view.projection[5] * view.viewport.height)
  );
}

export const pixelSizeAt = (view: View, point: Vec3): number =>
  pixelSizeAtDepth(view, Math.abs(depthOf(view, point)));

const scratch = new Float64Array(16);

/** The large parts of the translation cancel here, in float64, so that far models do not jitter. */
export function clipFromFrame(view: View, frame: Frame, pullCloser = 0): Float32Array {
  const matrix = scratch;
  mat4.translate(matrix, view.view, frame.centre);
  mat4.scale(matrix, matrix, [frame.scale, frame.scale, frame.scale]);
  matrix[14] += pullCloser;
  mat4.multiply(matrix, view.projection, matrix);
  // Clip space is homogeneous: a common factor keeps very small and very large models within float32.
  const shrink = isOrthographic(view) ? 1 : 1 / (frame.scale + Math.abs(matrix[15]));
  return mat4.multiplyScalar(new Float32Array(16), matrix, shrink) as Float32Array;
}

/** The uniforms of `shaders/overlay.glsl`, for things whose depth counts as so many CSS pixels closer. */
export function liftedProjection(view: View, frame: Frame, pixels: number): object {
  const clipFromBody = clipFromFrame(view, frame);
  const nearer =
    pixels === 0 ? clipFromBody : clipFromFrame(view, frame, pixels * pixelSizeAt(view, frame.centre));
  return {
    clipFromBody,
    nearerDepth: [nearer[2], nearer[6], nearer[10], nearer[14]],
    nearerW: [nearer[3], nearer[7], nearer[11], nearer[15]],
  };
}

/** The eye in a frame's space, or in an orthographic view the direction toward it. */
export function eyeInFrame(view: View, frame: Frame): number[] {
  if (isOrthographic(view)) return [...axisOf(view, 2), 0];
  return [...scale(subtract(eyeOf(view), frame.centre), 1 / frame.scale), 1];
}

/** From world space to that of the lights. */
export const rotationOf = ({ view, lighting = view }: View): number[] =>
  [0, 1, 2, 4, 5, 6, 8, 9, 10].map((at) => lighting[at]);

/**
 * A function from world space to CSS pixels from the view's top left, with the depth from −1 (near) to
 * 1 (far), or NaN for a point behind the near plane. It reuses the array that it returns.
 */
export function screenProjector(view: View): (x: number, y: number, z: number) => Float64Array {
  const matrix = mat4.multiply(new Float64Array(16), view.projection, view.view);
  const halfWidth = view.viewport.width / view.pixelRatio / 2;
  const halfHeight = view.viewport.height / view.pixelRatio / 2;
  const point = new Float64Array(4);
  return (x, y, z) => {
    vec4.transformMat4(point, vec4.set(point, x, y, z, 1), matrix);
    const shrink = point[2] < -point[3] ? NaN : 1 / point[3];
    point[0] = (1 + point[0] * shrink) * halfWidth;
    point[1] = (1 - point[1] * shrink) * halfHeight;
    point[2] *= shrink;
    return point;
  };
}

/** The ray through a place in CSS pixels from the view's top left. */
export function rayThrough(view: View, x: number, y: number): Ray {
  const { projection, viewport, pixelRatio } = view;
  const [clipX, clipY] = [
    (2 * x * pixelRatio) / viewport.width - 1,
    1 - (2 * y * pixelRatio) / viewport.height,
  ];
  if (isOrthographic(view)) {
    const near = (-1 - projection[14]) / projection[10];
    const start: Vec3 = [
      (clipX - projection[12] - projection[8] * near) / projection[0],
      (clipY - projection[13]) / projection[5],
      near,
    ];
    return {
      origin: addScaled(eyeOf(view), toWorldDirection(view, start), 1),
      direction: normalize(toWorldDirection(view, [projection[8] / projection[0], 0, -1])),
    };
  }
  const through: Vec3 = [
    (clipX + projection[8]) / projection[0],
    (clipY + projection[9]) / projection[5],
    -1,
  ];
  return { origin: eyeOf(view), direction: normalize(toWorldDirection(view, through)) };
}
