import { cross, length, LIMITS, scale, type Vec3 } from '../base/index.ts';
import { basisAt } from './basis.ts';
import { findSpan } from './knots.ts';
import { limitNormal } from './limit-normal.ts';
import { gatherPatch, patchBuffer, type Structure, type Surface } from './surface.ts';

export interface SurfacePoint {
  readonly point: Vec3;
  /** The unit vector along ∂S/∂u × ∂S/∂v, or its limit where that vanishes. */
  readonly normal: Vec3;
}

/**
 * Tangents that are shorter, or closer to parallel, than this share of the patch's extent go to
 * `limitNormal`. It is right everywhere but slow, so the value only has to stay well above rounding.
 */
const DEGENERATE = 1e-6;

const [valuesU, slopesU, valuesV, slopesV] = [0, 0, 0, 0].map(() => new Float64Array(LIMITS.degree + 1));
const gathered = patchBuffer({ degree: [LIMITS.degree, LIMITS.degree] });

/** Evaluates one patch, whose control points stand in `local` as `gatherPatch` leaves them. */
export function evaluateLocal(
  structure: Structure,
  local: Float64Array,
  spanU: number,
  spanV: number,
  u: number,
  v: number,
): SurfacePoint {
  const { degree, knots } = structure;
  basisAt(knots[0], degree[0], spanU, u, 0, valuesU);
  basisAt(knots[0], degree[0], spanU, u, 1, slopesU);
  basisAt(knots[1], degree[1], spanV, v, 0, valuesV);
  basisAt(knots[1], degree[1], spanV, v, 1, slopesV);

  // Sum the weighted points and both derivatives, measured from the first point to keep every digit.
  let x = 0;
  let y = 0;
  let z = 0;
  let w = 0;
  let xu = 0;
  let yu = 0;
  let zu = 0;
  let wu = 0;
  let xv = 0;
  let yv = 0;
  let zv = 0;
  let wv = 0;
  let extent = 0;
  for (let i = 0, at = 0; i <= degree[0]; i++) {
    for (let j = 0; j <= degree[1]; j++, at += 4) {
      const px = local[at] - local[0];
      const py = local[at + 1] - local[1];
      const pz = local[at + 2] - local[2];
      const weight = local[at + 3];
      const n = valuesU[i] * valuesV[j] * weight;
      const nu = slopesU[i] * valuesV[j] * weight;
      const nv = valuesU[i] * slopesV[j] * weight;
      x += n * px;
      y += n * py;
      z += n * pz;
      w += n;
      xu += nu * px;
      yu += nu * py;
      zu += nu * pz;
      wu += nu;
      xv += nv * px;
      yv += nv * py;
      zv += nv * pz;
      wv += nv;
      extent = Math.max(extent, Math.abs(px) + Math.abs(py) + Math.abs(pz));
    }
  }

  // The quotient rule.
  x /= w;
  y /= w;
  z /= w;
  const alongU: Vec3 = [(xu - wu * x) / w, (yu - wu * y) / w, (zu - wu * z) / w];
  const alongV: Vec3 = [(xv - wv * x) / w, (yv - wv * y) / w, (zv - wv * z) / w];
  const point: Vec3 = [x + local[0], y + local[1], z + local[2]];

  const product = cross(alongU, alongV);
  const area = length(product);
  const regular = area > DEGENERATE * extent * (length(alongU) + length(alongV) + DEGENERATE * extent);
  const normal = regular ? scale(product, 1 / area) : limitNormal(structure, local, [spanU, spanV], [u, v]);
  return { point, normal };
}

/** Naming the patch picks the side of a crease. */
export function evaluateOnPatch(
  surface: Surface,
  spanU: number,
  spanV: number,
  u: number,
  v: number,
): SurfacePoint {
  gatherPatch(surface, spanU, spanV, gathered);
  return evaluateLocal(surface, gathered, spanU, spanV, u, v);
}

/** (u, v) must lie in the domain. */
export function evaluate(surface: Surface, u: number, v: number): SurfacePoint {
  const { knots, degree } = surface;
  return evaluateOnPatch(surface, findSpan(knots[0], degree[0], u), findSpan(knots[1], degree[1], v), u, v);
}
