import { cross, normalize, subtract, vectorAt } from '../../base/index.ts';
import { BATCH, type FieldKernel } from '../../field/index.ts';
import type { Draft } from './draft.ts';

/** Where the gradient is zero or undefined, as at a cone's tip, a vertex takes the normal of one of its triangles. */
function fillFromTriangles(
  { positions, indices, cornerCount }: Draft,
  normals: Float32Array,
  lacking: Set<number>,
): void {
  for (let corner = 0; corner < cornerCount; corner++) {
    if (!lacking.delete(indices[corner])) continue;
    const [a, b, c] = [0, 1, 2].map((k) => vectorAt(positions, 3 * indices[corner - (corner % 3) + k]));
    normals.set(normalize(cross(subtract(b, a), subtract(c, a))), 3 * indices[corner]);
  }
}

export function gradientNormals(kernel: FieldKernel, draft: Draft): Float32Array {
  const { positions, vertexCount } = draft;
  const { 0: xs, 1: ys, 2: zs, 4: slopesX, 5: slopesY, 6: slopesZ } = kernel.batch;
  const normals = new Float32Array(3 * vertexCount);
  const lacking = new Set<number>();
  for (let first = 0; first < vertexCount; first += BATCH) {
    const count = Math.min(BATCH, vertexCount - first);
    for (let n = 0, at = 3 * first; n < count; n++, at += 3) {
      xs[n] = positions[at];
      ys[n] = positions[at + 1];
      zs[n] = positions[at + 2];
    }
    kernel.evaluateBatch(count, 'gradients');
    for (let n = 0, at = 3 * first; n < count; n++, at += 3) {
      const x = slopesX[n];
      const y = slopesY[n];
      const z = slopesZ[n];
      let shrink = 1 / Math.sqrt(x * x + y * y + z * z);
      if (!(shrink > 0 && shrink < Infinity)) {
        // The squares may have overflowed or vanished where the slopes themselves have not.
        shrink = 1 / Math.hypot(x, y, z);
        if (!(shrink > 0 && shrink < Infinity)) lacking.add(first + n);
      }
      normals[at] = x * shrink;
      normals[at + 1] = y * shrink;
      normals[at + 2] = z * shrink;
    }
  }
  if (lacking.size > 0) fillFromTriangles(draft, normals, lacking);
  return normals;
}
