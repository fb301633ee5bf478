import fc from 'fast-check';
import verb from 'verb-nurbs/build/js/verb.es.js';
import { describe, expect, it } from 'vitest';
import { distance } from '../../src/base/index.ts';
import * as library from '../../src/index.ts';
import {
  checked,
  clampEnds,
  controlPoints,
  curvatureOf,
  elevateDegree,
  evaluate,
  innerKnots,
  insertKnot,
  isClamped,
  isPeriodic,
  isRational,
  jetAt,
  makePeriodic,
  moveKnot,
  pointAt,
  rebuild,
  refine,
  removeKnot,
  reversed,
  split,
  swapped,
} from '../../src/spline/index.ts';
import { expectNear } from '../support/checks.ts';
import {
  fileOf,
  flatNet,
  mapPoints,
  moved,
  parametersAt,
  periodicRing,
  share,
  sphere,
  surfaces,
  torus,
  wavy,
} from '../support/surfaces.ts';

const SHARES = [0, 0.07, 0.23, 0.5, 0.61, 0.93, 1];
const direction = fc.constantFrom(0, 1);

/** Over the domain of `b`, at equal parameters. */
function expectSameShape(a, b, tolerance = 1e-9) {
  checked(b);
  const gaps = SHARES.flatMap((s) => SHARES.map((t) => parametersAt(b, s, t))).map((at) =>
    distance(evaluate(a, ...at).point, evaluate(b, ...at).point),
  );
  expect(Math.max(...gaps)).toBeLessThan(tolerance);
}

const inside = (surface, d, s) => parametersAt(surface, 0.0013 + 0.997 * s, 0.0013 + 0.997 * s)[d];

describe('the shape stays, on rational, floating and unevenly knotted surfaces,', () => {
  it.each([
    ['with a knot inserted', (surface, d, s) => [insertKnot(surface, d, inside(surface, d, s))]],
    ['refined', (surface, d) => [refine(surface, d, 3)]],
    ['elevated twice', (surface, d) => [elevateDegree(elevateDegree(surface, d), d)]],
    ['clamped', (surface, d) => [clampEnds(surface, d)]],
    ['split', (surface, d, s) => split(surface, d, inside(surface, d, s))],
    ['reversed and swapped twice', (surface, d) => [swapped(reversed(swapped(reversed(surface, d)), 1 - d))]],
  ])('%s', (_, change) => {
    fc.assert(
      fc.property(surfaces({ mostDegree: 7 }), direction, share, (surface, d, s) => {
        for (const result of change(surface, d, s)) {
          expectSameShape(surface, result);
          expect(isRational(result.net) && !isRational(surface.net)).toBe(false);
        }
      }),
    );
  });

  it('with a knot inserted and removed again, which reports no deviation', () => {
    fc.assert(
      fc.property(surfaces(), direction, share, (surface, d, s) => {
        const t = inside(surface, d, s);
        const { surface: back, deviation } = removeKnot(insertKnot(surface, d, t), d, t);
        expectSameShape(surface, back, 1e-8);
        expect(deviation).toBeLessThan(1e-8);
        expect(innerKnots(back, d)).toEqual(innerKnots(surface, d));
      }),
      { numRuns: 15 },
    );
  });
});

it.each([1e-9, 1, 1e9])(
  'elevating a sphere of radius %d to degree 15 keeps it, far from the origin too',
  (size) => {
    const start = moved(sphere(), [1e3 * size, 0, 0], size);
    let surface = refine(start, 0, 2);
    while (surface.degree[0] < 15) surface = elevateDegree(surface, 0);
    expectSameShape(start, surface, 1e-9 * size);
    expect(() => elevateDegree(surface, 0)).toThrow('the limit is a whole number from 1 to 15');
  },
);

it('a periodic surface stays periodic, and keeps its shape, through any run of exact changes', () => {
  const ring = mapPoints(periodicRing(), ([x, y, z]) => [x, y, z, 2 + Math.sin(x + 2 * z)]);
  const changes = [
    (surface, d, s) => insertKnot(surface, d, inside(surface, d, s)),
    (surface, d) => refine(surface, d),
    (surface, d) => elevateDegree(surface, d),
    (surface, d) => reversed(reversed(surface, d), d),
  ];
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(3), direction, share), { minLength: 1, maxLength: 3 }), (plan) => {
      const result = plan.reduce((surface, [n, d, s]) => changes[n](surface, d, s), ring);
      expectSameShape(ring, result);
      for (const d of [0, 1]) {
        const others = [result, reversed(result, d)].map((each) =>
          moveKnot(each, d, innerKnots(each, d)[0], 0.9 * innerKnots(each, d)[0]),
        );
        expect([result, ...others].map((each) => isPeriodic(checked(each), d))).toEqual([true, true, true]);
      }
    }),
  );
});

it('refinement gives the points that verb-nurbs gives', () => {
  const surface = torus();
  const weighted = controlPoints(surface.net).map(([x, y, z, w]) => [x * w, y * w, z * w, w]);
  const rows = Array.from({ length: 9 }, (_, i) => weighted.slice(9 * i, 9 * i + 9));
  const data = new verb.core.NurbsSurfaceData(2, 2, surface.knots[0], surface.knots[1], rows);
  const theirs = verb.eval.Modify.surfaceKnotRefine(data, [0.125, 0.375, 0.625, 0.875], false);
  const ours = refine(surface, 0);
  expect(ours.knots[0]).toEqual(theirs.knotsU);
  expectNear(
    controlPoints(ours.net).flatMap(([x, y, z, w]) => [x * w, y * w, z * w, w]),
    theirs.controlPoints.flat(2),
  );
});

