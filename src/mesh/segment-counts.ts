import { DisjointSets, PointGrid, vectorAt, type Vec3 } from '../base/index.ts';
import {
  bernsteinBasis,
  bezierNet,
  DIRECTIONS,
  domainOf,
  evaluateOnPatch,
  gatherPatch,
  multiplicity,
  patchBuffer,
  patchSpans,
  perDirection,
  type Direction,
  type Pair,
  type Surface,
} from '../spline/index.ts';

/** For each direction, into how many equal steps each non-empty span is cut. */
export type SegmentCounts = Pair<number[]>;

/** The bound on a rational patch is loose where weights vary much, and tight on this many parts a side. */
const MOST_PARTS = 8;

/**
 * The largest difference `Σ factors[k] · net[at + steps[k]]` over a weighted Bézier net. A change of the
 * weight moves a point by at most `radius` times as much.
 */
function largestDifference(
  net: Float64Array,
  rows: number,
  columns: number,
  rowStride: number,
  steps: readonly number[],
  factors: readonly number[],
  radius: number,
): number {
  let largest = 0;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      let x = 0;
      let y = 0;
      let z = 0;
      let w = 0;
      for (let k = 0; k < steps.length; k++) {
        const at = 4 * (i * rowStride + j + steps[k]);
        x += factors[k] * net[at];
        y += factors[k] * net[at + 1];
        z += factors[k] * net[at + 2];
        w += factors[k] * net[at + 3];
      }
      largest = Math.max(largest, Math.sqrt(x * x + y * y + z * z) + radius * Math.abs(w));
    }
  }
  return largest;
}

const SECOND_DIFFERENCE = [1, -2, 1];
const TWIST = [1, -1, -1, 1];

/**
 * With second derivatives below Muu, Muv and Mvv, triangles of steps (a, b) stay within
 * (Muu·a² + 2·Muv·ab + Mvv·b²) / 8 of a patch. Since 2ab ≤ a² + b², each direction can be given half of
 * the tolerance. For weights, the same holds of the weighted points, divided by the least weight.
 */
function segmentsForBezier([p, q]: Pair<number>, net: Float64Array, tolerance: number): Pair<number> {
  // Measuring from the middle makes the radius small.
  const last = net.length - 4;
  for (let c = 0; c < 3; c++) {
    const middle = (net[c] / net[3] + net[last + c] / net[last + 3]) / 2;
    for (let at = 0; at < net.length; at += 4) net[at + c] -= middle * net[at + 3];
  }
  let radius = 0;
  let leastWeight = Infinity;
  for (let at = 0; at < net.length; at += 4) {
    radius = Math.max(radius, Math.sqrt(net[at] ** 2 + net[at + 1] ** 2 + net[at + 2] ** 2) / net[at + 3]);
    leastWeight = Math.min(leastWeight, net[at + 3]);
  }
  const row = q + 1;
  const uu =
    p * (p - 1) * largestDifference(net, p - 1, q + 1, row, [0, row, 2 * row], SECOND_DIFFERENCE, radius);
  const vv = q * (q - 1) * largestDifference(net, p + 1, q - 1, row, [0, 1, 2], SECOND_DIFFERENCE, radius);
  const uv = p * q * largestDifference(net, p, q, row, [0, 1, row, row + 1], TWIST, radius);
  const allowed = 4 * tolerance * leastWeight;
  return [Math.sqrt((uu + uv) / allowed), Math.sqrt((vv + uv) / allowed)];
}

