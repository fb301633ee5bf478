import fc from 'fast-check';
import { expect, it } from 'vitest';
import { templateText } from '../../src/editor/polyhedra/templates.ts';
import { readFile, writeFile } from '../../src/formats/index.ts';
import { brpFromPolygons, checkSolids } from '../../src/solid/index.ts';
import { expectClosed, stlTriangles } from '../support/checks.ts';
import { readSample } from '../support/samples.ts';

const [CUBE, FRAME] = ['cube', 'frame'].map((name) => templateText(name, [0, 0, 0]));
const check = (text, tolerance = 1e-5) => checkSolids(text, tolerance);
const lineOf = (text, start) => text.split('\n').findIndex((line) => line.startsWith(start)) + 1;
const meshOf = async (content) =>
  stlTriangles((await writeFile('a.stl', (await readFile('a.txt', content)).scene)).bytes);

/** Changes the fields of the line that starts so. */
const changed = (text, start, change) =>
  text
    .split('\n')
    .map((line) => (line.startsWith(start) ? change(line.split(' ')).join(' ') : line))
    .join('\n');
const moved = (text, places) =>
  Object.entries(places).reduce(
    (whole, [name, at]) => changed(whole, `v ${name} `, () => ['v', name, ...at]),
    text,
  );
const inCube = (start, change) => [changed(CUBE, start, change), lineOf(CUBE, start)];

it.for([
  ['tetrahedron', 10, 0],
  ['bracket', 5, 0],
  ['frame', 12, 1],
])('the sample %s is valid, with its volume and genus', async ([name, volume, genus], context) => {
  const bytes = readSample(context, `brp/${name}.brp`);
  expect(check(bytes.toString())).toMatchObject({ errors: [], warnings: [], counts: [{ genus }] });
  expect(expectClosed(await meshOf(bytes), genus).volume).toBeCloseTo(volume, 9);
});

it.each([
  ['cube', 8, 0],
  ['tetrahedron', 8 / 3, 0],
  ['steps', 12, 0],
  ['frame', 8, 1],
])('the template %s is valid, in capitals and with decimal commas too', async (name, volume, genus) => {
  const text = templateText(name, [0.5, 0, 0])
    .toUpperCase()
    .replaceAll('.', ',')
    .replaceAll(' ', '\t')
    .replaceAll('\n', ' # note\r\n\r\n');
  expect(check(text)).toMatchObject({ errors: [], warnings: [], counts: [{ genus, shells: 1 }] });
  expect(expectClosed(await meshOf(text), genus).volume).toBeCloseTo(volume, 9);
});

const LAST = lineOf(CUBE, 'color') + 1;
const TWO = brpFromPolygons(
  'two',
  [0, 0.3].flatMap((shift) =>
    [
      [0, 0, 0],
      [2, 2, 0],
      [2, 0, 2],
      [0, 2, 2],
    ].map(([x, y, z]) => [x + shift, y + shift / 2, z + shift / 3]),
  ),
  [0, 4].flatMap((first) =>
    [
      [0, 1, 2],
      [0, 3, 1],
      [0, 2, 3],
      [1, 3, 2],
    ].map((ring) => [ring.map((n) => n + first)]),
  ),
  [1, 1, 1],
);

it.each([
  ['unknown keyword', ...inCube('v 3 ', (fields) => fields.with(0, 'w'))],
  ['wrong number of fields', ...inCube('a e2 ', (fields) => fields.slice(0, -1))],
  ['wrong number of fields', ...inCube('v 2 ', (fields) => [...fields, '1'])],
  ['"1x" is not a number', ...inCube('v 2 ', (fields) => fields.with(3, '1x'))],
  ['before the first object', `v 0 9 9 9\n${CUBE}`, 1],
  ['after the first colour', `${CUBE}v 9 9 9 9`, LAST],
  ['there is no object', '# nothing', 1],
  ['has 3 faces', CUBE.replace(/c f[456].*\n/g, ''), 1],
  ['is repeated from line 2', ...inCube('v 3 ', (fields) => fields.with(1, '1'))],
  ['the vertex "z" is unknown', ...inCube('a e2 ', (fields) => fields.with(2, 'z'))],
  ['the face "z" is unknown', ...inCube('color', (fields) => [...fields, 'z'])],
  ['the edge "z" is unknown', ...inCube('c f2 ', (fields) => fields.with(3, 'z'))],
  ['"1" and "3" lie at one place', moved(CUBE, { 3: [0, 0, 1e-6] }), lineOf(CUBE, 'v 3 ')],
  ['the same face', ...inCube('a e2 ', (fields) => fields.with(4, fields[5]))],
  ['is the edge itself', ...inCube('a e2 ', (fields) => fields.with(6, 'e2'))],
  ['repeats its LEFT_IN', ...inCube('a e2 ', (fields) => fields.with(9, fields[6]))],
  ['but the face "f1" lists', ...inCube('a e2 ', (fields) => fields.with(8, fields[9]).with(9, fields[8]))],
  ['"e1" is missing from', changed(CUBE, 'c f1 ', (fields) => fields.toSpliced(2, 1)), lineOf(CUBE, 'a e1 ')],
  ['stands twice in', ...inCube('c f1 ', (fields) => [...fields, fields[3]])],
  ['is open', ...inCube('c f1 ', (fields) => fields.with(2, fields[3]).with(3, fields[2]))],
  ['has 2 edges', ...inCube('c f1 ', (fields) => fields.slice(0, 4))],
  ['collinear', moved(CUBE, { 7: [3, 0, 2], 8: [-1, 0, 2] }), lineOf(CUBE, 'c f1 ')],
  ['no face before it', ...inCube('c f1 ', (fields) => fields.with(0, 'i'))],
  ['coincide', CUBE.replace('c f1 ', 'a extra 8 7 f1 f2 e2 e3 e4 e5\nc f1 '), lineOf(CUBE, 'c f1 ')],
  ['overlap', moved(CUBE, { 8: [1, 0, 2] }), lineOf(CUBE, 'a e4 ')],
  ['cross', moved(CUBE, { 7: [0, 2, 2], 8: [2, 2, 2] }), lineOf(CUBE, 'a e2 ')],
  ['is not planar', moved(CUBE, { 7: [2, 2, 2.001] }), lineOf(CUBE, 'c f1 ')],
  ['out of range', ...inCube('color', (fields) => fields.with(2, '1,5'))],
  ['has no colour', changed(CUBE, 'color', (fields) => fields.slice(0, -1)), lineOf(CUBE, 'c f6 ')],
  ['cut each other', TWO, lineOf(TWO, 'c f4 ')],
  [
    'lies outside',
    FRAME.replace(/^(v ([5-8]|1[3-6])) (\d)/gm, (_, head, __, x) => `${head} ${Number(x) + 5}`),
    lineOf(FRAME, 'i f1h1 '),
  ],
])('finds the error "%s" on its line', (message, text, line) => {
  expect(check(text).errors).toContainEqual({ line, message: expect.stringContaining(message) });
});

