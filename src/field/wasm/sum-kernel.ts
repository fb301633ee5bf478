import { finderOf, inputsFor, loadRow, reaches, ROW_REACH, type BoundedSum, type RowFinder } from '../sum.ts';
import { BATCH, Kernel, WORD_POINTS } from './kernel.ts';

export type FieldKernel = Pick<
  Kernel,
  'batch' | 'values' | 'signs' | 'lanes' | 'evaluateBatch' | 'setGrid' | 'evaluateRows'
>;

interface Part {
  readonly rows: BoundedSum['rows'];
  readonly finder: RowFinder;
  readonly kernel: Kernel;
  readonly outputs: number;
  /** The rows in the tile that was last evaluated at each place of a slice, up to which height. */
  readonly tiles: Map<number, { rows: number[]; from: number; to: number }>;
}

/** The rows of a tile are looked up for this many slices at once. */
const TILE_SLICES = 16;

/** A kernel plus its field's sums. Each row's term is run on just the points within its box. */
export class SumKernel implements FieldKernel {
  readonly batch: Kernel['batch'];
  readonly values: Kernel['values'];
  readonly signs: Kernel['signs'];
  readonly lanes: Kernel['lanes'];
  private readonly base: Kernel;
  private readonly parts: readonly Part[];
  private readonly targets = new Int32Array(BATCH);
  private grid: readonly Float64Array[] = [];

  private constructor(base: Kernel, parts: readonly Part[]) {
    ({ batch: this.batch, values: this.values, signs: this.signs, lanes: this.lanes } = base);
    this.base = base;
    this.parts = parts;
  }

  /** Terms are measured from their own centres, so float32 holds them wherever they stand. */
  static async around(base: Kernel, sums: readonly BoundedSum[]): Promise<SumKernel> {
    const parts = sums.map(async (sum) => ({
      rows: sum.rows,
      finder: finderOf(sum.rows),
      kernel: await Kernel.create(sum.term, 'float32', inputsFor(sum)),
      outputs: sum.term.outputs.length,
      tiles: new Map(),
    }));
    return new SumKernel(base, await Promise.all(parts));
  }

  evaluateBatch(count: number, what: 'values' | 'gradients'): void {
    const { 0: xs, 1: ys, 2: zs } = this.batch;
    this.base.evaluateBatch(count, what);
    for (const { rows, finder, kernel, outputs } of this.parts) {
      const pointsByRow = new Map<number, number[]>();
      for (let point = 0; point < count; point++) {
        for (const n of finder.near(xs[point], ys[point], zs[point]))
          if (reaches(rows[n], xs[point], ys[point], zs[point]) && !pointsByRow.get(n)?.push(point))
            pointsByRow.set(n, [point]);
      }
      for (const [n, points] of [...pointsByRow].sort(([a], [b]) => a - b)) {
        for (let axis = 0; axis < 3; axis++) {
          const from = this.batch[axis];
          const to = kernel.batch[axis];
          for (let k = 0; k < points.length; k++) to[k] = from[points[k]] - rows[n][axis];
        }
        loadRow(rows[n], kernel.inputs);
        kernel.evaluateBatch(points.length, what);
        for (let column = 3; column < 3 + (what === 'values' ? outputs : 4); column++) {
          const from = kernel.batch[column];
          const to = this.batch[column];
          for (let k = 0; k < points.length; k++) to[points[k]] += from[k];
        }
      }
    }
  }

  setGrid(coordinates: readonly Float64Array[]): void {
    this.grid = coordinates;
    this.base.setGrid(coordinates);
    for (const { tiles } of this.parts) tiles.clear();
  }

  evaluateRows(
    x: number,
    y: number,
    yEnd: number,
    z: number,
    value: number,
    valueStride: number,
    word: number,
    wordStride: number,
  ): void {
    this.base.evaluateRows(x, y, yEnd, z, value, valueStride, word, wordStride);
    const { values, signs, targets } = this;
    const { 0: xs, 1: ys, 2: zs } = this.grid;
    const xEnd = Math.min(xs.length, x + WORD_POINTS);
    for (const part of this.parts) {
      const { 0: offsetsX, 1: offsetsY, 2: offsetsZ, 3: terms } = part.kernel.batch;
      for (const n of this.rowsInTile(part, x, xEnd, y, yEnd, z)) {
        const row = part.rows[n];
        if (Math.abs(zs[z] - row[2]) > row[ROW_REACH + 2]) continue;
        let count = 0;
        for (let j = y; j < yEnd; j++) {
          if (Math.abs(ys[j] - row[1]) > row[ROW_REACH + 1]) continue;
          for (let i = x; i < xEnd; i++) {
            if (Math.abs(xs[i] - row[0]) > row[ROW_REACH]) continue;
            offsetsX[count] = xs[i] - row[0];
            offsetsY[count] = ys[j] - row[1];
            offsetsZ[count] = zs[z] - row[2];
            targets[count++] = value + (j - y) * valueStride + i - x;
          }
        }
        loadRow(row, part.kernel.inputs);
        part.kernel.evaluateBatch(count, 'values');
        for (let k = 0; k < count; k++) values[targets[k]] += terms[k];
      }
    }
    for (let j = 0; j < yEnd - y; j++) {
      let bits = 0;
      for (let i = 0; i < WORD_POINTS; i++) if (values[value + j * valueStride + i] < 0) bits |= 1 << i;
      signs[word + j * wordStride] = bits;
    }
  }

  private rowsInTile(
    { tiles, finder }: Part,
    x: number,
    xEnd: number,
    y: number,
    yEnd: number,
    z: number,
  ): number[] {
    const [xs, ys, zs] = this.grid;
    const place = (yEnd * ys.length + y) * xs.length + x;
    let tile = tiles.get(place);
    if (!tile || z < tile.from || z > tile.to) {
      const to = Math.min(zs.length - 1, z + TILE_SLICES);
      tile = { rows: finder.within([xs[x], ys[y], zs[z], xs[xEnd - 1], ys[yEnd - 1], zs[to]]), from: z, to };
      tiles.set(place, tile);
    }
    return tile.rows;
  }
}