function partsPerSide(local: Float64Array): number {
  let [least, most] = [Infinity, 0];
  for (let at = 3; at < local.length; at += 4) {
    least = Math.min(least, local[at]);
    most = Math.max(most, local[at]);
  }
  return Math.min(MOST_PARTS, Math.ceil(most / least));
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const triangleCount = ([inU, inV]: SegmentCounts): number => 2 * sum(inU) * sum(inV);

/**
 * The fewest steps that the bound allows for triangles to stay within `tolerance` of the surface.
 * It stops early, with counts that are too low, once they make more than `mostTriangles`.
 */
export function segmentsWithin(surface: Surface, tolerance: number, mostTriangles: number): SegmentCounts {
  const { knots, degree } = surface;
  const spans = patchSpans(surface);
  const counts = perDirection((d) => spans[d].map(() => 1));
  const [local, net] = [patchBuffer(surface), patchBuffer(surface)];

  const known = perDirection((d) => spans[d].map((): (Float64Array[] | undefined)[] => []));
  const basesOf = (d: Direction, s: number, parts: number): Float64Array[] =>
    (known[d][s][parts] ??= Array.from({ length: parts }, (_, part) => {
      const span = spans[d][s];
      const step = (knots[d][span + 1] - knots[d][span]) / parts;
      const start = knots[d][span] + part * step;
      return bernsteinBasis(knots[d], degree[d], span, [start, start + step]);
    }));

  let rowSteps = 0;
  for (const [i, spanU] of spans[0].entries()) {
    spans[1].forEach((spanV, j) => {
      gatherPatch(surface, spanU, spanV, local);
      const parts = partsPerSide(local);
      for (const basisU of basesOf(0, i, parts)) {
        for (const basisV of basesOf(1, j, parts)) {
          bezierNet(degree, local, [basisU, basisV], vectorAt(local, 0), net);
          const [inU, inV] = segmentsForBezier(degree, net, tolerance);
          counts[0][i] = Math.max(counts[0][i], Math.ceil(inU * parts));
          counts[1][j] = Math.max(counts[1][j], Math.ceil(inV * parts));
        }
      }
    });
    rowSteps += counts[0][i];
    if (2 * (rowSteps + spans[0].length - 1 - i) * sum(counts[1]) > mostTriangles) break;
  }
  return counts;
}

interface Sample {
  readonly span: number;
  readonly t: number;
  /** Whether a cell lies between the sample before and this one. Across a crease none does. */
  readonly endsCell: boolean;
}

export function samplesAlong(surface: Surface, d: Direction, counts: readonly number[]): Sample[] {
  const knots = surface.knots[d];
  return patchSpans(surface)[d].flatMap((span, s) => {
    const ownStart = s === 0 || multiplicity(knots, span) >= surface.degree[d];
    const samples: Sample[] = [];
    for (let step = ownStart ? 0 : 1; step <= counts[s]; step++) {
      const share = step / counts[s];
      samples.push({ span, t: knots[span] * (1 - share) + knots[span + 1] * share, endsCell: step > 0 });
    }
    return samples;
  });
}

/** The start, middle and end of a span along the first or the last border that runs in direction d. */
function borderSamples(
  surface: Surface,
  spans: Pair<readonly number[]>,
  d: Direction,
  s: number,
  side: number,
): Vec3[] {
  const across = spans[1 - d][side * (spans[1 - d].length - 1)];
  const border = domainOf(surface)[1 - d][side];
  const span = spans[d][s];
  const [start, end] = surface.knots[d].slice(span, span + 2);
  return [start, (start + end) / 2, end].map((t) =>
    d === 0
      ? evaluateOnPatch(surface, span, across, t, border).point
      : evaluateOnPatch(surface, across, span, border, t).point,
  );
}

/** Raises the counts until spans that share a border cut it alike, so that their vertices weld. */
export function matchNeighbours(
  surfaces: readonly Surface[],
  counts: readonly SegmentCounts[],
  gap: number,
  origin: Vec3,
): void {
  const strips = counts.flat().flatMap((list) => list.map((_, s) => ({ list, s })));
  const linked = new DisjointSets(strips.length);
  const places = new PointGrid(6 * strips.length, gap, origin);
  const stripAlong = new Map<string, number>();
  let strip = 0;
  for (const surface of surfaces) {
    const spans = patchSpans(surface);
    for (const d of DIRECTIONS) {
      for (let s = 0; s < spans[d].length; s++, strip++) {
        for (const side of [0, 1]) {
          const [start, middle, end] = borderSamples(surface, spans, d, s, side).map((at) =>
            places.intern(...at),
          );
          if (start === middle && middle === end) continue;
          const border = `${Math.min(start, end)} ${middle} ${Math.max(start, end)}`;
          linked.join(strip, stripAlong.get(border) ?? strip);
          stripAlong.set(border, strip);
        }
      }
    }
  }
  const most = new Float64Array(strips.length);
  strips.forEach(({ list, s }, n) => (most[linked.find(n)] = Math.max(most[linked.find(n)], list[s])));
  strips.forEach(({ list, s }, n) => (list[s] = most[linked.find(n)]));
}
