import { describe, expect, it } from 'vitest';
import { compare, diagnose, fit, nearestPointFinder } from '../../src/analysis/index.ts';
import { dot, length } from '../../src/base/index.ts';
import {
  float64Evaluator,
  inputsOf,
  parseEquation,
  parseFormula,
  printDefinition,
} from '../../src/field/index.ts';
import {
  controlPoints,
  evaluate,
  greville,
  interpolate,
  netBounds,
  positionOf,
  sheet,
} from '../../src/spline/index.ts';
import { expectNear } from '../support/checks.ts';
import { moved, periodicRing, sphere } from '../support/surfaces.ts';

const flat = (size, reach = 1, height = 0, pinned = []) => ({
  ...sheet([size, size], [3, 3], (u, v) => [reach * (2 * u - 1), reach * (2 * v - 1), height]),
  pinned,
});
const steps = Array.from({ length: 41 }, (_, n) => n / 40);
const samplesOf = (surface) => steps.flatMap((u) => steps.map((v) => evaluate(surface, u, v)));

describe('distance', () => {
  it.each(['x^2 + y^2 + z^2 = 4', '1e9(x^2 + y^2 + z^2)^3 = 64e9', 'exp(x) (hypot(x, y, z) - 2)'])(
    'to the sphere %s does not depend on how it is written',
    (text) => {
      const nearest = nearestPointFinder(parseEquation(text), 30);
      for (const point of [
        [3, 0, 0],
        [0.5, -1, 0.2],
        [1, 2, 2],
        [0, 0, 0],
      ])
        expect(nearest(point).distance).toBeCloseTo(length(point) - 2, 4);
    },
  );

  it('is to the nearest point, not to where the gradient leads', () => {
    // From (0, 1), the parabola y = x² is nearest at x² = ½.
    expect(nearestPointFinder(parseEquation('y = x^2'), 30)([0.01, 1, 0]).distance).toBeCloseTo(
      Math.sqrt(0.75),
      1,
    );
  });

  it('gives the maximum, and an RMS weighted by area', () => {
    expect(compare([sphere()], parseEquation('z = 0'))).toMatchObject({
      max: expect.closeTo(1, 9),
      rms: expect.closeTo(Math.sqrt(1 / 3), 3),
    });
    expect(compare([flat(4)], parseEquation('5z = 5x'))).toMatchObject({
      max: expect.closeTo(Math.SQRT1_2, 9),
      rms: expect.closeTo(Math.sqrt(1 / 6), 3),
    });
  });
});

describe('a fit', () => {
  const graph = parseEquation('z = 0.4 cos(x) sin(2y)');

  it('brings a 10×10 sheet onto a graph to 1e-3, and keeps its extent', () => {
    const { nets, after } = fit([flat(10)], graph);
    const gaps = samplesOf({ ...flat(10), net: nets[0] }).map(({ point: [x, y, z] }) =>
      Math.abs(z - 0.4 * Math.cos(x) * Math.sin(2 * y)),
    );
    expect(Math.max(after.max, ...gaps)).toBeLessThan(1e-3);
    const { min, max } = netBounds(nets[0]);
    expectNear([min[0], min[1], max[0], max[1]], [-1, -1, 1, 1], 0.01);
  });

  it('lays a sheet over a ball without a fold', () => {
    const start = flat(8, 0.6, 1.5);
    const { nets, after } = fit([start], parseEquation('x^2 + y^2 + z^2 = 1'));
    expect(after.max).toBeLessThan(2e-3);
    expect(
      Math.min(...samplesOf({ ...start, net: nets[0] }).map(({ point, normal }) => dot(point, normal))),
    ).toBeGreaterThan(0.99);
    expect(netBounds(nets[0]).max[0]).toBeGreaterThan(0.57);
  });

  it.each([
    [0, 9],
    [4, 5],
  ])('flattens a spike at point %d, %d', (i, j) => {
    const spiked = (u, v) => [3 * u - 1.5, 3 * v - 1.5, 2 + Number(Math.hypot(9 * u - i, 9 * v - j) < 0.5)];
    const start = { ...sheet([10, 10], [3, 3], spiked), pinned: [] };
    expect(netBounds(start.net).max[2]).toBe(3);
    expect(fit([start], parseEquation('x^2 + y^2 + z^2 = 4')).after.max).toBeLessThan(0.02);
  });

  // A sheet cannot take a hole, so the wider the hole, the more of the distance stays.
  it.each([
    [1, 1.2, 0.75],
    [2, 2, 1],
  ])(
    'brings a sheet over the hole of a torus of radius %d closer, and turns none of it over',
    (radius, reach, share) => {
      const start = flat(10, reach, 0.5);
      const { nets, before, after } = fit([start], parseEquation(`(hypot(x, y) - ${radius})^2 + z^2 = 0.25`));
      expect(after.rms).toBeLessThan(share * before.rms);
      expect(
        Math.min(...samplesOf({ ...start, net: nets[0] }).map(({ normal }) => normal[2])),
      ).toBeGreaterThan(0);
    },
  );

  it('leaves pinned points, and keeps seams and neighbours together', () => {
    const pair = [flat(5, 0.5, 0, [7]), { ...moved(flat(5, 0.5), [1, 0, 0]), pinned: [] }];
    const [left, right] = fit(pair, graph).nets.map(controlPoints);
    expect(left[7].slice(0, 3)).toEqual(positionOf(pair[0].net, 7));
    expect(left.slice(20)).toEqual(right.slice(0, 5));

    const { nets, before, after } = fit(
      [{ ...periodicRing(), pinned: [] }],
      parseEquation('(hypot(x, y) - 2.4)^2 + z^2 = 1'),
    );
    expect(controlPoints(nets[0]).slice(0, 24)).toEqual(controlPoints(nets[0]).slice(48));
    expect(after.max).toBeLessThan(before.max / 10);
  });

  it.each(['x^2 + y^2 + z^2 = -1', 'z = 1000'])('is refused where no surface is near: %s', (text) => {
    expect(() => fit([flat(4)], parseEquation(text))).toThrow('not near');
  });
});

