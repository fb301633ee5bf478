import { describe, expect, it } from 'vitest';
import { readFile, writeFile } from '../../src/formats/index.ts';
import { readScene } from '../../src/index.ts';
import { polygonsOf } from '../../src/scene/index.ts';
import { pointAt } from '../../src/spline/index.ts';
import { expectShare, measured, opened, plate } from '../support/cad.ts';
import { expectClosed, expectNear, stlTriangles } from '../support/checks.ts';
import { fixture } from '../support/samples.ts';
import { sceneOf, sphere } from '../support/surfaces.ts';

const SHEET =
  'v 0 0 0\nv 4 0 0\nv 0 2 0\nv 4 2 0\ncstype bezier\ndeg 1 1\nsurf 0 1 0 1 -4/1/1 -3 \\\n  -2 -1 # four\nparm u 0 1\nparm v 0 1\n';
const BOX = `${[0, 1, 2, 3, 4, 5, 6, 7].map((n) => `v ${n & 1} ${n & 2} ${n & 4}`).join('\n')}
f 1 3 4 2\nf 5//1 6//1 8//1 7//1\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf -7 -5 -1 -3\n`;

describe('free-form OBJ', () => {
  it('has u fastest, numbers that count back, and lines that go on', async () => {
    const { objects } = await opened('a.obj', `o Deck plate\n${SHEET}end\n`);
    expect(objects[0].name).toBe('Deck plate');
    expectNear(pointAt(objects[0], 0.25, 1), [1, 2, 0]);
  });

  it('takes a part of its domain, and a hole from parts of curves', async () => {
    expect((await opened('a.obj', SHEET.replace('surf 0 1', 'surf 0.5 1'))).area).toBeCloseTo(4, 9);
    const hole =
      'vp .25 .25\nvp .75 .25\nvp .75 .75\nvp .25 .75\ncstype bspline\ndeg 1\ncurv2 1 2 3 4 1\nparm u 0 0 1 2 3 4 4\nend\n';
    expect((await opened('a.obj', `${hole}${SHEET}hole 4 2 -1\nend\n`)).area).toBeCloseTo(7, 9);
  });

  it.each([
    [SHEET.replace('parm v 0 1\n', ''), 'line 7: "parm v" is missing'],
    [SHEET.replace('-3', '9'), 'line 7: there is no vertex "9"'],
    [`${SHEET}trim 0 1 3\n`, 'line 11: there is no curv2 number 3'],
    [SHEET.replace('bezier', 'taylor'), 'the type "taylor" is not supported'],
  ])('names what is wrong: %#', async (text, message) => {
    await expect(readFile('a.obj', text)).rejects.toThrow(message);
  });
});

describe('a reference mesh', () => {
  const box = async () => (await readFile('box.obj', BOX)).scene;

  it('opens from polygons, and is written closed', async () => {
    const scene = await box();
    expect(scene.objects).toMatchObject([{ kind: 'mesh', name: 'box' }]);
    expect(expectClosed(stlTriangles((await writeFile('a.stl', scene)).bytes)).volume).toBeCloseTo(8, 12);
  });

  it('opens from both kinds of STL, welded', async () => {
    const { bytes, mesh } = await writeFile(
      'a.stl',
      { ...sceneOf([sphere()]), units: 'cm' },
      { tolerance: 0.05 },
    );
    const facets = stlTriangles(bytes).map(
      (corners) =>
        `facet normal 0 0 0\n outer loop\n${corners.map((at) => `  VERTEX ${at.join(' ')}\n`).join('')} endloop\nendfacet\n`,
    );
    const [text, disguised] = [
      `solid a\n${facets.join('')}endsolid`,
      Buffer.concat([Buffer.from('solid'), bytes.subarray(5)]),
    ];
    for (const content of [bytes, text, disguised])
      expect(polygonsOf((await readFile('ball', content)).scene.objects[0].data).vertices.length).toBe(
        3 * mesh.vertices,
      );
    expect((await readFile('a.stl', bytes)).scene.units).toBe('cm');
    for (const content of [bytes.subarray(0, 999), text.slice(0, text.indexOf('endfacet', 999))])
      await expect(readFile('a.stl', content)).rejects.toThrow('cut off');
  });

  it('becomes a valid solid if it is closed, and says where it is not', async () => {
    const { bytes, warnings } = await writeFile('a.brp', await box());
    const { mesh } = await writeFile('a.stl', (await readFile('a.brp', bytes)).scene);
    expect([warnings, mesh.volume, mesh.closed]).toEqual([[], 8, true]);
    await expect(
      writeFile('a.brp', (await readFile('a.obj', BOX.replace('f 1 3 4 2', ''))).scene),
    ).rejects.toThrow(/between the vertices \d and \d has only one face/);
  });
});

describe('a scene with trims, a mesh and a solid', () => {
  const FROZEN = fixture('cad-v1.loft').toString();

  it('of version 1 opens whole, and means what it did', async () => {
    expect(await readScene('a.loft', FROZEN)).toEqual({ scene: JSON.parse(FROZEN), warnings: [] });
    const { scene } = await readFile('a.loft', FROZEN);
    expectShare(measured(scene.objects).area, 16 - Math.PI);
    expect((await writeFile('a.stl', { ...scene, objects: scene.objects.slice(1) })).mesh.volume).toBeCloseTo(
      1 / 6 + 8 / 3,
      12,
    );
  });

  it.each([
    [({ objects }) => objects[0].trims[1][0].knots.pop(), 'trims[1][0]: knots in u'],
    [
      ({ objects }) => (objects[1].faces = 'AwAAAAAAAAABAAAACQAAAA=='),
      'face 0 needs three or more of the 4 vertices',
    ],
    [({ objects }) => (objects[1].vertices = '*'), 'vertices: expected groups of 24 bytes'],
  ])('is refused with the place of a fault: %#', async (damage, message) => {
    const file = JSON.parse(FROZEN);
    damage(file);
    await expect(readScene('a.loft', JSON.stringify(file))).rejects.toThrow(message);
  });
});

it('a written OBJ is refused whichever line of its last surface it is cut at', async () => {
  const { bytes } = await writeFile('a.obj', sceneOf([sphere(), plate()]), { freeForm: true });
  const lines = new TextDecoder().decode(bytes).trimEnd().split('\n');
  const first = lines.findLastIndex((line) => line.startsWith('# loftline'));
  expect(first).toBeGreaterThan(5);
  for (let count = first + 1; count < lines.length; count++)
    await expect(readFile('a.obj', lines.slice(0, count).join('\n'))).rejects.toThrow(/line \d+/);
});
