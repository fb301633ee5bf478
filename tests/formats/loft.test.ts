import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/base/index.ts';
import { readFile, writeFile } from '../../src/formats/index.ts';
import { readScene } from '../../src/index.ts';
import { inspectTriangles, stlTriangles } from '../support/checks.ts';
import { fixture } from '../support/samples.ts';
import { fileOf, flatNet, sceneOf, surfaces } from '../support/surfaces.ts';

const FROZEN = fixture('scene-v1.loft');
const text = FROZEN.toString();

describe('a scene file', () => {
  it('of version 1 opens whole', async () => {
    expect(await readScene('scene.loft', FROZEN)).toEqual({ scene: JSON.parse(text), warnings: [] });
  });

  it('of version 1 opens whole with curves, caps, walls and symmetry', async () => {
    const frozen = fixture('modelling-v1.loft');
    expect(await readScene('scene.loft', frozen)).toEqual({
      scene: JSON.parse(frozen.toString()),
      warnings: [],
    });
    const { bytes } = await writeFile('a.stl', (await readFile('scene.loft', frozen)).scene);
    // A wall of 2 × 1 × 0.25, and a prism of half a unit square, 2 high.
    expect(inspectTriangles(stlTriangles(bytes))).toMatchObject({
      border: [],
      euler: 2 + 2,
      volume: expect.closeTo(0.5 + 1, 6),
    });
  });

  it('with only what is required comes back as it went in', async () => {
    const least = {
      format: 'loftline',
      version: 1,
      units: null,
      objects: [
        {
          kind: 'spline',
          id: 'a',
          name: 'Sheet',
          degree: [1, 1],
          size: [2, 2],
          knots: [
            [0, 0, 1, 1],
            [0, 0, 1, 1],
          ],
          points: [
            [0, 0, 0, 1],
            [0, 1, 0, 1],
            [1, 0, 0, 1],
            [1, 1, 1, 1],
          ],
        },
      ],
    };
    expect((await readScene('no-extension', JSON.stringify(least))).scene).toEqual(least);
  });

  it('keeps every bit of any surface, and any name', async () => {
    await fc.assert(
      fc.asyncProperty(surfaces(), fc.string({ unit: 'binary' }), async (surface, name) => {
        const scene = sceneOf([surface], { name });
        expect((await readFile('a.loft', (await writeFile('a.LOFT', scene)).bytes)).scene).toEqual(scene);
      }),
      { numRuns: 30 },
    );
  });

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows line ends', text.replaceAll('\n', '\r\n')],
    ['comments and a trailing comma', `// Mine\n${text.replace('0.5 }\n      ]', '0.5 },\n /* last */ ]')}`],
    [
      'keywords in other letter case',
      text.replace(/"(cm|y|spline|wave|linear)"/g, (word) => word.toUpperCase()),
    ],
    ['an ArrayBuffer', new Uint8Array(FROZEN).buffer],
  ])('reads the same with %s', async (_, content) => {
    expect(await readScene('scene.txt', content)).toEqual({ scene: JSON.parse(text), warnings: [] });
  });

  it('in a Windows code page opens with a warning', async () => {
    const { scene, warnings } = await readScene(
      'a.loft',
      Buffer.from(text.replace('Deck', '\x80 Deck'), 'latin1'),
    );
    expect(scene.objects.map(({ name }) => name)).toEqual(['Año "1" <b>', '€ Deck']);
    expect(warnings).toEqual([expect.stringContaining('Windows-1252')]);
  });

  it('names the fields that it does not know', async () => {
    const { warnings } = await readScene(
      'a.loft',
      text.replace('"up"', '"author": 1, "up"').replace('"mould"', '"mass": 2, "mould"'),
    );
    expect(warnings).toEqual(['Unknown fields were left out: "author", "mass".']);
  });
});

