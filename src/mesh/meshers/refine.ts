import { clamp, distance, vectorAt } from '../../base/index.ts';
import { BATCH, type FieldKernel } from '../../field/index.ts';
import type { Draft } from './draft.ts';
import { gradientNormals } from './normals.ts';

export interface Refinement {
  /** In degrees, between the gradients at an edge's ends. */
  readonly angle: number;
  /** The longest edge, or `null` for any. */
  readonly length: number | null;
}

const MOST_DEPTH = 5;
const NEWTON_STEPS = 4;

/** In lengths of its edge. A vertex that must go further has found another sheet, and stays at the midpoint. */
const MOST_SHIFT = 0.5;

/** In cells. Halving shorter edges, at a crease where the angle never falls, only makes slivers. */
const SHORTEST_SPLIT = 0.02;

/** Moves the vertices from `first` on onto the surface, each along the mean normal of its edge. `ends` lists those edges. */
function project(
  kernel: FieldKernel,
  { positions }: Draft,
  normals: Float32Array,
  first: number,
  ends: readonly number[],
): void {
  const [, , , values, ...slopes] = kernel.batch;
  const ways = new Float64Array(3 * BATCH);
  const shifts = new Float64Array(BATCH);
  for (let start = 0; 2 * start < ends.length; start += BATCH) {
    const count = Math.min(BATCH, ends.length / 2 - start);
    for (let n = 0; n < count; n++) {
      const [a, b] = [3 * ends[2 * (start + n)], 3 * ends[2 * (start + n) + 1]];
      const size = Math.hypot(
        normals[a] + normals[b],
        normals[a + 1] + normals[b + 1],
        normals[a + 2] + normals[b + 2],
      );
      const reach = (MOST_SHIFT * distance(vectorAt(positions, a), vectorAt(positions, b))) / size;
      for (let c = 0; c < 3; c++) ways[3 * n + c] = size > 0 ? (normals[a + c] + normals[b + c]) * reach : 0;
    }
    shifts.fill(0);
    for (let step = 0; step < NEWTON_STEPS; step++) {
      for (let n = 0; n < count; n++)
        for (let c = 0; c < 3; c++)
          kernel.batch[c][n] = positions[3 * (first + start + n) + c] + shifts[n] * ways[3 * n + c];
      kernel.evaluateBatch(count, 'gradients');
      for (let n = 0; n < count; n++) {
        const slope =
          slopes[0][n] * ways[3 * n] + slopes[1][n] * ways[3 * n + 1] + slopes[2][n] * ways[3 * n + 2];
        shifts[n] = clamp(shifts[n] - values[n] / slope, -1, 1);
      }
    }
    for (let n = 0; n < count; n++) {
      if (Math.abs(shifts[n]) < 1)
        for (let c = 0; c < 3; c++) positions[3 * (first + start + n) + c] += shifts[n] * ways[3 * n + c];
    }
  }
}

/** Splits each failing edge once, and returns their ends. The decision belongs to the edge, so its triangles agree. */
function splitEdges(draft: Draft, fails: (a: number, b: number) => boolean): number[] {
  const { vertexCount, cornerCount } = draft;
  const middles = new Map<number, number>();
  const ends: number[] = [];
  const middleOf = (a: number, b: number): number => {
    if (!fails(a, b)) return -1;
    const key = Math.min(a, b) * vertexCount + Math.max(a, b);
    if (!middles.has(key)) {
      const { positions: p } = draft;
      middles.set(
        key,
        draft.addVertex([
          (p[3 * a] + p[3 * b]) / 2,
          (p[3 * a + 1] + p[3 * b + 1]) / 2,
          (p[3 * a + 2] + p[3 * b + 2]) / 2,
        ]),
      );
      ends.push(a, b);
    }
    return middles.get(key) as number;
  };

  for (let corner = 0; corner < cornerCount; corner += 3) {
    const corners = [draft.indices[corner], draft.indices[corner + 1], draft.indices[corner + 2]];
    const found = [
      middleOf(corners[0], corners[1]),
      middleOf(corners[1], corners[2]),
      middleOf(corners[2], corners[0]),
    ];
    if (found[0] + found[1] + found[2] === -3) continue;
    // Turn the triangle so that its first edge is split and, unless all are, its last is not.
    const turn = Math.max(
      0,
      found.findIndex((middle, k) => middle >= 0 && found[(k + 2) % 3] < 0),
    );
    const [a, b, c] = [0, 1, 2].map((k) => corners[(k + turn) % 3]);
    const [ab, bc, ca] = [0, 1, 2].map((k) => found[(k + turn) % 3]);
    draft.indices.set([a, ab, ca < 0 ? c : ca], corner);
    draft.addTriangle(ab, b, bc < 0 ? c : bc);
    if (bc >= 0) draft.addTriangle(ab, bc, ca < 0 ? c : ca);
    if (ca >= 0) draft.addTriangle(ca, bc, c);
  }
  return ends;
}

export function refine(kernel: FieldKernel, draft: Draft, { angle, length }: Refinement, cell: number): void {
  const cosine = Math.cos((angle * Math.PI) / 180);
  for (let depth = 0; depth < MOST_DEPTH; depth++) {
    const normals = gradientNormals(kernel, draft);
    const { positions, vertexCount } = draft;
    const ends = splitEdges(draft, (from, to) => {
      const [a, b] = [3 * from, 3 * to];
      const squared =
        (positions[a] - positions[b]) ** 2 +
        (positions[a + 1] - positions[b + 1]) ** 2 +
        (positions[a + 2] - positions[b + 2]) ** 2;
      const bends =
        normals[a] * normals[b] + normals[a + 1] * normals[b + 1] + normals[a + 2] * normals[b + 2] < cosine;
      return squared > (SHORTEST_SPLIT * cell) ** 2 && (bends || squared > (length ?? Infinity) ** 2);
    });
    if (ends.length === 0) return;
    project(kernel, draft, normals, vertexCount, ends);
  }
}
