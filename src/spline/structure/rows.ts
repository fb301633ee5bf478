/** For fitting. Seen along one direction, a surface is a curve whose control points are whole rows of its net. */
import { checkStructure } from '../build-surface.ts';
import { BLOCK_POINTS, isRational } from '../net.ts';
import { type Direction, type Pair, type Structure, type Surface } from '../surface.ts';

/** One row after the other, each of `width` values: (wx, wy, wz, w) for each of its points. */
export interface Rows {
  readonly width: number;
  readonly values: Float64Array;
}

/** The degree and the knots of one direction. */
export interface Basis {
  readonly degree: number;
  readonly knots: readonly number[];
}

export const basisOf = ({ degree, knots }: Structure, d: Direction): Basis => ({
  degree: degree[d],
  knots: knots[d],
});
export const sizeOf = ({ degree, knots }: Basis): number => knots.length - degree - 1;

/** Throws if the result is past a limit, so call it before allocating. */
export function withBasis(structure: Structure, d: Direction, basis: Basis): Structure {
  const withOwn = <Item>(pair: Pair<Item>, own: Item): Pair<Item> =>
    d === 0 ? [own, pair[1]] : [pair[0], own];
  const { degree, size, knots } = structure;
  const result = {
    degree: withOwn(degree, basis.degree),
    size: withOwn(size, sizeOf(basis)),
    knots: withOwn(knots, basis.knots),
  };
  checkStructure(result, { curves: true });
  return result;
}

/** Equal weights cancel, and count as 1. */
export function rowsOf({ size, net }: Surface, d: Direction): Rows {
  const values = new Float64Array(4 * net.count);
  const [rational, [rows, columns]] = [isRational(net), size];
  for (let i = 0, index = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, index++) {
      const block = net.blocks[(index / BLOCK_POINTS) | 0];
      const from = 4 * (index % BLOCK_POINTS);
      const to = 4 * (d === 0 ? index : j * rows + i);
      const weight = rational ? block[from + 3] : 1;
      values[to] = block[from] * weight;
      values[to + 1] = block[from + 1] * weight;
      values[to + 2] = block[from + 2] * weight;
      values[to + 3] = weight;
    }
  }
  return { width: 4 * size[1 - d], values };
}

export function surfaceOfRows({ degree, size, knots }: Structure, d: Direction, { values }: Rows): Surface {
  const [rows, columns] = size;
  const count = rows * columns;
  const blocks: Float64Array[] = [];
  let block = values;
  for (let i = 0, index = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, index++) {
      const to = 4 * (index % BLOCK_POINTS);
      if (to === 0) blocks.push((block = new Float64Array(4 * Math.min(BLOCK_POINTS, count - index))));
      const from = 4 * (d === 0 ? index : j * rows + i);
      const weight = values[from + 3];
      block[to] = values[from] / weight + 0;
      block[to + 1] = values[from + 1] / weight + 0;
      block[to + 2] = values[from + 2] / weight + 0;
      block[to + 3] = weight;
    }
  }
  return { degree, size, knots, net: { count, blocks } };
}

/** Makes the last `degree` rows exact copies of the first. */
export function wrapRows({ width, values }: Rows, degree: number): void {
  const period = values.length - degree * width;
  for (let at = 0; at < degree * width; at++) values[period + at] = values[at];
}
