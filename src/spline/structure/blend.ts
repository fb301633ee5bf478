/** New rows of a net as blends of consecutive old ones: what every exact change of the basis, and sampling, comes down to. */
import { valuesAt } from '../basis.ts';
import { findSpan } from '../knots.ts';
import { BLOCK_POINTS, isRational, type Net } from '../net.ts';
import type { Direction, Surface } from '../surface.ts';

/** For each new row its first old one, and `degree + 1` shares that add up to 1. */
export interface Blends {
  readonly firsts: number[];
  readonly shares: number[];
}

/** Allocating costs more than blending a small net, so those share this room. */
const scratch = new Float64Array(4 * 4096);

/** (wx, wy, wz, w) of every point. Equal weights cancel, and count as 1. */
function weightedPoints(net: Net): Float64Array {
  const values = 4 * net.count <= scratch.length ? scratch : new Float64Array(4 * net.count);
  const rational = isRational(net);
  let out = 0;
  for (const block of net.blocks) {
    for (let at = 0; at < block.length; at += 4, out += 4) {
      const weight = rational ? block[at + 3] : 1;
      values[out] = block[at] * weight;
      values[out + 1] = block[at + 1] * weight;
      values[out + 2] = block[at + 2] * weight;
      values[out + 3] = weight;
    }
  }
  return values;
}

/** For each new row: where its main old row starts, and from `ends[row]` to `ends[row + 1]`, the offsets and shares of the others that count. */
interface Terms {
  readonly mains: number[];
  readonly ends: number[];
  readonly offsets: number[];
  readonly shares: number[];
}

function termsOf({ firsts, shares }: Blends, order: number, step: number): Terms {
  const terms: Terms = { mains: [], ends: [0], offsets: [], shares: [] };
  for (let row = 0, at = 0; row < firsts.length; row++, at += order) {
    let main = 0;
    for (let k = 1; k < order; k++) if (shares[at + k] > shares[at + main]) main = k;
    for (let k = 0; k < order; k++) {
      if (k === main || shares[at + k] === 0) continue;
      terms.offsets.push((k - main) * step);
      terms.shares.push(shares[at + k]);
    }
    terms.mains.push((firsts[row] + main) * step);
    terms.ends.push(terms.shares.length);
  }
  return terms;
}

/** Summing differences from the row with the largest share keeps what was equal exactly equal: poles, planes, and weights of 1. */
function blendPoint(
  values: Float64Array,
  terms: Terms,
  row: number,
  line: number,
  block: Float64Array,
  out: number,
): void {
  const main = terms.mains[row] + line;
  const x0 = values[main];
  const y0 = values[main + 1];
  const z0 = values[main + 2];
  const w0 = values[main + 3];
  let x = 0;
  let y = 0;
  let z = 0;
  let w = 0;
  for (let term = terms.ends[row], end = terms.ends[row + 1]; term < end; term++) {
    const share = terms.shares[term];
    const at = main + terms.offsets[term];
    x += share * (values[at] - x0);
    y += share * (values[at + 1] - y0);
    z += share * (values[at + 2] - z0);
    w += share * (values[at + 3] - w0);
  }
  const shrink = 1 / (w0 + w);
  block[out] = (x0 + x) * shrink + 0;
  block[out + 1] = (y0 + y) * shrink + 0;
  block[out + 2] = (z0 + z) * shrink + 0;
  block[out + 3] = w0 + w;
}

export function blendNet({ degree, size, net }: Surface, d: Direction, blends: Blends): Net {
  const stride = 4 * size[1];
  const terms = termsOf(blends, degree[d] + 1, d === 0 ? stride : 4);
  const values = weightedPoints(net);
  const columns = d === 0 ? size[1] : blends.firsts.length;
  const count = blends.firsts.length * size[1 - d];
  const blocks: Float64Array[] = [];
  for (let done = 0, i = 0, j = 0; done < count; done += BLOCK_POINTS) {
    const block = new Float64Array(4 * Math.min(BLOCK_POINTS, count - done));
    for (let out = 0; out < block.length; out += 4) {
      blendPoint(values, terms, d === 0 ? i : j, d === 0 ? 4 * j : stride * i, block, out);
      if (++j < columns) continue;
      i++;
      j = 0;
    }
    blocks.push(block);
  }
  return { count, blocks };
}

/** The control points of the isocurves at these parameters, in place of the rows along a direction. Its knots then mean nothing. */
export function sampled(surface: Surface, d: Direction, parameters: readonly number[]): Surface {
  const [knots, degree] = [surface.knots[d], surface.degree[d]];
  const [blends, values]: [Blends, Float64Array] = [{ firsts: [], shares: [] }, new Float64Array(degree + 1)];
  for (const t of parameters) {
    const span = findSpan(knots, degree, t);
    valuesAt(knots, degree, span, t, values);
    blends.firsts.push(span - degree);
    blends.shares.push(...values);
  }
  const size =
    d === 0
      ? ([parameters.length, surface.size[1]] as const)
      : ([surface.size[0], parameters.length] as const);
  return { ...surface, size, net: blendNet(surface, d, blends) };
}
