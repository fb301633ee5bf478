/** Runs in a process of its own: blobs meshed by the editor's code, on one thread. */
import { evaluatorOf } from '../src/field/index.ts';
import { meshField } from '../src/mesh/index.ts';
import { blobAt, blobsObject, fieldAt, meshingAt } from '../src/scene/index.ts';
import { median } from './median.js';

const object = (blobs) => blobsObject(blobs, { id: 'b', name: 'Blobs' });

/** The median of five runs, after two that warm up. Each makes its field anew. */
async function timed(blobs, meshing) {
  const times = [];
  let mesh;
  for (let round = 0; round < 7; round++) {
    const start = performance.now();
    mesh = await meshField(fieldAt(object(blobs), 0), { mesher: 'cubes', ...meshing });
    times.push(performance.now() - start);
  }
  return { mesh, milliseconds: median(times.slice(2)), triangles: mesh.indices.length / 3 };
}

/** Blobs of radius 1, one to 8 units of volume, in cells of 0.125. */
export async function timeScattered(count, refined) {
  const side = Math.cbrt(8 * count);
  let seed = 1;
  const place = () => ((seed = (seed * 48271) % 2147483647) / 2147483647) * side;
  const blobs = Array.from({ length: count }, () => blobAt([place(), place(), place()], 1));
  const cells = Math.ceil((side + 2) / 0.125);
  const [min, max] = [-1, cells * 0.125 - 1].map((end) => [end, end, end]);
  const refinement = refined ? { angle: 25, length: null } : null;
  const { milliseconds, triangles } = await timed(blobs, { bounds: { min, max }, cells, refinement });
  return { milliseconds, triangles, cells };
}

/** A large blob with small ones on it, and a dent. */
const CLUSTER = [
  blobAt([0, 0, 0], 4),
  blobAt([2.4, 0, 0.5], 1.6),
  blobAt([-0.6, 1.9, 0.4], 0.7, { strength: 0.5 }),
  blobAt([0.3, -0.5, 1.95], 0.5, { strength: 0.4 }),
  blobAt([-1.5, -1.4, 0], 0.9, { strength: -0.2 }),
];

/** The furthest that a corner, the middle of an edge or a triangle's centre lies from the surface, as |f| / |∇f|. */
function largestError({ positions, indices }, evaluate) {
  let largest = 0;
  for (let at = 0; at < indices.length; at += 3) {
    for (const shares of [
      [1, 0, 0],
      [0.5, 0.5, 0],
      [0, 0.5, 0.5],
      [0.5, 0, 0.5],
      [1 / 3, 1 / 3, 1 / 3],
    ]) {
      const point = [0, 1, 2].map((k) =>
        shares.reduce((sum, share, corner) => sum + share * positions[3 * indices[at + corner] + k], 0),
      );
      const [value, ...gradient] = evaluate(...point);
      largest = Math.max(largest, Math.abs(value) / Math.hypot(...gradient));
    }
  }
  return largest;
}

/** A grid with refinement, and the coarsest plain one that is as close, in steps of a tenth. */
export async function timeEqualError(cells, angle) {
  const [field, { bounds }] = [fieldAt(object(CLUSTER), 0), meshingAt(object(CLUSTER), 0)];
  const evaluate = evaluatorOf(field, true);
  const measure = async (meshing) => {
    const { mesh, ...costs } = await timed(CLUSTER, { bounds, ...meshing });
    return { ...costs, cells: meshing.cells, error: largestError(mesh, evaluate) };
  };
  const refined = await measure({ cells, refinement: { angle, length: null } });
  let fine = cells;
  do fine = Math.ceil(1.1 * fine);
  while (
    fine < 400 &&
    largestError(await meshField(field, { bounds, cells: fine, mesher: 'cubes' }), evaluate) > refined.error
  );
  return { refined, plain: await measure({ cells: fine }) };
}
