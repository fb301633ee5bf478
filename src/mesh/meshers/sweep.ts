import { WORD_POINTS, type Enclosure, type FieldKernel } from '../../field/index.ts';
import type { Grid } from './grid.ts';

/** Words overlap by a point, so that each holds both ends of all its cells. */
const WORD_CELLS = WORD_POINTS - 1;

/** A tile is one word long, and this many cells deep and high. Smaller ones cost more intervals than they save points. */
const TILE_CELLS = 16;

/** In cells. A tile is skipped only if the surface keeps this far off, so that rounding cannot reach into it. */
const MARGIN = 0.25;

/** How the two slices lie in a kernel's memory. */
export interface Slices {
  readonly words: number;
  readonly rowValues: number;
  readonly sliceValues: number;
  readonly sliceWords: number;
}

export function slicesFor({ cells }: Grid): Slices {
  const words = Math.ceil(cells[0] / WORD_CELLS);
  const rowValues = words * WORD_CELLS + 1;
  return { words, rowValues, sliceValues: rowValues * (cells[1] + 1), sliceWords: words * (cells[1] + 1) };
}

/** The cells between two slices that the surface crosses. */
export interface Slab {
  z: number;
  count: number;
  /** For each cell, in order of y and then x: its x, its y times 2¹¹, and its case times 2²². */
  readonly cells: Int32Array;
  /** Where corner 0 to 7 of the cell at x = y = 0 has its value. */
  readonly corners: Int32Array;
}

export const CELL_BITS = 11;
export const CELL_MASK = (1 << CELL_BITS) - 1;

/** For each band of rows, the words in which the surface may pass through the layer that starts at z. */
function activeWords(
  { cells, coordinates, steps }: Grid,
  words: number,
  z: number,
  enclose: (box: Float64Array) => Enclosure,
): number[][] {
  const box = new Float64Array(6);
  const span = (axis: number, first: number, count: number): void => {
    box[axis] = coordinates[axis][first] - MARGIN * steps[axis];
    box[axis + 3] = coordinates[axis][Math.min(cells[axis], first + count)] + MARGIN * steps[axis];
  };
  span(2, z, TILE_CELLS);
  const bands: number[][] = [];
  for (let y = 0; y < cells[1]; y += TILE_CELLS) {
    span(1, y, TILE_CELLS);
    const active: number[] = [];
    for (let word = 0; word < words; word++) {
      span(0, word * WORD_CELLS, WORD_CELLS);
      const { low, high } = enclose(box);
      if (low < 0 && high >= 0) active.push(word);
    }
    bands.push(active);
  }
  return bands;
}

function evaluateSlice(
  kernel: FieldKernel,
  { cells }: Grid,
  slices: Slices,
  bands: readonly number[][],
  z: number,
): void {
  const { words, rowValues, sliceValues, sliceWords } = slices;
  for (let band = 0; band < bands.length; band++) {
    const y = band * TILE_CELLS;
    const yEnd = Math.min(cells[1], y + TILE_CELLS) + 1;
    for (const word of bands[band]) {
      const x = word * WORD_CELLS;
      kernel.evaluateRows(
        x,
        y,
        yEnd,
        z,
        (z & 1) * sliceValues + y * rowValues + x,
        rowValues,
        (z & 1) * sliceWords + y * words + word,
        words,
      );
    }
  }
}

/** Tests 31 cells at a time: a cell is crossed if some of its corners are inside, but not all. */
function findCrossed(
  { signs }: FieldKernel,
  { cells }: Grid,
  { words, sliceWords }: Slices,
  bands: readonly number[][],
  slab: Slab,
): void {
  const below = (slab.z & 1) * sliceWords;
  const above = sliceWords - below;
  const found = slab.cells;
  const lastMask = -1 >>> (32 - (cells[0] - (words - 1) * WORD_CELLS));
  let count = 0;
  for (let y = 0; y < cells[1]; y++) {
    const active = bands[Math.floor(y / TILE_CELLS)];
    for (let n = 0; n < active.length; n++) {
      const word = active[n];
      const at = y * words + word;
      const a = signs[below + at];
      const b = signs[below + at + words];
      const c = signs[above + at];
      const d = signs[above + at + words];
      const some = a | b | c | d;
      const all = a & b & c & d;
      let crossed =
        (some | (some >>> 1)) & ~(all & (all >>> 1)) & (word === words - 1 ? lastMask : 0x7fffffff);
      for (; crossed !== 0; crossed &= crossed - 1) {
        const bit = 31 - Math.clz32(crossed & -crossed);
        const signsOfCell =
          ((a >>> bit) & 3) | (((b >>> bit) & 3) << 2) | (((c >>> bit) & 3) << 4) | (((d >>> bit) & 3) << 6);
        found[count++] = (word * WORD_CELLS + bit) | (y << CELL_BITS) | (signsOfCell << (2 * CELL_BITS));
      }
    }
  }
  slab.count = count;
}

/** Walks up the grid with two slices in memory, and skips the tiles that intervals show to be empty. */
export function sweep(
  kernel: FieldKernel,
  grid: Grid,
  enclose: (box: Float64Array) => Enclosure,
  visit: (slab: Slab) => void,
): void {
  const slices = slicesFor(grid);
  const slab: Slab = {
    z: 0,
    count: 0,
    cells: new Int32Array(grid.cells[0] * grid.cells[1]),
    corners: new Int32Array(8),
  };
  kernel.setGrid(grid.coordinates);
  let bands: number[][] = [];
  for (let z = 0; z < grid.cells[2]; z++) {
    if (z % TILE_CELLS === 0) {
      bands = activeWords(grid, slices.words, z, enclose);
      evaluateSlice(kernel, grid, slices, bands, z);
    }
    evaluateSlice(kernel, grid, slices, bands, z + 1);
    slab.z = z;
    for (let corner = 0; corner < 8; corner++) {
      slab.corners[corner] =
        (corner & 1) +
        ((corner >> 1) & 1) * slices.rowValues +
        ((z + (corner >> 2)) & 1) * slices.sliceValues;
    }
    findCrossed(kernel, grid, slices, bands, slab);
    visit(slab);
  }
}
