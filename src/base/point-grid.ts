import type { Vec3 } from './vector.ts';

/** In tolerances. Narrower cells send most searches to neighbours; wider ones crowd a cell. */
const CELL_WIDTH = 16;

/** Keeps cell walls off round coordinates, where most points lie and would search both sides. */
const CELL_SHIFT = 0.37;

/** A spatial hash that finds a stored point within `tolerance` along each axis, in constant time. */
export class PointGrid {
  /** x, y, z of the stored points, by the numbers that `intern` gave them. */
  readonly positions: Float64Array;
  count = 0;
  private readonly heads: Int32Array;
  private readonly next: Int32Array;
  private readonly tolerance: number;
  private readonly origin: Vec3;

  /** `origin` is any place near the points, and `tolerance` is above zero. */
  constructor(capacity: number, tolerance: number, origin: Vec3) {
    this.positions = new Float64Array(capacity * 3);
    this.heads = new Int32Array(2 ** Math.ceil(Math.log2(capacity * 2 + 2))).fill(-1);
    this.next = new Int32Array(capacity);
    this.tolerance = tolerance;
    this.origin = origin;
  }

  /** The number of a stored point at this place, or −1. */
  find(x: number, y: number, z: number): number {
    const { tolerance, positions } = this;
    const [i0, j0, k0] = [
      this.cell(x - tolerance, 0),
      this.cell(y - tolerance, 1),
      this.cell(z - tolerance, 2),
    ];
    const cellsX = this.cell(x + tolerance, 0) - i0;
    const cellsY = this.cell(y + tolerance, 1) - j0;
    const cellsZ = this.cell(z + tolerance, 2) - k0;
    for (let i = 0; i <= cellsX; i++) {
      for (let j = 0; j <= cellsY; j++) {
        for (let k = 0; k <= cellsZ; k++) {
          for (let n = this.heads[this.bucket(i0 + i, j0 + j, k0 + k)]; n >= 0; n = this.next[n]) {
            if (
              Math.abs(positions[3 * n] - x) <= tolerance &&
              Math.abs(positions[3 * n + 1] - y) <= tolerance &&
              Math.abs(positions[3 * n + 2] - z) <= tolerance
            ) {
              return n;
            }
          }
        }
      }
    }
    return -1;
  }

  /** The number of the point at this place, which is stored if it is new. */
  intern(x: number, y: number, z: number): number {
    const known = this.find(x, y, z);
    if (known >= 0) return known;
    const n = this.count++;
    const bucket = this.bucket(this.cell(x, 0), this.cell(y, 1), this.cell(z, 2));
    this.positions[3 * n] = x;
    this.positions[3 * n + 1] = y;
    this.positions[3 * n + 2] = z;
    this.next[n] = this.heads[bucket];
    this.heads[bucket] = n;
    return n;
  }

  private cell(coordinate: number, axis: number): number {
    return Math.floor((coordinate - this.origin[axis]) / (CELL_WIDTH * this.tolerance) + CELL_SHIFT);
  }

  private bucket(i: number, j: number, k: number): number {
    const hash = Math.imul(i, 0x9e3779b1) + Math.imul(j, 0x85ebca77) + Math.imul(k, 0xc2b2ae3d);
    return (hash ^ (hash >>> 15)) & (this.heads.length - 1);
  }
}
