import { BATCH } from '../../field/index.ts';
import { crossingCell, FIRST_INSIDE, type Draft } from './draft.ts';
import { inset } from './grid.ts';
import type { Job } from './job.ts';

/** A root is told from a jump by halving its bracket this often twice: the values must then shrink. */
const HALVINGS = 9;

/** By this factor. Near a cube root, which is as steep as roots come in practice, they shrink to an eighth. */
const SHRINKS_TO = 0.5;

/** Steps of the secant rule on a continuous field. With the Illinois correction, a kink costs about two of them. */
const SECANT_STEPS = 2;

/** Finds where the recorded crossings' edges really meet the surface, a batch at a time. */
export class RootSearch {
  /** For each of the batch, 0 if the sign changes through a pole, a jump or a gap in the domain. */
  readonly real = new Uint8Array(BATCH).fill(1);
  private readonly job: Job;
  private readonly starts = [0, 1, 2].map(() => new Float64Array(BATCH));
  private readonly spans = [0, 1, 2].map(() => new Float64Array(BATCH));
  /** Shares of each edge, from its inside end to its outside one, and the values there. */
  private readonly inner = new Float64Array(BATCH);
  private readonly outer = new Float64Array(BATCH);
  private readonly innerValues = new Float64Array(BATCH);
  private readonly outerValues = new Float64Array(BATCH);
  private readonly shares = new Float64Array(BATCH);
  private readonly earlier = new Float64Array(BATCH);
  private count = 0;

  constructor(job: Job) {
    this.job = job;
  }

  /** Calls `use` for each batch, with its roots standing in the kernel's coordinates. */
  forEachBatch({ crossings, crossingCount }: Draft, use: (first: number, count: number) => void): void {
    for (let first = 0; first < crossingCount; first += BATCH) {
      this.count = Math.min(BATCH, crossingCount - first);
      this.load(crossings, first);
      if (this.job.broken) this.bisect();
      else this.secant();
      for (let n = 0; n < this.count; n++) this.shares[n] = inset(this.interpolated(n));
      this.place(this.shares);
      use(first, this.count);
    }
  }

  private load(crossings: Int32Array, first: number): void {
    const { coordinates, steps } = this.job.grid;
    for (let axis = 0; axis < 3; axis++) {
      const starts = this.starts[axis];
      const spans = this.spans[axis];
      const along = coordinates[axis];
      const step = steps[axis];
      for (let n = 0; n < this.count; n++) {
        const edge = crossings[2 * (first + n) + 1];
        const from = (edge >> ((edge & FIRST_INSIDE ? 3 : 0) + axis)) & 1;
        const to = (edge >> ((edge & FIRST_INSIDE ? 0 : 3) + axis)) & 1;
        starts[n] = along[crossingCell(crossings, first + n, axis) + from];
        spans[n] = (to - from) * step;
      }
    }
    this.innerValues.set(this.valuesAt(this.inner.fill(0)));
    this.outerValues.set(this.valuesAt(this.outer.fill(1)));
  }

  private place(shares: Float64Array): void {
    for (let axis = 0; axis < 3; axis++) {
      const starts = this.starts[axis];
      const spans = this.spans[axis];
      const out = this.job.kernel.batch[axis];
      for (let n = 0; n < this.count; n++) out[n] = starts[n] + shares[n] * spans[n];
    }
  }

  private valuesAt(shares: Float64Array): Float32Array | Float64Array {
    this.place(shares);
    this.job.kernel.evaluateBatch(this.count, 'values');
    return this.job.kernel.batch[3];
  }

  private interpolated(n: number): number {
    const share = this.innerValues[n] / (this.innerValues[n] - this.outerValues[n]);
    return this.inner[n] + (share > 0 ? Math.min(1, share) : 0) * (this.outer[n] - this.inner[n]);
  }

  /** Moves one end of each bracket to `shares`. The value at the other end is multiplied by `stale` if that end stayed last time too. */
  private narrow(stale: number): void {
    const { shares, inner, outer, innerValues, outerValues, earlier } = this;
    const values = this.valuesAt(shares);
    for (let n = 0; n < this.count; n++) {
      const value = values[n];
      if (value < 0) {
        inner[n] = shares[n];
        innerValues[n] = value;
        if (earlier[n] < 0) outerValues[n] *= stale;
      } else {
        outer[n] = shares[n];
        outerValues[n] = value;
        if (earlier[n] > 0) innerValues[n] *= stale;
      }
      earlier[n] = value;
    }
  }

  private secant(): void {
    this.earlier.fill(0);
    for (let step = 0; step < SECANT_STEPS; step++) {
      for (let n = 0; n < this.count; n++) this.shares[n] = this.interpolated(n);
      this.narrow(0.5);
    }
  }

  private bisect(): void {
    const [halfway, final] = [0, 1].map(() => {
      for (let step = 0; step < HALVINGS; step++) {
        for (let n = 0; n < this.count; n++) this.shares[n] = (this.inner[n] + this.outer[n]) / 2;
        this.narrow(1);
      }
      return this.outerValues.map((value, n) => value - this.innerValues[n]);
    });
    // Halfway, the outer end may still have been undefined: a root can lie close to the domain's edge.
    for (let n = 0; n < this.count; n++)
      this.real[n] = Number(final[n] < Infinity && !(final[n] > SHRINKS_TO * halfway[n]));
  }
}
