import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readFile, writeFile } from '../../src/formats/index.ts';
import { readScene } from '../../src/index.ts';
import { evaluate, evaluateOnPatch, patchSpans } from '../../src/spline/index.ts';
import { expectNear, expectSameSurface, inspectTriangles, stlTriangles } from '../support/checks.ts';
import { readSample } from '../support/samples.ts';
import { sceneOf, sphere, surfaces, wavy } from '../support/surfaces.ts';

const pointAt = (patch, i, j) => [i + 3 * patch, j / 2, 0.25 * i * j - 1.5];
const pointsOf = (patch) => Array.from({ length: 16 }, (_, n) => pointAt(patch, n % 4, Math.floor(n / 4)));
const listed = (header, separator = ' ') =>
  [
    '2',
    ...[0, 1].flatMap((patch) => [...header, ...pointsOf(patch).map((point) => point.join(separator))]),
    '',
  ].join('\n');
const BPT = listed(['3 3']);

const indexed = (base, line = (point) => point.join(',')) =>
  [
    '2',
    ...[0, 1].map((patch) =>
      pointsOf(patch)
        .map((_, n) => 16 * patch + n + base)
        .join(','),
    ),
    '32',
    ...[...pointsOf(0), ...pointsOf(1)].map(line),
  ].join('\n');