describe('an empty mesh', () => {
  const bounds = { min: [-2, -2, -2], max: [2, 2, 2] };

  it.each([
    ['x^2 + y^2 + z^2 = 2500', [0, 0, 0], 50],
    ['(x - 300)^2 + y^2 + z^2 = 1', [300, 0, 0], 1],
  ])('of %s gets bounds that hold it', async (text, centre, radius) => {
    const { min, max } = (await diagnose(parseEquation(text), bounds)).bounds;
    expect(
      centre.every(
        (value, axis) =>
          min[axis] < value - radius && value + radius < max[axis] && max[axis] - min[axis] < 6 * radius,
      ),
    ).toBe(true);
  });

  it.each([
    ['(x + y)^2 = 0', 'never cross'],
    ['x^2 + 1', 'always larger'],
    ['sqrt(-1 - x^2)', 'undefined'],
    ['a = 2; a = 3', 'does not depend'],
  ])('of %s gets its reason', async (text, reason) => {
    expect(await diagnose(parseEquation(text), bounds)).toEqual({ reason: expect.stringContaining(reason) });
  });
});

it.each([
  [
    [9, 7],
    [3, 2],
  ],
  [
    [6, 17],
    [5, 1],
  ],
])('a net of size %j and degree %j interpolates its formula', (size, degree) => {
  const pointAt = (u, v) => [Math.cos(3 * u), Math.exp(v), u * v * v];
  const surface = interpolate(size, degree, pointAt);
  for (let n = 0; n < size[0] * size[1]; n++) {
    const [u, v] = [Math.floor(n / size[1]), n % size[1]].map((i, d) =>
      greville(surface.knots[d], degree[d], i),
    );
    expectNear(evaluate(surface, u, v).point, pointAt(u, v));
  }
});

it('a formula may name its left side, and has its own coordinates', () => {
  const field = parseFormula('x(u, v) = 2uv + u', 'uvw');
  expect(float64Evaluator(field.graph, inputsOf(field))(3, 5, 0)[0]).toBe(33);
});

it.each([
  '-x^2 - (y - z)/(2a) - -3',
  'if(x < y, sqrt(y - x), tan(z)) + atan2(x, 1e-7y)^a',
  'k = x + y + z + 1; max(k^3, -k/(x/y), |k|)',
])('%s is printed so that it reads back the same', (text) => {
  const field = parseEquation(text);
  const again = parseEquation(printDefinition(field.graph, 'F', field.graph.parameters).join('\n'));
  const [expected, actual] = [field, again].map(
    (each) => float64Evaluator(each.graph, inputsOf(each))(0.3, 0.7, -0.2)[0],
  );
  expect(actual).toBeCloseTo(expected, 13);
});
