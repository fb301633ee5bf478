import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  float64Evaluator,
  inputsOf,
  intervalEvaluator,
  Kernel,
  parseEquation,
  withGradient,
  WORD_POINTS,
} from '../../src/field/index.ts';
import { Op } from '../../src/field/graph.ts';

/** Each with its meaning in JavaScript. Together they use every operation, and terms of every set of coordinates. */
const CASES = {
  'x^5 - a y/(3 + z^2) + -(xy)': (x, y, z) => x ** 5 - (0.7 * y) / (3 + z * z) - x * y,
  'sin(9x + 2y) cos(7z) + cos(40yz) + sin(a)': (x, y, z) =>
    Math.sin(9 * x + 2 * y) * Math.cos(7 * z) + Math.cos(40 * y * z) + Math.sin(0.7),
  'exp(3xy - z) + 2^z': (x, y, z) => Math.exp(3 * x * y - z) + 2 ** z,
  'log(xy + 1) + sqrt(z + 1)': (x, y, z) => Math.log(x * y + 1) + Math.sqrt(z + 1),
  'min(|x|, y, max(z, -y)) + floor(xz)': (x, y, z) =>
    Math.min(Math.abs(x), y, Math.max(z, -y)) + Math.floor(x * z),
  'atan2(y, x) + (z + 1)^(xy) + y^a': (x, y, z) => Math.atan2(y, x) + (z + 1) ** (x * y) + y ** 0.7,
  'if(x < y, sqrt(y - x), z) + if(sqrt(z) > 1, 1, x)': (x, y, z) =>
    (x < y ? Math.sqrt(y - x) : z) + (z < 0 ? NaN : z > 1 ? 1 : x),
  'tan(x) - 1/y': (x, y) => Math.tan(x) - 1 / y,
  'y^(a + 2.3) + x^(a - 2.7)': (x, y) => y ** 3 + x ** -2,
  z: (x, y, z) => z,
  a: () => 0.7,
};

const fieldOf = (text) => ({ ...parseEquation(text), parameters: { a: 0.7 } });
const coordinate = fc.integer({ min: -2000, max: 2000 }).map((n) => Math.fround(n / 1000 + 0.00037));
const POINTS = fc.sample(fc.tuple(coordinate, coordinate, coordinate), 300).filter(([x, y]) => x !== y);

function expectClose(actual, expected, tolerance) {
  if (Number.isNaN(expected)) expect(actual).toBeNaN();
  else expect(Math.abs(actual - expected) / (1 + Math.abs(expected))).toBeLessThanOrEqual(tolerance);
}

it('the cases use every operation', () => {
  const used = new Set(
    Object.keys(CASES).flatMap((text) => parseEquation(text).graph.nodes.map(({ op }) => op)),
  );
  expect(Object.values(Op).filter((op) => !used.has(op))).toEqual([]);
});

describe.each(Object.entries(CASES))('%s', (text, meaning) => {
  const field = fieldOf(text);
  const inputs = inputsOf(field);
  const gradient = float64Evaluator(withGradient(field.graph), inputs);

  it('in float64', () => {
    const evaluate = float64Evaluator(field.graph, inputs);
    for (const point of POINTS) expectClose(evaluate(...point)[0], meaning(...point), 1e-12);
  });

  it('has the gradient of its finite differences', () => {
    for (const point of POINTS) {
      for (const axis of [0, 1, 2]) {
        const [before, at, after] = [-1e-7, 0, 1e-7].map((step) =>
          meaning(...point.with(axis, point[axis] + step)),
        );
        const smooth = Math.abs(before + after - 2 * at) < 1e-9;
        if (smooth)
          expectClose(gradient(...point)[1 + axis], (after - before) / 2e-7, 1e-5 * (1 + Math.abs(at)));
      }
    }
  });

  it('lies within its intervals, which know where it is undefined', () => {
    const enclose = intervalEvaluator(field.graph, inputs);
    POINTS.forEach((corner, n) => {
      const size = [0.01, 0.3, 2][n % 3];
      const { low, high, broken } = enclose([...corner, ...corner.map((value) => value + size)]);
      for (const shares of POINTS.slice(0, 12)) {
        const value = meaning(...corner.map((start, axis) => start + (size * (shares[axis] + 2)) / 4.001));
        const slack = 1e-12 * (1 + Math.abs(value));
        expect(Number.isNaN(value) ? broken : low - slack <= value && value <= high + slack).toBe(true);
      }
    });
  });

  it.each([
    ['float32', 1e-4],
    ['float64', 1e-12],
  ])('in WebAssembly on %s lanes, at points and on a grid', async (lanes, tolerance) => {
    const kernel = await Kernel.create(field.graph, lanes, inputs, { values: 3 * WORD_POINTS, words: 3 });
    POINTS.forEach((point, n) => point.forEach((value, axis) => (kernel.batch[axis][n] = value)));
    kernel.evaluateBatch(POINTS.length, 'values');
    POINTS.forEach((point, n) => expectClose(kernel.batch[3][n], meaning(...point), tolerance));
    kernel.evaluateBatch(POINTS.length, 'gradients');
    POINTS.forEach((point, n) => {
      if (!Number.isNaN(meaning(...point)))
        gradient(...point).forEach((value, k) => expectClose(kernel.batch[3 + k][n], value, 10 * tolerance));
    });

    const axes = [0, 1, 2].map((axis) => Float64Array.from(POINTS.slice(0, 40), (point) => point[axis]));
    kernel.setGrid(axes);
    kernel.evaluateRows(5, 2, 5, 7, 0, WORD_POINTS, 0, 1);
    kernel.values.forEach((value, n) => {
      const [row, bit] = [Math.floor(n / WORD_POINTS), n % WORD_POINTS];
      expectClose(value, meaning(axes[0][5 + bit], axes[1][2 + row], axes[2][7]), tolerance);
      expect((kernel.signs[row] >>> bit) & 1).toBe(Number(value < 0));
    });
  });
});

it.each([
  ['tan(x)', [1, 2], true],
  ['tan(x)', [-1, 1], false],
  ['floor(x)', [0.5, 1.5], true],
  ['if(x < 0, 1, 2)', [-1, 1], true],
  ['if(x < 5, x, sqrt(-1))', [-1, 1], false],
  ['atan2(x, -1)', [-1, 1], true],
  ['sqrt(x^2 + y^2) + |x| + atan(x)', [-1, 1], false],
])('%s on %j may jump: %s', (text, [low, high], broken) => {
  const field = parseEquation(text);
  expect(intervalEvaluator(field.graph, inputsOf(field))([low, 0, 0, high, 1, 1]).broken).toBe(broken);
});