describe('a Bézier patch file', () => {
  it.each([
    ['a degree line per patch', BPT],
    ['a point-count line per patch', listed(['16'])],
    ['two point counts per patch', listed(['4 4'])],
    [
      'a row of points per line',
      listed(['4 4']).replace(/^(\S+ \S+ \S+)\n(.*)\n(.*)\n(.*)$/gm, '$1\t$2\t$3\t$4\t'),
    ],
    ['everything on one line', BPT.replaceAll('\n', ' ')],
    ['nothing between the patches', listed([])],
    ['indices from 1', indexed(1)],
    ['indices from 0', indexed(0)],
    ['numbered points', indexed(1, (point, n) => `${n + 1} ${point.join(' ')}`)],
    ['comments and blank lines', `# Two\n\n${listed(['', '# next', '3 3 // bicubic'])}\n\n`],
    ['a title', `My patches\n${BPT}`],
    ['tabs and Windows line ends', listed(['3\t3'], '\t').replaceAll('\n', '\r\n')],
    ['old Mac line ends', BPT.replaceAll('\n', '\r')],
    ['commas and spaces', listed(['3, 3'], ', ')],
    ['decimal commas', BPT.replaceAll('.', ',')],
    [
      "a spreadsheet's semicolons and empty cells",
      listed(['3;3;'], ';').replace('2\n', '2;;\n').replaceAll('.', ','),
    ],
    ['Fortran exponents', BPT.replaceAll('-1.5', '-0.15D+01')],
    ['UTF-16', Buffer.from(`\ufeff${BPT}`, 'utf16le')],
    ['an end-of-file mark', `${BPT}\x1a`],
  ])('reads with %s', async (_, content) => {
    const { scene, warnings } = await readScene('pair.json', content);
    expect(warnings).toEqual([]);
    expect(scene.objects).toMatchObject(
      [0, 1].map((patch) => ({
        group: 'pair',
        degree: [3, 3],
        points: Array.from({ length: 16 }, (_, n) => [...pointAt(patch, Math.floor(n / 4), n % 4), 1]),
      })),
    );
  });

  it('runs along the first degree first', async () => {
    const { scene } = await readScene('a.bpt', '1\n1 2\n0 0 0\n1 0 0\n0 1 0\n1 1 0\n0 2 0\n1 2 0');
    expect(scene.objects[0]).toMatchObject({
      name: 'a',
      size: [2, 3],
      points: [0, 1].flatMap((x) => [0, 1, 2].map((y) => [x, y, 0, 1])),
    });
  });

  it('warns where a lone patch could be a larger one that is cut off', async () => {
    const { scene, warnings } = await readScene('a.bpt', '1\n2 2\n0 0 0\n1 0 0\n0 1 0\n1 1 0');
    expect([scene.objects[0].degree, warnings]).toEqual([[1, 1], [expect.stringContaining('cut off')]]);
  });

  const lines = BPT.split('\n');
  it.each([
    [
      lines.slice(0, 25).join('\n'),
      'a.bpt: line 25: the file ends before x, y and z of point 7 of 16 in patch 2; it seems to be cut off',
    ],
    [
      [...lines.slice(0, 25), '4 0.5'].join('\n'),
      /line 26: expected x, y and z of point 7 .* found 2 numbers; the file seems to be cut off/,
    ],
    [lines.with(0, '1').slice(0, 11).join('\n'), 'the file ends before x, y and z of point 10 of 16'],
    [listed(['4 4']).split('\n').slice(0, 25).join('\n'), 'point 7 of 16 in patch 2'],
    [
      lines.with(4, '1 2 3 4').join('\n'),
      'line 5: expected x, y and z of point 4 of 16 in patch 1, but found 4 numbers',
    ],
    [lines.with(0, '3').join('\n'), 'the file ends before the degrees or the point count of patch 3 of 3'],
    [lines.with(0, '1').join('\n'), 'line 19: the file goes on after the 1 patch that it announces'],
    [lines.with(0, '2000000000').join('\n'), 'patch 3 of 2000000000'],
    [lines.with(0, '0').join('\n'), 'line 1: the number of patches is 0'],
    [
      lines.toSpliced(5, 1).join('\n'),
      'line 18: expected x, y and z of point 16 of 16 in patch 1, but found 2 numbers',
    ],
    [lines.with(4, '1 nan 2').join('\n'), 'line 5: "nan" is not a finite number'],
    [lines.with(4, '1 1e999 2').join('\n'), 'line 5: "1e999" is not a finite number'],
    [lines.with(1, '16 3').join('\n'), 'line 2: the degree in u is 16'],
    [lines.with(1, '12').join('\n'), 'line 2: 12 points do not make a square patch'],
    [
      indexed(1).replace(',32\n', ',33\n'),
      'line 3: there is no point 33; the points are numbered from 1 to 32',
    ],
    [indexed(1).replace('\n1,2,', '\n0,2,'), 'line 2: there is no point 0'],
  ])('says what is wrong, and where: %#', async (content, message) => {
    await expect(readScene('a.bpt', content)).rejects.toThrow(message);
  });

  it('is written from any polynomial surface, patch for patch', async () => {
    await fc.assert(
      fc.asyncProperty(surfaces({ rational: fc.constant(false) }), async (surface) => {
        const { objects } = (await readFile('a.bpt', (await writeFile('a.bpt', sceneOf([surface]))).bytes))
          .scene;
        const [spansU, spansV] = patchSpans(surface);
        const patches = spansU.flatMap((u) => spansV.map((v) => [u, v]));
        expect(objects).toHaveLength(patches.length);
        patches.forEach((spans, n) => {
          const at = spans.map(
            (span, d) => surface.knots[d][span] * [0.7, 0.2][d] + surface.knots[d][span + 1] * [0.3, 0.8][d],
          );
          expectNear(evaluate(objects[n], 0.3, 0.8).point, evaluateOnPatch(surface, ...spans, ...at).point);
        });
      }),
      { numRuns: 30 },
    );
  });

  it('is not written from a rational surface, whose shape it would change', async () => {
    await expect(writeFile('a.bpt', sceneOf([sphere()]))).rejects.toThrow('"Surface 0" is rational');
  });
});

