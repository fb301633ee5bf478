import {
  boundsOfPoints,
  centreOf,
  diagonalOf,
  length,
  scale,
  subtract,
  vectorAt,
  ZERO,
  type Vec3,
} from '../base/index.ts';
import { METRES_PER_UNIT } from '../scene/index.ts';
import { meshWriter } from './mesh-writer.ts';

/** In diagonals. A model further from the origin is placed by its node, which float32 does not round. */
const FAR = 16;

export const glbWriter = meshWriter('.glb', async ({ mesh, objects, scene, tolerance }) => {
  const { Document, Logger, WebIO } = await import('@gltf-transform/core');

  // glTF is Y up, and in metres.
  const turn = ([x, y, z]: Vec3): Vec3 => (scene.up === 'y' ? [x, y, z] : [x, z, -y]);
  const metres = scene.units === null ? 1 : METRES_PER_UNIT[scene.units];
  const box = boundsOfPoints(mesh.positions, 3);
  const origin = length(centreOf(box)) > FAR * diagonalOf(box) ? centreOf(box) : ZERO;
  const positions = new Float32Array(mesh.positions.length);
  const normals = new Float32Array(mesh.normals.length);
  for (let at = 0; at < positions.length; at += 3) {
    positions.set(scale(turn(subtract(vectorAt(mesh.positions, at), origin)), metres), at);
    normals.set(turn(vectorAt(mesh.normals, at)), at);
  }

  const gltf = new Document().setLogger(new Logger(Logger.Verbosity.SILENT));
  const buffer = gltf.createBuffer();
  const accessor = (
    type: 'VEC3' | 'SCALAR',
    array: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>,
  ): ReturnType<typeof gltf.createAccessor> =>
    gltf.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const primitive = gltf
    .createPrimitive()
    .setAttribute('POSITION', accessor('VEC3', positions))
    .setAttribute('NORMAL', accessor('VEC3', normals))
    .setIndices(accessor('SCALAR', mesh.indices.slice()))
    .setMaterial(
      gltf.createMaterial('Surface').setDoubleSided(true).setMetallicFactor(0).setRoughnessFactor(0.5),
    );
  const name = objects[0].group ?? objects[0].name;
  const node = gltf
    .createNode(name)
    .setMesh(gltf.createMesh(name).addPrimitive(primitive))
    .setTranslation([...scale(turn(origin), metres)])
    .setExtras(tolerance === undefined ? {} : { tolerance: tolerance * metres });
  gltf.getRoot().setDefaultScene(gltf.createScene().addChild(node));
  return new WebIO().setLogger(gltf.getLogger()).writeBinary(gltf);
});
