import { AXES, excerpt, InputError, LIMITS, type Bounds } from '../../base/index.ts';
import { formatCount, tr } from '../../language/index.ts';

export interface Grid {
  /** Along each axis. */
  readonly cells: readonly number[];
  readonly steps: readonly number[];
  readonly coordinates: readonly Float64Array[];
  /** The shortest step. */
  readonly cell: number;
}

export const DEFAULT_BOUNDS: Bounds = { min: [-3, -3, -3], max: [3, 3, 3] };

/** A cell must span this many float64 values, or the grid's points would run together. */
const LEAST_CELL = 1e4 * Number.EPSILON;

/** Cells that are as near to cubes as the bounds allow, with `cells` of them along the longest side. */
export function gridOver({ min, max }: Bounds, cells: number): Grid {
  if (!Number.isInteger(cells) || cells < 1 || cells > LIMITS.gridCells) {
    throw new InputError(
      tr(
        'cells is {0}; the limit is a whole number from 1 to {1} per side',
        excerpt(cells),
        formatCount(LIMITS.gridCells),
      ),
    );
  }
  const sides = AXES.map((axis) => {
    const [low, high] = [min[axis], max[axis]];
    const reach = Math.max(Math.abs(low), Math.abs(high));
    if (reach <= LIMITS.magnitude && high - low > cells * LEAST_CELL * reach) return high - low;
    throw new InputError(
      tr(
        'the bounds of {0} are {1} and {2}; they must run from a number up to a larger one',
        'xyz'[axis],
        excerpt(low),
        excerpt(high),
      ),
    );
  });
  const counts = sides.map((side) =>
    Math.max(Math.min(cells, 2), Math.round((cells * side) / Math.max(...sides))),
  );
  const steps = AXES.map((axis) => sides[axis] / counts[axis]);
  const coordinates = AXES.map((axis) =>
    new Float64Array(counts[axis] + 1).map((_, n) => min[axis] + (sides[axis] * n) / counts[axis]),
  );
  return { cells: counts, steps, coordinates, cell: Math.min(...steps) };
}

/** With one more cell on every side. */
export function padded({ cells, steps, coordinates, cell }: Grid): Grid {
  const longer = coordinates.map((along, axis) =>
    Float64Array.of(along[0] - steps[axis], ...along, along[cells[axis]] + steps[axis]),
  );
  return { cells: cells.map((count) => count + 2), steps, coordinates: longer, cell };
}

/** One of so many equal stacks of slabs. */
export interface Block {
  readonly index: number;
  readonly count: number;
}

/** A block's grid with `overlap` more slabs on each side, and the range of those that are its own. */
export function blockOf(
  whole: Grid,
  { index, count }: Block,
  overlap: number,
): { grid: Grid; own: readonly [start: number, end: number] } {
  const [start, end] = [index, index + 1].map((n) => Math.round((n * whole.cells[2]) / count));
  const [first, last] = [Math.max(0, start - overlap), Math.min(whole.cells[2], end + overlap)];
  const coordinates = whole.coordinates.with(2, whole.coordinates[2].subarray(first, last + 1));
  return {
    grid: { ...whole, cells: whole.cells.with(2, last - first), coordinates },
    own: [start - first, end - first],
  };
}

/**
 * A vertex stays this share of its edge away from both ends. Where the surface passes exactly through a
 * grid point, the vertices around it would otherwise coincide, and leave triangles with no area.
 */
export const INSET = 1e-3;

/** NaN comes out as a share too. */
export const inset = (share: number): number =>
  share > INSET ? (share < 1 - INSET ? share : 1 - INSET) : INSET;
