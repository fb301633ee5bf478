import { clamp } from '../../base/index.ts';
import type { Enclosure, FieldKernel } from '../../field/index.ts';
import type { Grid } from './grid.ts';

/** Within these, no term of a field or of its gradient leaves the range of float32. */
const SAFE_SIZES = { smallest: 1e-25, largest: 1e30 };

/** In cells: rounding may move the surface this far at a probe. Between the probes, near a node, it is far worse. */
const TOLERATED_SHIFT = 2e-4;

const FLOAT32_EPSILON = 2 ** -24;
const PROBES = 128;
const NEWTON_STEPS = 12;

/** Irrational steps, which spread the probes evenly through a box. */
const PROBE_STEPS = [0.8191725134, 0.6710436067, 0.5497004779];

/** Whether float32 is worth a try. Telling roots from jumps takes more digits than it has. */
export function mayFitFloat32(
  { broken, smallest, largest }: Enclosure,
  { coordinates, cell }: Grid,
): boolean {
  const reach = Math.max(...coordinates.flatMap((along) => [-along[0], along[along.length - 1]]));
  return (
    !broken &&
    smallest > SAFE_SIZES.smallest &&
    largest < SAFE_SIZES.largest &&
    reach * FLOAT32_EPSILON < TOLERATED_SHIFT * cell
  );
}

/** Walks probes onto the surface, where terms cancel most, and compares the kernel's values there with exact ones. */
export function isAccurate(
  kernel: FieldKernel,
  { coordinates, cell }: Grid,
  exact: (x: number, y: number, z: number) => Float64Array,
): boolean {
  const [xs, ys, zs, values, ...slopes] = kernel.batch;
  const steepness = (n: number): number =>
    Math.sqrt(slopes[0][n] ** 2 + slopes[1][n] ** 2 + slopes[2][n] ** 2);
  for (let step = 0; step <= NEWTON_STEPS; step++) {
    coordinates.forEach((along, axis) => {
      const [low, high, places] = [along[0], along[along.length - 1], kernel.batch[axis]];
      for (let n = 0; n < PROBES; n++) {
        if (step === 0) places[n] = low + ((0.5 + (n + 1) * PROBE_STEPS[axis]) % 1) * (high - low);
        else
          places[n] = clamp(places[n] - ((values[n] * slopes[axis][n]) / steepness(n) ** 2 || 0), low, high);
      }
    });
    kernel.evaluateBatch(PROBES, 'gradients');
  }
  for (let n = 0; n < PROBES; n++) {
    const [value] = exact(xs[n], ys[n], zs[n]);
    if (!(Math.abs(values[n] - value) <= TOLERATED_SHIFT * (cell * steepness(n) + Math.abs(value))))
      return false;
  }
  return true;
}
