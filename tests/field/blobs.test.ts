import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { enclosureOf, evaluatorOf, flattened, kernelOf, paintOf } from '../../src/field/index.ts';
import { writeFile } from '../../src/formats/index.ts';
import { MESHER_NAMES, meshField } from '../../src/mesh/index.ts';
import { blobAt, blobsObject, EMPTY_SCENE, fieldAt, meshingAt, meshPlanAt } from '../../src/scene/index.ts';
import { expectClosed, expectNear, inspectTriangles, stlTriangles, trianglesOf } from '../support/checks.ts';
import { places } from '../support/shapes.ts';

/** As their authors give them, of r in radii. */
const FALLOFFS = {
  blinn: (r) => Math.exp(-4 * Math.LN2 * r * r),
  nishimura: (r) => (r < 1 / 3 ? 1 - 3 * r * r : r < 1 ? 1.5 * (1 - r) ** 2 : 0),
  wyvill: (r) => (r < 1 ? 1 - (22 / 9) * r ** 2 + (17 / 9) * r ** 4 - (4 / 9) * r ** 6 : 0),
};

function radiiAway({ centre, radii, rotation, exponents: [along, around] }, point) {
  const p = point.map((value, k) => value - centre[k]);
  for (const axis of [2, 1, 0]) {
    const [i, j, angle] = [(axis + 1) % 3, (axis + 2) % 3, (-rotation[axis] * Math.PI) / 180];
    [p[i], p[j]] = [
      Math.cos(angle) * p[i] - Math.sin(angle) * p[j],
      Math.sin(angle) * p[i] + Math.cos(angle) * p[j],
    ];
  }
  const [x, y, z] = p.map((value, k) => Math.abs(value / radii[k]));
  return ((x ** (2 / around) + y ** (2 / around)) ** (around / along) + z ** (2 / along)) ** (along / 2);
}

const meaningOf =
  ({ blobs, falloff, threshold }) =>
  (point) =>
    blobs.reduce(
      (value, blob) => value - blob.strength * FALLOFFS[falloff](radiiAway(blob, point)),
      threshold,
    );

const hundredths = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((n) => n / 100);
const triple = (part) => fc.tuple(part, part, part);
const blob = fc
  .record({
    centre: triple(hundredths(-2, 2)),
    radii: triple(hundredths(1, 3)),
    rotation: triple(hundredths(-180, 180)),
    exponents: fc.oneof(fc.constant([1, 1]), fc.tuple(hundredths(0.25, 2), hundredths(0.25, 2))),
    strength: fc.constantFrom(1, 2, 0.75, -1),
  })
  .map((details) => blobAt(details.centre, 1, { ...details, shape: 'superquadric' }));
const object = (blobs, details = {}) => blobsObject(blobs, { id: 'b', name: 'Blobs', ...details });
const objects = fc
  .tuple(fc.array(blob, { minLength: 1, maxLength: 6 }), fc.constantFrom(...Object.keys(FALLOFFS)))
  .map(([blobs, falloff]) => object(blobs, { falloff }));

const exported = async (blobs) => {
  const { bytes, warnings } = await writeFile('a.stl', { ...EMPTY_SCENE, objects: [blobs] });
  return { ...inspectTriangles(stlTriangles(bytes)), warnings };
};

