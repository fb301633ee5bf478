import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundleForPage } from '../../scripts/bundle.js';
import { launchChromium } from '../../scripts/chromium.js';
import { boundsOfPoints, centreOf, diagonalOf, length } from '../../src/base/index.ts';
import { readFile } from '../../src/formats/index.ts';
import { EXAMPLES } from '../../src/scene/index.ts';
import {
  clampedKnots,
  elevateDegree,
  evaluateOnPatch,
  insertKnot,
  patchSpans,
  periodicKnots,
  surfaceFrom,
} from '../../src/spline/index.ts';
import { angleBetween } from '../support/checks.ts';
import { readSample } from '../support/samples.ts';
import {
  cone,
  fileOf,
  mapPoints,
  moved,
  periodicRing,
  sphere,
  surfaces,
  torus,
  wavy,
} from '../support/surfaces.ts';

const POSITION_TOLERANCE = 1e-5;
const NORMAL_TOLERANCE = 1e-3;

let browser, page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
  await page.addScriptTag({ content: await bundleForPage(`${import.meta.dirname}/probe.ts`, 'probe') });
});
afterAll(() => browser.close());

/** The float64 point at every vertex of the grid, in the order in which the probe writes them. */
function referenceGrid(shapes, segments) {
  const steps = Array.from({ length: segments + 1 }, (_, n) => n / segments);
  return shapes.flatMap((shape, object) => {
    const [spansU, spansV] = patchSpans(shape);
    const at = (d, span, s) => shape.knots[d][span] * (1 - s) + shape.knots[d][span + 1] * s;
    return spansU.flatMap((spanU, a) =>
      spansV.flatMap((spanV, b) =>
        steps.flatMap((s, i) =>
          steps.map((t, j) => ({
            node: `${object} ${a * segments + i} ${b * segments + j}`,
            ...evaluateOnPatch(shape, spanU, spanV, at(0, spanU, s), at(1, spanV, t)),
          })),
        ),
      ),
    );
  });
}

/** Patches that meet smoothly may share a vertex, so each node of the grid needs at least one. */
async function expectConforms(shapes, path, segments = 6) {
  const reference = referenceGrid(shapes, segments);
  const box = boundsOfPoints(
    reference.flatMap(({ point }) => point),
    3,
  );
  const [centre, size] = [centreOf(box), diagonalOf(box)];
  const job = JSON.stringify({ file: fileOf(shapes, { group: 'all' }), path, segments, centre, size });
  const result = JSON.parse(
    await page.evaluate((job) => JSON.stringify(window.probe.readBack(JSON.parse(job))), job),
  );

  const missing = new Set(reference.map(({ node }) => node));
  const seen = new Map();
  const worst = { position: 0, normal: 0, unit: 0, seam: 0 };
  reference.forEach(({ node, point, normal }, n) => {
    if (result.positions[4 * n + 3] !== 1) return;
    missing.delete(node);
    const [position, facing] = [result.positions, result.normals].map((values) =>
      values.slice(4 * n, 4 * n + 3).map((value) => value ?? NaN),
    );
    worst.position = Math.max(
      worst.position,
      length(position.map((value, k) => value - (point[k] - centre[k]) / size)),
    );
    worst.normal = Math.max(worst.normal, angleBetween(facing, normal));
    worst.unit = Math.max(worst.unit, Math.abs(length(facing) - 1));
    worst.seam = Math.max(
      worst.seam,
      length(position.map((value, k) => value - (seen.get(node) ?? position)[k])),
    );
    seen.set(node, position);
  });
  expect(result.paths).toEqual([path]);
  expect([...missing]).toEqual([]);
  expect(worst.position).toBeLessThan(POSITION_TOLERANCE);
  expect(worst.normal).toBeLessThan(NORMAL_TOLERANCE);
  expect(worst.unit).toBeLessThan(1e-5);
  return { ...result, seam: worst.seam };
}

const grid = (degree, knots, pointAt) =>
  surfaceFrom({ degree, knots, size: knots.map((list, d) => list.length - degree[d] - 1) }, pointAt);