describe('a bad scene file', () => {
  const changed = (change) => {
    const file = fileOf([flatNet(4), flatNet(5, 4)]);
    change(file.objects[1], file);
    return JSON.stringify(file, null, 1);
  };
  const place = 'a.loft: objects[1] ("Surface 1"): ';

  it.each([
    [(o) => (o.knots[0][5] = 0.1), `${place}knots in u: knot 5 is 0.1, after 0.5; knots must not decrease`],
    [(o) => o.knots[1].pop(), `${place}knots in v: found 7 values, but 4 points of degree 3 need 8`],
    [(o) => (o.knots[0][4] = 0), 'knots in u: knot 4 repeats 0 more than the 4 times that degree 3 allows'],
    [(o) => (o.knots[1] = [0, 1, 2, 3, 3, 4, 5, 6]), 'knots in v: the domain is empty'],
    [(o) => (o.knots[1][2] = null), `${place}knots[1][2]: expected number, but found null`],
    [(o) => o.points.pop(), `${place}points: found 19 control points, but size 5 × 4 needs 20`],
    [(o) => (o.points[7][3] = 0), `${place}points[7]: the weight is 0; it must be greater than zero`],
    [(o) => (o.points[7][3] = -1), 'points[7]: the weight is -1'],
    [(o) => (o.points[3][1] = '2'), 'points[3]: y is "2", not a finite number'],
    [(o) => (o.points[3] = [1, 2]), 'points[3]: expected [x, y, z, w], but found a list of 2'],
    [(o) => (o.points[3][0] = 1e200), 'points[3]: x is 1e+200, past the limit'],
    [(o) => (o.degree[1] = 16), 'the degree in v is 16; the limit is a whole number from 1 to 15'],
    [(o) => (o.degree[0] = 0), 'the degree in u is 0'],
    [(o) => (o.size[0] = 3), 'the size in u is 3, but degree 3 needs'],
    [(o) => (o.size = [1e9, 1e9]), 'past the limit of 1,048,576 control points'],
    [(o) => delete o.degree, `${place}degree is missing`],
    [
      (o) => (o.kind = 'teapot'),
      'kind: expected ("spline" | "curve" | "equation" | "shape" | "blobs" | "mesh" | "solid"), but found "teapot"',
    ],
    [(o) => (o.id = 's0'), 'the id "s0" already belongs to objects[0]'],
    [(o) => (o.color = 'red;'), 'color: expected a colour such as'],
    [(o) => (o.keys = [2, 1].map((time) => ({ time, points: o.points }))), 'keys[1]: its time is 1, after 2'],
    [(o) => (o.keys = [{ time: 0, points: [] }]), 'keys[0]: points: found 0'],
    [
      (o) => (o.motions = [{ kind: 'wave', axis: 'z', amplitude: 1, wavelength: 0 }]),
      'motions[0].wavelength: expected >0',
    ],
    [(_, file) => (file.units = 'yd'), 'units: expected'],
    [
      (_, file) => Object.assign(file, { version: 2, objects: 'anything' }),
      'the scene has version 2, newer than',
    ],
  ])('says what is wrong, and where: %#', async (change, message) => {
    await expect(readScene('a.loft', changed(change))).rejects.toThrow(message);
  });

  it.each([
    [text.replace('[0, 1, 1, 0.5]', '[0, 1e999, 1, 0.5]'), 'points[1]: y is Infinity, not a finite number'],
    [text.replace('[0, 1, 1, 0.5]', '[0, NaN, 1, 0.5]'), 'line 17, column 36: "NaN" is not a finite number'],
    [text.replace('"cm",', '"cm"'), 'line 5, column 3: not valid JSON (comma expected)'],
    [text.slice(0, 400), /line 1\d, column \d+: the JSON ends too early; the file seems to be cut off/],
    ['['.repeat(100_000), 'nested past the limit'],
    [
      `{\n"size": [1025, 1024], ${' '.repeat(8e6)} unparsed`,
      'line 2: a net of size 1025 × 1024 is past the limit',
    ],
    [' \n', 'the file is empty'],
    ['{"name": "x"}', 'the format is not one that Loftline opens'],
    [Uint8Array.of(137, 80, 78, 71, 13, 10, 26, 10, 0, 0, 0, 13, 73), 'it holds binary data'],
    [new Uint8Array(256 * 1024 * 1024 + 1), 'past the limit of 256 MB'],
  ])('is refused for its text: %#', async (content, message) => {
    await expect(readScene('a.loft', content)).rejects.toThrow(message);
  });

  it('gives an input error or a scene, however it is damaged', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.nat(text.length),
        fc.nat(12),
        fc.constantFrom('', '-', '0', 'null', '[]', '{}', '"', ',', '1e99'),
        async (at, cut, put) => {
          const result = await readScene('a.loft', text.slice(0, at) + put + text.slice(at + cut)).catch(
            (error) => error,
          );
          expect(result instanceof InputError || result.scene.format === 'loftline').toBe(true);
        },
      ),
      { numRuns: 600 },
    );
  });
});
