/** Seen along one direction, a surface is a curve whose control points are whole rows of its net. */
import { checkStructure } from '../build-surface.ts';
import { basisAt } from '../basis.ts';
import { findSpan } from '../knots.ts';
import { BLOCK_POINTS, isRational } from '../net.ts';
import { perDirection, type Direction, type Structure, type Surface } from '../surface.ts';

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
  const bases = perDirection((each) => (each === d ? basis : basisOf(structure, each)));
  const result = {
    degree: perDirection((each) => bases[each].degree),
    size: perDirection((each) => sizeOf(bases[each])),
    knots: perDirection((each) => bases[each].knots),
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

/**
 * New rows as blends of `order` consecutive old ones. `blend` writes a row's shares, which add up to 1, and returns
 * its first old row. Summing differences keeps what was equal exactly equal: poles, planes, and weights of 1.
 */
export function blendRows(
  { width, values }: Rows,
  count: number,
  order: number,
  blend: (row: number, shares: Float64Array) => number,
): Rows {
  const [result, shares] = [new Float64Array(count * width), new Float64Array(order)];
  for (let row = 0; row < count; row++) {
    const first = blend(row, shares);
    let main = 0;
    for (let k = 1; k < order; k++) if (shares[k] > shares[main]) main = k;
    const [out, base] = [row * width, (first + main) * width];
    result.set(values.subarray(base, base + width), out);
    for (let k = 0; k < order; k++) {
      const [share, from] = [shares[k], (first + k) * width];
      if (share === 0 || k === main) continue;
      for (let n = 0; n < width; n++) result[out + n] += share * (values[from + n] - values[base + n]);
    }
  }
  return { width, values: result };
}

/** The rows of the isocurves at these parameters. */
export function sampleRows(rows: Rows, { degree, knots }: Basis, parameters: readonly number[]): Rows {
  return blendRows(rows, parameters.length, degree + 1, (row, shares) => {
    const span = findSpan(knots, degree, parameters[row]);
    basisAt(knots, degree, span, parameters[row], 0, shares);
    return span - degree;
  });
}

/** Makes the last `degree` rows exact copies of the first. */
export function wrapRows({ width, values }: Rows, degree: number): void {
  const period = values.length - degree * width;
  for (let at = 0; at < degree * width; at++) values[period + at] = values[at];
}
