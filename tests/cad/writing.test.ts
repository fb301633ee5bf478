import fc from 'fast-check';
import startRhino from 'rhino3dm';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src/base/index.ts';
import { readFile, writeFile } from '../../src/formats/index.ts';
import { EMPTY_SCENE, splineObject } from '../../src/scene/index.ts';
import { cylinder, isKept, loopThrough, pointAt } from '../../src/spline/index.ts';
import { byOpenCascade, expectShare, measured, opened, plate, roundLoop, withHoles } from '../support/cad.ts';
import { expectNear, expectSameSurface } from '../support/checks.ts';
import { moved, parametersAt, sceneOf, share, sphere, surfaces, torus, wavy } from '../support/surfaces.ts';

const EXTENSIONS = ['igs', 'step', '3dm', 'obj'];
const written = async (extension, scene) =>
  (await writeFile(`a.${extension}`, scene, { freeForm: true })).bytes;

const halfPipe = {
  ...cylinder({ foot: [0, 9, 0], up: 2 }, 1, 2, false),
  trims: [
    loopThrough([
      [0, 0, 0],
      [0.5, 0, 0],
      [0.5, 1, 0],
      [0, 1, 0],
    ]),
  ],
};
const NAMES = [`O'Neil's "deck", #1; a\\b`, 'Señal façade', '船体 🚢', 'Ring'];
const MODEL = {
  ...EMPTY_SCENE,
  units: 'in',
  objects: [plate(), moved(sphere(), [9, 0, 0]), halfPipe, moved(torus(), [9, 9, 0])].map((surface, n) =>
    splineObject(surface, {
      id: `s${n}`,
      name: NAMES[n],
      color: ['#ff8000', '#204060'][n % 2],
      group: n > 1 ? 'Tubería, 2' : null,
    }),
  ),
};
const AREA = 16 - Math.PI + 4 * Math.PI + 2 * Math.PI + 4 * Math.PI ** 2;

describe.each(EXTENSIONS)('a .%s file', (extension) => {
  it('keeps shapes, trims, names, groups, colours and units', async () => {
    const { objects, units, area } = await opened(`a.${extension}`, await written(extension, MODEL));
    const details = ({ name, group, color, trims }) => [name, group, color, trims.length];
    expect([units, objects.map(details)]).toEqual(['in', MODEL.objects.map(details)]);
    objects.forEach((object, n) => expectSameSurface(object, MODEL.objects[n]));
    expectShare(area, AREA);
  });

  it('keeps any surface, and any hole in it', async () => {
    await fc.assert(
      fc.asyncProperty(surfaces({ mostDegree: 4 }), fc.boolean(), share, async (whole, trimmed, turn) => {
        const [[u, v], [width]] = [
          parametersAt(whole, 0.45, 0.55),
          [Math.min(...[0, 1].map((d) => parametersAt(whole, 1, 1)[d] - parametersAt(whole, 0, 0)[d]))],
        ];
        const surface = trimmed ? withHoles(whole, roundLoop(u, v, 0.3 * width)) : whole;
        const [back] = (await readFile(`a.${extension}`, await written(extension, sceneOf([surface])))).scene
          .objects;
        expectSameSurface(back, surface, 1e-10);
        const kept = [0.29, 0.31].map((radius) =>
          isKept(back, [u + radius * width * Math.cos(7 * turn), v + radius * width * Math.sin(7 * turn)]),
        );
        expect(kept).toEqual([!trimmed, true]);
      }),
      { numRuns: extension === '3dm' ? 4 : 20 },
    );
  });
});

it.each(['igs', 'step'])(
  'Open CASCADE reads the same shapes, colours and names from a .%s file',
  async (extension) => {
    const { area, min, max, faces, meshes, names } = await byOpenCascade(
      `a.${extension}`,
      await written(extension, MODEL),
    );
    expect(faces).toBe(4);
    expectShare(area / 25.4 ** 2, AREA);
    expectNear(
      [...min, ...max].map((value) => value / 25.4),
      [-1, -1, -1, 11.5, 11.5, 2],
      0.02,
    );
    expect(names.slice(0, 2)).toEqual(NAMES.slice(0, 2));
    expectNear(meshes[0].color ?? meshes[0].brep_faces[0].color, [1, 0.2159, 0], 0.001);
  },
);

