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
import { CASES, fieldOf, POINTS } from '../support/field-cases.ts';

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
