import { clamp, diagonalOf, unionOf } from '../base/index.ts';
import { netBounds, patchSpans, type Direction, type Surface } from '../spline/index.ts';

/** Surface further off than this many diagonals of the splines' box counts as absent. */
const REACH = 10;

export const reachOf = (surfaces: readonly Surface[]): number =>
  REACH * (diagonalOf(unionOf(surfaces.map(({ net }) => netBounds(net)))) || 1);

/** `steps + 1` parameters along a direction, as many in each span, however long that is. */
export function evenSamples(surface: Surface, d: Direction, steps: number): { span: number; t: number }[] {
  const [spans, knots] = [patchSpans(surface)[d], surface.knots[d]];
  return Array.from({ length: steps + 1 }, (_, n) => {
    const place = (n * spans.length) / steps;
    const s = clamp(Math.floor(place), 0, spans.length - 1);
    return { span: spans[s], t: knots[spans[s]] * (s + 1 - place) + knots[spans[s] + 1] * (place - s) };
  });
}