it('rhino3dm finds every object valid, with the same points, and the hole where it was', async () => {
  const rhino = await startRhino();
  const bumpy = withHoles(wavy([5, 5]), roundLoop(0.5, 0.5, 0.2));
  const dome = {
    ...sphere(),
    trims: [
      loopThrough([
        [0, 0.6, 0],
        [1, 0.6, 0],
        [1, 1, 0],
        [0, 1, 0],
      ]),
    ],
  };
  const file = rhino.File3dm.fromByteArray(
    await written('3dm', { ...MODEL, objects: [...MODEL.objects, ...sceneOf([bumpy, dome]).objects] }),
  );
  const objects = Array.from({ length: file.objects().count }, (_, n) => file.objects().get(n));
  expect(objects.map((object) => object.geometry().isValidWithLog)).toEqual(Array(6).fill([true, '']));
  expect(objects.slice(0, 4).map((object) => object.attributes().name)).toEqual(NAMES);
  expect(file.settings().modelUnitSystem).toBe(rhino.UnitSystem.Inches);
  expectNear(objects[1].geometry().pointAt(0.3, 0.2), pointAt(MODEL.objects[1], 0.3, 0.2));
  const [x, y] = objects[0].geometry().edges().get(4).pointAt(0.3);
  expect(Math.hypot(x - 2, y - 2)).toBeCloseTo(1, 5);
});

it("a .3dm file's blocks, solids, meshes and layers are read, and the rest is counted", async () => {
  const rhino = await startRhino();
  const file = new rhino.File3dm();
  file.settings().modelUnitSystem = rhino.UnitSystem.Decimeters;
  file.layers().add(Object.assign(new rhino.Layer(), { name: 'Red', color: { r: 255, g: 0, b: 0, a: 255 } }));
  const can = rhino.Brep.createFromCylinder(new rhino.Cylinder(new rhino.Circle(10), 20), true, true);
  const block = file
    .instanceDefinitions()
    .add('Can', '', '', '', [0, 0, 0], [can], [new rhino.ObjectAttributes()]);
  for (const x of [0, 50])
    file
      .objects()
      .addInstanceObject(
        new rhino.InstanceReference(
          file.instanceDefinitions().get(block).id,
          rhino.Transform.translationXYZ(x, 0, 0),
        ),
        null,
      );
  const mesh = new rhino.Mesh();
  for (const [x, y] of [
    [0, 0],
    [1, 0],
    [0, 1],
  ])
    mesh.vertices().add(x, y, 0);
  mesh.faces().addTriFace(0, 1, 2);
  file.objects().addMesh(mesh, null);
  file.objects().addPoint([0, 0, 0], null);
  const { scene, warnings } = await readFile('a.3dm', file.toByteArray());
  expect(warnings).toEqual([expect.stringMatching(/^Left out 1 Point object \(object \d\)/)]);
  expect([
    scene.units,
    ...new Set(scene.objects.map(({ kind, group, color }) => `${kind} ${group} ${color}`)),
  ]).toEqual(['m', 'spline Can #ff0000', 'spline Can (2) #ff0000', 'mesh null #ff0000']);
  const { volume, closed, max } = measured(scene.objects, 4000);
  expect([closed, max[0]]).toEqual([true, expect.closeTo(6, 2)]);
  expectShare(volume, 4 * Math.PI);
});

it('IGES has 80 columns on every line, and a format without trims says that it lacks them', async () => {
  const lines = Buffer.from(await written('igs', sceneOf([plate()], { name: 'é'.repeat(200) })))
    .toString('latin1')
    .trimEnd()
    .split('\n');
  expect(new Set(lines.map(({ length }) => length))).toEqual(new Set([80]));
  expect((await writeFile('a.bpt', sceneOf([plate()]))).warnings.join()).toContain(
    'Left out the trims of 1 surface',
  );
});

it.each(['igs', 'step', 'obj'])(
  'a damaged .%s file gives an input error or a valid scene',
  async (extension) => {
    const text = Buffer.from(
      await written(extension, { ...MODEL, objects: MODEL.objects.slice(0, 3) }),
    ).toString('latin1');
    const digits = [...text.matchAll(/\d/g)].map(({ index }) => index);
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.constantFrom(...digits), fc.constantFrom(...'0179-,;x(#')), {
          minLength: 1,
          maxLength: 3,
        }),
        async (changes) => {
          const damaged = changes.reduce(
            (whole, [at, letter]) => whole.slice(0, at) + letter + whole.slice(at + 1),
            text,
          );
          const result = await readFile(`a.${extension}`, damaged).catch((error) => error);
          if (result instanceof Error) expect(result, result.stack).toBeInstanceOf(InputError);
          else
            expect(
              (await readFile('a.loft', (await writeFile('a.loft', result.scene)).bytes)).warnings,
            ).toEqual([]);
        },
      ),
      { numRuns: 150 },
    );
  },
);
