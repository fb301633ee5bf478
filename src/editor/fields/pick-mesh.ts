import { scale, subtract, type Ray } from '../../base/index.ts';
import type { ShownField } from '../state.ts';

/** Searching more would stall a click or a turn of the wheel. */
const MOST_TRIANGLES = 3_000_000;

/** How far along the ray a mesh is first met, or Infinity; and that triangle's first corner. Möller–Trumbore, unrolled since it runs on every triangle. */
export function raycastMesh(
  { parts, frame }: Pick<ShownField, 'parts' | 'frame'>,
  ray: Ray,
): { reach: number; corner: number } {
  if (parts.reduce((sum, { indices }) => sum + indices.length, 0) > 3 * MOST_TRIANGLES)
    return { reach: Infinity, corner: 0 };
  const [ox, oy, oz] = scale(subtract(ray.origin, frame.centre), 1 / frame.scale);
  const [dx, dy, dz] = ray.direction;
  let [nearest, met] = [Infinity, 0];
  for (const { positions: p, indices } of parts) {
    for (let corner = 0; corner < indices.length; corner += 3) {
      const a = 3 * indices[corner];
      const b = 3 * indices[corner + 1];
      const c = 3 * indices[corner + 2];
      const ux = p[b] - p[a],
        uy = p[b + 1] - p[a + 1],
        uz = p[b + 2] - p[a + 2];
      const vx = p[c] - p[a],
        vy = p[c + 1] - p[a + 1],
        vz = p[c + 2] - p[a + 2];
      const wx = ox - p[a],
        wy = oy - p[a + 1],
        wz = oz - p[a + 2];
      const px = dy * vz - dz * vy,
        py = dz * vx - dx * vz,
        pz = dx * vy - dy * vx;
      const shrink = 1 / (ux * px + uy * py + uz * pz);
      const s = (wx * px + wy * py + wz * pz) * shrink;
      if (!(s >= 0 && s <= 1)) continue;
      const qx = wy * uz - wz * uy,
        qy = wz * ux - wx * uz,
        qz = wx * uy - wy * ux;
      const t = (dx * qx + dy * qy + dz * qz) * shrink;
      const reach = (vx * qx + vy * qy + vz * qz) * shrink;
      if (t >= 0 && s + t <= 1 && reach > 0 && reach < nearest) [nearest, met] = [reach, corner];
    }
  }
  return { reach: nearest * frame.scale, corner: met };
}
