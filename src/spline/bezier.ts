import type { Vec3 } from '../base/index.ts';
import type { Pair } from './surface.ts';

/**
 * A patch's Bézier net, from its local control points and the `bernsteinBasis` of each direction.
 * It is written to `out` as weighted points (wx, wy, wz, w), measured from `origin`.
 */
export function bezierNet(
  [p, q]: Pair<number>,
  local: Float64Array,
  [basisU, basisV]: Pair<Float64Array>,
  origin: Vec3,
  out: Float64Array,
): void {
  out.fill(0);
  for (let i = 0; i <= p; i++) {
    for (let b = 0; b <= q; b++) {
      // Row i, converted along v.
      let [x, y, z, w] = [0, 0, 0, 0];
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
