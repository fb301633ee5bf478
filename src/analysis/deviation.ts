import { clamp, cross, length, subtract, type Vec3 } from '../base/index.ts';
import type { Field } from '../field/index.ts';
import {
  evaluateOnPatch,
  isKept,
  patchSpans,
  perDirection,
  type Pair,
  type Surface,
  evenSamples,
} from '../spline/index.ts';
import { nearestPointFinder } from './nearest.ts';
import { reachOf } from './reach.ts';

/** Signed distances on a lattice over one surface, with v varying fastest. NaN where no surface is near. */
export interface Deviations {
  readonly size: Pair<number>;
  readonly distances: Float64Array;
  readonly points: readonly Vec3[];
  /** False where it is trimmed away. */
  readonly kept: readonly boolean[];
}

export interface Comparison {
  readonly max: number;
  /** Weighted by area. */
  readonly rms: number;
  readonly worst: Vec3;
  /** The share of samples from which no surface was found. They count in neither figure. */
  readonly missing: number;
}

const LEAST_STEPS = 4;

/** For figures that are printed. */
const FINE_SAMPLES = 20_000;

/** About `samples` in all, shared evenly between the surfaces. */
export function deviationsOf(surfaces: readonly Surface[], field: Field, samples: number): Deviations[] {
  const nearest = nearestPointFinder(field, reachOf(surfaces));
  return surfaces.map((surface) => {
    const spans = patchSpans(surface);
    const [rows, columns] = perDirection((d) => {
      const shape = clamp(Math.sqrt(spans[d].length / spans[1 - d].length), 1 / 4, 4);
      return evenSamples(
        surface,
        d,
        Math.max(LEAST_STEPS, 2 * Math.round((shape * Math.sqrt(samples / surfaces.length)) / 2)),
      );
    });
    const points = rows.flatMap((u) =>
      columns.map((v) => evaluateOnPatch(surface, u.span, v.span, u.t, v.t).point),
    );
    return {
      size: [rows.length, columns.length],
      points,
      distances: Float64Array.from(points, (point) => nearest(point)?.distance ?? NaN),
      kept: rows.flatMap((u) => columns.map((v) => isKept(surface, [u.t, v.t]))),
    };
  });
}

/** `undefined` if no surface is near any sample. */
export function summarise(all: readonly Deviations[]): Comparison | undefined {
  let [max, squares, area, found, count] = [-1, 0, 0, 0, 0];
  let worst: Vec3 | undefined;
  for (const { size, distances, points, kept } of all) {
    const at = (i: number, j: number): Vec3 =>
      points[clamp(i, 0, size[0] - 1) * size[1] + clamp(j, 0, size[1] - 1)];
    count += kept.filter(Boolean).length;
    distances.forEach((signed, n) => {
      if (Number.isNaN(signed) || !kept[n]) return;
      const [i, j] = [Math.floor(n / size[1]), n % size[1]];
      const share = length(cross(subtract(at(i + 1, j), at(i - 1, j)), subtract(at(i, j + 1), at(i, j - 1))));
      squares += share * signed * signed;
      area += share;
      found++;
      if (Math.abs(signed) > max) [max, worst] = [Math.abs(signed), points[n]];
    });
  }
  return worst && { max, rms: area > 0 ? Math.sqrt(squares / area) : max, worst, missing: 1 - found / count };
}

export const compare = (surfaces: readonly Surface[], field: Field): Comparison | undefined =>
  summarise(deviationsOf(surfaces, field, FINE_SAMPLES));
