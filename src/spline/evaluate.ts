import { LIMITS, type Vec3 } from '../base/index.ts';
import { basisWithSlopes, valuesAt } from './basis.ts';
import { findSpan } from './knots.ts';
import { limitNormal } from './limit-normal.ts';
import { BLOCK_POINTS } from './net.ts';
import { firstPointOf, gatherPatch, patchBuffer, type Structure, type Surface } from './surface.ts';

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

const valuesU = new Float64Array(LIMITS.degree + 1);
const slopesU = new Float64Array(LIMITS.degree + 1);
const valuesV = new Float64Array(LIMITS.degree + 1);
const slopesV = new Float64Array(LIMITS.degree + 1);
const gathered = patchBuffer({ degree: [LIMITS.degree, LIMITS.degree] });

/** Evaluates one patch, whose control points stand in `local` as `gatherPatch` leaves them. The result's arrays are new. */
export function evaluateLocal(
  structure: Structure,
  local: Float64Array,
  spanU: number,
  spanV: number,
  u: number,
  v: number,
): SurfacePoint {
  const { degree, knots } = structure;
  const p = degree[0];
  const q = degree[1];
  basisWithSlopes(knots[0], p, spanU, u, valuesU, slopesU);
  basisWithSlopes(knots[1], q, spanV, v, valuesV, slopesV);

  // Sum the weighted points and both derivatives, measured from the first point to keep every digit.
  const x0 = local[0];
  const y0 = local[1];
  const z0 = local[2];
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
  for (let i = 0, at = 0; i <= p; i++) {
    const value = valuesU[i];
    const slope = slopesU[i];
    let rowX = 0;
    let rowY = 0;
    let rowZ = 0;
    let rowW = 0;
    for (let j = 0; j <= q; j++, at += 4) {
      const px = local[at] - x0;
      const py = local[at + 1] - y0;
      const pz = local[at + 2] - z0;
      const n = valuesV[j] * local[at + 3];
      const nv = value * slopesV[j] * local[at + 3];
      rowX += n * px;
      rowY += n * py;
      rowZ += n * pz;
      rowW += n;
      xv += nv * px;
      yv += nv * py;
      zv += nv * pz;
      wv += nv;
      const reach = Math.abs(px) + Math.abs(py) + Math.abs(pz);
      if (reach > extent) extent = reach;
    }
    x += value * rowX;
    y += value * rowY;
    z += value * rowZ;
    w += value * rowW;
    xu += slope * rowX;
    yu += slope * rowY;
    zu += slope * rowZ;
    wu += slope * rowW;
  }

  // The quotient rule.
  x /= w;
  y /= w;
  z /= w;
  const shrink = 1 / w;
  xu = (xu - wu * x) * shrink;
  yu = (yu - wu * y) * shrink;
  zu = (zu - wu * z) * shrink;
  xv = (xv - wv * x) * shrink;
  yv = (yv - wv * y) * shrink;
  zv = (zv - wv * z) * shrink;
  const nx = yu * zv - zu * yv;
  const ny = zu * xv - xu * zv;
  const nz = xu * yv - yu * xv;
  const area = Math.sqrt(nx * nx + ny * ny + nz * nz);
  const lengths = Math.sqrt(xu * xu + yu * yu + zu * zu) + Math.sqrt(xv * xv + yv * yv + zv * zv);
  const regular = area > DEGENERATE * extent * (lengths + DEGENERATE * extent);
  return {
    point: [x + x0, y + y0, z + z0],
    normal: regular
      ? [nx / area, ny / area, nz / area]
      : [...limitNormal(structure, local, [spanU, spanV], [u, v])],
  };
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

/** The point alone, also of a curve. */
export function pointAt(surface: Surface, u: number, v: number): Vec3 {
  const { knots, degree, size, net } = surface;
  const p = degree[0];
  const q = degree[1];
  const spanU = findSpan(knots[0], p, u);
  const spanV = findSpan(knots[1], q, v);
  valuesAt(knots[0], p, spanU, u, valuesU);
  valuesAt(knots[1], q, spanV, v, valuesV);
  const first = firstPointOf(surface, spanU, spanV) | 0;
  const corner = net.blocks[(first / BLOCK_POINTS) | 0];
  const x0 = corner[4 * (first % BLOCK_POINTS)];
  const y0 = corner[4 * (first % BLOCK_POINTS) + 1];
  const z0 = corner[4 * (first % BLOCK_POINTS) + 2];
  let x = 0;
  let y = 0;
  let z = 0;
  let w = 0;
  for (let i = 0, row = first; i <= p; i++, row += size[1]) {
    let b = (row / BLOCK_POINTS) | 0;
    let block = net.blocks[b];
    for (let j = 0, at = 4 * (row % BLOCK_POINTS); j <= q; j++, at += 4) {
      if (at === 4 * BLOCK_POINTS) {
        block = net.blocks[++b];
        at = 0;
      }
      const share = valuesU[i] * valuesV[j] * block[at + 3];
      x += share * (block[at] - x0);
      y += share * (block[at + 1] - y0);
      z += share * (block[at + 2] - z0);
      w += share;
    }
  }
  return [x0 + x / w, y0 + y / w, z0 + z / w];
}
