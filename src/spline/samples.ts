import { clamp, type Vec3 } from '../base/index.ts';
import { pointAt } from './evaluate.ts';
import { greville } from './knots.ts';
import {
  domainOf,
  patchSpans,
  perDirection,
  type Direction,
  type Pair,
  type Structure,
  type Surface,
} from './surface.ts';

/** `steps + 1` parameters along a direction, as many in each span, however long that is. */
export function evenSamples(
  structure: Structure,
  d: Direction,
  steps: number,
): { span: number; t: number }[] {
  const [spans, knots] = [patchSpans(structure)[d], structure.knots[d]];
  return Array.from({ length: steps + 1 }, (_, n) => {
    const place = (n * spans.length) / steps;
    const s = clamp(Math.floor(place), 0, spans.length - 1);
    return { span: spans[s], t: knots[spans[s]] * (s + 1 - place) + knots[spans[s] + 1] * (place - s) };
  });
}

/** So many steps in each span, but no fewer than `least` in all, and no more than `most`. */
export function parametersAlong(
  structure: Structure,
  d: Direction,
  perSpan: number,
  least = 1,
  most = Infinity,
): number[] {
  const spans = patchSpans(structure)[d].length;
  return evenSamples(structure, d, Math.min(most, spans * Math.max(perSpan, Math.ceil(least / spans)))).map(
    ({ t }) => t,
  );
}

/** The place at `t` along a direction, and at `across` in the other. */
export const placeOn = (d: Direction, t: number, across: number): Pair<number> =>
  d === 0 ? [t, across] : [across, t];

/** A polyline that looks smooth, along a direction. A curve is its own isocurve along u. */
export const isocurve = (surface: Surface, d: Direction, across = 0): Vec3[] =>
  parametersAlong(surface, d, 12, 48, 2000).map((t) => pointAt(surface, ...placeOn(d, t, across)));

/** The place on the surface that belongs to a control point. */
export function placeOfPoint(structure: Structure, index: number): Pair<number> {
  const { knots, degree, size } = structure;
  const rows = [Math.floor(index / size[1]), index % size[1]];
  return perDirection((d) => clamp(greville(knots[d], degree[d], rows[d]) || 0, ...domainOf(structure)[d]));
}