const bumps = (i, j) => [i, j, Math.sin(1.7 * i) * Math.cos(2.3 * j)];
const bezier = (pointAt) => grid([3, 3], [clampedKnots(4, 3), clampedKnots(4, 3)], pointAt);
const WORKED = [0, 0, 0, 0, 0.2, 0.4, 0.6, 0.8, 1, 1, 1, 1];

const CUBIC_CASES = {
  'the worked example': grid([3, 3], [WORKED, WORKED], (i, j) => [i, 1, j]),
  'non-uniform knots': grid(
    [3, 3],
    [
      [0, 0, 0, 0, 0.01, 0.5, 0.500001, 7, 7, 7, 7],
      [-5, -5, -5, -5, 1e3, 1e6, 1e6, 1e6, 1e6],
    ],
    bumps,
  ),
  'floating knots': grid([3, 2], [periodicKnots(7, 3), [0, 1, 3, 4, 8, 9, 11, 12]], bumps),
  'periodic knots': periodicRing(),
  'double and triple knots': grid(
    [3, 3],
    [
      [0, 0, 0, 0, 1, 1, 1, 2, 3, 3, 4, 4, 4, 4],
      [0, 0, 0, 0, 1, 1, 2, 2, 2, 2],
    ],
    bumps,
  ),
  'degree 1 by 2': wavy([4, 5], [1, 2]),
  'uneven weights': mapPoints(wavy([6, 6]), ([x, y, z], n) => [x, y, z, [0.1, 1, 10, 2, 0.5][n % 5]]),
  'tiny weights': mapPoints(torus(), ([x, y, z, w]) => [x, y, z, 1e-20 * w]),
  'a rational sphere with its poles': sphere(),
  'a cone with its tip and its crease': cone(),
  'two collapsed rows': bezier((i, j) => [
    Math.max(0, i - 1),
    Math.max(0, i - 1) * (j - 1.5),
    i === 3 ? 0.3 * j * j : 0,
  ]),
  'doubled border points': bezier((i, j) => bumps(Math.max(1, i), Math.min(2, j))),
  'parallel tangents at a corner': mapPoints(
    bezier((i, j) => [i - j, i * j + (i > 1 ? 1 : 0) + (j > 1 ? 1 : 0), 0]),
    ([x, y]) => [x, 0.5 * y + 0.25 * x, 0.75 * y],
  ),
  'a sphere 1e6 from the origin': moved(sphere(), [1e6, -1e6, 1e6]),
  'a sphere of radius 1e-9': moved(sphere(), [0, 0, 0], 1e-9),
  'a sphere of radius 1e9': moved(sphere(), [0, 0, 0], 1e9),
  ...Object.fromEntries(EXAMPLES.map(({ title, create }) => [`the example ${title}`, create().objects[0]])),
};

describe.each(['uniforms', 'texture'])('the %s path', (path) => {
  it.each(Object.keys(CUBIC_CASES))('evaluates %s', async (name) => {
    await expectConforms([CUBIC_CASES[name]], path);
  });

  it('evaluates random surfaces up to degree 3', async () => {
    for (const shape of fc.sample(surfaces({ mostDegree: 3 }), 25)) await expectConforms([shape], path, 5);
  });

  it('evaluates a fine grid around a pole', async () => {
    await expectConforms([sphere()], path, 64);
  });

  it('evaluates the teapot', async (context) => {
    const { scene } = await readFile('teapot', readSample(context, 'bpt/newell_teapot'));
    expect((await expectConforms(scene.objects, path)).drawCalls).toBe(path === 'uniforms' ? 32 : 1);
  });

  it('gives both patches the same bits along their border', async () => {
    const { seam, drawCalls } = await expectConforms([CUBIC_CASES['uneven weights']], path, 49);
    expect({ seam, drawCalls }).toEqual({ seam: 0, drawCalls: path === 'uniforms' ? 9 : 1 });
  });

  it('leaves no crack between separate surfaces of unlike size, far from the origin', async () => {
    const faces = [0, 1, 2, 3, 4, 5].map((face) =>
      bezier((i, j) => {
        const point = [];
        const [a, b] = face < 3 ? [j, i] : [i, j];
        [point[face % 3], point[(face + 1) % 3], point[(face + 2) % 3]] = [
          face < 3 ? -1.5 : 1.5,
          a - 1.5,
          b - 1.5,
        ];
        return point.map((value, k) => 1e6 + ([4, 1, 1][k] * value) / length(point));
      }),
    );
    for (const toward of [
      [1, 1, 1],
      [-1, 0.3, -1],
      [0, -1, 0.2],
      [-1, 1, 0],
    ]) {
      const counts = await page.evaluate((job) => window.probe.countPixels(job), {
        file: fileOf(faces),
        path,
        eye: [1e6, 1e6, 1e6],
        toward,
      });
      expect(counts).toEqual({ back: 512 * 512, front: 0, background: 0 });
    }
  });
});

