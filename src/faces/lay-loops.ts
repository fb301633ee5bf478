/** Lays traced loops in one domain: the surface is cut to fit them, or they are cut at its seam. */
import { clamp, unionOf, boundsOfPoints, type Bounds, type Vec3 } from '../base/index.ts';
import {
  backward,
  besideMiddle,
  closeAlongBorder,
  cornersOfRectangle,
  cutAtLine,
  DIRECTIONS,
  domainOf,
  loopThrough,
  netBounds,
  parametersAlong,
  perDirection,
  pointAt,
  sharesIn,
  signedArea,
  TRIM_GAP,
  type Direction,
  type Rectangle,
  type Surface,
  type TrimLoop,
} from '../spline/index.ts';
import type { Chart } from './chart.ts';
import { shifted, type TracedLoop } from './trace-loop.ts';
import { between } from './window.ts';

/** Of the domain. A loop this near the border all the way round trims nothing. */
const ON_BORDER = 1e-5;

export interface Layout {
  /** Whether the face is known to lie on the left of each loop. */
  readonly oriented: boolean;
  /** Whether the domain's border is the outer loop. */
  readonly holesOnly: boolean;
  /** Whether the surface was made for this face, and may be cut down to it. */
  readonly shrinks: boolean;
}

const pointsOf = (loop: TrimLoop): Vec3[] =>
  loop.flatMap((trace) => parametersAlong(trace, 0, trace.degree[0]).map((t) => pointAt(trace, t, 0)));
const boxOf = (loop: TrimLoop): Bounds => boundsOfPoints(pointsOf(loop).flat(), 3);
const middleOf = (loop: TrimLoop, d: number): number => (boxOf(loop).min[d] + boxOf(loop).max[d]) / 2;

/** As a share of the domain's. */
const areaOf = (surface: Surface, loop: TrimLoop): number =>
  signedArea(pointsOf(loop).map(sharesIn(surface)));

function isBorder(surface: Surface, loop: TrimLoop): boolean {
  const shares = sharesIn(surface);
  const isOn = (point: Vec3): boolean =>
    DIRECTIONS.some((d) => Math.abs(shares(point)[d] - 0.5) >= 0.5 - ON_BORDER);
  return pointsOf(loop).every(isOn) && Math.abs(areaOf(surface, loop)) > 1 - 4 * ON_BORDER;
}

function cutToFit(chart: Chart, loops: readonly TrimLoop[], shrinks: boolean): Surface {
  const [seen, hull] = [boxOf(loops.flat()), unionOf(loops.flat().map(({ net }) => netBounds(net)))];
  const surface = DIRECTIONS.reduce((whole, d) => {
    const [[start, end], period] = [chart.domain[d], chart.periods[d]];
    if (period > 0 && Math.max(start - seen.min[d], seen.max[d] - end) > ON_BORDER * period)
      return between(whole, d, [hull.min[d], hull.max[d]]);
    return shrinks
      ? between(whole, d, [clamp(hull.min[d], start, end), clamp(hull.max[d], start, end)])
      : whole;
  }, chart.surface);
  return { ...surface, trims: loops.length === 1 && isBorder(surface, loops[0]) ? [] : loops };
}

/** Each piece is moved into the window, and the pieces are joined along its border. */
function cutAtSeams(chart: Chart, loops: readonly TrimLoop[], window: Rectangle): TrimLoop[] {
  const cut = (traces: TrimLoop, d: Direction): TrimLoop => {
    const [{ min, max }, period] = [boxOf(traces), chart.periods[d]];
    if (period === 0) return traces;
    for (
      let at = window[d][0] + period * Math.ceil((min[d] - window[d][0]) / period);
      at < max[d];
      at += period
    )
      traces = traces.flatMap((trace) => cutAtLine(trace, d, at, TRIM_GAP * period));
    return traces;
  };
  const inWindow = (trace: Surface): Surface =>
    shifted(
      trace,
      perDirection((d) =>
        chart.shiftToward(d, besideMiddle(trace, window)[d], (window[d][0] + window[d][1]) / 2),
      ),
    );
  const closed = closeAlongBorder(
    loops.map((loop) => DIRECTIONS.reduce(cut, loop).map(inWindow)),
    window,
  );
  return closed.joined ? closed.loops : [loopThrough(cornersOfRectangle(window)), ...closed.loops];
}

/** Rings are loops that go round the surface. Where the surface leaves no doubt, it tells their sides. */
function withSides(chart: Chart, rings: readonly TracedLoop[]): TrimLoop[] {
  const d = rings[0].turns[0] === 0 ? 1 : 0;
  const poles = chart.poles.filter(({ along }) => along === d);
  const inOrder = rings.toSorted((a, b) => middleOf(a.traces, 1 - d) - middleOf(b.traces, 1 - d));
  const known =
    chart.periods[1 - d] === 0 && (rings.length === 2 || (rings.length === 1 && poles.length === 1));
  return inOrder.map(({ traces, turns }, n) => {
    const isLower = rings.length === 2 ? n === 0 : poles.at(0)?.end === 1;
    return known && hasFaceAbove(turns, d) !== isLower ? backward(traces) : traces;
  });
}

const hasFaceAbove = (turns: readonly number[], d: number): boolean =>
  d === 0 ? turns[0] > 0 : turns[1] < 0;

/** A band on a torus starts at its lower ring, and so is not cut in two. */
function windowFor(chart: Chart, rings: readonly TracedLoop[]): Rectangle {
  return perDirection((d) => {
    const lower = rings.find(({ turns }) => turns[d] === 0 && hasFaceAbove(turns, 1 - d));
    const start = lower && chart.periods[d] > 0 ? boxOf(lower.traces).min[d] : undefined;
    return start === undefined ? domainOf(chart.surface)[d] : [start, start + chart.periods[d]];
  });
}

export function layLoops(
  chart: Chart,
  traced: readonly TracedLoop[],
  { oriented, holesOnly, shrinks }: Layout,
): Surface {
  const rings = traced.filter(({ turns }) => turns.some((count) => count !== 0));
  const plain = traced
    .filter((loop) => !rings.includes(loop))
    .map(({ traces }) => ({ traces, area: areaOf(chart.surface, traces) }))
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  // On a ball or a torus, a loop has a finite face on either side.
  const allRound = DIRECTIONS.every(
    (d) => chart.periods[d] > 0 || chart.poles.filter(({ along }) => along !== d).length === 2,
  );
  if (
    rings.length > 0 ||
    holesOnly ||
    (oriented && allRound && plain[0].area < 0 && plain[0].area > 10 * ON_BORDER - 1)
  ) {
    const holes = plain.map(({ traces, area }) => (area > 0 ? backward(traces) : traces));
    return cutToFit(
      chart,
      cutAtSeams(
        chart,
        [...(rings.length > 0 ? withSides(chart, rings) : []), ...holes],
        windowFor(chart, rings),
      ),
      shrinks,
    );
  }
  const movedNear = (loop: TrimLoop, target: (d: number) => number): TrimLoop => {
    const shift = perDirection((d) => chart.periods[d] && chart.shiftToward(d, middleOf(loop, d), target(d)));
    return loop.map((trace) => shifted(trace, shift));
  };
  const outer = movedNear(plain[0].traces, (d) => (chart.domain[d][0] + chart.domain[d][1]) / 2);
  return cutToFit(
    chart,
    [outer, ...plain.slice(1).map(({ traces }) => movedNear(traces, (d) => middleOf(outer, d)))],
    shrinks,
  );
}
