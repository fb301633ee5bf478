/** From a loop of curves in space to its trace in a surface's domain. */
import {
  addScaled,
  clamp,
  diagonalOf,
  distance,
  dot,
  overlap,
  subtract,
  withCoordinate,
  type Vec3,
} from '../base/index.ts';
import {
  domainOf,
  endOf,
  findSpan,
  mapPositions,
  netBounds,
  parametersAlong,
  perDirection,
  pointAt,
  segment,
  sharesIn,
  split,
  startOf,
  type Pair,
  type Surface,
} from '../spline/index.ts';
import { Chart, type Pole } from './chart.ts';
import { fitCubics } from './fit-cubics.ts';

/** Of a face's size: how far a trace's image may lie from the projected curve. */
const TRACE_ERROR = 1e-6;

/** Of a face's size. A curve that comes this near a pole meets it. */
const AT_POLE = 1e-4;

/** Of a curve's domain. The way by which it leaves a pole is read this far along it. */
const OFF_POLE = 1e-4;

/** Of a period. A smaller step along a pole means a whole turn, as between the two sides of a seam. */
const LEAST_POLE_STEP = 1e-3;

export interface TracedLoop {
  readonly traces: readonly Surface[];
  /** How often it goes round in each direction. */
  readonly turns: Pair<number>;
}

export const shifted = (trace: Surface, [u, v]: Pair<number>): Surface =>
  u === 0 && v === 0
    ? trace
    : { ...trace, net: mapPositions(trace.net, (point) => [point[0] + u, point[1] + v, 0]) };

const poleAt = (chart: Chart, point: Vec3): Pole | undefined =>
  chart.poles.find(({ at }) => distance(at, point) <= AT_POLE * chart.size);

/** So that poles lie only at the ends of curves. */
function cutAtPoles(chart: Chart, curves: readonly Surface[]): readonly Surface[] {
  const reach = AT_POLE * chart.size;
  return chart.poles.reduce(
    (some, { at }) =>
      some.flatMap((curve) => {
        const ends = [startOf(curve), endOf(curve)];
        if (
          !overlap(netBounds(curve.net), { min: at, max: at }, reach) ||
          ends.some((end) => distance(end, at) <= reach)
        )
          return [curve];
        const [t] = new Chart(curve, chart.size).place(at);
        return distance(pointAt(curve, t, 0), at) <= reach ? [...split(curve, 0, t)] : [curve];
      }),
    curves,
  );
}

function traceOf(chart: Chart, curve: Surface, near: Pair<number> | undefined): Surface {
  const [start, end] = domainOf(curve)[0];
  const poles = [startOf(curve), endOf(curve)].map((point) => poleAt(chart, point));
  const [first, last] = poles.map(
    (pole, side) => [start, end][side] + (pole ? (1 - 2 * side) * OFF_POLE * (end - start) : 0),
  );
  const placeAt = (t: number, guess: Pair<number> | undefined): Vec3 => {
    const [u, v] = chart.place(pointAt(curve, clamp(t, first, last), 0), guess);
    const pole = t === start ? poles[0] : t === end ? poles[1] : undefined;
    return pole
      ? withCoordinate([u, v, 0], pole.along ? 0 : 1, chart.domain[1 - pole.along][pole.end])
      : [u, v, 0];
  };
  const steps = parametersAlong(curve, 0, Math.min(3, curve.degree[0]), 6, 600);
  const places: Vec3[] = [];
  const anchor = near && !poles[0] ? 0 : steps.length >> 1;
  places[anchor] = placeAt(steps[anchor], anchor === 0 ? near : undefined);
  for (let n = anchor + 1; n < steps.length; n++)
    places[n] = placeAt(steps[n], [places[n - 1][0], places[n - 1][1]]);
  for (let n = anchor - 1; n >= 0; n--) places[n] = placeAt(steps[n], [places[n + 1][0], places[n + 1][1]]);

  const isClose = (a: Vec3, b: Vec3): boolean =>
    distance(chart.image(a), chart.image(b)) <= TRACE_ERROR * chart.size;
  const [from, to, shares] = [places[0], places[places.length - 1], sharesIn(chart.surface)];
  const chord = subtract(shares(to), shares(from));
  const onChord = (place: Vec3): Vec3 =>
    addScaled(
      from,
      subtract(to, from),
      clamp(dot(subtract(shares(place), shares(from)), chord) / dot(chord, chord) || 0, 0, 1),
    );
  if (places.every((place) => isClose(onChord(place), place))) return segment(from, to);
  const path = (t: number): Vec3 => {
    const n = findSpan(steps, 0, t);
    const [u, v] = addScaled(
      places[n],
      subtract(places[n + 1], places[n]),
      (t - steps[n]) / (steps[n + 1] - steps[n]),
    );
    return placeAt(t, [u, v]);
  };
  return fitCubics(path, parametersAlong(curve, 0, 1), isClose);
}

/** `side` is 1 if the face lies on the loop's left, and −1 if on its right. It decides the way along a pole. */
export function traceLoop(chart: Chart, loop: readonly Surface[], side: number): TracedLoop {
  const curves = cutAtPoles(
    chart,
    loop.filter(({ net }) => diagonalOf(netBounds(net)) > TRACE_ERROR * chart.size),
  );
  const traces: Surface[] = [];
  /** Leads from the last trace to this one, and returns by how much that must be moved. */
  const link = (curve: Surface, trace: Surface): Pair<number> => {
    const [from, to, pole] = [
      endOf(traces[traces.length - 1]),
      startOf(trace),
      poleAt(chart, startOf(curve)),
    ];
    const shift = perDirection((d) => {
      const way = pole?.along === d ? side * (pole.end === d ? 1 : -1) : 0;
      return chart.shiftToward(d, to[d], from[d] + way * (0.5 + LEAST_POLE_STEP) * chart.periods[d]);
    });
    if (pole) traces.push(segment(from, [to[0] + shift[0], to[1] + shift[1], 0]));
    return shift;
  };
  for (const curve of curves) {
    const near = traces.length > 0 ? endOf(traces[traces.length - 1]) : undefined;
    const trace = traceOf(chart, curve, near && [near[0], near[1]]);
    const moved = near ? shifted(trace, link(curve, trace)) : trace;
    traces.push(moved);
  }
  const shift = traces.length > 0 ? link(curves[0], traces[0]) : [0, 0];
  return { traces, turns: perDirection((d) => Math.round(shift[d] / chart.periods[d]) || 0) };
}