describe('geomdl JSON', () => {
  const arc = {
    degree_u: 1,
    degree_v: 2,
    size_u: 2,
    size_v: 3,
    knotvector_u: [0, 0, 1, 1],
    knotvector_v: [0, 0, 0, 1, 1, 1],
    control_points: {
      points: [0, 1].flatMap((z) => [
        [1, 0, z],
        [1, 1, z],
        [0, 1, z],
      ]),
      weights: [1, Math.SQRT1_2, 1, 1, Math.SQRT1_2, 1],
    },
    delta: [0.05, 0.05],
  };
  const shape = { type: 'surface', count: 1, data: [arc] };
  const read = (json) => readFile('a.dat', JSON.stringify(json));

  it.each([
    ['both wrappers', { shape }],
    ['no outer wrapper', shape],
    ['a bare list', [arc]],
    ['a bare surface', arc],
  ])('reads with %s', async (_, json) => {
    expectNear(evaluate((await read(json)).scene.objects[0], 0.25, 0.5).point, [
      Math.SQRT1_2,
      Math.SQRT1_2,
      0.25,
    ]);
  });

  it('counts the trims that it leaves out', async () => {
    expect((await read({ ...arc, trims: { count: 2, data: [{}, {}] } })).warnings).toEqual([
      expect.stringContaining('2 trim curves'),
    ]);
  });

  it.each([
    [{ shape: { ...shape, count: 2 } }, 'shape: count is 2, but data holds 1 surface'],
    [{ shape: { ...shape, type: 'curve' } }, 'only surfaces can be opened'],
    [[arc, { ...arc, knotvector_v: undefined }], 'surface 2: knotvector_v is missing'],
    [{ ...arc, size_u: 3 }, 'surface 1: knots in u'],
    [
      { ...arc, control_points: { ...arc.control_points, weights: [1] } },
      'found 1 weight for 6 control points',
    ],
    [
      { ...arc, control_points: { ...arc.control_points, weights: [1, 1, 0, 1, 1, 1] } },
      'points[2]: the weight is 0',
    ],
  ])('says what is wrong, and where: %#', async (json, message) => {
    await expect(read(json)).rejects.toThrow(message);
  });

  it('is written with its wrappers, names and plain points', async () => {
    const { bytes } = await writeFile('a.json', sceneOf([sphere(), wavy([5, 4])], { name: 'Ñ "x"' }));
    const written = JSON.parse(Buffer.from(bytes).toString());
    expect(written).toMatchObject({
      shape: { type: 'surface', count: 2, data: [{ rational: true, size_u: 9 }, { rational: false }] },
    });
    const { objects } = (await read(written)).scene;
    expect(objects[0].name).toBe('Ñ "x"');
    expectSameSurface(objects[0], sphere(), 0);
    expectSameSurface(objects[1], wavy([5, 4]), 0);
  });
});

it.for([
  'bpt/newell_teapot',
  'bpt/mkeeter_teapot.bpt',
  'bpt/cgjs_teapot_comments.bpt',
  'geomdl/cli_surface.json',
  'geomdl/cli_surface_multi.json',
])('the sample %s has its expected faces, area and bounds', async (path, context) => {
  const expected = JSON.parse(readSample(context, 'expected.json'))[path];
  const { scene } = await readFile(path, readSample(context, path));
  const found = inspectTriangles(stlTriangles((await writeFile('a.stl', scene)).bytes));
  const diagonal = Math.hypot(...expected.max.map((value, k) => value - expected.min[k]));
  expect(scene.objects).toHaveLength(expected.faces);
  expect(Math.abs(found.area / expected.area - 1)).toBeLessThan(0.002);
  expectNear([...found.min, ...found.max], [...expected.min, ...expected.max], 0.001 * diagonal);
  expect(found.smallest).toBeGreaterThan(0);
});

it('the teapot faces outward, and is open only at its rim, its lid, and the ends of its handle and spout', async (context) => {
  const { scene } = await readFile('teapot', readSample(context, 'bpt/newell_teapot'));
  const { border, volume } = inspectTriangles(stlTriangles((await writeFile('a.stl', scene)).bytes));
  const next = new Map(border);
  let loops = 0;
  for (const [start] of border) {
    if (next.has(start)) loops++;
    for (let at = start, following; (following = next.get(at)); at = following) next.delete(at);
  }
  expect(loops).toBe(6);
  expect(volume).toBeGreaterThan(0);
});