it.each([
  ['words after', ...inCube('objeto', (fields) => [...fields, 'of', 'gold'])],
  ['out of order', CUBE.replace(/(v 8 .*\n)(a e1 .*\n)/, '$2$1'), lineOf(CUBE, 'a e1 ')],
  ['inside out', CUBE.replace(/^(v \d) 2/gm, '$1 -2'), 1],
])('warns of "%s", and the solid stays valid', async (message, text, line) => {
  expect(check(text)).toMatchObject({
    errors: [],
    warnings: [{ line, message: expect.stringContaining(message) }],
  });
  expect(expectClosed(await meshOf(text)).volume).toBeCloseTo(8, 12);
});

it('warns of a vertex that a loop passes twice', () => {
  const points = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [-1, 0, 0],
    [0, -1, 0],
    [-0.2, -0.2, 1],
  ];
  const rings = [
    [0, 2, 1, 0, 5, 4],
    [0, 1, 3],
    [1, 2, 3],
    [2, 0, 3],
    [0, 4, 6],
    [4, 5, 6],
    [5, 0, 6],
  ];
  expect(
    check(
      brpFromPolygons(
        'pair',
        points,
        rings.map((ring) => [ring]),
        [1, 1, 1],
      ),
    ).warnings,
  ).toMatchObject([{ message: expect.stringContaining('"1" stands twice') }]);
});

it('reports faults of every stage in one pass, takes a tolerance, and exports no broken solid', async () => {
  const bent = moved(CUBE, { 7: [2, 2, 2.001] });
  const text = changed(
    changed(bent, 'a e9 ', (fields) => fields.with(6, 'e9')),
    'color',
    (fields) => fields.with(2, 'red'),
  );
  expect([...new Set(check(text).errors.map(({ line }) => line))]).toEqual(
    ['a e9 ', 'c f1 ', 'color'].map((start) => lineOf(CUBE, start)),
  );
  expect(check(bent, 0.01).errors).toEqual([]);
  await expect(meshOf(bent)).rejects.toThrow(`1 error; on line ${lineOf(CUBE, 'c f1 ')}`);
});

it('meshes a face with corners in line closed', async () => {
  const outline = [
    [0, 0],
    [1, 0],
    [2, 0],
    [3, 0],
    [3, 1],
    [3, 2],
    [0, 2],
  ];
  const walls = outline.map((_, n) => [n, (n + 1) % 7, 7 + ((n + 1) % 7), 7 + n]);
  const rings = [[6, 5, 4, 3, 2, 1, 0], [7, 8, 9, 10, 11, 12, 13], ...walls];
  const text = brpFromPolygons(
    'slab',
    [0, 1].flatMap((z) => outline.map((at) => [...at, z])),
    rings.map((ring) => [ring]),
    [1, 1, 1],
  );
  expect(expectClosed(await meshOf(text)).volume).toBeCloseTo(6, 12);
});

it('finds a fault whichever name is changed, and never throws', () => {
  const names = [...FRAME.matchAll(/(?<= )[ef]\d+\b(?=.*\n[^]*color)/g)];
  fc.assert(
    fc.property(
      fc.constantFrom(...names),
      fc.constantFrom('e1', 'e20', 'f3', 'f1h1', '7', '', '__proto__'),
      ({ 0: name, index }, other) => {
        const { errors } = check(FRAME.slice(0, index) + other + FRAME.slice(index + name.length));
        expect(errors.length > 0).toBe(name !== other);
      },
    ),
    { numRuns: 100 },
  );
});
