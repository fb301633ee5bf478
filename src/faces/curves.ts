/** The curves of CAD files, as exact rational splines. */
import { diagonalOf, distance, InputError, type Vec3 } from '../base/index.ts';
import { tr } from '../language/index.ts';
import {
  buildSurface,
  checked,
  clampEnds,
  controlPoints,
  curveFrom,
  curveStructure,
  domainOf,
  elevateDegree,
  endOf,
  netBounds,
  reversed,
  startOf,
  type Surface,
} from '../spline/index.ts';
import { Chart } from './chart.ts';
import { between } from './window.ts';

export const TURN = 2 * Math.PI;

/** Throws if it is not valid. */
export const splineCurve = (
  degree: number,
  knots: readonly number[],
  points: readonly (readonly number[])[],
): Surface => buildSurface(curveStructure(degree, knots, points.length), points, { curves: true });

export const polyline = (points: readonly Vec3[]): Surface =>
  splineCurve(1, [0, ...points.keys(), points.length - 1], points);

/** From one angle counter-clockwise to the other: a whole turn if they are the same. */
export function sweepBetween(from: number, to: number): number {
  const sweep = (((to - from) % TURN) + TURN) % TURN;
  return sweep < 1e-7 || sweep > TURN - 1e-9 ? TURN : sweep;
}

/** Of an ellipse about the origin, in the plane of x and y. Its domain is its angles, which its knots meet exactly. */
export function arc(radii: readonly [number, number], from: number, sweep: number): Surface {
  const arcs = Math.max(1, Math.ceil(sweep / (TURN / 4) - 1e-6));
  const half = sweep / arcs / 2;
  const points = Array.from({ length: 2 * arcs + 1 }, (_, n) => {
    const [angle, weight] = [from + (sweep === TURN ? n % (2 * arcs) : n) * half, n % 2 ? Math.cos(half) : 1];
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)].map((part) =>
      Math.abs(part) < 1e-15 ? 0 : part,
    );
    return [(radii[0] * cosine) / weight, (radii[1] * sine) / weight, 0, weight];
  });
  const knots = Array.from({ length: 2 * arcs + 2 }, (_, k) => from + 2 * half * (k >> 1));
  return splineCurve(2, [from, ...knots, knots[knots.length - 1]], points);
}

/** Of (a cosh t, b sinh t). */
export function hyperbola([a, b]: readonly [number, number], from: number, to: number): Surface {
  const at = (t: number, weight = 1): number[] => [
    (a * Math.cosh(t)) / weight,
    (b * Math.sinh(t)) / weight,
    0,
    weight,
  ];
  return splineCurve(
    2,
    [0, 0, 0, 1, 1, 1],
    [at(from), at((from + to) / 2, Math.cosh((to - from) / 2)), at(to)],
  );
}

/** Of x = bend · y², between two values of y. */
export const parabola = (bend: number, from: number, to: number): Surface =>
  splineCurve(
    2,
    [0, 0, 0, 1, 1, 1],
    [
      [bend * from * from, from, 0],
      [bend * from * to, (from + to) / 2, 0],
      [bend * to * to, to, 0],
    ],
  );

/** Turns those around that run against the one before. */
export function chained(curves: readonly Surface[]): Surface[] {
  const gapTo = (point: Vec3, next: Surface): number =>
    Math.min(distance(point, startOf(next)), distance(point, endOf(next)));
  const result: Surface[] = [];
  for (const curve of curves) {
    const before = result.at(-1);
    const [own, other] = before
      ? [startOf(curve), endOf(curve)].map((end) => distance(end, endOf(before)))
      : [endOf(curve), startOf(curve)].map((end) => (curves.length > 2 ? gapTo(end, curves[1]) : 0));
    // Only what is plainly backward: both ends of a closed curve are near.
    const backward = other < own / 10 && own > diagonalOf(netBounds(curve.net)) / 100;
    result.push(backward ? reversed(curve, 0) : curve);
  }
  return result;
}

/** One curve, over the sum of their domains. */
export function joined(curves: readonly Surface[]): Surface {
  if (curves.length === 0) throw new InputError(tr('its curve has no parts'));
  if (curves.length === 1) return curves[0];
  const degree = Math.max(...curves.map((curve) => curve.degree[0]));
  const [knots, points]: [number[], number[][]] = [[0], []];
  let length = 0;
  for (let curve of chained(curves).map((each) => clampEnds(each, 0))) {
    while (curve.degree[0] < degree) curve = elevateDegree(curve, 0);
    const [[start, end], own] = [domainOf(curve)[0], controlPoints(curve.net)];
    const factor = (points.at(-1)?.[3] ?? 1) / own[0][3];
    for (const knot of curve.knots[0].slice(1, -degree - 1)) knots.push(length + (knot - start));
    for (const point of own.slice(Math.sign(points.length))) points.push(point.with(3, point[3] * factor));
    length += end - start;
  }
  return checked(curveFrom(degree, [...knots, ...Array<number>(degree + 1).fill(length)], points));
}

/** The part of a curve from one of its points to another. On a closed one it runs forward, through the seam if need be. */
export function fromTo(curve: Surface, from: Vec3, to: Vec3): Surface {
  const size = diagonalOf(netBounds(curve.net));
  if (distance(from, startOf(curve)) + distance(to, endOf(curve)) <= 1e-6 * size) return curve;
  const chart = new Chart(curve, size);
  const [[start], [end], [period]] = [chart.place(from), chart.place(to), chart.periods];
  if (period > 0)
    return between(curve, 0, [
      start,
      start + (sweepBetween(0, (TURN * (end - start)) / period) / TURN) * period,
    ]);
  if (start === end) return distance(from, to) > 0 ? polyline([from, to]) : curve;
  return start < end ? between(curve, 0, [start, end]) : reversed(between(curve, 0, [end, start]), 0);
}
