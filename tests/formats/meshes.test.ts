import validator from 'gltf-validator';
import { Box3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { describe, expect, it } from 'vitest';
import { writeFile } from '../../src/formats/index.ts';
import { EMPTY_SCENE, EXAMPLES } from '../../src/scene/index.ts';
import { expectClosed, expectNear, inspectTriangles, stlTriangles, trianglesOf } from '../support/checks.ts';
import { cone, flatNet, moved, sceneOf, sphere, torus } from '../support/surfaces.ts';

describe('STL', () => {
  it('is binary, closed, unscaled, and within 1/2000 of the diagonal', async () => {
    const { bytes, mesh, warnings } = await writeFile('a.stl', { ...sceneOf([sphere()]), units: 'mm' });
    expect(expectClosed(stlTriangles(bytes)).volume).toBeCloseTo(mesh.volume, 5);
    expect(mesh.tolerance).toBeCloseTo(Math.sqrt(12) / 2000, 9);
    expect(Buffer.from(bytes.subarray(0, 5)).toString()).not.toBe('solid');
    expect(warnings).toEqual([]);
  });

  it('warns where float32 cannot hold the tolerance', async () => {
    expect((await writeFile('a.stl', sceneOf([moved(sphere(), [1e6, 0, 0])]))).warnings).toEqual([
      expect.stringContaining('7 digits'),
    ]);
  });

  it('holds the pose at the clock, without hidden objects', async () => {
    const scene = sceneOf([flatNet(), sphere()], { keys: [] });
    scene.objects[0].keys = [0, 2].map((time) => ({
      time,
      easing: 'linear',
      net: moved(flatNet(), [0, 0, 5 * time]).net,
    }));
    scene.objects[1].hidden = true;
    const { bytes, warnings } = await writeFile('a.stl', scene, { time: 1 });
    expect(inspectTriangles(stlTriangles(bytes))).toMatchObject({ min: [0, 0, 5], max: [4, 4, 5] });
    expect(warnings).toEqual(['Left out 1 hidden object.']);
  });

  it('is refused with nothing to write, or a tolerance of zero', async () => {
    await expect(writeFile('a.stl', EMPTY_SCENE)).rejects.toThrow('the scene is empty');
    await expect(writeFile('a.stl', sceneOf([sphere()]), { tolerance: 0 })).rejects.toThrow(
      'must be above zero',
    );
  });
});

describe('OBJ', () => {
  it('lists each place once, and three.js reads it closed', async () => {
    const { bytes, mesh } = await writeFile('a.obj', sceneOf([cone()]), { tolerance: 0.01 });
    const text = Buffer.from(bytes).toString();
    const positions = new OBJLoader().parse(text).children[0].geometry.attributes.position.array;
    const found = expectClosed(
      trianglesOf({ positions, indices: Array.from({ length: positions.length / 3 }, (_, n) => n) }),
    );
    expect([text.match(/^v /gm).length, mesh.vertices]).toEqual([found.vertices, found.vertices]);
  });

  it('keeps a name from becoming statements', async () => {
    const { bytes } = await writeFile('a.obj', sceneOf([flatNet()], { name: 'a b\nv 9 9 9 # \\' }));
    expect(Buffer.from(bytes).toString()).toContain('\ng a_b_v_9_9_9_\nf ');
  });
});

describe('GLB', () => {
  it.each([
    ['a torus', sceneOf([torus(), cone()])],
    ...EXAMPLES.map(({ title, create }) => [title, create()]),
  ])('of %s is clean under gltf-validator', async (_, scene) => {
    expect((await validator.validateBytes((await writeFile('a.glb', scene)).bytes)).issues.messages).toEqual(
      [],
    );
  });

  it.each([
    [{}, [0, 0, 0], [-1, 0, -1, 1, 2, 1]],
    [{ up: 'y' }, [0, 0, 0], [-1, -1, 0, 1, 1, 2]],
    [{ units: 'ft' }, [0, 0, 0], [-1, 0, -1, 1, 2, 1].map((value) => 0.3048 * value)],
    [{}, [0, 1e7, 0], [-1, 0, -1e7 - 1, 1, 2, -1e7 + 1]],
  ])('is Y up and in metres: %j at %j', async (settings, offset, expected) => {
    const { bytes } = await writeFile('a.glb', { ...sceneOf([moved(cone(), offset)]), ...settings });
    const { min, max } = new Box3().setFromObject(
      (await new GLTFLoader().parseAsync(bytes.buffer, '')).scene,
    );
    expectNear([...min, ...max], expected, 1e-6);
  });
});
