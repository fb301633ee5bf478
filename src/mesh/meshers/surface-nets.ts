import { cubesTable } from './case-tables.ts';
import { Draft, FIRST_INSIDE, recordCrossing } from './draft.ts';
import { inset } from './grid.ts';
import type { Job } from './job.ts';
import { CELL_BITS, CELL_MASK, slicesFor, type Slab } from './sweep.ts';

/** A cell along an edge of the bounds may be crossed only where no quad can be, and then needs no vertex. */
function hasQuad(signs: number, x: number, y: number, z: number, cells: readonly number[]): boolean {
  const { starts, entries } = cubesTable();
  const isInner = (index: number, axis: number): boolean => index > 0 && index < cells[axis];
  for (let e = 1; e <= entries[starts[signs]]; e++) {
    const edge = entries[starts[signs] + e];
    const from = edge >> 3;
    const along = from ^ (edge & 7);
    if (
      (along === 1 || isInner(x + (from & 1), 0)) &&
      (along === 2 || isInner(y + ((from >> 1) & 1), 1)) &&
      (along === 4 || isInner(z + (from >> 2), 2))
    )
      return true;
  }
  return false;
}

/** `numbers` holds the vertex of each cell, in the layout of the values. */
function netSlab({ grid, kernel: { values } }: Job, slab: Slab, numbers: Int32Array, draft: Draft): void {
  const { starts, entries } = cubesTable();
  const { cells, corners, z } = slab;
  const { positions, indices, crossings, recordsCrossings } = draft;
  // Destructuring arrays goes through iterators, and leaves these values boxed in the loop.
  const { 0: xs, 1: ys, 2: zs } = grid.coordinates;
  const { 0: stepX, 1: stepY, 2: stepZ } = grid.steps;
  const { 0: lastX, 1: lastY, 2: lastZ } = grid.cells.map((count) => count - 1);
  const { rowValues } = slicesFor(grid);
  const down = corners[4] - corners[0];
  let { vertexCount, cornerCount, crossingCount } = draft;

  for (let n = 0; n < slab.count; n++) {
    const x = cells[n] & CELL_MASK;
    const y = (cells[n] >> CELL_BITS) & CELL_MASK;
    const signs = cells[n] >> (2 * CELL_BITS);
    const point = y * rowValues + x;
    const atWall = x === 0 || y === 0 || x === lastX || y === lastY;
    if ((atWall || lastZ === 0) && !hasQuad(signs, x, y, z, grid.cells)) continue;

    // The mean of the crossings.
    let at = starts[signs];
    const edgeCount = entries[at++];
    let sumX = 0;
    let sumY = 0;
    let sumZ = 0;
    for (let e = 0; e < edgeCount; e++) {
      const edge = entries[at++];
      const from = edge >> 3;
      const along = (edge & 7) ^ from;
      const value = values[point + corners[from]];
      const share = inset(value / (value - values[point + corners[edge & 7]]));
      sumX += (from & 1) + (along & 1) * share;
      sumY += ((from >> 1) & 1) + ((along >> 1) & 1) * share;
      sumZ += (from >> 2) + (along >> 2) * share;
    }
    const mean = 1 / edgeCount;
    positions[3 * vertexCount] = xs[x] + sumX * mean * stepX;
    positions[3 * vertexCount + 1] = ys[y] + sumY * mean * stepY;
    positions[3 * vertexCount + 2] = zs[z] + sumZ * mean * stepZ;
    const here = point + corners[0];
    numbers[here] = vertexCount;

    // A quad around each crossed edge that leaves corner 0. The three other cells there came earlier.
    const inside = signs & 1;
    for (let along = 1; along <= 4; along <<= 1) {
      if (((signs >> along) & 1) === inside) continue;
      if (along === 1 ? y === 0 || z === 0 : along === 2 ? z === 0 || x === 0 : x === 0 || y === 0) continue;
      const first = along === 1 ? -rowValues : along === 2 ? down : -1;
      const second = along === 1 ? down : along === 2 ? -1 : -rowValues;
      const opposite = numbers[here + first + second];
      indices[cornerCount++] = vertexCount;
      indices[cornerCount++] = numbers[here + (inside ? first : second)];
      indices[cornerCount++] = opposite;
      indices[cornerCount++] = vertexCount;
      indices[cornerCount++] = opposite;
      indices[cornerCount++] = numbers[here + (inside ? second : first)];
      if (recordsCrossings)
        recordCrossing(crossings, crossingCount++, x, y, z, along + inside * FIRST_INSIDE);
    }
    vertexCount++;
  }
  Object.assign(draft, { vertexCount, cornerCount, crossingCount });
}

/**
 * One vertex per crossed cell, and a quad, as two triangles, per crossed edge. Crossing n is the edge of
 * quad n.
 */
export function surfaceNet(job: Job, recordsCrossings: boolean): Draft {
  const numbers = job.scratch.take(Int32Array, 2 * slicesFor(job.grid).sliceValues);
  const draft = new Draft(job.scratch, recordsCrossings);
  job.sweep((slab) => {
    draft.reserve(slab.count, 18 * slab.count, 3 * slab.count, (slab.z + 1) / job.grid.cells[2]);
    netSlab(job, slab, numbers, draft);
  });
  return draft;
}
