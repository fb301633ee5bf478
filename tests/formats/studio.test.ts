import validator from 'gltf-validator';
import { AnimationMixer, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { describe, expect, it } from 'vitest';
import { evaluatorOf } from '../../src/field/index.ts';
import { readFile, writeFile } from '../../src/formats/index.ts';
import { readScene } from '../../src/index.ts';
import { applyPatch, diff, NO_DOCUMENT } from '../../src/link/index.ts';
import { fieldAt, SHAPE_EXAMPLES } from '../../src/scene/index.ts';
import { expectClosed, expectNear, stlTriangles } from '../support/checks.ts';
import { fixture } from '../support/samples.ts';
import { flatNet, sceneOf, sphere } from '../support/surfaces.ts';

const FROZEN = fixture('studio-v1.loft').toString();

describe('a scene with shapes, blobs, materials and lights', () => {
  it('of version 1 opens whole, and means what it did', async () => {
    expect(await readScene('a.loft', FROZEN)).toEqual({ scene: JSON.parse(FROZEN), warnings: [] });
    const [shape, blobs] = (await readFile('a.loft', FROZEN)).scene.objects;
    expect(evaluatorOf(fieldAt(shape, 1))(2, 0, 0)[0]).toBe(0);
    expect(evaluatorOf(fieldAt(blobs, 0))(4, 0, 0)[0]).toBeCloseTo(0, 12);
  });

  it('crosses a link whole, and a later change does not send its images again', async () => {
    const { scene } = await readFile('a.loft', FROZEN);
    const sent = (from, to) => JSON.parse(JSON.stringify(diff(from, to)));
    const first = { id: 'a', title: '', scene };
    const arrived = applyPatch(NO_DOCUMENT, sent(NO_DOCUMENT, first)).document;
    expect(arrived).toEqual(first);
    const objects = scene.objects.with(1, { ...scene.objects[1], threshold: 0.2 });
    const second = { ...first, scene: { ...scene, objects, studio: { ...scene.studio, ambient: 2 } } };
    expect(JSON.stringify(sent(first, second))).not.toContain('base64');
    expect(applyPatch(arrived, sent(first, second)).document).toEqual(second);
  });

  it.each([
    [/"data:.*"/, '"https://example.com/a.png"', 'images.dot: expected a data: address'],
    ['"metal"', '"velvet"', 'objects[0] ("Ball"): material: expected'],
    ['"pattern": "checker", ', '', 'texture: expected either a pattern or an image'],
    ['sphere(r)', 'sphere([r, r, r])', 'source: line 2, column 25: argument 1'],
    ['"radii": [2, 2, 2]', '"radii": [2, 0, 2]', 'blobs[0].radii[1]'],
    [
      '"falloff"',
      '"keys": [{ "time": 0, "blobs": [] }], "falloff"',
      'keys[0]: it has 0 blobs, but the object has 2',
    ],
    ['"elevation": 60', '"elevation": 100', 'studio.lights[0].elevation'],
  ])('is refused with %s changed to %s', async (from, to, message) => {
    await expect(readFile('a.loft', FROZEN.replace(from, to))).rejects.toThrow(message);
  });

  it('warns of a missing image, and saves none that is not worn', async () => {
    const { scene, warnings } = await readScene(
      'a.loft',
      FROZEN.replace('"image": "dot"', '"image": "gone"'),
    );
    expect(warnings).toEqual([expect.stringContaining('"gone"')]);
    expect(scene.images).toBeUndefined();
  });

  it.each(Object.values(SHAPE_EXAMPLES).flat())('saves the example $title as it is', async (example) => {
    const scene = example.create();
    expect((await readFile('a.loft', (await writeFile('a.loft', scene)).bytes)).scene).toEqual(scene);
  });
});

describe('a .shape file', () => {
  const text = '# Größe\nr = 0.5\n\nroundbox(r, [1, 1, 1])\n';

  it.each([
    ['a.shape', Buffer.from(text)],
    ['A.SHAPE', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['a.txt', Buffer.from(text.replaceAll('\n', '\r'), 'latin1')],
  ])('opens as %s, with Y up', async (name, bytes) => {
    expect((await readScene(name, bytes)).scene).toMatchObject({
      up: 'y',
      objects: [{ kind: 'shape', source: text.trimEnd() }],
    });
  });

  it('gives its own errors, even where it calls no known form', async () => {
    await expect(readFile('a.shape', 'r = 1\nball(r)')).rejects.toThrow(
      'a.shape: line 2, column 1: there is no function "ball"',
    );
  });

  it.each([
    [text, 1 + 6 * 0.5 + 3 * Math.PI * 0.25 + Math.PI / 6],
    ['plane([0, 1, 0], 0)', 3.24 * 6.48 ** 2 - 0.12 * 6.48 ** 2],
  ])('exports %j closed', async (source, volume) => {
    const { scene } = await readFile('a.shape', source);
    scene.objects[0].meshing = { ...scene.objects[0].meshing, cells: 40 };
    expect(expectClosed(stlTriangles((await writeFile('a.stl', scene)).bytes)).volume / volume).toBeCloseTo(
      1,
      1.7,
    );
  });
});

describe('GLB', () => {
  async function load(scene, options = {}) {
    const { bytes, warnings } = await writeFile('a.glb', scene, options);
    const { issues } = await validator.validateBytes(bytes);
    expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
    const gltf = await new GLTFLoader().parseAsync(bytes.slice().buffer, '');
    return { ...gltf, warnings, meshes: gltf.scene.getObjectsByProperty('isMesh', true) };
  }

  it("carries each object's colour and material, and a shape's and blobs' own", async () => {
    const { scene } = await readFile('a.loft', FROZEN);
    const { meshes, warnings } = await load(scene);
    expect(meshes.map(({ material }) => [material.color.getHexString(), material.metalness])).toEqual([
      ['b4bfcf', 0],
      ['ffffff', 1],
      ['ffffff', 0],
      ['e8a04c', 0],
    ]);
    expect(
      [1, 2].map((n) => new Vector3().fromBufferAttribute(meshes[n].geometry.attributes.color, 0).toArray()),
    ).toEqual([
      [1, 0, 0],
      [0, 1, 0],
    ]);
    expect(warnings).toEqual(['Left out the textures.']);
  });

  it("plays a spline's animation, beside what stands still", async () => {
    const scene = sceneOf([flatNet(), sphere()]);
    scene.objects[0].motions = [{ kind: 'formula', axis: 'z', source: 'x sin(pi t / 2) / 4' }];
    const { meshes, animations, scene: root, warnings } = await load(scene, { time: 0.5 });
    const sheet = meshes.find(({ morphTargetInfluences }) => morphTargetInfluences);
    const mixer = new AnimationMixer(root);
    mixer.clipAction(animations[0]).play();
    expect([meshes.length, animations[0].duration, warnings]).toEqual([2, 4, []]);
    for (const time of [0, 0.3, 1, 2.6]) {
      mixer.setTime(time);
      const { x, y } = sheet.getVertexPosition(sheet.geometry.attributes.position.count - 1, new Vector3());
      expectNear([x, y], [4, Math.sin((Math.PI * time) / 2)], 0.04);
    }
  });
});
