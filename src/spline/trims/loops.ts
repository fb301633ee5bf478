/** Loops in the form that other programs expect: closed, and with the kept side on their left. */
import { distance, type Vec3 } from '../../base/index.ts';
import { curveFrom } from '../curve.ts';
import { domainOf, type Pair, type Surface, type TrimLoop, type Trims } from '../surface.ts';
import { backward, mapTrims } from '../turn.ts';
import { endOf, insideTest, sharesIn, signedArea, startOf, TRIM_GAP, trimOutline } from './outline.ts';

export type Rectangle = Pair<readonly [start: number, end: number]>;

export const segment = (from: Vec3, to: Vec3): Surface => curveFrom(1, [0, 0, 1, 1], [from, to]);

/** Counter-clockwise, from the start of both directions. */
export const cornersOfRectangle = ([[u0, u1], [v0, v1]]: Rectangle): Vec3[] => [
  [u0, v0, 0],
  [u1, v0, 0],
  [u1, v1, 0],
  [u0, v1, 0],
];

export const loopThrough = (corners: readonly Vec3[]): TrimLoop =>
  corners.map((corner, n) => segment(corner, corners[(n + 1) % corners.length]));

/** With a straight line across each gap. */
function closed(surface: Surface, loop: TrimLoop): TrimLoop {
  const shares = sharesIn(surface);
  return loop.flatMap((curve, n) => {
    const [end, next] = [endOf(curve), startOf(loop[(n + 1) % loop.length])];
    return distance(shares(end), shares(next)) > TRIM_GAP ? [curve, segment(end, next)] : [curve];
  });
}

/** The separate parts of a face, each as its outer loop and then its holes. Without trims, that is the domain's border. */
export function regionsOf(surface: Surface): TrimLoop[][] {
  const { trims = [] } = surface;
  if (trims.length === 0) return [[loopThrough(cornersOfRectangle(domainOf(surface)))]];
  const loops = trimOutline(surface)
    .map((polygon, n) => ({
      polygon,
      area: signedArea(polygon),
      curves: closed(surface, trims[n]),
      holds: insideTest([polygon]),
    }))
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const regions = new Map<unknown, TrimLoop[]>();
  loops.forEach((loop, n) => {
    // A hole may touch the loop around it, so three of its points vote.
    const voters = [0, 1, 2].map((k) => loop.polygon[Math.floor((k * loop.polygon.length) / 3)]);
    const around = loops
      .slice(0, n)
      .findLast(({ holds }) => voters.filter(([x, y]) => holds(x, y)).length > 1);
    const region = regions.get(around);
    const curves = loop.area < 0 === (region !== undefined) ? loop.curves : backward(loop.curves);
    if (region) region.push(curves);
    else regions.set(loop, [curves]);
  });
  return [...regions.values()];
}

/** The trims for a surface that has come out of a change: its own, or else the former ones, stretched over its domain. */
export function trimsAfter(before: Surface, after: Surface): Trims {
  const [{ trims = [] }, from, to] = [before, domainOf(before), domainOf(after)];
  if (after.trims || trims.length === 0 || from.join() === to.join()) return after.trims ?? trims;
  const shares = sharesIn(before);
  return mapTrims(trims, (point) => {
    const [u, v] = to.map(([start, end], d) => start + shares(point)[d] * (end - start));
    return [u, v, 0];
  });
}
