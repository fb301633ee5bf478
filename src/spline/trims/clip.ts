/** Cutting loops at lines of constant u or v, and closing them again along a rectangle's border. */
import { InputError, type Vec3 } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { pointAt } from '../evaluate.ts';
import { parametersAlong } from '../samples.ts';
import { piece, split } from '../structure/reknot.ts';
import {
  domainOf,
  perDirection,
  type Direction,
  type Pair,
  type Surface,
  type TrimLoop,
} from '../surface.ts';
import { cornersOfRectangle, loopThrough, regionsOf, type Rectangle } from './loops.ts';
import { endOf, isTrimmed, startOf, TRIM_GAP } from './outline.ts';

const HALVINGS = 50;

/** The curve in pieces, none of which crosses the line by more than `slack`. */
export function cutAtLine(curve: Surface, d: Direction, at: number, slack: number): Surface[] {
  const offset = (t: number): number => pointAt(curve, t, 0)[d] - at;
  const clear = parametersAlong(curve, 0, 4 * curve.degree[0] - 3).filter((t) => Math.abs(offset(t)) > slack);
  const cuts = clear.slice(1).flatMap((end, n) => {
    let [low, high] = [clear[n], end];
    const rising = offset(high) > 0;
    if (offset(low) > 0 === rising) return [];
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (low + high) / 2;
      if (offset(middle) > 0 === rising) high = middle;
      else low = middle;
    }
    return [curve.knots[0].find((knot) => Math.abs(knot - low) < 1e-9 * (end - clear[n])) ?? low];
  });
  const [start, end] = domainOf(curve)[0];
  return cuts.length === 0
    ? [curve]
    : [start, ...cuts].map((from, n) => piece(curve, 0, [from, cuts.at(n) ?? end]));
}

/** A place just left of a curve's middle, which tells the side that one along a border belongs to. */
export function besideMiddle(curve: Surface, rectangle: Rectangle): Pair<number> {
  const [start, end] = domainOf(curve)[0];
  const [a, b] = [0.45, 0.46].map((share) => pointAt(curve, start + share * (end - start), 0));
  const widths = rectangle.map(([low, high]) => high - low);
  const left = [(a[1] - b[1]) / widths[1], (b[0] - a[0]) / widths[0]];
  return perDirection((d) => a[d] + (10 * TRIM_GAP * widths[d] * left[d]) / (Math.hypot(...left) || 1));
}

/** From 0 to 4: how far round the border, counter-clockwise, the nearest place on it lies. */
function wayRound([[u0, u1], [v0, v1]]: Rectangle, [u, v]: Vec3): number {
  const [x, y] = [(u - u0) / (u1 - u0), (v - v0) / (v1 - v0)];
  const gaps = [y, 1 - x, 1 - y, x].map(Math.abs);
  const side = gaps.indexOf(Math.min(...gaps));
  return side + [x, y, 1 - x, 1 - y][side];
}

/**
 * Each of `loops` has the kept side on its left, and is broken where a curve is `undefined`, or jumps across the rectangle.
 * `joined` tells whether any was.
 */
export function closeAlongBorder(
  loops: readonly (readonly (Surface | undefined)[])[],
  rectangle: Rectangle,
): { loops: TrimLoop[]; joined: boolean } {
  const [whole, chains]: Surface[][][] = [[], []];
  for (const loop of loops) {
    const breaks = loop.map((curve, n) => {
      const before = loop.at(n - 1);
      return (
        !curve ||
        !before ||
        rectangle.some(([low, high], d) => Math.abs(endOf(before)[d] - startOf(curve)[d]) > (high - low) / 2)
      );
    });
    const first = breaks.indexOf(true);
    if (first < 0) whole.push(loop as Surface[]);
    for (let step = 0; first >= 0 && step < loop.length; step++) {
      const n = (first + step) % loop.length;
      const curve = loop[n];
      if (curve && breaks[n]) chains.push([]);
      if (curve) chains[chains.length - 1].push(curve);
    }
  }
  const [corners, joined] = [cornersOfRectangle(rectangle), chains.length > 0];
  for (let loop; (loop = chains.pop());) {
    for (let next; next !== loop;) {
      const end = endOf(loop[loop.length - 1]);
      const from = wayRound(rectangle, end);
      const wayTo = ([curve]: Surface[]): number =>
        (wayRound(rectangle, startOf(curve)) - from + 4 + TRIM_GAP) % 4;
      next = chains.reduce((best, chain) => (wayTo(chain) < wayTo(best) ? chain : best), loop);
      const stops = [end];
      for (
        let corner = Math.floor(from + 2 * TRIM_GAP) + 1;
        corner < from + wayTo(next) - 3 * TRIM_GAP;
        corner++
      )
        stops.push(corners[corner % 4]);
      if (wayTo(next) > 2 * TRIM_GAP) loop.push(...loopThrough([...stops, startOf(next[0])]).slice(0, -1));
      if (next !== loop) loop.push(...chains.splice(chains.indexOf(next), 1)[0]);
    }
    whole.push(loop);
  }
  return { loops: whole, joined };
}

/** Like `split`, and each half keeps its part of the trims. */
export function splitTrimmed(surface: Surface, d: Direction, t: number): Pair<Surface> {
  const halves = split(surface, d, t);
  if (!isTrimmed(surface)) return halves;
  const [start, end] = domainOf(surface)[d];
  const pieces = regionsOf(surface)
    .flat()
    .map((loop) => loop.flatMap((curve) => cutAtLine(curve, d, t, TRIM_GAP * (end - start))));
  return perDirection((side) => {
    const rectangle = domainOf(halves[side]);
    const isOwn = (curve: Surface): boolean => Number(besideMiddle(curve, rectangle)[d] > t) === side;
    const { loops } = closeAlongBorder(
      pieces.map((loop) => loop.map((curve) => (isOwn(curve) ? curve : undefined))),
      rectangle,
    );
    if (loops.length === 0) throw new InputError(tr('all on one side of that is trimmed away'));
    return { ...halves[side], trims: loops };
  });
}
