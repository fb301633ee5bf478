import type { Vec3 } from '../base/index.ts';
import type { Pair } from './surface.ts';

/**
 * A patch's Bézier net, from its local control points and the `bernsteinBasis` of each direction.
 * It is written to `out` as weighted points (wx, wy, wz, w), measured from `origin`.
 */
export function bezierNet(
  degree: Pair<number>,
  local: Float64Array,
  bases: Pair<Float64Array>,
  origin: Vec3,
  out: Float64Array,
): void {
  const p = degree[0];
  const q = degree[1];
  const basisU = bases[0];
  const basisV = bases[1];
  out.fill(0);
  for (let i = 0; i <= p; i++) {
    for (let b = 0; b <= q; b++) {
      // Row i, converted along v.
      let x = 0;
      let y = 0;
      let z = 0;
      let w = 0;
      for (let j = 0; j <= q; j++) {
        const at = 4 * (i * (q + 1) + j);
        const share = basisV[b * (q + 1) + j] * local[at + 3];
        x += share * (local[at] - origin[0]);
        y += share * (local[at + 1] - origin[1]);
        z += share * (local[at + 2] - origin[2]);
        w += share;
      }
      // Its part in each Bézier row.
      for (let a = 0; a <= p; a++) {
        const at = 4 * (a * (q + 1) + b);
        const share = basisU[a * (p + 1) + i];
        out[at] += share * x;
        out[at + 1] += share * y;
        out[at + 2] += share * z;
        out[at + 3] += share * w;
      }
    }
  }
}
