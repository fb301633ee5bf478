import startOcct from 'occt-import-js';
import { expect } from 'vitest';
import { boundsOfPoints } from '../../src/base/index.ts';
import { readFile } from '../../src/formats/index.ts';
import { measureMesh, meshSolids, surfaceDiagonal } from '../../src/mesh/index.ts';
import { isSurface } from '../../src/scene/index.ts';
import { circle, cornersOfRectangle, domainOf, loopThrough, sheet } from '../../src/spline/index.ts';
import { inspectTriangles } from './checks.ts';

/** Of the surfaces' mesh, in the scene's units. */
export function measured(objects, fineness = 1000) {
  const surfaces = objects
    .filter((object) => !object.kind || isSurface(object))
    .map((each) => ({ capped: false, thickness: 0, ...each }));
  const { mesh } = meshSolids(surfaces, surfaceDiagonal(surfaces) / fineness);
  return { ...measureMesh(mesh), ...boundsOfPoints(mesh.positions, 3), faces: surfaces.length };
}

/** Reads a file that should give no warning. */
export async function opened(name, content) {
  const { scene, warnings } = await readFile(name, content);
  expect(warnings).toEqual([]);
  return { ...scene, ...measured(scene.objects) };
}

export function expectShare(actual, expected, share = 0.004) {
  expect(Math.abs(actual / expected - 1), `${actual} should be ${expected}`).toBeLessThan(share);
}

export const roundLoop = (u, v, radius) => [circle({ foot: [u, v, 0], up: 2 }, radius)];

export const withHoles = (surface, ...holes) => ({
  ...surface,
  trims: [loopThrough(cornersOfRectangle(domainOf(surface))), ...holes],
});

/** 4 by 4, with a hole of radius 1 in the middle. */
export const plate = () =>
  withHoles(
    sheet([4, 4], [3, 3], (u, v) => [4 * u, 4 * v, 0]),
    roundLoop(0.5, 0.5, 0.25),
  );

let occt;

/** What Open CASCADE makes of a file, in millimetres. */
export async function byOpenCascade(name, bytes, angularDeflection = 0.3, linearDeflection = 0.0005) {
  occt ??= await startOcct({ print: () => undefined });
  const { meshes, root } = occt[/\.ig/.test(name) ? 'ReadIgesFile' : 'ReadStepFile'](bytes, {
    linearDeflection,
    angularDeflection,
  });
  const triangles = meshes.flatMap(({ attributes, index }) =>
    Array.from({ length: index.array.length / 3 }, (_, n) =>
      index.array
        .slice(3 * n, 3 * n + 3)
        .map((vertex) => attributes.position.array.slice(3 * vertex, 3 * vertex + 3)),
    ),
  );
  return {
    ...inspectTriangles(triangles),
    meshes,
    names: root.children.map(({ name }) => name),
    faces: meshes.flatMap((mesh) => mesh.brep_faces).length,
  };
}
