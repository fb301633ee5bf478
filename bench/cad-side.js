/** Runs in a process of its own: one side's time for one file, or for checking one solid. */
import { readFile } from '../src/formats/index.ts';
import { meshSolids, surfaceDiagonal } from '../src/mesh/index.ts';
import { isSurface, METRES_PER_UNIT } from '../src/scene/index.ts';
import { brpFromPolygons, checkSolids } from '../src/solid/index.ts';
import { median } from './median.js';

/** The median of five runs, after two that warm up. */
async function timed(work) {
  const times = [];
  let result;
  for (let round = 0; round < 7; round++) {
    const start = performance.now();
    result = await work();
    times.push(performance.now() - start);
  }
  return { ...result, milliseconds: median(times.slice(2)) };
}

export const timeOurs = (name, base64) =>
  timed(async () => {
    const { scene } = await readFile(name, Buffer.from(base64, 'base64'));
    const surfaces = scene.objects.filter(isSurface);
    const tolerance = surfaceDiagonal(surfaces) / 2000;
    return {
      triangles: meshSolids(surfaces, tolerance).mesh.indices.length / 3,
      millimetres: 1000 * METRES_PER_UNIT[scene.units] * tolerance,
      trimmed: surfaces.some(({ trims }) => trims.length > 0),
    };
  });

export async function timePeer(name, base64, millimetres) {
  const occt = await process.getBuiltinModule('module').createRequire(`${process.cwd()}/`)('occt-import-js')({
    print() {},
  });
  const settings = {
    linearUnit: 'millimeter',
    linearDeflectionType: 'absolute_value',
    linearDeflection: millimetres,
  };
  return timed(() => {
    const { meshes = [] } = occt[/\.ig/.test(name) ? 'ReadIgesFile' : 'ReadStepFile'](
      Buffer.from(base64, 'base64'),
      settings,
    );
    return { triangles: meshes.reduce((sum, { index }) => sum + index.array.length / 3, 0) };
  });
}

/** A ring of four-sided faces, or a prism, whose two ends have as many corners as it has sides. */
function polyhedron(kind, faces) {
  const [around, across] =
    kind === 'ring' ? [Math.round(Math.sqrt(faces * 4)), Math.round(Math.sqrt(faces / 4))] : [faces, 2];
  const number = (i, j) => (i % around) * across + (j % across);
  const points = Array.from({ length: around * across }, (_, n) => {
    const [u, v] = [(2 * Math.PI * Math.floor(n / across)) / around, (2 * Math.PI * (n % across)) / across];
    const [radius, height] =
      kind === 'ring' ? [300 + 100 * Math.cos(v), 100 * Math.sin(v)] : [1000, 100 * (n % 2)];
    return [radius * Math.cos(u), radius * Math.sin(u), height];
  });
  const sides = points
    .map((_, n) => [Math.floor(n / across), n % across])
    .filter(([, j]) => kind === 'ring' || j === 0);
  const end = (j) => Array.from({ length: around }, (_, i) => number(i, j));
  const rings = sides.map(([i, j]) => [
    number(i, j),
    number(i + 1, j),
    number(i + 1, j + 1),
    number(i, j + 1),
  ]);
  return brpFromPolygons(
    kind,
    points,
    [...rings, ...(kind === 'ring' ? [] : [end(0).reverse(), end(1)])].map((ring) => [ring]),
    [1, 1, 1],
  );
}

export function timeCheck(kind, faces) {
  const text = polyhedron(kind, faces);
  return timed(() => {
    const { errors } = checkSolids(text, 1e-5);
    if (errors.length > 0) throw new Error(errors[0].message);
  });
}
