import { InputError } from '../base/index.ts';
import { tr } from '../language/index.ts';
import {
  clampEnds,
  controlPoint,
  domainOf,
  piece,
  surfaceFrom,
  swapped,
  type Direction,
  type Surface,
} from '../spline/index.ts';

/** Of the domain. An end this near a knot is taken for it, since a span so thin holds only rounding. */
const NEAR_KNOT = 1e-7;

/** A face goes round its surface once, and its edges may start anywhere. */
const MOST_COPIES = 4;

/** A closed surface, repeated from its copy `first` to its copy `last`. */
function unrolled(closed: Surface, first: number, last: number): Surface {
  if (!(last - first < MOST_COPIES))
    throw new InputError(tr('its edges wind around its surface again and again'));
  const { degree, size, knots, net } = clampEnds(closed, 0);
  const [[start, end], copies] = [domainOf(closed)[0], last - first + 1];
  const own = Array.from({ length: copies }, (_, n) =>
    knots[0].slice(1, -degree[0] - 1).map((knot) => knot + (first + n) * (end - start)),
  ).flat();
  const rows = copies * (size[0] - 1) + 1;
  return surfaceFrom(
    {
      degree,
      size: [rows, size[1]],
      knots: [[own[0], ...own, ...Array<number>(degree[0] + 1).fill(end + last * (end - start))], knots[1]],
    },
    (i, j) => controlPoint(net, (i % (size[0] - 1)) * size[1] + j),
  );
}

/** The part between two parameters. Where they lie beyond the domain, the surface must be closed, and goes on through its seam. */
export function between(surface: Surface, d: Direction, range: readonly [number, number]): Surface {
  const [start, end] = domainOf(surface)[d];
  const [first, last] = range.map((t, side) =>
    Math.floor((t - start) / (end - start) + (side ? -NEAR_KNOT : NEAR_KNOT)),
  );
  const whole =
    first === 0 && last <= 0
      ? surface
      : d === 0
        ? unrolled(surface, first, last)
        : swapped(unrolled(swapped(surface), first, last));
  const [from, to] = range.map(
    (t) => whole.knots[d].find((knot) => Math.abs(knot - t) <= 2 * NEAR_KNOT * (end - start)) ?? t,
  );
  if (!(from < to)) throw new InputError(tr('it has no extent'));
  return from === domainOf(whole)[d][0] && to === domainOf(whole)[d][1] ? whole : piece(whole, d, [from, to]);
}

/** For a range that a file states. What lies beyond the domain is left out, and an empty range means all. */
export function withinRange(surface: Surface, d: Direction, [from, to]: readonly number[]): Surface {
  const [start, end] = domainOf(surface)[d];
  const range = [Math.max(start, Math.min(from, to)), Math.min(end, Math.max(from, to))] as const;
  return range[0] < range[1] ? between(surface, d, range) : surface;
}