describe('the texture path', () => {
  it.each([
    [4, 4],
    [5, 2],
    [1, 8],
    [7, 11],
    [15, 15],
  ])('evaluates degree %d by %d', async (...degree) => {
    const shape = grid(
      degree,
      degree.map((p) => clampedKnots(p + 3, p)),
      (i, j) => [...bumps(i, j), 1 + 0.4 * Math.sin(i + 2 * j)],
    );
    await expectConforms([shape], 'texture');
  });

  it('evaluates a pole of degree 5', async () => {
    const dome = grid([5, 5], [clampedKnots(7, 5), clampedKnots(6, 5)], (i, j) => [
      (6 - i) * Math.cos(j / 2),
      (6 - i) * Math.sin(j / 2),
      -(Math.max(0, 5 - i) ** 2) / 8,
      1 + (j % 2),
    ]);
    await expectConforms([dome], 'texture');
  });

  it('evaluates random surfaces up to degree 7', async () => {
    for (const shape of fc.sample(surfaces({ mostDegree: 7 }), 20))
      await expectConforms([shape], 'texture', 4);
  });

  it('draws a large net and its small neighbours in one call', async () => {
    expect(
      (
        await expectConforms(
          [wavy([130, 71]), CUBIC_CASES['double and triple knots'], wavy([4, 4])],
          'texture',
          2,
        )
      ).drawCalls,
    ).toBe(1);
  });
});

describe.each(['uniforms', 'texture'])('curvature on the %s path', (path) => {
  const ofTorus = ([x, y]) => {
    const around = (Math.hypot(x, y) - 2) / 0.5 / Math.hypot(x, y);
    return [2 * around, (2 + around) / 2];
  };
  it.each([
    ['a sphere, with its poles', moved(sphere(), [0, 0, 0], 2), () => [0.25, 0.5]],
    ['a torus', torus(2, 0.5), ofTorus],
    [
      'a torus with uneven knots',
      insertKnot(insertKnot(elevateDegree(torus(2, 0.5), 0), 0, 0.03), 1, 0.6),
      ofTorus,
    ],
    [
      'a torus of a higher degree',
      [0, 0, 1, 1, 1].reduce((shape, d) => elevateDegree(shape, d), torus(2, 0.5)),
      ofTorus,
    ],
  ])('is that of %s', async (_, shape, expected) => {
    const job = { file: fileOf([shape]), path, segments: 6, centre: [0, 0, 0], size: 1, curvature: true };
    const { positions, normals: values } = await page.evaluate((job) => window.probe.readBack(job), job);
    const errors = [];
    for (let at = 0; at < values.length; at += 4) {
      const [gaussian, mean, unit, written] = values.slice(at, at + 4);
      const [k, h] = expected(positions.slice(at, at + 3));
      if (written) errors.push(Math.max(Math.abs(gaussian / unit ** 2 - k), Math.abs(mean / unit - h)));
    }
    expect(errors.length).toBeGreaterThan(300);
    expect(Math.max(...errors)).toBeLessThan(2e-3);
  });
});
