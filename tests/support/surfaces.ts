import fc from 'fast-check';
import { EMPTY_SCENE, splineObject, writeSceneFile } from '../../src/scene/index.ts';
import {
  clampedKnots,
  controlPoints,
  createNet,
  domainOf,
  periodicKnots,
  sheet,
  surfaceFrom,
} from '../../src/spline/index.ts';

const CIRCLE_KNOTS = [0, 0, 0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1, 1, 1];

/** Control point n of the exact unit circle, with the rounding that sines and cosines leave. */
function circlePoint(n) {
  const weight = n % 2 === 0 ? 1 : Math.SQRT1_2;
  return [Math.cos((n * Math.PI) / 4) / weight, Math.sin((n * Math.PI) / 4) / weight, weight];
}

/** Turns a profile of [radius, height, weight] around Z. */
function revolved(degree, knots, profile) {
  return surfaceFrom(
    { degree: [2, degree], size: [9, profile.length], knots: [CIRCLE_KNOTS, knots] },
    (i, j) => {
      const [x, y, weight] = circlePoint(i);
      return [x * profile[j][0], y * profile[j][0], profile[j][1], weight * profile[j][2]];
    },
  );
}

export const sphere = () => revolved(2, [0, 0, 0, 0.5, 0.5, 1, 1, 1], [6, 7, 0, 1, 2].map(circlePoint));

export const torus = (major = 2, minor = 0.5) =>
  revolved(
    2,
    CIRCLE_KNOTS,
    [0, 1, 2, 3, 4, 5, 6, 7, 8].map(circlePoint).map(([x, y, w]) => [major + minor * x, minor * y, w]),
  );

/** Of radius 1 and height 2, closed by a disc that meets it in a crease. */
export const cone = () =>
  revolved(
    1,
    [0, 0, 0.5, 1, 1],
    [
      [0, 0, 1],
      [1, 0, 1],
      [0, 2, 1],
    ],
  );

export function periodicRing() {
  return surfaceFrom(
    { degree: [3, 3], size: [9, 8], knots: [periodicKnots(9, 3), periodicKnots(8, 3)] },
    (i, j) => {
      const [a, b] = [(2 * Math.PI * (i % 6)) / 6, (2 * Math.PI * (j % 5)) / 5];
      return [(3 + Math.cos(b)) * Math.cos(a), (3 + Math.cos(b)) * Math.sin(a), Math.sin(b)];
    },
  );
}

export const wavy = (size, degree = [3, 3]) =>
  sheet(size, degree, (u, v) => [4 * u - 2, 4 * v - 2, 1 + 0.4 * Math.sin(5 * u) * Math.cos(4 * v)]);

/** Point (i, j) stands at (i, j, 0). */
export const flatNet = (rows = 5, columns = rows) =>
  surfaceFrom(
    { degree: [3, 3], size: [rows, columns], knots: [clampedKnots(rows, 3), clampedKnots(columns, 3)] },
    (i, j) => [i, j, 0],
  );

export function mapPoints(surface, change) {
  const points = controlPoints(surface.net);
  return { ...surface, net: createNet(points.length, (n) => change(points[n], n)) };
}

export const moved = (surface, offset, factor = 1) =>
  mapPoints(surface, ([x, y, z, w]) => [
    x * factor + offset[0],
    y * factor + offset[1],
    z * factor + offset[2],
    w,
  ]);

export const sceneOf = (surfaces, details = {}) => ({
  ...EMPTY_SCENE,
  objects: surfaces.map((surface, n) =>
    splineObject(surface, { id: `s${n}`, name: `Surface ${n}`, ...details }),
  ),
});

export const fileOf = (surfaces, details = {}) => writeSceneFile(sceneOf(surfaces, details));

export const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);

export const parametersAt = (surface, s, t) =>
  domainOf(surface).map(([start, end], d) => start * (1 - [s, t][d]) + end * [s, t][d]);

/** Non-uniform knots, each repeated up to `degree` times, clamped or floating. */
function knotVectors(mostDegree, clamped) {
  return fc
    .record({
      degree: fc.integer({ min: 1, max: mostDegree }),
      inner: fc.array(fc.tuple(fc.integer({ min: 1, max: 20 }), fc.constantFrom(1, 1, 1, 2, 3)), {
        maxLength: 3,
      }),
      start: fc.integer({ min: -30, max: 30 }),
      floating: clamped ? fc.constant(false) : fc.boolean(),
    })
    .map(({ degree, inner, start, floating }) => {
      let knot = start;
      const middle = inner.flatMap(([gap, repeats]) => Array(Math.min(repeats, degree)).fill((knot += gap)));
      const end = (at, way) =>
        Array.from({ length: degree + 1 }, (_, k) => at + (floating ? way * 7 * k : 0));
      const knots = [...end(start, -1).reverse(), ...middle, ...end(knot + 9, 1)].map((value) => value / 10);
      return { degree, knots, size: knots.length - degree - 1 };
    });
}

/** Any valid surface that does not fold: a disturbed grid, with or without weights. */
export function surfaces({ mostDegree = 5, clamped = false, rational = fc.boolean() } = {}) {
  return fc
    .tuple(knotVectors(mostDegree, clamped), knotVectors(mostDegree, clamped), rational)
    .chain(([u, v, weighted]) =>
      fc
        .array(fc.tuple(share, share, share, share), {
          minLength: u.size * v.size,
          maxLength: u.size * v.size,
        })
        .map((noise) =>
          surfaceFrom(
            { degree: [u.degree, v.degree], size: [u.size, v.size], knots: [u.knots, v.knots] },
            (i, j) => {
              const [x, y, z, w] = noise[i * v.size + j];
              return [i + 0.3 * x, j + 0.3 * y, 2 * z, weighted ? 0.5 + 1.5 * w : 1];
            },
          ),
        ),
    );
}
