import { expect, it } from 'vitest';
import { readFile } from '../../src/formats/index.ts';
import { domainOf, pointAt } from '../../src/spline/index.ts';
import { expectShare, measured, opened } from '../support/cad.ts';
import { expectNear } from '../support/checks.ts';

const { PI } = Math;

/** An entity is its parameters, among which a list stands for a pointer to another entity. */
function igesFile(entities, { global = ',,,,,,,,,,,,1.,2,2HMM;', delimiters = ',;' } = {}) {
  const [directory, parameters, pointers] = [[], [], new Map()];
  const columns = (...values) => values.map((value) => String(value).padStart(8)).join('');
  const add = (entity) => {
    if (pointers.has(entity)) return pointers.get(entity);
    const fields = entity.map((field) => (Array.isArray(field) ? add(field) : field));
    const [matrix, lines] = [
      entity.matrix ? add(entity.matrix) : 0,
      (fields.join(delimiters[0]) + delimiters[1]).match(/.{1,63}[,;/#]/g),
    ];
    pointers.set(entity, directory.length + 1);
    directory.push(
      columns(entity[0], parameters.length + 1, 0, 0, 0, 0, matrix, 0, 0),
      columns(entity[0], 0, entity.color ?? 0, lines.length, entity.form ?? 0),
    );
    for (const line of lines) parameters.push(line.padEnd(64) + columns(pointers.get(entity)));
    return pointers.get(entity);
  };
  entities.forEach(add);
  return Object.entries({ S: [''], G: [global], D: directory, P: parameters, T: [''] })
    .flatMap(([letter, lines]) =>
      lines.map((line, n) => `${line.padEnd(72)}${letter}${String(n + 1).padStart(7)}\n`),
    )
    .join('');
}

const having = (entity, details) => Object.assign(entity, details);
const line = (from, to) => [110, ...from, ...to];
const circle = (radius, z = 0, [x, y] = [0, 0]) => [100, z, x, y, x + radius, y, x + radius, y];
const outline = (...corners) => [
  102,
  corners.length,
  ...corners.map((corner, n) => line([...corner, 0], [...corners[(n + 1) % corners.length], 0])),
];

/** 4 along u by 2 along v, over the unit square. */
const square = (range = [0, 1, 0, 1]) => [
  128,
  1,
  1,
  1,
  1,
  0,
  0,
  1,
  0,
  0,
  0,
  0,
  1,
  1,
  0,
  0,
  1,
  1,
  1,
  1,
  1,
  1,
  0,
  0,
  0,
  '0.4D+1',
  0,
  0,
  0,
  '2.d0',
  0,
  4,
  2,
  '',
  ...range,
];
const GROUND = () => [108, 0, 0, 1, 0, 0];
const planar = (curve) => ((plane) => [144, plane, 1, 0, [142, 0, plane, 0, curve, 2]])(GROUND());
const tube = () => [120, line([0, 0, 0], [0, 0, 1]), line([2, 0, 0], [2, 0, 3]), 0, 2 * PI];
const traced = (surface, trace) => [144, surface, 1, 0, [142, 0, surface, trace, 0, 1]];

function solidLoop(curve, at) {
  const vertices = [502, 1, ...at];
  return [508, 1, 0, [504, 1, curve, vertices, 1, vertices, 1], 1, 1, 0];
}

it.each([
  ['a spline with D exponents and a default', square(), 8],
  ['a spline within a range', square([0.25, 0.75, 0, 0.5]), 2],
  [
    'a hole without an outer loop',
    ((surface) => [144, surface, 0, 1, 0, [142, 0, surface, 0, circle(0.5, 0, [2, 1]), 2]])(square()),
    8 - PI / 4,
  ],
  ['a trim in the domain alone', traced(square(), outline([0, 0], [1, 0], [0, 1])), 4],
  [
    'a bounded surface',
    ((surface) => [143, 0, surface, 1, [141, 0, 0, surface, 1, circle(1, 0, [2, 1]), 2, 0]])(square()),
    PI,
  ],
  ['a ruled surface', [118, circle(1), circle(2, 1), 0, 0], 3 * Math.SQRT2 * PI],
  ['a tabulated cylinder', [122, circle(1), 1, 0, 5], 10 * PI],
  ['a part of a revolution', [120, line([0, 0, 0], [0, 0, 1]), line([2, 0, 0], [2, 0, 3]), 1, 2], 6],
  ['a revolution trimmed by its angles', traced(tube(), outline([0, 1], [1, 1], [1, 2.5], [0, 2.5])), 9],
  ['a bounded plane', having([108, 0, 0, 1, 0, circle(2)], { form: 1 }), 4 * PI],
  ['an ellipse', planar([104, 1, 0, 9, 0, 0, -9, 0, 3, 0, 3, 0]), 3 * PI],
  [
    'a parabola',
    planar([102, 2, [104, 1, 0, 0, 0, -1, 0, 0, -1, 1, 1, 1], line([1, 1, 0], [-1, 1, 0])]),
    4 / 3,
  ],
  [
    'a hyperbola',
    planar([
      102,
      2,
      [104, 1, 0, -1, 0, 0, -1, 0, 1.25, -0.75, 1.25, 0.75],
      line([1.25, 0.75, 0], [1.25, -0.75, 0]),
    ]),
    0.9375 - Math.LN2,
  ],
  ['a list of points', planar(having([106, 1, 4, 0, 0, 0, 3, 0, 0, 4, 0, 0], { form: 63 })), 6],
  [
    'a cubic in powers',
    planar([
      102,
      2,
      [112, 3, 1, 2, 1, 0, 2, 0, 1, 0, 0, 0, 4, 0, -1, 0, 0, 0, 0],
      line([2, 0, 0], [0, 0, 0]),
    ]),
    4,
  ],
  [
    'a patch in powers',
    [114, 3, 1, 1, 1, 0, 2, 0, 3, ...Array.from({ length: 192 }, (_, n) => Number(n === 1 || n === 20))],
    6,
  ],
  [
    "a solid's face on a sphere",
    [186, [514, 1, [510, [196, [116, 0, 0, 0], 5], 1, 1, solidLoop(circle(4, 3), [4, 0, 3])], 1], 1, 0],
    20 * PI,
  ],
])('%s has its area', async (_, entity, area) => {
  const { faces, objects, ...found } = await opened('a.igs', igesFile([entity]));
  expect([faces, objects.length]).toEqual([1, 1]);
  expectShare(found.area, area);
});

it('lists points with u fastest, and weights apart from them', async () => {
  const quarter = [
    128,
    2,
    1,
    2,
    1,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    1,
    1,
    1,
    2,
    2,
    5,
    5,
    1,
    Math.SQRT1_2,
    1,
    1,
    Math.SQRT1_2,
    1,
  ];
  const { objects } = await opened(
    'a.igs',
    igesFile([[...quarter, ...[0, 1].flatMap((z) => [1, 0, z, 1, 1, z, 0, 1, z]), 0, 1, 2, 3.5]]),
  );
  expect(domainOf(objects[0])).toEqual([
    [0, 1],
    [2, 3.5],
  ]);
  expectNear(pointAt(objects[0], 0.5, 3.5), [Math.SQRT1_2, Math.SQRT1_2, 0.5]);
});

it('places copies of a subfigure through chains of matrices, in other units and with other delimiters', async () => {
  const turn = having([124, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0], {
    matrix: [124, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 7],
  });
  const figure = [308, 0, '5HA,b;c', 1, having(square(), { color: 3 })];
  const text = igesFile([[408, figure, 10, 0, 0, 2], having([408, figure, 0, 0, 0, ''], { matrix: turn })], {
    global: `1H//1H#${'/'.repeat(11)}1./7/2HKM#`,
    delimiters: '/#',
  });
  const { objects, units, min, max } = await opened('a.igs', text);
  expect([units, ...objects.map(({ name, color }) => `${name} ${color}`)]).toEqual([
    'm',
    'A,b;c #00ff00',
    'A,b;c (2) #00ff00',
  ]);
  expectNear([...min, ...max], [-2000, 0, 0, 18_000, 4000, 7000], 1e-9);
});

it('counts what it cannot read, and keeps the rest', async () => {
  const text = igesFile([
    square(),
    square().with(18, -1),
    [116, 0, 0, 0],
    [116, 1, 0, 0],
    [212, 0],
    [150, 1, 1, 1],
    circle(1),
  ]);
  const { scene, warnings } = await readFile('a.igs', text);
  expect([scene.objects.length, measured(scene.objects).faces]).toEqual([2, 1]);
  expect(warnings).toEqual([
    expect.stringMatching(
      /1 face \(line \d+: points\[0\]: the weight is -1.*2 points.*1 annotation.*1 type 150 item/,
    ),
  ]);
});

it.each([
  ['without line ends', (text) => text.replaceAll('\n', '')],
  ['with blank lines, and spaces at the ends', (text) => text.replaceAll('\n', '  \r\n\r\n')],
  ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('reads a file %s', async (_, save) => {
  expect((await opened('part', save(igesFile([square()])))).area).toBeCloseTo(8, 9);
});

it.each([
  [square().with(25, '4x'), /line 5, entity of type 128: "4x" is not a number/],
  [square().slice(0, 20), 'it needs 33 parameters'],
  [square().with(1, 2e9), 'no count'],
  [[144, 99, 0, 0, 0], 'the entity 99, which is not there'],
  [planar([102, 1, 3]), 'contains itself'],
])('refuses a broken entity: %#', async (entity, message) => {
  await expect(readFile('a.igs', igesFile([entity]))).rejects.toThrow(message);
});
