import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  loopThrough,
  mirrored,
  raycast,
  rebuild,
  reversed,
  sheet,
  splitTrimmed,
  swapped,
  trimsAfter,
} from '../../src/spline/index.ts';
import { expectShare, measured, plate, roundLoop, withHoles } from '../support/cad.ts';
import { expectNear } from '../support/checks.ts';
import { share, sphere } from '../support/surfaces.ts';

const down = (x, y) => ({ origin: [x, y, 5], direction: [0, 0, -1] });

it('a mesh has the area of any polygon, on any grid', () => {
  const star = fc
    .array(share, { minLength: 4, maxLength: 12 })
    .map((radii) =>
      radii.map((radius, n) => [
        ...[Math.cos, Math.sin].map(
          (part) => 0.5 + (0.125 + 0.375 * radius) * part((2 * Math.PI * n) / radii.length),
        ),
        0,
      ]),
    );
  fc.assert(
    fc.property(star, fc.integer({ min: 2, max: 9 }), (corners, size) => {
      const area = corners.reduce(
        (sum, [x, y], n) => sum + (x * corners.at(n - 1)[1] - y * corners.at(n - 1)[0]) / -2,
        0,
      );
      expect(
        measured([{ ...sheet([size, size], [1, 1], (u, v) => [u, v, 0]), trims: [loopThrough(corners)] }])
          .area,
      ).toBeCloseTo(area, 4);
    }),
  );
});

it('a ray passes through a hole, to the far side', () => {
  expect([raycast(plate(), down(2.6, 2.7)), raycast(plate(), down(2.8, 2.7)).reach]).toEqual([
    undefined,
    expect.closeTo(5, 9),
  ]);
  const bowl = {
    ...sphere(),
    trims: [
      loopThrough([
        [0, 0, 0],
        [1, 0, 0],
        [1, 0.5, 0],
        [0, 0.5, 0],
      ]),
    ],
  };
  expect(raycast(bowl, down(0.6, 0)).reach).toBeCloseTo(5.8, 6);
});

it('a hole stays where it is through changes of structure', () => {
  const surface = withHoles(
    sheet([4, 5], [3, 2], (u, v) => [4 * u, 4 * v, 0]),
    roundLoop(0.25, 0.7, 0.1),
  );
  const turned = swapped(reversed(surface, 1));
  const rebuilt = rebuild(turned, [6, 6], [3, 3]).surface;
  for (const each of [
    turned,
    { ...rebuilt, trims: trimsAfter(turned, rebuilt) },
    mirrored(surface, { axis: 0, at: 1 }),
  ])
    expect([raycast(each, down(1, 2.8)), raycast(each, down(1, 1.2)) && 'hit']).toEqual([undefined, 'hit']);
});

it('a split gives each half its part of the hole', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 15 }), fc.constantFrom(0, 1), (sixteenths, d) => {
      const x = Math.min(1, Math.max(-1, sixteenths / 4 - 2));
      const before = sixteenths - (Math.PI - Math.acos(x) + x * Math.sqrt(1 - x * x));
      expectNear(
        splitTrimmed(plate(), d, sixteenths / 16).map((half) => measured([half]).area),
        [before, 16 - Math.PI - before],
        0.01,
      );
    }),
    { numRuns: 25 },
  );
});

it('faces that cut a shared edge differently are stitched', () => {
  const lid = (z) => ({
    ...sheet([2, 2], [1, 1], (u, v) => [4 * u - 2, 4 * v - 2, z]),
    trims: [roundLoop(0.5, 0.5, 0.25)],
  });
  const bowl = {
    ...sphere(),
    trims: [
      loopThrough([
        [0, 0, 0],
        [1, 0, 0],
        [1, 0.5, 0],
        [0, 0.5, 0],
      ]),
    ],
  };
  const { closed, volume } = measured([bowl, lid(1e-4)]);
  expect(closed).toBe(true);
  expectShare(volume, (2 * Math.PI) / 3);
});