describe('the field of blobs', () => {
  it('is its definition on every back end', async () => {
    await fc.assert(
      fc.asyncProperty(objects, fc.array(places, { minLength: 20 }), async (blobs, points) => {
        const [field, meaning] = [fieldAt(blobs, 0), meaningOf(blobs)];
        const [evaluate, written] = [
          evaluatorOf(field, true),
          evaluatorOf({ graph: flattened(field), parameters: {} }),
        ];
        const kernel = await kernelOf(field, 'float64');
        points.forEach((point, n) => point.forEach((value, k) => (kernel.batch[k][n] = value)));
        kernel.evaluateBatch(points.length, 'gradients');
        points.forEach((point, n) => {
          const slopes = [0, 1, 2].map(
            (k) => (meaning(point.with(k, point[k] + 1e-6)) - meaning(point.with(k, point[k] - 1e-6))) / 2e-6,
          );
          expect(written(...point)[0]).toBeCloseTo(meaning(point), 9);
          expectNear(evaluate(...point), [meaning(point), ...slopes], 1e-4);
          expectNear(
            kernel.batch.slice(3).map((column) => column[n]),
            [meaning(point), ...slopes],
            2e-3,
          );
          const { low, high } = enclosureOf(field)([
            ...point.map((x) => x - 0.2),
            ...point.map((x) => x + 0.1),
          ]);
          expect(low - 1e-6 <= meaning(point) && meaning(point) <= high + 1e-6).toBe(true);
        });
      }),
      { numRuns: 40 },
    );
  });

  it('closes within its own bounds', async () => {
    await fc.assert(
      fc.asyncProperty(objects, async (blobs) => {
        const mesh = await meshField(fieldAt(blobs, 0), {
          ...meshingAt(blobs, 0),
          cells: 20,
          refinement: null,
        });
        expect(inspectTriangles(trianglesOf(mesh)).border).toEqual([]);
      }),
      { numRuns: 25 },
    );
  });

  it('keeps its code while blobs move, and mixes their colours by their shares', () => {
    const pair = (x) =>
      fieldAt(
        object([blobAt([-x, 0, 0], 2, { color: '#ff0000' }), blobAt([x, 0, 0], 2, { color: '#0000ff' })]),
        0,
      );
    expect(pair(1).sums[0].term).toBe(pair(0.5).sums[0].term);
    const [red, green, blue, weight] = evaluatorOf(paintOf(pair(1)))(0, 0.5, 0);
    expectNear([red / weight, green / weight, blue / weight], [0.5, 0, 0.5]);
  });
});

describe('the mesh of blobs', () => {
  it.each(MESHER_NAMES)('is a ball of half the radius, by %s', async (mesher) => {
    const ball = object([blobAt([1e5, 0, 0], 2)], { meshing: { mesher, cells: 32 } });
    const { positions, indices } = await meshField(fieldAt(ball, 0), meshingAt(ball, 0));
    const { volume } = expectClosed(
      trianglesOf({ indices, positions: positions.map((value, at) => value - (at % 3 === 0 ? 1e5 : 0)) }),
    );
    expect(volume / ((4 / 3) * Math.PI)).toBeCloseTo(1, 1.7);
  });

  it.each([
    ['two that stand apart', [blobAt([-1.7, 0, 0], 2), blobAt([1.7, 0, 0], 2)], 4],
    ['two that have merged', [blobAt([-1.2, 0, 0], 2), blobAt([1.2, 0, 0], 2)], 2],
    ['a hollow', [blobAt([0, 0, 0], 4), blobAt([0, 0, 0], 1, { strength: -2 })], 4],
    ['a speck far from a large one', [blobAt([0, 0, 0], 10), blobAt([300.3, 7.1, 0], 0.002)], 4],
    ['a speck within the reach of a large one', [blobAt([0, 0, 0], 2), blobAt([1.31, 1.07, 0.2], 0.09)], 4],
  ])('holds %s', async (_, blobs, euler) => {
    expect(await exported(object(blobs, { meshing: { refinement: null } }))).toMatchObject({
      euler,
      border: [],
      warnings: [],
    });
  });

  it('says when a blob is too small for the limit, or none shows', async () => {
    expect(meshPlanAt(object([blobAt([0, 0, 0], 2), blobAt([1.3, 1, 0], 0.0005)]), 0).warning).toContain(
      '1,024 cells',
    );
    await expect(exported(object([blobAt([0, 0, 0], 1, { strength: 0.2 })]))).rejects.toThrow(
      'Nowhere do the blobs reach the threshold',
    );
  });

  it('follows its keys', () => {
    const keys = [0, 2].map((time) => ({
      time,
      easing: 'linear',
      blobs: [blobAt([3 * time, 0, 0], 2 + time)],
    }));
    const moving = object(keys[0].blobs, { keys });
    expect(evaluatorOf(fieldAt(moving, 1))(3 + 1.5, 0, 0)[0]).toBeCloseTo(0, 12);
    expectNear(meshingAt(moving, 1).bounds.max, [3 + 1.62, 1.62, 1.62], 0.01);
  });
});
