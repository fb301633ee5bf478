import { InputError, LIMITS, type Vec3 } from '../../base/index.ts';
import { formatCount, tr } from '../../language/index.ts';
import type { ListType, Scratch } from './scratch.ts';

/** When an array is full, it is sized for the whole grid by what the slabs so far have taken, within these factors. */
const GROWTH = { least: 1.5, most: 4 };

/**
 * A mesh while it is being made. Each crossing of a grid edge can be recorded as two integers: the x and y
 * of its cell, and then z with the edge, as `case-tables.ts` numbers it, plus 64 if its first corner is inside.
 */
export class Draft {
  positions = new Float64Array(0);
  indices = new Uint32Array(0);
  crossings = new Int32Array(0);
  vertexCount = 0;
  cornerCount = 0;
  crossingCount = 0;
  readonly recordsCrossings: boolean;

  private readonly scratch: Scratch;

  constructor(scratch: Scratch, recordsCrossings: boolean) {
    this.scratch = scratch;
    this.recordsCrossings = recordsCrossings;
  }

  /** Makes room for this many more. `progress` is the share of the grid that is done with them. */
  reserve(vertices: number, corners: number, crossings: number, progress: number): void {
    checkTriangles(this.cornerCount / 3);
    const factor = Math.min(GROWTH.most, Math.max(GROWTH.least, 1.1 / progress));
    const grown = <List extends Float64Array | Uint32Array | Int32Array>(
      list: List,
      used: number,
      more: number,
    ): List => {
      if (used + more <= list.length) return list;
      const Type = list.constructor as unknown as ListType<List>;
      const larger = this.scratch.take(Type, Math.ceil(factor * used) + 2 * more, true);
      this.scratch.discard(list);
      larger.set(list.subarray(0, used));
      return larger;
    };
    this.positions = grown(this.positions, 3 * this.vertexCount, 3 * vertices);
    this.indices = grown(this.indices, this.cornerCount, corners);
    if (this.recordsCrossings) this.crossings = grown(this.crossings, 2 * this.crossingCount, 2 * crossings);
  }

  addVertex(point: Vec3): number {
    if (3 * this.vertexCount + 3 > this.positions.length) this.reserve(1, 0, 0, 1);
    this.positions.set(point, 3 * this.vertexCount);
    return this.vertexCount++;
  }

  addTriangle(a: number, b: number, c: number): void {
    if (this.cornerCount + 3 > this.indices.length) this.reserve(0, 3, 0, 1);
    this.indices[this.cornerCount++] = a;
    this.indices[this.cornerCount++] = b;
    this.indices[this.cornerCount++] = c;
  }

  /** Keeps the triangles that pass, and the vertices that those use. */
  keepTriangles(keeps: (corner: number) => boolean): void {
    const { positions, indices } = this;
    const numbers = new Int32Array(this.vertexCount);
    let corners = 0;
    for (let corner = 0; corner < this.cornerCount; corner += 3) {
      if (!keeps(corner)) continue;
      for (let k = 0; k < 3; k++) numbers[(indices[corners++] = indices[corner + k])] = 1;
    }
    let vertices = 0;
    for (let vertex = 0; vertex < this.vertexCount; vertex++) {
      if (numbers[vertex] === 0) continue;
      for (let c = 0; c < 3; c++) positions[3 * vertices + c] = positions[3 * vertex + c];
      numbers[vertex] = vertices++;
    }
    if (vertices < this.vertexCount)
      for (let corner = 0; corner < corners; corner++) indices[corner] = numbers[indices[corner]];
    this.vertexCount = vertices;
    this.cornerCount = corners;
  }
}

export const FIRST_INSIDE = 64;
export function recordCrossing(
  crossings: Int32Array,
  n: number,
  x: number,
  y: number,
  z: number,
  edge: number,
): void {
  crossings[2 * n] = x | (y << 16);
  crossings[2 * n + 1] = edge | (z << 16);
}

export const crossingCell = (crossings: Int32Array, n: number, axis: number): number =>
  axis === 0 ? crossings[2 * n] & 0xffff : crossings[2 * n + axis - 1] >> 16;

export function checkTriangles(count: number): void {
  if (count <= LIMITS.triangles) return;
  throw new InputError(
    tr(
      'the mesh is past the limit of {0} (20 million) triangles; use fewer cells',
      formatCount(LIMITS.triangles),
    ),
  );
}
