import validator from 'gltf-validator';
import { describe, expect, it } from 'vitest';
import { float64Evaluator, inputsOf } from '../../src/field/index.ts';
import { readFile, writeFile } from '../../src/formats/index.ts';
import { readScene } from '../../src/index.ts';
import { meshField } from '../../src/mesh/index.ts';
import { combine, EQUATION_EXAMPLES, equationObject, fieldAt, Poser } from '../../src/scene/index.ts';
import { positionOf } from '../../src/spline/index.ts';
import { fixture, readSample } from '../support/samples.ts';
import { sceneOf, sphere } from '../support/surfaces.ts';

const FROZEN = fixture('equations-v1.loft').toString();

function valueOf(object, ...point) {
  const field = fieldAt(object, 0);
  return float64Evaluator(field.graph, inputsOf(field))(...point)[0];
}

describe('a scene with equations', () => {
  it('of version 1 opens whole', async () => {
    expect(await readScene('a.loft', FROZEN)).toEqual({ scene: JSON.parse(FROZEN), warnings: [] });
  });

  it('is meshed at the clock, and moves points by its formula', async () => {
    const { scene } = await readFile('a.loft', FROZEN);
    const { mesh } = await writeFile('a.stl', scene, { time: 1 });
    expect(mesh).toMatchObject({ closed: true, volume: expect.closeTo(Math.PI ** 2, 0) });
    expect(positionOf(new Poser().pose([scene.objects[1]], 3)[0].net, 3)).toEqual([1, 1, 8]);
  });

  it('exports beside splines, clean under gltf-validator', async () => {
    const scene = sceneOf([sphere()]);
    const objects = [
      ...scene.objects,
      equationObject('(x - 2)^2 + y^2 + z^2 = 0.25', { id: 'e', name: 'Moon' }),
    ];
    const { bytes, mesh } = await writeFile('a.glb', { ...scene, objects });
    expect(mesh).toMatchObject({ closed: true, volume: expect.closeTo(1.5 * Math.PI, 1) });
    expect((await validator.validateBytes(bytes)).issues.messages).toEqual([]);
  });

  it.each([
    ['= r²"', '= r2"', 'objects[0] ("Ring"): source: line 1, column 26'],
    ['"cells": 48', '"cells": 4800', 'from 1 to 1,024'],
    ['"max": [3, 3, 1]', '"max": [3, 3, -1]', 'the bounds of z'],
    ['"min": 1, "max": 3', '"min": 3, "max": 3', 'parameters.R'],
    ['x + 2y t', 'x +', 'motions[0]: line 1'],
    ['[0, 3]', '[0, 4]', 'pinned: there is no point 4'],
  ])('says what is wrong when %s becomes %s', async (good, bad, message) => {
    await expect(readScene('a.loft', FROZEN.replace(good, bad))).rejects.toThrow(message);
  });
});

describe('a SURFER file', () => {
  const text =
    '#made up\nsurface_parameter_ab=2.5\nsurface_parameter_e = 3\nscale_factor:0.5\nfront_material_color=1.0 0.2 0\nsurface_equation=ab*x^2+e*y- \\\n   neg(z)+t+1e-1\n';

  it.each([text, text.replaceAll('\n', '\r\n'), Buffer.from(`\ufeff${text}`, 'utf16le')])(
    'keeps its names whole, and is clipped to its sphere: %#',
    async (content) => {
      const { scene } = await readFile('x.txt', content);
      expect(scene).toMatchObject({ up: 'y', objects: [{ color: '#ff3300', meshing: { clip: 'sphere' } }] });
      expect(scene.objects[0].meshing.bounds.max[0]).toBeCloseTo(Math.sqrt(10), 6);
      expect(valueOf(scene.objects[0], 2, 1, 5)).toBeCloseTo(10 + 3 + 5 + 1.1, 12);
    },
  );

  it.each([
    [text.replace('0.2 0', '0.2'), 'line 5: front_material_color is "1.0 0.2", which is not 3 numbers'],
    [text.replace('(z)', '(z'), 'line 6: surface_equation'],
    ['#jSurfer surface description\ncamera_fov_y=6', 'surface_equation is missing'],
  ])('says what is wrong, and where: %#', async (content, message) => {
    await expect(readFile('a.jsurf', content)).rejects.toThrow(message);
  });

  it.for(
    'sarti fantasy_distel fantasy_suess fantasy_zitrus record_barthsextic record_chmutovoktic record_labsseptic record_vielesing tutorial_ebene tutorial_wuerfel'.split(
      ' ',
    ),
  )('the sample %s has a surface', async (name, context) => {
    const [object] = (await readFile(name, readSample(context, `jsurf/${name}.jsurf`))).scene.objects;
    expect(
      (await meshField(fieldAt(object, 0), { ...object.meshing, cells: 48 })).indices.length,
    ).toBeGreaterThan(300);
  });
});

it.each([
  ['union', -8],
  ['intersection', 1],
  ['difference', -1],
])('the %s of equations keeps their parameters apart', (how, value) => {
  const operand = (source, r) =>
    equationObject(source, { id: source, name: '', parameters: { r: { value: r, min: 0, max: 9 } } });
  const result = combine(how, [operand('x^2 + y^2 + z^2 = r^2', 3), operand('k = 2; kx = r', 1)], 0);
  expect(valueOf(result, 1, 0, 0)).toBe(value);
});

it.each(Object.values(EQUATION_EXAMPLES).flat())('the example $title has a surface', async ({ create }) => {
  const [object] = create().objects;
  expect(
    (await meshField(fieldAt(object, 0), { ...object.meshing, cells: 32 })).indices.length,
  ).toBeGreaterThan(1000);
});
