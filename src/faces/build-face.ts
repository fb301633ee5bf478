import { diagonalOf, distance, InputError, meanOf, unionOf } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { checked, endOf, netBounds, startOf, type Surface } from '../spline/index.ts';
import type { Carrier } from './carriers.ts';
import { Chart } from './chart.ts';
import { chained } from './curves.ts';
import { flatChart } from './flat.ts';
import { placed } from './frames.ts';
import { layLoops, type Layout } from './lay-loops.ts';
import { traceLoop, type TracedLoop } from './trace-loop.ts';
import { Unbuildable } from './unbuildable.ts';

/** A file may give it in space, in the surface's domain, or both. */
export interface FaceLoop {
  readonly curves?: readonly Surface[];
  readonly traces?: readonly Surface[];
}

export interface FacePlan extends Partial<Omit<Layout, 'shrinks'>> {
  /** A spline from a file keeps its net, unless the face crosses its seam. */
  readonly surface: Surface | Carrier;
  readonly loops: readonly FaceLoop[];
}

/** Of the face's size. A file's traces are believed if they stay this close to its curves. */
const BELIEVED = 1e-2;

function givenTraces(chart: Chart, { curves, traces }: FaceLoop): TracedLoop | undefined {
  if (!traces) return undefined;
  const ends = curves?.flatMap((curve) => [startOf(curve), endOf(curve)]);
  const isNear = (a: Parameters<typeof distance>[0], b: typeof a): boolean =>
    distance(a, b) <= BELIEVED * chart.size;
  // A gap between two traces may run along a pole, but not across to the other side of a seam.
  const believed =
    !ends ||
    (ends.some((end) => isNear(end, chart.image(startOf(traces[0])))) &&
      traces.every((trace, n) =>
        isNear(
          chart.image(endOf(trace)),
          chart.image(meanOf([endOf(trace), startOf(traces[(n + 1) % traces.length])])),
        ),
      ));
  return believed ? { traces, turns: [0, 0] } : undefined;
}

function projected(chart: Chart, curves: readonly Surface[]): TracedLoop {
  const flat = flatChart(chart.surface);
  if (flat) return { traces: curves.map((curve) => placed(curve, flat)), turns: [0, 0] };
  const traced = traceLoop(chart, curves, 1);
  const winds = ({ turns }: TracedLoop): boolean => turns.some((count) => count !== 0);
  // A loop through a pole that comes out winding had the face on its other side.
  const other = winds(traced) && chart.poles.length > 0 ? traceLoop(chart, curves, -1) : traced;
  return winds(other) ? traced : other;
}

/** A valid surface with its trims. A loop that only follows the border leaves none. */
export function buildFace({
  surface: given,
  loops: all,
  oriented = false,
  holesOnly = false,
}: FacePlan): Surface {
  const loops = all
    .map(({ curves, traces }) => ({
      curves: curves?.length ? chained(curves) : undefined,
      traces: traces?.length ? chained(traces) : undefined,
    }))
    .filter(({ curves, traces }) => curves ?? traces);
  const edges = loops.flatMap(({ curves = [] }) => curves);
  const shrinks = typeof given === 'function';
  const surface = checked(shrinks ? given(edges) : given);
  if (loops.length === 0) return surface;
  const chart = new Chart(surface, diagonalOf(unionOf(edges.map(({ net }) => netBounds(net)))) || Infinity);
  const traced = loops
    .map((loop) => givenTraces(chart, loop) ?? projected(chart, loop.curves ?? []))
    .filter(({ traces }) => traces.length > 0);
  if (traced.length === 0) return surface;
  const face = layLoops(chart, traced, { oriented, holesOnly, shrinks });
  try {
    return { ...checked(face), trims: face.trims?.map((loop) => loop.map(checked)) };
  } catch (error) {
    throw error instanceof InputError
      ? new Unbuildable(tr('its edges could not be laid on its surface'))
      : error;
  }
}
