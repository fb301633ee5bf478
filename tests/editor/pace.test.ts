import { expect, it } from 'vitest';
import { Pace } from '../../src/editor/pace.ts';

function stepsAfter(...runs) {
  const pace = new Pace('screen');
  for (const [count, milliseconds] of runs) for (let n = 0; n < count; n++) pace.record(milliseconds);
  return pace.steps;
}

it('the look steps down for slow frames, but not for a stall', () => {
  expect(stepsAfter([3, 900], [100, 16])).toBe(0);
  expect(stepsAfter([7, 80], [100, 30])).toBe(1);
  expect(stepsAfter([100, 80])).toBe(2);
});

it('it steps up again after many fast frames, and waits longer each time', () => {
  expect(stepsAfter([7, 80], [112, 16])).toBe(0);
  expect(stepsAfter([7, 80], [112, 16], [7, 80], [112, 16])).toBe(1);
});
