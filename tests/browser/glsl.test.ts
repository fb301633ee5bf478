import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundleForPage } from '../../scripts/bundle.js';
import { launchChromium } from '../../scripts/chromium.js';
import { evaluatorOf, glslFirstHit, glslSurface, parseEquation } from '../../src/field/index.ts';
import { readFile, writeFile } from '../../src/formats/index.ts';
import { compile, parseShape } from '../../src/index.ts';
import { blobAt, blobsObject, EMPTY_SCENE, equationObject } from '../../src/scene/index.ts';
import { CASES, fieldOf, POINTS } from '../support/field-cases.ts';
import { shapes } from '../support/shapes.ts';

let browser, page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
  await page.addScriptTag({ content: await bundleForPage(`${import.meta.dirname}/field-probe.ts`, 'probe') });
});
afterAll(() => browser.close());

const evaluate = (code, expressions, points) =>
  page.evaluate((job) => window.probe.evaluate(job), { code, expressions, points });

/** GLSL promises a sine only to 2⁻¹¹, and these cases multiply one by up to 80. */
const TOLERANCE = { value: 2e-3, slope: 0.04 };
const gap = (actual, expected) => Math.abs(actual - expected) / (1 + Math.abs(expected));

describe('the GLSL back end', () => {
  it.each(Object.entries(CASES))(
    'gives %s, with its gradient and its bounds along a ray',
    async (text, meaning) => {
      const field = fieldOf(text);
      const traced = { ...field, isDistance: false };
      const reaches = [0.002, 0.03, 0.5].map((size) => [0.48 * size, -0.6 * size, 0.64 * size]);
      const results = await evaluate(
        glslSurface(traced, () => '0.7') + glslFirstHit(traced, () => '0.7'),
        ['slopes(point)', ...reaches.map((reach) => `fieldAlong(point, vec3(${reach}))`)],
        POINTS,
      );
      const gradient = evaluatorOf(field, true);
      POINTS.forEach((point, n) => {
        const [slopes, ...bounds] = results[n];
        if (!Number.isNaN(meaning(...point)))
          gradient(...point).forEach((value, k) =>
            expect(gap(slopes[k], value)).toBeLessThan(TOLERANCE[k ? 'slope' : 'value']),
          );
        bounds.forEach(([middle, slope, error, trouble], r) => {
          for (const share of [-1, -0.4, 0, 0.7, 1]) {
            const value = meaning(...point.map((x, k) => x + share * reaches[r][k]));
            if (trouble === 2) expect(value).toBeNaN();
            else if (trouble === 0 && !Number.isNaN(value))
              expect(Math.abs(value - middle - share * slope) - error).toBeLessThan(
                TOLERANCE.value * (1 + Math.abs(value) + error),
              );
          }
        });
      });
    },
  );

  it('compiles shapes to functions that give their distances', async () => {
    const some = fc.sample(shapes, 12);
    const code = some.map(({ shape }, n) => compile(shape).replace('shape', `shape${n}`)).join('');
    const results = await evaluate(
      code,
      some.map((_, n) => `vec4(shape${n}(point))`),
      POINTS,
    );
    POINTS.forEach((point, n) =>
      some.forEach(({ meaning }, k) => expect(gap(results[n][k][0], meaning(point))).toBeLessThan(1e-5)),
    );
  });
});

describe('a ray along z', () => {
  const offsets = [0, 0.001, 0.05, 0.3, 0.59, 0.9];
  const disc = (x, radius) => (x < radius ? -Math.sqrt(radius ** 2 - x * x) : NaN);

  it.each([
    ['a ball', 'x^2 + y^2 + z^2 = 0.36', (x) => disc(x, 0.6)],
    ['a ball whose field is no distance', '1e6 (x^2 + y^2 + z^2 - 0.36) exp(3z) = 0', (x) => disc(x, 0.6)],
    ['a cone, to its very point', 'x^2 + y^2 = z^2 / 4 + 0 z', (x) => -2 * x],
    ['a sheet that never changes its sign', '(z - x)^2 = 0', (x) => x],
    ['a wall a millionth thick', '|z - 0.3| < 1e-6', () => 0.3],
    ['the first of many roots', 'sin(60 z) = 0.999', () => (Math.asin(0.999) - 38 * Math.PI) / 60],
    ['a root behind a pole', '1 / (z + 1) = 0.5', () => 1],
    ['a root behind a jump', 'if(z < 0, -1, 0.5 - z) = 0', () => 0.5],
    ['a root behind a gap in the domain', 'sqrt(z) = 0.5', () => 0.25],
    ['a shape', 'sphere(0.6)', (x) => disc(x, 0.6)],
  ])('finds %s', async (_, text, expected) => {
    const isDistance = text.startsWith('sphere');
    const code = glslFirstHit({ ...(isDistance ? parseShape : parseEquation)(text), isDistance }, String);
    const results = await evaluate(
      code,
      ['vec4(firstHit(point, vec3(0, 0, 1), 4.0, vec2(0.002, 0), false))'],
      offsets.map((x) => [x, 0, -2]),
    );
    results.forEach(([[t]], n) => {
      if (Number.isNaN(expected(offsets[n]))) expect(t).toBe(-1);
      else expect(Math.abs(t - 2 - expected(offsets[n]))).toBeLessThan(0.002);
    });
  });
});

describe('a Shadertoy program', () => {
  const red = { id: 'a', name: '*/ #error', color: '#ff0000' };
  const bounds = { min: [-1.08, -1.08, -1.08], max: [1.08, 1.08, 1.08] };
  const sceneOf = (object) => ({ ...EMPTY_SCENE, objects: [object] });

  it.each([
    [
      'a shape',
      async () =>
        (await readFile('a.shape', 'gl_FragColor = 1\ncolor([1, 0, 0], sphere(gl_FragColor + t))')).scene,
    ],
    ['an equation', () => sceneOf(equationObject('x^2 + y^2 + z^2 = a', { ...red, meshing: { bounds } }))],
    ['blobs', () => sceneOf(blobsObject([blobAt([5, 0, 0], 2)], red))],
  ])('shows %s as a red disc of the right size, and holds none of its text', async (_, scene) => {
    const code = Buffer.from((await writeFile('a.frag', await scene())).bytes).toString();
    expect(code).not.toMatch(/gl_FragColor|#error/);
    const pixels = await page.evaluate((job) => window.probe.shadertoy(job), { code, side: 96 });
    const radius = Math.tan(Math.asin(1 / (2.8 * 1.08 * Math.sqrt(3)))) / 0.7;
    expect(pixels.filter(([r, g]) => r > g + 0.15).length / pixels.length).toBeCloseTo(
      Math.PI * radius ** 2,
      2,
    );
  });
});
