import { add, clamp, diagonalOf, distance, dot, scale, subtract, ZERO, type Vec3 } from '../base/index.ts';
import {
  borderPoints,
  BORDERS,
  directionsOf,
  domainOf,
  isCurve,
  netBounds,
  parametersAlong,
  perDirection,
  pointAt,
  stepToward,
  type Border,
  type Pair,
  type Rectangle,
  type Surface,
} from '../spline/index.ts';

/** Of a face's size. Borders this close are a seam, and a border this short is a pole. */
const MEETS = 1e-5;

/** Of the domain: the step for slopes, and the one at which a search has arrived. */
const [SLOPE_STEP, ARRIVED] = [1e-7, 1e-11];

const MOST_ROUNDS = 30;

/** A search without a good start tries so many of the nearest samples, since the nearest may lie across a thin wall. */
const TRIED_SAMPLES = 6;

export interface Pole extends Border {
  readonly at: Vec3;
}

/** A surface or a curve as a map, from its domain and back. In a closed direction, places go on past the seam. */
export class Chart {
  readonly surface: Surface;
  readonly domain: Rectangle;
  /** Of the face on it. */
  readonly size: number;
  /** 0 where it is open. */
  readonly periods: Pair<number>;
  readonly poles: readonly Pole[];
  private samples?: { place: Pair<number>; at: Vec3 }[];
  /** Points have been seen to lie this far off the surface. */
  private usualGap: number;

  constructor(surface: Surface, size: number) {
    this.surface = surface;
    this.domain = domainOf(surface);
    this.size = Math.min(size, diagonalOf(netBounds(surface.net)));
    const gap = (this.usualGap = MEETS * this.size);
    const borders = BORDERS.map((border) => ({ ...border, points: borderPoints(surface, border, 5) }));
    const isPoint = ({ points }: (typeof borders)[number]): boolean =>
      points.every((point) => distance(point, points[0]) <= gap);
    this.poles = isCurve(surface)
      ? []
      : borders.filter(isPoint).map((border) => ({ ...border, at: border.points[0] }));
    this.periods = perDirection((d) => {
      const [first, last] = borders.filter(({ along }) => along !== d);
      const closed = first.points.every((point, n) => distance(point, last.points[n]) <= gap);
      return closed && directionsOf(surface).includes(d) ? this.domain[d][1] - this.domain[d][0] : 0;
    });
  }

  image(place: Pair<number> | Vec3): Vec3 {
    return pointAt(this.surface, this.inDomain(place[0], 0), this.inDomain(place[1], 1));
  }

  /** Of the nearest point. With `near`, it is searched for there first, and given on that side of any seam. */
  place(point: Vec3, near?: Pair<number>): Pair<number> {
    let best = near && this.search(point, near);
    if (best && best.gap <= this.usualGap) return best.place;
    for (const start of this.nearestSamples(point)) {
      const found = this.search(point, start);
      if (!best || found.gap < 0.9 * best.gap) best = found;
      if (best.gap <= MEETS * this.size) break;
    }
    const { place = [NaN, NaN], gap = 0 } = best ?? {};
    this.usualGap = Math.max(this.usualGap, 2 * gap);
    return perDirection((d) =>
      near ? place[d] + this.shiftToward(d, place[d], near[d]) : this.inDomain(place[d], d),
    );
  }

  /** The whole periods that bring one parameter nearest to another. */
  shiftToward(d: number, from: number, to: number): number {
    return this.periods[d] && this.periods[d] * Math.round((to - from) / this.periods[d]);
  }

  private inDomain(t: number, d: number): number {
    const [start, end] = this.domain[d];
    if (t >= start && t <= end) return t;
    return clamp(
      this.periods[d] ? t - this.periods[d] * Math.floor((t - start) / this.periods[d]) : t,
      start,
      end,
    );
  }

  private nearestSamples(point: Vec3): Pair<number>[] {
    const { surface } = this;
    const steps = (d: 0 | 1): number[] => {
      if (!directionsOf(surface).includes(d)) return [0];
      const ends = parametersAlong(surface, d, 2, 8, isCurve(surface) ? 2000 : 120);
      return ends.slice(1).map((end, n) => (end + ends[n]) / 2);
    };
    this.samples ??= steps(0).flatMap((u) =>
      steps(1).map((v) => ({ place: [u, v] as const, at: pointAt(surface, u, v) })),
    );
    const nearest: { place: Pair<number>; gap: number }[] = [];
    for (const { place, at } of this.samples) {
      const gap = (at[0] - point[0]) ** 2 + (at[1] - point[1]) ** 2 + (at[2] - point[2]) ** 2;
      if (nearest.length === TRIED_SAMPLES && gap >= nearest[TRIED_SAMPLES - 1].gap) continue;
      nearest.splice(nearest.findLastIndex((other) => other.gap <= gap) + 1, 0, { place, gap });
      nearest.length = Math.min(nearest.length, TRIED_SAMPLES);
    }
    return nearest.map(({ place }) => place);
  }

  /** Gauss–Newton, in shares of the domain. It never gets worse. */
  private search(target: Vec3, start: Pair<number>): { place: Pair<number>; gap: number } {
    const { domain, periods } = this;
    const moved = (from: Pair<number>, shares: Pair<number>): Pair<number> =>
      perDirection((d) => {
        const t = from[d] + shares[d] * (domain[d][1] - domain[d][0]);
        return periods[d] ? t : clamp(t, ...domain[d]);
      });
    let place = moved(start, [0, 0]);
    let at = this.image(place);
    for (let round = 0, share = 1; round < MOST_ROUNDS; round++) {
      const offset = subtract(target, at);
      const slopes = perDirection((d) => {
        const step =
          this.inDomain(place[d], d) > (domain[d][0] + domain[d][1]) / 2 ? -SLOPE_STEP : SLOPE_STEP;
        const slope = scale(
          subtract(this.image(moved(place, d === 0 ? [step, 0] : [0, step])), at),
          1 / step,
        );
        // At a border that the target lies beyond, only the other direction is free.
        return !periods[d] && domain[d].includes(place[d]) && dot(slope, offset) * step < 0 ? ZERO : slope;
      });
      const full = stepToward(slopes, offset);
      const step = perDirection((d) =>
        clamp(share * full[d] || 0, periods[d] ? -0.25 : -1, periods[d] ? 0.25 : 1),
      );
      if (Math.abs(step[0]) + Math.abs(step[1]) < ARRIVED) break;
      const next = moved(place, step);
      const there = this.image(next);
      // The difference of the squared gaps, without their cancelling.
      if (dot(subtract(there, at), add(offset, subtract(target, there))) > 0)
        [place, at, share] = [next, there, Math.min(1, 2 * share)];
      else if (distance(there, at) < ARRIVED * 1e3 * this.size) break;
      else share /= 4;
    }
    return { place, gap: distance(at, target) };
  }
}
