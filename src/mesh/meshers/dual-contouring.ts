import { crossingCell, type Draft } from './draft.ts';
import type { Job } from './job.ts';
import { placeVertices, SUMS } from './place-vertices.ts';
import { RootSearch } from './roots.ts';
import { surfaceNet } from './surface-nets.ts';

/** Splits that are this alike keep the first, so that rounding never decides. */
const TIE = 1e-6;

/** Where a quad's four vertices stand among its six corners. */
const QUAD = [0, 1, 2, 5];

/** Adds the tangent plane at each root of the batch to the four vertices around its edge. */
function addPlanes(
  { kernel, grid }: Job,
  { positions, indices }: Draft,
  real: Uint8Array,
  first: number,
  count: number,
  sums: Float32Array,
): void {
  const { 0: xs, 1: ys, 2: zs, 4: slopesX, 5: slopesY, 6: slopesZ } = kernel.batch;
  const perCell = 1 / grid.cell;
  for (let n = 0; n < count; n++) {
    if (real[n] === 0) continue;
    const shrink = 1 / Math.sqrt(slopesX[n] ** 2 + slopesY[n] ** 2 + slopesZ[n] ** 2);
    const usable = shrink > 0 && shrink < Infinity;
    const nx = usable ? slopesX[n] * shrink : 0;
    const ny = usable ? slopesY[n] * shrink : 0;
    const nz = usable ? slopesZ[n] * shrink : 0;
    for (let k = 0; k < 4; k++) {
      const vertex = indices[6 * (first + n) + QUAD[k]];
      const px = (xs[n] - positions[3 * vertex]) * perCell;
      const py = (ys[n] - positions[3 * vertex + 1]) * perCell;
      const pz = (zs[n] - positions[3 * vertex + 2]) * perCell;
      const height = nx * px + ny * py + nz * pz;
      const at = SUMS * vertex;
      sums[at] += nx * nx;
      sums[at + 1] += nx * ny;
      sums[at + 2] += nx * nz;
      sums[at + 3] += ny * ny;
      sums[at + 4] += ny * nz;
      sums[at + 5] += nz * nz;
      sums[at + 6] += nx * height;
      sums[at + 7] += ny * height;
      sums[at + 8] += nz * height;
      sums[at + 9] += px;
      sums[at + 10] += py;
      sums[at + 11] += pz;
      sums[at + 12]++;
    }
  }
}

/** Three vertices of a quad can line up along a sharp edge. Seen along the quad's grid edge, the better diagonal leaves both triangles open. */
function chooseDiagonals({ positions, indices, crossings, crossingCount }: Draft): void {
  const turn = (a: number, b: number, c: number, s: number, t: number): number =>
    (positions[3 * b + s] - positions[3 * a + s]) * (positions[3 * c + t] - positions[3 * a + t]) -
    (positions[3 * b + t] - positions[3 * a + t]) * (positions[3 * c + s] - positions[3 * a + s]);
  for (let quad = 0, at = 0; quad < crossingCount; quad++, at += 6) {
    const axis = (crossings[2 * quad + 1] & 7) >> 1;
    const s = (axis + 1) % 3;
    const t = (axis + 2) % 3;
    const a = indices[at];
    const b = indices[at + 1];
    const c = indices[at + 2];
    const d = indices[at + 5];
    const one = turn(a, b, c, s, t);
    const other = turn(a, c, d, s, t);
    const third = turn(a, b, d, s, t);
    // The two splits have the same sum, so the product is larger for the more even one.
    if (one * other + TIE * (one + other) ** 2 >= third * (one + other - third)) continue;
    indices[at + 2] = d;
    indices[at + 3] = b;
  }
}

/** Surface nets. With `sharp`, each vertex goes on to where the tangent planes at its crossings meet: dual contouring. */
export function contourByCells(job: Job, sharp: boolean): Draft {
  const [start, end] = job.own;
  const isPart = end - start < job.grid.cells[2];
  const draft = surfaceNet(job, sharp || job.broken || isPart);
  const real = new Uint8Array(draft.crossingCount).fill(1);
  if (sharp || job.broken) {
    const sums = job.scratch.take(Float32Array, SUMS * draft.vertexCount).fill(0);
    const search = new RootSearch(job);
    search.forEachBatch(draft, (first, count) => {
      real.set(search.real.subarray(0, count), first);
      // With no planes, the least squares give the mean of the true roots.
      if (sharp) job.kernel.evaluateBatch(count, 'gradients');
      else for (const slopes of job.kernel.batch.slice(4)) slopes.fill(0);
      addPlanes(job, draft, search.real, first, count, sums);
    });
    // The net's own mean is the better anchor, unless false crossings have gone into it.
    placeVertices(job.grid, draft, sums, job.broken);
    if (sharp) chooseDiagonals(draft);
  }
  const isWanted = (quad: number): boolean => {
    const z = crossingCell(draft.crossings, quad, 2);
    return real[quad] === 1 && z >= start && z < end;
  };
  if (job.broken || isPart) draft.keepTriangles((corner) => isWanted(Math.floor(corner / 6)));
  return draft;
}
