import { clamp, diagonalOf, memoByIdentity, memoLatest } from '../base/index.ts';
import { pixelSizeAt, type Lattice, type View } from '../render/index.ts';
import { netBounds, positionOf, type Pair, type Surface } from '../spline/index.ts';

/** With more points than this, handles would cover the surface. */
const DENSE_POINTS = 2500;

/** A dense net shows this many lines a side of the whole, and as many around the point in focus. */
const SHOWN_LINES = 17;

/** The window moves in steps of this many lines, so that it does not flicker under the pointer. */
const WINDOW_STEP = 4;

/** In CSS pixels. Closer together, the window's handles would merge into a blot. */
const LEAST_HANDLE_SPACING = 12;

export const isDense = (size: Pair<number>): boolean => size[0] * size[1] > DENSE_POINTS;

const outline = memoByIdentity((size: Pair<number>): Lattice => {
  const [rows, columns] = size.map((count) => {
    const shown = isDense(size) ? Math.min(count, SHOWN_LINES) : count;
    return Array.from({ length: shown }, (_, n) => Math.round((n * (count - 1)) / (shown - 1)));
  });
  return { rows, columns, handles: true };
});

const windowAround = memoLatest(
  (size: Pair<number>, row: number, column: number, handles: boolean): Lattice => {
    const [rows, columns] = [row, column].map((middle, d) => {
      const shown = Math.min(size[d], SHOWN_LINES);
      const first = clamp(middle - (shown >> 1), 0, size[d] - shown);
      return Array.from({ length: shown }, (_, n) => first + n);
    });
    return { rows, columns, handles };
  },
);

/** The parts of a net that are drawn. `focus` is the index of a point that the user attends to. */
export function latticesOf({ size, net }: Surface, focus: number | undefined, view: View): Lattice[] {
  if (focus === undefined || !isDense(size)) return [outline(size)];
  const [row, column] = [focus / size[1], focus % size[1]].map(
    (line) => WINDOW_STEP * Math.round(line / WINDOW_STEP),
  );
  const spacing =
    diagonalOf(netBounds(net)) / Math.hypot(...size) / pixelSizeAt(view, positionOf(net, focus));
  return [outline(size), windowAround(size, row, column, spacing > LEAST_HANDLE_SPACING)];
}
