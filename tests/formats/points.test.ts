import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readFile } from '../../src/formats/index.ts';
import { evaluateSurface, readScene } from '../../src/index.ts';
import { surfaceOverPoints } from '../../src/spline/index.ts';
import { expectNear } from '../support/checks.ts';

/** A bicubic spline through its samples is this very polynomial. */
const height = (x, y) => (x ** 3 - 2 * x * y * y) / 8;
const [XS, YS] = [
  [-1, 0, 0.5, 2, 3],
  [0, 1, 2.5, 4],
];
const POINTS = XS.flatMap((x) => YS.map((y) => [x, y, height(x, y)]));
const table = (rows, separator = ',', ending = '\n') =>
  rows.map((row) => row.join(separator)).join(ending) + ending;
const commas = (rows) => rows.map((row) => row.map((value) => String(value).replace('.', ',')));

async function expectTheSurface(content) {
  const { scene, warnings } = await readScene('points.csv', content);
  expectNear(evaluateSurface(scene.objects[0], 0.3, 0.8).point, [0.2, 3.2, height(0.2, 3.2)], 1e-9);
  return { units: scene.units, warnings };
}

describe('a grid of points opens as the surface through it,', () => {
  it.each([
    ['bare', table(POINTS, ' ')],
    ['under a title and a header', `Survey of 2024\n\nX;Y;Z\r\n${table(commas(POINTS), ';', '\r\n')};;\r\n`],
    ['under a title of numbers and words', `Scan 3 of 12, 2024\n${table(POINTS)}`],
    [
      'quoted, with decimal commas',
      `sep=,\n"x","y","z"\n${table(commas(POINTS).map((row) => row.map((cell) => `"${cell}"`)))}`,
    ],
    ['in UTF-16 with tabs', Buffer.from(`\ufeffx\ty\tz\n${table(commas(POINTS), '\t')}`, 'utf16le')],
    [
      'with other columns in another order',
      `name,Pos Z,i,Pos X,Pos Y\n${table(POINTS.map(([x, y, z], n) => [`P${n}`, z, 7, x, y]))}`,
    ],
    ['with unnamed row numbers', `,x,y,z\n${table(POINTS.map((point, n) => [n, ...point]))}`],
    ['behind an empty column', `note,z,x,y\n${table(POINTS.map(([x, y, z]) => ['', z, x, y]))}`],
    ['before an empty column', `x,y,heat,z,note\n${table(POINTS.map(([x, y, z]) => [x, y, 20, z, '']))}`],
    [
      'among names and notes',
      `Point,X,Y,Z,Note,By,On,At\n${table(POINTS.map((point, n) => [`Pt ${n}`, ...point, n % 3 ? '' : '"ok, fine"', 'a', 'b', 'c']))}`,
    ],
    ['after a count', `20\n${table(POINTS, '  ')}`],
    [
      'as a table of heights',
      table([['y\\x', ...XS], ...YS.map((y) => [y, ...XS.map((x) => height(x, y))])], ';'),
    ],
  ])('%s', async (_, content) => expect((await expectTheSurface(content)).warnings).toEqual([]));

  it('in any order of the rows', () =>
    fc.assert(
      fc.asyncProperty(
        fc.shuffledSubarray(POINTS, { minLength: 20 }),
        async (rows) => void (await expectTheSurface(table(rows))),
      ),
    ));

  it('with thousands set apart, and a word on that', async () => {
    const { scene, warnings } = await readScene(
      'a.csv',
      '0,0,1\n"1,500",0,1\n0,"2,000.5",1\n"1,500","2,000.5",1',
    );
    expect([scene.objects[0].points[3], warnings]).toEqual([
      [1500, 2000.5, 1, 1],
      [expect.stringContaining('thousands')],
    ]);
  });

  it('with its units, and a word on columns that were guessed', async () => {
    expect((await expectTheSurface(`x (mm);y (mm);z (mm)\n${table(POINTS, ';')}`)).units).toBe('mm');
    expect((await expectTheSurface(table(POINTS.map((point) => [...point, 255, 0, 0])))).warnings).toEqual([
      expect.stringContaining('Columns 1, 2, 3'),
    ]);
  });

  it.each([
    ['unevenly measured', (i, j) => [i + 0.05 * Math.sin(7 * j), j + 0.05 * Math.cos(5 * i), 0], true],
    ['upright', (i, j) => [Math.sin(i + j), i, j], true],
    ['turned', (i, j) => [0.8 * i - 0.6 * j, 0.6 * i + 0.8 * j, Math.sin(i)], true],
    ['curved, row by row', (i, j) => [(3 + j) * Math.cos(i / 2), (3 + j) * Math.sin(i / 2), i * 0.1], false],
  ])('%s', async (_, at, shuffled) => {
    const rows = Array.from({ length: 42 }, (_, n) => (shuffled ? (n * 11) % 42 : n)).map((n) =>
      at(Math.floor(n / 6), n % 6),
    );
    const { measured, scene } = await readFile('scan.xyz', table(rows, ' '));
    expect(scene.objects[0].size.toSorted()).toEqual([6, 7]);
    expect(surfaceOverPoints(measured, scene.objects[0].size, 3).deviation).toBeLessThan(1e-10);
  });
});

it('a smaller net smooths noise away, and says how far the points lie from it', async () => {
  const rows = Array.from({ length: 900 }, (_, n) => [
    Math.floor(n / 30),
    n % 30,
    0.01 * (-1) ** (n + Math.floor(n / 30)),
  ]);
  const { surface, deviation } = surfaceOverPoints(
    (await readFile('noise.csv', table(rows))).measured,
    [5, 5],
    3,
  );
  expect(deviation).toBeCloseTo(0.01, 2);
  expect(Math.max(...surface.net.blocks[0].filter((_, at) => at % 4 === 2).map(Math.abs))).toBeLessThan(
    0.002,
  );
});

it.each([
  [POINTS.toSpliced(6, 1), '5 × 4 places need 1 more point, the first at x = 0, y = 2.5'],
  [[...POINTS, POINTS[2]], 'lines 3 and 21 are both at x = -1, y = 2.5'],
  [POINTS.map((_, n) => [Math.sin(n * n), Math.cos(n * 7), Math.sin(n)]), 'scattered'],
  [XS.map((x) => [x, 0, 0]), 'on one line'],
  [POINTS.with(4, [0, '', 1]), 'line 5 has an empty cell where a number is needed'],
  [POINTS.with(4, [0, 1]), 'line 5 has 2 values, where line 1 has 3'],
  [POINTS.with(0, ['#N/A', 0, 1]), 'line 1: "#N/A" is not a finite number'],
  [POINTS.with(0, [-1, 0, '#DIV/0!']), 'line 1: "#DIV/0!" is not a finite number'],
  [[['x', 'y', 'z']], 'found 0 points'],
  [POINTS.with(4, [0, 0, 'n/a']), 'line 5: "n/a" is not a finite number'],
  [[['x', 'y', 'z'], ...POINTS.with(0, [-1, 0, 'NaN'])], 'line 2: "NaN" is not a finite number'],
  [POINTS.with(0, [-1, 0, '']), 'line 1 has an empty cell'],
  [POINTS.map(([x, y]) => [x, y]), 'a point needs x, y and z'],
  [POINTS.with(4, [0, 0, 1e31]), 'line 5: z is 1e+31'],
])('what is no grid gets its reason: %#', (rows, reason) =>
  expect(readScene('points.csv', table(rows))).rejects.toThrow(reason),
);
