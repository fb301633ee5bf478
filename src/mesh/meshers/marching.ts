import type { CaseTable } from './case-tables.ts';
import { Draft, FIRST_INSIDE, recordCrossing } from './draft.ts';
import { inset } from './grid.ts';
import type { Job } from './job.ts';
import { RootSearch } from './roots.ts';
import { CELL_BITS, CELL_MASK, slicesFor, type Slab } from './sweep.ts';

/** Vertex numbers by edge, for the two slices at hand. Numbers only grow, so an old entry is told by being too low. */
interface EdgeVertices {
  readonly numbers: Int32Array;
  /** Entries per grid point: one for each direction in which an edge can leave it. */
  readonly stride: number;
  /** For each edge of the cell at x = y = 0, where its entry is, and the highest number that is out of date there. */
  readonly slots: Int32Array;
  readonly outdated: Int32Array;
}

/** Tetrahedra have 19 edges, and two triangles each. */
const MOST_PER_CELL = { vertices: 19, corners: 36 };

const ownVertices = new Int32Array(MOST_PER_CELL.vertices);

function marchSlab(
  { grid, kernel: { values } }: Job,
  { starts, entries }: CaseTable,
  slab: Slab,
  edges: EdgeVertices,
  draft: Draft,
): void {
  const { cells, corners, z } = slab;
  const { numbers, stride, slots, outdated } = edges;
  const { positions, indices, crossings, recordsCrossings } = draft;
  const { 0: xs, 1: ys, 2: zs } = grid.coordinates;
  const { 0: stepX, 1: stepY, 2: stepZ } = grid.steps;
  const { rowValues } = slicesFor(grid);
  let { vertexCount, cornerCount } = draft;

  for (let n = 0; n < slab.count; n++) {
    const x = cells[n] & CELL_MASK;
    const y = (cells[n] >> CELL_BITS) & CELL_MASK;
    const point = y * rowValues + x;
    let at = starts[cells[n] >> (2 * CELL_BITS)];

    // Find the vertex on each crossed edge, or make it.
    const edgeCount = entries[at++];
    for (let e = 0; e < edgeCount; e++) {
      const edge = entries[at++];
      const slot = point * stride + slots[edge];
      let number = numbers[slot];
      if (number <= outdated[edge]) {
        const from = edge >> 3;
        const along = (edge & 7) ^ from;
        const value = values[point + corners[from]];
        const share = inset(value / (value - values[point + corners[edge & 7]]));
        positions[3 * vertexCount] = xs[x + (from & 1)] + (along & 1) * share * stepX;
        positions[3 * vertexCount + 1] = ys[y + ((from >> 1) & 1)] + ((along >> 1) & 1) * share * stepY;
        positions[3 * vertexCount + 2] = zs[z + (from >> 2)] + (along >> 2) * share * stepZ;
        if (recordsCrossings)
          recordCrossing(crossings, vertexCount, x, y, z, value < 0 ? edge + FIRST_INSIDE : edge);
        numbers[slot] = number = ++vertexCount;
      }
      ownVertices[e] = number - 1;
    }

    for (const end = cornerCount + entries[at++]; cornerCount < end;)
      indices[cornerCount++] = ownVertices[entries[at++]];
  }
  draft.vertexCount = draft.crossingCount = vertexCount;
  draft.cornerCount = cornerCount;
}

/** Moves each vertex to its true root, and drops the triangles of those that have none. */
function dropFalseSheets(job: Job, draft: Draft): void {
  const search = new RootSearch(job);
  const real = new Uint8Array(draft.vertexCount);
  const { positions, indices } = draft;
  search.forEachBatch(draft, (first, count) => {
    real.set(search.real.subarray(0, count), first);
    for (let n = 0; n < count; n++)
      for (let axis = 0; axis < 3; axis++) positions[3 * (first + n) + axis] = job.kernel.batch[axis][n];
  });
  draft.keepTriangles(
    (corner) => (real[indices[corner]] & real[indices[corner + 1]] & real[indices[corner + 2]]) === 1,
  );
}

/** Marching cubes or tetrahedra, by their table: a vertex on each crossed edge. */
export function march(job: Job, table: CaseTable, hasDiagonals: boolean): Draft {
  const { sliceValues } = slicesFor(job.grid);
  const stride = hasDiagonals ? 7 : 3;
  const edges = {
    numbers: job.scratch.take(Int32Array, 2 * sliceValues * stride).fill(0),
    stride,
    slots: new Int32Array(64),
    outdated: new Int32Array(64),
  };
  const draft = new Draft(job.scratch, job.broken);
  let beforeSlabBelow = 0;
  job.sweep((slab) => {
    for (let edge = 0; edge < 64; edge++) {
      const [from, along] = [edge >> 3, (edge >> 3) ^ (edge & 7)];
      edges.slots[edge] = slab.corners[from] * stride + (hasDiagonals ? along - 1 : along >> 1);
      edges.outdated[edge] = from >= 4 ? draft.vertexCount : beforeSlabBelow;
    }
    beforeSlabBelow = draft.vertexCount;

    const [vertices, corners] = [MOST_PER_CELL.vertices * slab.count, MOST_PER_CELL.corners * slab.count];
    draft.reserve(vertices, corners, vertices, (slab.z + 1) / job.grid.cells[2]);
    marchSlab(job, table, slab, edges, draft);
  });
  if (job.broken) dropFalseSheets(job, draft);
  return draft;
}
