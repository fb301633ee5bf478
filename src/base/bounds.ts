import { memoByIdentity, memoByRuns } from './memo.ts';
import { distance, type Ray, type Vec3 } from './vector.ts';

/** An axis-aligned box. The empty one has `min` above `max`. */
export interface Bounds {
  readonly min: Vec3;
  readonly max: Vec3;
}

/** The box of the points that start every `stride` values. */
export function boundsOfPoints(values: ArrayLike<number>, stride: number, end = values.length): Bounds {
  let [x0, y0, z0, x1, y1, z1] = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
  for (let at = 0; at < end; at += stride) {
    const x = values[at];
    const y = values[at + 1];
    const z = values[at + 2];
    if (x < x0) x0 = x;
    if (x > x1) x1 = x;
    if (y < y0) y0 = y;
    if (y > y1) y1 = y;
    if (z < z0) z0 = z;
    if (z > z1) z1 = z;
  }
  return { min: [x0, y0, z0], max: [x1, y1, z1] };
}

export function unionOf(boxes: Iterable<Bounds>): Bounds {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const box of boxes) {
    for (let axis = 0; axis < 3; axis++) {
      if (box.min[axis] < min[axis]) min[axis] = box.min[axis];
      if (box.max[axis] > max[axis]) max[axis] = box.max[axis];
    }
  }
  return { min, max };
}

/** The box around the items of a list, by runs. */
export function memoUnion<Item extends object>(
  boxOf: (item: Item) => Bounds,
): (items: readonly Item[]) => Bounds {
  const runsOf = memoByRuns((run: readonly Item[]) => unionOf(run.map((item) => boxOf(item))));
  return memoByIdentity((items: readonly Item[]) => unionOf(runsOf(items)));
}

export const isEmpty = (box: Bounds): boolean => box.min[0] > box.max[0];
export const diagonalOf = (box: Bounds): number => (isEmpty(box) ? 0 : distance(box.min, box.max));

export function centreOf({ min, max }: Bounds): Vec3 {
  return min[0] > max[0] ? [0, 0, 0] : [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
}

export function cornersOf({ min, max }: Bounds): Vec3[] {
  return Array.from({ length: 8 }, (_, k) => [
    (k & 1 ? max : min)[0],
    (k & 2 ? max : min)[1],
    (k & 4 ? max : min)[2],
  ]);
}

export function overlap(a: Bounds, b: Bounds, margin: number): boolean {
  for (let axis = 0; axis < 3; axis++)
    if (!(a.min[axis] <= b.max[axis] + margin && b.min[axis] <= a.max[axis] + margin)) return false;
  return true;
}

/** Lets a ray through a box of no thickness, where entry and exit differ by rounding alone. */
const SLAB_SLACK = 1 + 1e-9;

export function rayMeetsBox({ origin, direction }: Ray, box: Bounds): boolean {
  let entry = 0;
  let exit = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const a = (box.min[axis] - origin[axis]) / direction[axis];
    const b = (box.max[axis] - origin[axis]) / direction[axis];
    // A ray that lies in a face gives NaN, which fails both comparisons and so excludes nothing.
    if (Math.min(a, b) > entry) entry = Math.min(a, b);
    if (Math.max(a, b) < exit) exit = Math.max(a, b);
  }
  return entry <= exit * SLAB_SLACK;
}
