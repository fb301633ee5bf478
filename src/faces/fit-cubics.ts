import { addScaled, subtract, type Vec3 } from '../base/index.ts';
import { curveFrom, type Surface } from '../spline/index.ts';

/** A stretch between two breaks is halved at most this often. Each halving gains a factor of 16. */
const DEEPEST = 7;

const blend = (points: readonly Vec3[], shares: readonly number[]): Vec3 =>
  points.reduce((sum, point, n) => addScaled(sum, subtract(point, points[0]), shares[n]), points[0]);

/** The Bézier points of the cubic through four points at equal steps. */
export const cubicThrough = (points: readonly Vec3[]): Vec3[] => [
  points[0],
  blend(points, [-5 / 6, 3, -3 / 2, 1 / 3]),
  blend(points, [1 / 3, -3 / 2, 3, -5 / 6]),
  points[3],
];

/** For cubics in Bézier form, one after the other. */
export const cubicKnots = (breaks: readonly number[]): number[] => [
  breaks[0],
  ...breaks.flatMap((t) => [t, t, t]),
  breaks[breaks.length - 1],
];

/**
 * Cubics through a path, over the same parameters, so many that each `isClose` to it. They end on `breaks` where they can,
 * since it may have corners there. The first and the last break are the path's ends.
 */
export function fitCubics(
  path: (t: number) => Vec3,
  breaks: readonly number[],
  isClose: (fitted: Vec3, exact: Vec3) => boolean,
): Surface {
  const known = new Map<number, Vec3>();
  const at = (t: number): Vec3 => {
    const point = known.get(t) ?? path(t);
    known.set(t, point);
    return point;
  };
  const [knots, points] = [Array<number>(4).fill(breaks[0]), [at(breaks[0])]];
  const fit = (stops: readonly number[], depth: number): void => {
    const [start, end] = [stops[0], stops[stops.length - 1]];
    const through = [start, (2 * start + end) / 3, (start + 2 * end) / 3, end].map(at);
    const net = cubicThrough(through);
    const follows = (t: number): boolean => {
      const [s, r] = [(t - start) / (end - start), (end - t) / (end - start)];
      return isClose(blend(net, [r * r * r, 3 * r * r * s, 3 * r * s * s, s * s * s]), at(t));
    };
    const middle = (start + end) / 2;
    if (
      depth === DEEPEST ||
      [(2 * start + middle) / 3, middle, (middle + 2 * end) / 3, ...stops.slice(1, -1)].every(follows)
    ) {
      knots.push(end, end, end);
      points.push(...net.slice(1));
    } else if (stops.length > 2) {
      fit(stops.slice(0, (stops.length >> 1) + 1), depth);
      fit(stops.slice(stops.length >> 1), depth);
    } else {
      fit([start, middle], depth + 1);
      fit([middle, end], depth + 1);
    }
  };
  fit(breaks, 0);
  return curveFrom(3, [...knots, breaks[breaks.length - 1]], points);
}