describe('a deviation that is reported', () => {
  const fromUnitSphere = (surface) =>
    Math.max(
      ...Array.from({ length: 81 ** 2 }, (_, n) =>
        Math.abs(
          Math.hypot(
            ...evaluate(surface, ...parametersAt(surface, (n % 81) / 80, Math.floor(n / 81) / 80)).point,
          ) - 1,
        ),
      ),
    );

  it('of a rebuilt sphere is its distance from the sphere, and falls with the size', () => {
    const [coarse, fine] = [8, 24].map((count) => rebuild(sphere(), [count, count], [3, 3]));
    for (const { surface, deviation } of [coarse, fine]) {
      expect([isRational(surface.net), surface.degree]).toEqual([false, [3, 3]]);
      expect(deviation / fromUnitSphere(surface)).toBeCloseTo(1, 1);
    }
    expect(fine.deviation).toBeLessThan(coarse.deviation / 30);
  });

  it('of a knot removed from a bump is its height above the new surface', () => {
    const bump = mapPoints(flatNet(7), (point, n) => point.with(2, Math.floor(n / 7) === 3 ? 0.01 : 0));
    const { surface, deviation } = removeKnot(bump, 0, 0.5);
    // So shallow a bump has its distances straight up.
    const heights = (each) => Array.from({ length: 401 }, (_, n) => evaluate(each, n / 400, 0.5).point);
    const [old, now] = [heights(bump), heights(surface)];
    const heightAt = (x) => now.reduce((a, b) => (Math.abs(a[0] - x) < Math.abs(b[0] - x) ? a : b))[2];
    expect(deviation / Math.max(...old.map(([x, , z]) => Math.abs(z - heightAt(x))))).toBeCloseTo(1, 1);
  });

  it('is none where the new net can hold the shape', () => {
    expect(rebuild(wavy([6, 5]), [9, 5], [3, 3]).deviation).toBeLessThan(1e-10);
    const { surface, deviation } = makePeriodic(clampEnds(periodicRing(), 0), 0);
    expect([isPeriodic(surface, 0), isClamped(surface, 0), deviation < 1e-10]).toEqual([true, false, true]);
    expect(isPeriodic(rebuild(periodicRing(), [12, 12], [3, 2]).surface, 1)).toBe(true);
    expect(isPeriodic(makePeriodic(wavy([5, 5]), 1).surface, 1)).toBe(true);
  });
});

it('a point alone, and with its derivatives, is the point that comes with its normal', () => {
  fc.assert(
    fc.property(fc.oneof(surfaces(), fc.constant(wavy([40, 37]))), share, share, (surface, s, t) => {
      const at = parametersAt(surface, s, t);
      for (const point of [pointAt(surface, ...at), jetAt(surface, at).point])
        expectNear(point, evaluate(surface, ...at).point, 1e-12);
    }),
  );
});

it('curvature is that of the sphere and the torus', () => {
  fc.assert(
    fc.property(share, share, (s, t) => {
      const ball = curvatureOf(jetAt(moved(sphere(), [5, 0, 0], 2), [s, 0.01 + 0.98 * t]));
      expectNear([ball.gaussian, ball.mean], [0.25, 0.5], 1e-9);
      const jet = jetAt(torus(2, 0.5), [s, t]);
      const radius = Math.hypot(jet.point[0], jet.point[1]);
      const around = (radius - 2) / 0.5 / radius;
      expectNear(Object.values(curvatureOf(jet)), [2 * around, (2 + around) / 2], 1e-9);
    }),
  );
});

describe('the library', () => {
  const [object] = fileOf([torus()], {
    pinned: [0, 10],
    keys: [{ time: 1, easing: 'hold', net: moved(torus(), [0, 0, 1]).net }],
  }).objects;

  it('returns new splines of the same shape, with their keys, and leaves the old one alone', () => {
    const before = structuredClone(object);
    const result = library.elevateDegree(library.insertKnot(object, 'u', 0.1), 'v');
    expect([result.degree, result.size, result.name, result.pinned.includes(0)]).toEqual([
      [2, 3],
      [10, 13],
      object.name,
      true,
    ]);
    expect(result.knots[0]).toContain(0.1);
    for (const [points, lift] of [
      [result.points, 0],
      [result.keys[0].points, 1],
    ]) {
      const [x, y, z] = library.evaluateSurface(object, 0.3, 0.8).point;
      expectNear(library.evaluateSurface({ ...result, points }, 0.3, 0.8).point, [x, y, z + lift]);
    }
    expect(object).toEqual(before);
  });

  it.each([
    [[object, 'u', 2], 'outside the domain'],
    [[object, 'u', NaN], 'outside the domain'],
    [[object, 'v', 0.25], 'already stands 2 times'],
    [[object, 'w', 0.1], 'direction "u" or "v"'],
    [[object, 'u'], 'takes a number'],
    [[{ ...object, size: [9, 8] }, 'u', 0.1], 'knots in v'],
    [[{}, 'u', 0.1], 'takes a spline'],
  ])('refuses bad input %#', (values, reason) => expect(() => library.insertKnot(...values)).toThrow(reason));
});
