/** For writing: a face's loops, with each trim's curve in space beside it. */
import { diagonalOf, distance, type Vec3 } from '../base/index.ts';
import {
  clampEnds,
  DIRECTIONS,
  domainOf,
  endOf,
  exactIsocurve,
  netBounds,
  parametersAlong,
  pointAt,
  regionsOf,
  reversed,
  startOf,
  withDomain,
  type Surface,
} from '../spline/index.ts';
import { Chart } from './chart.ts';
import { fitCubics } from './fit-cubics.ts';
import { flatChart } from './flat.ts';
import { placed } from './frames.ts';
import { withinRange } from './window.ts';

/** Of the face's size. */
const EDGE_ERROR = 1e-7;

/** Both are clamped, and share their parameters. */
export interface SpaceEdge {
  readonly trace: Surface;
  /** Along a pole there is none. */
  readonly curve: Surface | undefined;
  readonly ends: readonly [Vec3, Vec3];
}

function curveOf(chart: Chart, trace: Surface): Surface {
  const { surface, domain } = chart;
  const [from, to] = [startOf(trace), endOf(trace)];
  const along = DIRECTIONS.find(
    (d) => trace.net.count === 2 && from[1 - d] === to[1 - d] && from[d] !== to[d],
  );
  if (along !== undefined) {
    const across = Math.min(Math.max(from[1 - along], domain[1 - along][0]), domain[1 - along][1]);
    const part = clampEnds(
      withinRange(exactIsocurve(surface, along, across), 0, [from[along], to[along]]),
      0,
    );
    return withDomain(from[along] < to[along] ? part : reversed(part, 0), 0, domainOf(trace)[0]);
  }
  if (flatChart(surface)) {
    const origin = pointAt(surface, domain[0][0], domain[1][0]);
    const sides = [
      pointAt(surface, domain[0][1], domain[1][0]),
      pointAt(surface, domain[0][0], domain[1][1]),
    ];
    const share = (place: Vec3, d: number): number =>
      (place[d] - domain[d][0]) / (domain[d][1] - domain[d][0]);
    const part = (place: Vec3, k: number): number =>
      origin[k] + share(place, 0) * (sides[0][k] - origin[k]) + share(place, 1) * (sides[1][k] - origin[k]);
    return placed(trace, (place) => [part(place, 0), part(place, 1), part(place, 2)]);
  }
  return fitCubics(
    (t) => chart.image(pointAt(trace, t, 0)),
    parametersAlong(trace, 0, 1),
    (a, b) => distance(a, b) <= EDGE_ERROR * chart.size,
  );
}

/** For each separate part of a face, its outer loop and then its holes. */
export function boundaryOf(surface: Surface): SpaceEdge[][][] {
  const chart = new Chart(surface, Infinity);
  const edgeOf = (given: Surface): SpaceEdge => {
    const trace = clampEnds(given, 0);
    const curve = curveOf(chart, trace);
    const isPoint = diagonalOf(netBounds(curve.net)) <= EDGE_ERROR * chart.size;
    return { trace, curve: isPoint ? undefined : curve, ends: [startOf(curve), endOf(curve)] };
  };
  return regionsOf(surface).map((region) => region.map((loop) => loop.map(edgeOf)));
}
