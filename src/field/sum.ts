import { AXES, clamp, memoByIdentity } from '../base/index.ts';
import { COORDINATES, type Graph } from './graph.ts';

/**
 * One graph, added up over the rows of a table. Each row counts only within its own box, so a back end pays for the rows
 * nearby and not for all. The rows are data: changing them compiles nothing.
 */
export interface BoundedSum {
  /** Its x, y and z are measured from a row's centre, and its parameters are the row's values. */
  readonly term: Graph;
  /** Adds to the field's paint, with the same inputs. */
  readonly paint: Graph;
  /** Each is a centre, the half sides of its box, and the values. */
  readonly rows: readonly Float64Array[];
}

export const [ROW_REACH, ROW_VALUES] = [3, 6];

/** Puts a row's values among a term's inputs. */
export function loadRow(row: Float64Array, inputs: Float32Array | Float64Array): void {
  for (let at = ROW_VALUES; at < row.length; at++) inputs[at - ROW_VALUES + COORDINATES] = row[at];
}

export const inputsFor = ({ term }: BoundedSum): Float64Array =>
  new Float64Array(COORDINATES + term.parameters.length);

export const reaches = (row: Float64Array, x: number, y: number, z: number): boolean =>
  Math.abs(x - row[0]) <= row[3] && Math.abs(y - row[1]) <= row[4] && Math.abs(z - row[2]) <= row[5];

const MOST_BINS = 48;
const NO_ROWS: readonly number[] = [];

/** Finds rows by place, in an even grid of bins. Rows come in their own order, so a sum's bits never depend on who asks. */
export class RowFinder {
  private readonly rows: BoundedSum['rows'];
  private readonly origin: number[];
  private readonly counts: number[];
  private readonly perStep: number[];
  private readonly bins: (number[] | undefined)[];

  constructor(rows: BoundedSum['rows']) {
    this.rows = rows;
    const [lows, highs] = [-1, 1].map((sign) =>
      AXES.map(
        (axis) =>
          sign *
          rows.reduce((most, row) => Math.max(most, sign * row[axis] + row[ROW_REACH + axis]), -Infinity),
      ),
    );
    // With bins as large as the mean box, by volume, a few large rows cannot flood them.
    const step = Math.cbrt(
      rows.reduce((sum, row) => sum + Math.max(row[3], row[4], row[5]) ** 3, 0) / rows.length,
    );
    this.origin = lows;
    this.counts = AXES.map((axis) => clamp(Math.ceil((highs[axis] - lows[axis]) / step) || 1, 1, MOST_BINS));
    this.perStep = AXES.map((axis) => this.counts[axis] / (highs[axis] - lows[axis]));
    this.bins = new Array<undefined>(this.counts[0] * this.counts[1] * this.counts[2]).fill(undefined);
    rows.forEach((row, n) => this.forEachBin(boxOfRow(row), (bin) => (this.bins[bin] ??= []).push(n)));
  }

  /** Some of them may not reach the point. */
  near(x: number, y: number, z: number): readonly number[] {
    return (
      this.bins[this.binOf(0, x) + this.counts[0] * (this.binOf(1, y) + this.counts[1] * this.binOf(2, z))] ??
      NO_ROWS
    );
  }

  /** The box is x, y, z of its lower corner and then of its upper. */
  within(box: ArrayLike<number>): number[] {
    const found = new Set<number>();
    this.forEachBin(box, (bin) => {
      for (const n of this.bins[bin] ?? NO_ROWS) {
        const row = this.rows[n];
        let apart = false;
        for (let axis = 0; axis < 3; axis++)
          apart ||= Math.max(box[axis] - row[axis], row[axis] - box[axis + 3]) > row[ROW_REACH + axis];
        if (!apart) found.add(n);
      }
    });
    return [...found].sort((a, b) => a - b);
  }

  private binOf(axis: number, value: number): number {
    return clamp(Math.floor((value - this.origin[axis]) * this.perStep[axis]) || 0, 0, this.counts[axis] - 1);
  }

  private forEachBin(box: ArrayLike<number>, visit: (bin: number) => unknown): void {
    for (let z = this.binOf(2, box[2]); z <= this.binOf(2, box[5]); z++)
      for (let y = this.binOf(1, box[1]); y <= this.binOf(1, box[4]); y++)
        for (let x = this.binOf(0, box[0]); x <= this.binOf(0, box[3]); x++)
          visit(x + this.counts[0] * (y + this.counts[1] * z));
  }
}

export const boxOfRow = (row: Float64Array): number[] =>
  [-1, 1].flatMap((sign) => AXES.map((axis) => row[axis] + sign * row[ROW_REACH + axis]));

export const finderOf = memoByIdentity((rows: BoundedSum['rows']) => new RowFinder(rows));
