/** Changes that keep the number of points. */
import { withCoordinate, type Axis, type Vec3 } from '../base/index.ts';
import { controlPoint, createNet, positionOf, type Net } from './net.ts';
import { surfaceFrom } from './sheet.ts';
import {
  domainOf,
  perDirection,
  type Direction,
  type Surface,
  type TrimLoop,
  type Trims,
} from './surface.ts';

export const mapPositions = (net: Net, change: (point: Vec3) => Vec3): Net =>
  createNet(net.count, (index) => [...change(positionOf(net, index)), controlPoint(net, index)[3]]);

export const mapTrims = (trims: Trims, change: (point: Vec3) => Vec3): Trims =>
  trims.map((loop) => loop.map((curve) => ({ ...curve, net: mapPositions(curve.net, change) })));

export const backward = (loop: TrimLoop): TrimLoop => loop.map((curve) => reversed(curve, 0)).reverse();

/** After a change that mirrors the domain. */
const withMirroredTrims = (
  surface: Surface,
  trims: Trims | undefined,
  change: (point: Vec3) => Vec3,
): Surface => (trims ? { ...surface, trims: mapTrims(trims, change).map(backward) } : surface);

export function withKnots(
  { degree, size, knots, net }: Surface,
  d: Direction,
  own: readonly number[],
): Surface {
  return { degree, size, net, knots: perDirection((each) => (each === d ? own : knots[each])) };
}

/** The same shape over another domain, whose ends are met exactly. */
export function withDomain(surface: Surface, d: Direction, [start, end]: readonly [number, number]): Surface {
  const [from, to] = domainOf(surface)[d];
  if (from === start && to === end) return surface;
  return withKnots(
    surface,
    d,
    surface.knots[d].map((knot) =>
      knot === to ? end : start + ((knot - from) / (to - from)) * (end - start),
    ),
  );
}

/** The same shape and domain, run backward. The normal turns over. */
export function reversed(surface: Surface, d: Direction): Surface {
  const { size, net } = surface;
  const [start, end] = domainOf(surface)[d];
  const knots = surface.knots[d].map((knot) => (knot === start ? end : start + (end - knot))).reverse();
  const result = surfaceFrom(withKnots(surface, d, knots), (i, j) =>
    controlPoint(net, d === 0 ? (size[0] - 1 - i) * size[1] + j : i * size[1] + size[1] - 1 - j),
  );
  return withMirroredTrims(result, surface.trims, (point) =>
    withCoordinate(point, d, start + (end - point[d])),
  );
}

/** The normal turns over. */
export function swapped({ degree, size, knots, net, trims }: Surface): Surface {
  const structure = {
    degree: perDirection((d) => degree[1 - d]),
    size: perDirection((d) => size[1 - d]),
    knots: perDirection((d) => knots[1 - d]),
  };
  const result = surfaceFrom(structure, (i, j) => controlPoint(net, j * size[1] + i));
  return withMirroredTrims(result, trims, ([u, v]) => [v, u, 0]);
}

/** The plane at which a coordinate has the value `at`. */
export interface Mirror {
  readonly axis: Axis;
  readonly at: number;
}

export const reflected = (point: Vec3, { axis, at }: Mirror): Vec3 =>
  withCoordinate(point, axis, at + (at - point[axis]));

/** It is reversed in u too, so that its normal is the mirror image of the original's. */
export const mirrored = (surface: Surface, mirror: Mirror): Surface =>
  reversed({ ...surface, net: mapPositions(surface.net, (point) => reflected(point, mirror)) }, 0);
