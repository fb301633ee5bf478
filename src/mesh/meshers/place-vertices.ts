import type { Draft } from './draft.ts';
import { INSET, type Grid } from './grid.ts';

/** Pulls a vertex toward the mean of its crossings. More rounds sharp edges off; less lets it slide along flat faces. */
const REGULARISATION = 1e-3;

/** Holds a coordinate at a wall of its cell, against planes whose weights are at most 12. */
const WALL = 1e7;

/** Per vertex, in cells from where the net put it: Σnnᵀ (xx, xy, xz, yy, yz, zz), Σn(n·p) (3), Σp (3), and the count. */
export const SUMS = 13;

/** The diagonal and the right side of one vertex's equations, and their solution. */
const [diagonal, wanted, offset] = [0, 1, 2].map(() => new Float64Array(3));

/** Cramer's rule. */
function solve(xy: number, xz: number, yz: number): void {
  const a = diagonal[1] * diagonal[2] - yz * yz;
  const b = xz * yz - xy * diagonal[2];
  const c = xy * yz - xz * diagonal[1];
  const e = xy * xz - diagonal[0] * yz;
  const shrink = 1 / (diagonal[0] * a + xy * b + xz * c);
  offset[0] = (a * wanted[0] + b * wanted[1] + c * wanted[2]) * shrink;
  offset[1] = (b * wanted[0] + (diagonal[0] * diagonal[2] - xz * xz) * wanted[1] + e * wanted[2]) * shrink;
  offset[2] = (c * wanted[0] + e * wanted[1] + (diagonal[0] * diagonal[1] - xy * xy) * wanted[2]) * shrink;
}

/**
 * Moves each vertex to the least squares of its planes, within its cell. One that would leave is held at
 * the wall and solved again, so that it stays on a sharp edge where plain clamping would cut that off.
 * With `toRoots` it is anchored at the mean of the roots, and otherwise where it stands.
 */
export function placeVertices(
  { coordinates, steps, cell }: Grid,
  { positions, vertexCount }: Draft,
  sums: Float32Array,
  toRoots: boolean,
): void {
  const origins = Float64Array.from(coordinates, (along) => along[0]);
  const perStep = Float64Array.from(steps, (step) => 1 / step);
  const sides = Float64Array.from(steps, (step) => step / cell);
  const widths = sides.map((side) => side * (1 - 2 * INSET));
  const lows = new Float64Array(3);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const at = SUMS * vertex;
    if (sums[at + 12] === 0) continue;
    for (let axis = 0; axis < 3; axis++) {
      const place = (positions[3 * vertex + axis] - origins[axis]) * perStep[axis];
      lows[axis] = (Math.floor(place) + INSET - place) * sides[axis];
      diagonal[axis] = sums[at + (axis === 0 ? 0 : 2 * axis + 1)] + REGULARISATION * sums[at + 12];
      wanted[axis] = sums[at + 6 + axis] + (toRoots ? REGULARISATION * sums[at + 9 + axis] : 0);
    }
    for (let held = 0; held < 3; held++) {
      solve(sums[at + 1], sums[at + 2], sums[at + 4]);
      let worst = -1;
      let furthest = INSET;
      for (let axis = 0; axis < 3; axis++) {
        const beyond = Math.max(lows[axis] - offset[axis], offset[axis] - lows[axis] - widths[axis]);
        if (!(beyond > furthest)) continue;
        worst = axis;
        furthest = beyond;
      }
      if (worst < 0) break;
      diagonal[worst] += WALL;
      wanted[worst] += WALL * (offset[worst] < lows[worst] ? lows[worst] : lows[worst] + widths[worst]);
    }
    for (let axis = 0; axis < 3; axis++) {
      positions[3 * vertex + axis] +=
        cell * Math.max(lows[axis], Math.min(lows[axis] + widths[axis], offset[axis] || 0));
    }
  }
}
