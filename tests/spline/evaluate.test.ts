import fc from 'fast-check';
import verb from 'verb-nurbs/build/js/verb.es.js';
import { describe, expect, it } from 'vitest';
import { cross, length, normalize, subtract } from '../../src/base/index.ts';
import { evaluateSurface } from '../../src/index.ts';
import {
  basisAt,
  clampedKnots,
  controlPoints,
  evaluate,
  evaluateOnPatch,
  findSpan,
  greville,
  raycast,
  spansOf,
  surfaceFrom,
} from '../../src/spline/index.ts';
import { angleBetween, expectNear } from '../support/checks.ts';
import {
  cone,
  fileOf,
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

function basis(knots, degree, t) {
  const values = new Float64Array(degree + 1);
  basisAt(knots, degree, findSpan(knots, degree, t), t, 0, values);
  return [...values];
}

describe('the worked example', () => {
  const knots = [0, 0, 0, 0, 0.2, 0.4, 0.6, 0.8, 1, 1, 1, 1];

  it('has these spans and basis values', () => {
    expect([1 / 2, 1 / 3].map((t) => findSpan(knots, 3, t))).toEqual([5, 4]);
    expectNear(basis(knots, 3, 1 / 2), [1 / 48, 23 / 48, 23 / 48, 1 / 48]);
    expectNear(basis(knots, 3, 1 / 3), [1 / 108, 119 / 324, 31 / 54, 4 / 81]);
  });

  it('has this point and normal', () => {
    const [spline] = fileOf([
      surfaceFrom({ degree: [3, 3], size: [8, 8], knots: [knots, knots] }, (i, j) => [i, 1, j]),
    ]).objects;
    const { point, normal } = evaluateSurface(spline, 1 / 2, 1 / 3);
    expectNear(point, [3.5, 1, 863 / 324]);
    expectNear(normal, [0, -1, 0]);
  });
});

describe('spans', () => {
  it('agree with a linear search', () => {
    fc.assert(
      fc.property(surfaces(), share, (surface, s) => {
        const [knots, degree] = [surface.knots[0], surface.degree[0]];
        const spans = knots
          .map((_, l) => l)
          .filter((l) => l >= degree && l < surface.size[0] && knots[l] < knots[l + 1]);
        expect(spansOf(knots, degree)).toEqual(spans);
        for (const t of [parametersAt(surface, s, 0)[0], ...knots.slice(degree, surface.size[0] + 1)]) {
          expect(findSpan(knots, degree, t)).toBe(spans.findLast((l) => knots[l] <= t) ?? spans[0]);
        }
      }),
    );
  });

  it('skip the empty ones at both ends of a floating domain', () => {
    const knots = [0, 1, 2, 2, 3, 4, 4, 5, 6];
    expect([2, 4].map((t) => findSpan(knots, 2, t))).toEqual([3, 4]);
  });
});

describe('any surface', () => {
  it('agrees with verb-nurbs', () => {
    fc.assert(
      fc.property(surfaces({ clamped: true, mostDegree: 7 }), share, share, (surface, s, t) => {
        const { degree, knots, size } = surface;
        const points = controlPoints(surface.net);
        const rows = Array.from({ length: size[0] }, (_, i) => points.slice(i * size[1], (i + 1) * size[1]));
        const theirs = verb.geom.NurbsSurface.byKnotsControlPointsWeights(
          ...degree,
          ...knots,
          rows.map((row) => row.map((point) => point.slice(0, 3))),
          rows.map((row) => row.map((point) => point[3])),
        );
        // At a crease each library may take either side, so the shares stay off the knots.
        const [u, v] = parametersAt(surface, 0.0001357 + 0.9997 * s, 0.0001357 + 0.9997 * t);
        const { point, normal } = evaluate(surface, u, v);
        expectNear(point, theirs.point(u, v), 1e-11);
        expect(angleBetween(normal, theirs.normal(u, v))).toBeLessThan(1e-9);
      }),
    );
  });

  it('has a basis that is not negative, sums to 1, and reproduces its parameter', () => {
    fc.assert(
      fc.property(surfaces({ mostDegree: 15 }), share, (surface, s) => {
        const [knots, degree, [t]] = [surface.knots[0], surface.degree[0], parametersAt(surface, s, 0)];
        const values = basis(knots, degree, t);
        const first = findSpan(knots, degree, t) - degree;
        expect(Math.min(...values)).toBeGreaterThanOrEqual(-1e-15);
        expect(values.reduce((sum, value) => sum + value)).toBeCloseTo(1, 13);
        expect(
          values.reduce((sum, value, k) => sum + value * greville(knots, degree, first + k), 0),
        ).toBeCloseTo(t, 12);
      }),
    );
  });

  it('has the normal of its finite differences, on floating knots too', () => {
    fc.assert(
      fc.property(surfaces(), share, share, (surface, s, t) => {
        const [u, v] = parametersAt(surface, s, t);
        const spans = [u, v].map((at, d) => findSpan(surface.knots[d], surface.degree[d], at));
        const at = (du, dv) => evaluateOnPatch(surface, ...spans, u + du, v + dv).point;
        const differences = cross(subtract(at(1e-6, 0), at(-1e-6, 0)), subtract(at(0, 1e-6), at(0, -1e-6)));
        expect(angleBetween(evaluate(surface, u, v).normal, differences)).toBeLessThan(1e-6);
      }),
    );
  });

  it('follows an affine map of its points, and ignores a common factor in its weights', () => {
    const map = ([x, y, z]) => [2 * x - y + 5, y + 3 * z, x - z - 1];
    fc.assert(
      fc.property(surfaces(), share, share, (surface, s, t) => {
        const [u, v] = parametersAt(surface, s, t);
        const mapped = mapPoints(surface, (point) => [...map(point), 37 * point[3]]);
        expectNear(evaluate(mapped, u, v).point, map(evaluate(surface, u, v).point), 1e-11);
      }),
    );
  });

  it('is the same through the library', () => {
    fc.assert(
      fc.property(surfaces(), share, share, (surface, s, t) => {
        const [u, v] = parametersAt(surface, s, t);
        expect(evaluateSurface(fileOf([surface]).objects[0], u, v)).toEqual(evaluate(surface, u, v));
      }),
    );
  });
});

describe('exact shapes', () => {
  const steps = [0, 1e-12, 1e-7, 0.1, 0.25, 0.5, 0.77, 1 - 1e-9, 1];

  it.each([1e-9, 1e-3, 1, 1e9])('a sphere of radius %d has radial normals, at its poles too', (radius) => {
    const surface = moved(sphere(), [0, 0, 0], radius);
    for (const u of steps) {
      for (const v of steps) {
        const { point, normal } = evaluate(surface, u, v);
        expect(length(point) / radius).toBeCloseTo(1, 13);
        expectNear(normal, normalize(point), 1e-8);
      }
    }
  });

  it('a sphere far from the origin keeps its poles', () => {
    const far = moved(sphere(), [1e6, -2e6, 3e6]);
    expectNear(evaluate(far, 0.3, 0).normal, [0, 0, -1], 1e-8);
    expectNear(evaluate(far, 0.3, 1).normal, [0, 0, 1], 1e-8);
  });

  it('a torus satisfies its equation', () => {
    for (const u of steps) {
      const [x, y, z] = evaluate(torus(), u, 1 - u * u).point;
      expect(Math.hypot(Math.hypot(x, y) - 2, z)).toBeCloseTo(0.5, 13);
    }
  });

  it("the normal at a cone's tip is that of the line that leads there", () => {
    expectNear(evaluate(cone(), 0, 1).normal, normalize([2, 0, 1]));
    expectNear(evaluate(cone(), 0.25, 1).normal, normalize([0, 2, 1]));
  });

  it('a periodic surface closes smoothly', () => {
    const [start, end] = [0, 1].map((u) => evaluate(periodicRing(), u, 0.3));
    expectNear(start.point, end.point);
    expectNear(start.normal, end.normal);
  });

  const bezier = (pointAt) =>
    surfaceFrom({ degree: [3, 3], size: [4, 4], knots: [clampedKnots(4, 3), clampedKnots(4, 3)] }, pointAt);
  it.each([
    ['two collapsed rows', (i, j) => [Math.max(0, i - 1), Math.max(0, i - 1) * j, 0]],
    ['doubled border points', (i, j) => [Math.max(1, i), Math.max(1, j), 0]],
    ['parallel tangents at a corner', (i, j) => [i - j, i * j + (i > 1 ? 1 : 0) + (j > 1 ? 1 : 0), 0]],
  ])('a tilted plane with %s has its own normal at the corner', (_, pointAt) => {
    const tilted = mapPoints(bezier(pointAt), ([x, y]) => [x, 0.6 * y, 0.8 * y]);
    expectNear(evaluate(tilted, 0, 0).normal, [0, -0.8, 0.6], 1e-9);
  });

  it('a surface that is only a point still has a unit normal', () => {
    expect(
      evaluate(
        bezier(() => [1, 2, 3]),
        0.5,
        0.5,
      ),
    ).toEqual({ point: [1, 2, 3], normal: [0, 0, 1] });
  });
});

describe('evaluateSurface', () => {
  const spline = () => fileOf([wavy([5, 4])]).objects[0];

  it('refuses a parameter outside the domain', () => {
    expect(() => evaluateSurface(spline(), 0.5, 1.01)).toThrow(
      'v = 1.01 lies outside the domain, which runs from 0 to 1',
    );
    expect(() => evaluateSurface(spline(), NaN, 0)).toThrow('u = NaN');
  });

  it('refuses a spline that is not valid', () => {
    expect(() => evaluateSurface({ ...spline(), size: [5, 5] }, 0, 0)).toThrow('found 20 control points');
    expect(() =>
      evaluateSurface(
        {
          ...spline(),
          knots: [
            [0, 1],
            [0, 1],
          ],
        },
        0,
        0,
      ),
    ).toThrow('knots in u');
  });

  it('says how it is called', () => {
    expect(() => evaluateSurface({}, 0, 0)).toThrow('takes a spline');
    expect(() => evaluateSurface(spline(), '0.5', 0)).toThrow('two numbers');
  });

  it('sees points that were changed in place', () => {
    const changing = spline();
    evaluateSurface(changing, 0, 0);
    changing.points[0] = [7, 8, 9, 1];
    expect(evaluateSurface(changing, 0, 0).point).toEqual([7, 8, 9]);
  });
});

describe('raycast', () => {
  it('finds the near side of a sphere, and misses beside it', () => {
    expect(raycast(sphere(), { origin: [0.6, -5, 0], direction: [0, 1, 0] }).reach).toBeCloseTo(5 - 0.8, 2);
    expect(raycast(sphere(), { origin: [0.9, -5, 0.9], direction: [0, 1, 0] })).toBeUndefined();
  });

  it('hits a flat net of many blocks', () => {
    const flat = mapPoints(wavy([60, 70]), ([x, y]) => [x, y, 1]);
    expect(raycast(flat, { origin: [1.3, -1.7, 4], direction: [0, 0, -1] }).reach).toBeCloseTo(3, 9);
  });
});
