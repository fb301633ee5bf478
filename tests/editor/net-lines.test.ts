import { expect, it } from 'vitest';
import { linesThrough } from '../../src/editor/net-lines.ts';
import { flatNet, mapPoints, moved, sceneOf } from '../support/surfaces.ts';

// The second patch goes straight on, with u and v swapped. The third turns up at a right angle.
const { objects } = sceneOf([
  flatNet(4),
  mapPoints(flatNet(4), ([x, y]) => [6 - y, x, 0]),
  moved(
    mapPoints(flatNet(4), ([x, y]) => [0, y, x]),
    [6, 0, 0],
  ),
]);
const rowOf = (across) =>
  [...linesThrough(objects, new Map([['s0', Uint32Array.of(5)]]), 0, across)].map(([id, indices]) => [
    id,
    [...indices],
  ]);

it('a row goes on through a smoothly joined patch, whichever way that lies, and stops at a corner', () => {
  expect(rowOf(true)).toEqual([
    ['s0', [1, 5, 9, 13]],
    ['s1', [4, 5, 6, 7]],
  ]);
});

it('with welding off, a row stays in its own surface', () => {
  expect(rowOf(false)).toEqual([['s0', [1, 5, 9, 13]]]);
});
