/** The surfaces that files give by a rule, as exact rational splines. Their normals are those of STEP and IGES. */
import {
  addScaled,
  boundsOfPoints,
  distance,
  dot,
  InputError,
  normalize,
  scale,
  subtract,
  UNIT,
  ZERO,
  type Bounds,
  type Ray,
  type Vec3,
} from '../base/index.ts';
import { tr } from '../language/index.ts';
import {
  compatible,
  controlPoint,
  extrude,
  netBounds,
  parametersAlong,
  pointAt,
  revolve,
  segment,
  surfaceFrom,
  type Surface,
} from '../spline/index.ts';
import { arc, TURN } from './curves.ts';
import { frameOf, into, outOf, placed, type Frame } from './frames.ts';
import { Unbuildable } from './unbuildable.ts';

/** Makes a surface that is large enough to hold a face's edges. */
export type Carrier = (edges: readonly Surface[]) => Surface;

function boxIn(frame: Frame, edges: readonly Surface[]): Bounds {
  if (edges.length === 0) throw new Unbuildable(tr('its surface is endless, and it has no edges in space'));
  return boundsOfPoints(
    edges.flatMap((edge) => {
      const { min, max } = netBounds(placed(edge, into(frame)).net);
      return [...min, ...max];
    }),
    3,
  );
}

const pointsOn = (edges: readonly Surface[]): Vec3[] =>
  edges.flatMap((edge) => parametersAlong(edge, 0, 2, 4, 32).map((t) => pointAt(edge, t, 0)));

/** The profile has the radius as x, and the height as y. */
const turned = (frame: Frame, profile: Surface): Surface =>
  placed(
    revolve(
      placed(profile, ([radius, height]) => [radius, 0, height]),
      { origin: ZERO, direction: UNIT[2] },
      TURN,
    ),
    outOf(frame),
  );

export const plane =
  (frame: Frame): Carrier =>
  (edges) => {
    const { min, max } = boxIn(frame, edges);
    if (!(min[0] < max[0] && min[1] < max[1])) throw new InputError(tr('it has no area'));
    const [xs, ys] = [0, 1].map((d) => [min[d], min[d], max[d], max[d]]);
    return surfaceFrom({ degree: [1, 1], size: [2, 2], knots: [xs, ys] }, (i, j) =>
      outOf(frame)([xs[2 * i], ys[2 * j], 0]),
    );
  };

/** Its radius grows by `slope` along the axis, so a cylinder has none. It reaches its tip, which a face need not mention. */
export const cone =
  (frame: Frame, radius: number, slope: number): Carrier =>
  (edges) => {
    const { min, max } = boxIn(frame, edges);
    const tip = -radius / slope;
    const far = Math.abs(min[2] - tip) > Math.abs(max[2] - tip) ? min[2] : max[2];
    const heights = Math.abs(slope) < 1e-5 ? [min[2], max[2]] : [Math.min(tip, far), Math.max(tip, far)];
    if (heights[0] === heights[1]) throw new InputError(tr('it has no area'));
    const [from, to] = heights.map((height): Vec3 => [
      height === tip ? 0 : radius + slope * height,
      height,
      0,
    ]);
    return turned(frame, segment(from, to));
  };

/** A sphere has no major radius. Where the tube cuts the axis, the edges tell whether the outer or the inner part is meant. */
export const torus =
  (frame: Frame, major: number, minor: number): Carrier =>
  (edges) => {
    const around = (centre: number, from: number, sweep: number): Surface =>
      turned(
        frame,
        placed(arc([minor, minor], from, sweep), ([x, y]) => [
          Math.abs(x + centre) < 1e-12 * minor ? 0 : x + centre,
          y,
          0,
        ]),
      );
    if (Math.abs(major) > minor) return around(major, 0, TURN);
    const points = pointsOn(edges).map(into(frame));
    const miss = (centre: number): number =>
      points.reduce((sum, [x, y, z]) => sum + Math.abs(Math.hypot(Math.hypot(x, y) - centre, z) - minor), 0);
    const centre = miss(-major) < miss(major) ? -major : major;
    const half = Math.acos(-centre / minor);
    return around(centre, -half, 2 * half);
  };

/** u runs along the curve. */
export const extruded =
  (curve: Surface, direction: Vec3): Carrier =>
  (edges) => {
    const frame = frameOf(ZERO, direction);
    const [own, wanted] = [boxIn(frame, [curve]), boxIn(frame, edges)];
    const [from, to] = [wanted.min[2] - own.max[2], wanted.max[2] - own.min[2]];
    return extrude(
      placed(curve, (point) => addScaled(point, frame.z, from)),
      scale(frame.z, to - from),
    );
  };

/** As much of an endless line as reaches the edges, once it is turned about the axis. It stops where it meets that. */
export function lineToRevolve(line: Ray, axis: Ray, edges: readonly Surface[]): Surface {
  const local = into(frameOf(axis.origin, axis.direction));
  const start = local(line.origin);
  const way = subtract(local(addScaled(line.origin, line.direction, 1)), start);
  const level: Vec3 = [way[0], way[1], 0];
  const nearest = -dot(start, level) / dot(level, level) || 0;
  const least = Math.hypot(start[0] + nearest * way[0], start[1] + nearest * way[1]);
  const places = pointsOn(edges)
    .map(local)
    .map(([x, y, z]) =>
      Math.abs(normalize(way)[2]) > 1e-6
        ? (z - start[2]) / way[2]
        : nearest + (nearest > 0 ? -1 : 1) * Math.sqrt(Math.max(0, x * x + y * y - least * least)),
    );
  if (places.length === 0) throw new Unbuildable(tr('its surface is endless, and it has no edges in space'));
  const [low, high] = [Math.min, Math.max].map((pick) => places.reduce((a, b) => pick(a, b)));
  const ends = [low - (high - low) / 8, high + (high - low) / 8];
  if (dot(level, level) > 1e-10 && least < 1e-7 * Math.abs(high - nearest) + 1e-7 * Math.abs(low - nearest))
    ends[Number(low + high < 2 * nearest)] = nearest;
  const [from, to] = ends.map((t) => addScaled(line.origin, line.direction, t));
  if (distance(from, to) === 0) throw new InputError(tr('it has no area'));
  return segment(from, to);
}

/** u runs along both curves, and v straight from the first to the second. */
export function ruled(first: Surface, second: Surface): Surface {
  const rails = compatible([first, second]);
  const [{ degree, size, knots }] = rails;
  return surfaceFrom(
    { degree: [degree[0], 1], size: [size[0], 2], knots: [knots[0], [0, 0, 1, 1]] },
    (i, j) => controlPoint(rails[j].net, i),
  );
}
