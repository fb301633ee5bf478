/** What `shaders/rays.glsl` needs to know of a view and a field's bounds. */
import { mat4, vec3 } from 'gl-matrix';
import {
  centreOf,
  clamp,
  cornersOf,
  diagonalOf,
  length,
  scale,
  subtract,
  vectorAt,
  type Bounds,
  type Vec3,
} from '../../base/index.ts';
import type { Traced } from '../picture.ts';
import { screenProjector, type Frame, type View } from '../view.ts';

export type Box = View['viewport'];

export const frameOfBounds = (bounds: Bounds): Frame => ({
  centre: centreOf(bounds),
  scale: diagonalOf(bounds) / 2,
});

/** `width` is that of what is drawn into, in pixels. */
export function rayProps(view: View, { bounds, isSphere }: Traced, width: number): object {
  const frame = frameOfBounds(bounds);
  const eyeFromBody = mat4.translate(new Float64Array(16), view.view, frame.centre);
  const bodyFromEye = mat4.invert(eyeFromBody, eyeFromBody) ?? eyeFromBody;
  const eyeFromClip = mat4.invert(new Float64Array(16), view.projection) ?? view.projection;
  const at = (x: number, y: number, z: number): Vec3 => {
    const point = vec3.transformMat4(new Float64Array(3), [x, y, z], eyeFromClip);
    return scale(vectorAt(vec3.transformMat4(point, point, bodyFromEye), 0), 1 / frame.scale);
  };
  // On a plane of one depth, a point follows its place on the screen linearly.
  const columns = (pointAt: (x: number, y: number) => Vec3): Vec3[] => [
    subtract(pointAt(1, -1), pointAt(-1, -1)),
    subtract(pointAt(-1, 1), pointAt(-1, -1)),
    pointAt(-1, -1),
  ];
  const wayAt = (x: number, y: number): Vec3 => subtract(at(x, y, 0), at(x, y, -1));
  const shortest = length(subtract(at(0, 0, 0), at(0, 0, -1)));
  const [origins, ways] = [
    columns((x, y) => at(x, y, -1)),
    columns((x, y) => scale(wayAt(x, y), 1 / shortest)),
  ];
  return {
    origins: origins.flat(),
    ways: ways.flat(),
    pixel: [length(origins[0]) / width, length(ways[0]) / width],
    halves: scale(subtract(bounds.max, bounds.min), 0.5 / frame.scale),
    fieldFromBody: [...frame.centre, frame.scale],
    isSphere: Number(isSphere),
  };
}

/** The part of a rectangle in which the bounds may show, where that rectangle holds the whole view. */
export function boxAround(view: View, bounds: Bounds, { x, y, width, height }: Box): Box {
  const project = screenProjector(view);
  const shares = cornersOf(bounds).map((corner) => {
    const [left, top] = project(...corner);
    return [
      (left * view.pixelRatio) / view.viewport.width,
      1 - (top * view.pixelRatio) / view.viewport.height,
    ];
  });
  // A corner behind the eye has no place, and could leave the bounds anywhere.
  if (shares.flat().some(Number.isNaN)) return { x, y, width, height };
  const [[left, right], [bottom, top]] = [width, height].map((size, d) => {
    const places = shares.map((share) => share[d] * size);
    return [Math.floor(Math.min(...places)) - 1, Math.ceil(Math.max(...places)) + 1].map((end) =>
      clamp(end, 0, size),
    );
  });
  return { x: x + left, y: y + bottom, width: right - left, height: top - bottom };
}
