/** Trims as polygons, and what lies inside them. Points are (u, v, 0). */
import { clamp, distanceToSegment, memoByIdentity, type Vec3 } from '../../base/index.ts';
import { pointAt } from '../evaluate.ts';
import { parametersAlong } from '../samples.ts';
import { domainOf, type Pair, type Structure, type Surface, type Trims } from '../surface.ts';

export type Polygon = readonly Vec3[];

/** A span is halved at most this often. */
const DEEPEST = 10;

/** Of the domain: how far the outline for the screen and for picking may stray. */
const OUTLINE_SAG = 1 / 8000;

/** Points of a trim curve, without its last, so dense that the chords between their images stray by no more than `sag`. */
function flattened(curve: Surface, image: (point: Vec3) => Vec3, sag: number): Vec3[] {
  const points: Vec3[] = [];
  const at = (t: number): Vec3 => pointAt(curve, t, 0);
  const add = (start: number, end: number, from: Vec3, to: Vec3, depth: number): void => {
    const middle = (start + end) / 2;
    const between = image(at(middle));
    // An S-bend passes through the middle of its chord.
    const strays =
      distanceToSegment(between, from, to) > sag ||
      (depth === 0 && distanceToSegment(image(at((start + middle) / 2)), from, to) > sag);
    if (strays && depth < DEEPEST) {
      add(start, middle, from, between, depth + 1);
      add(middle, end, between, to, depth + 1);
    } else points.push(at(start));
  };
  const steps = parametersAlong(curve, 0, Math.ceil(curve.degree[0] / 2));
  const images = steps.map((t) => image(at(t)));
  for (let n = 1; n < steps.length; n++) add(steps[n - 1], steps[n], images[n - 1], images[n], 0);
  return points;
}

export const startOf = (curve: Surface): Vec3 => pointAt(curve, domainOf(curve)[0][0], 0);
export const endOf = (curve: Surface): Vec3 => pointAt(curve, domainOf(curve)[0][1], 0);

/** From a place in the domain to shares of it, from 0 to 1. */
export function sharesIn(structure: Structure): (place: Pair<number> | Vec3) => Vec3 {
  const [[u0, u1], [v0, v1]] = domainOf(structure);
  return ([u, v]) => [(u - u0) / (u1 - u0), (v - v0) / (v1 - v0), 0];
}

/** Of the domain. Curves of a loop whose ends are this close meet. */
export const TRIM_GAP = 1e-7;

/** A polygon for each loop. `sagOf` and `image` are as in `flattened`. */
export function trimPolygons(
  surface: Surface,
  image: (point: Vec3) => Vec3,
  sagOf: (curve: Surface) => number,
): Vec3[][] {
  const shares = sharesIn(surface);
  return (surface.trims ?? []).map((loop) =>
    loop.flatMap((curve, n) => {
      const [end, next] = [endOf(curve), startOf(loop[(n + 1) % loop.length])].map(shares);
      const meets = Math.hypot(end[0] - next[0], end[1] - next[1]) <= TRIM_GAP;
      return [...flattened(curve, image, sagOf(curve)), ...(meets ? [] : [endOf(curve)])];
    }),
  );
}

const outlines = new WeakMap<Trims, Polygon[]>();

/** In shares of the domain. A change of the domain gives new trims, so they can stand for it. */
export function trimOutline(surface: Surface): Polygon[] {
  const [{ trims = [] }, shares] = [surface, sharesIn(surface)];
  const outline =
    outlines.get(trims) ?? trimPolygons(surface, shares, () => OUTLINE_SAG).map((loop) => loop.map(shares));
  outlines.set(trims, outline);
  return outline;
}

/** Positive where it runs counter-clockwise. */
export const signedArea = (polygon: Polygon): number =>
  polygon.reduce((sum, [x, y], n) => {
    const [nextX, nextY] = polygon[(n + 1) % polygon.length];
    return (
      sum +
      ((x - polygon[0][0]) * (nextY - polygon[0][1]) - (nextX - polygon[0][0]) * (y - polygon[0][1])) / 2
    );
  }, 0);

/** Gives a test of whether a place lies inside an odd number of the polygons. */
export const insideTest = memoByIdentity(
  (polygons: readonly Polygon[]): ((x: number, y: number) => boolean) => {
    const heights = polygons.flat().map(([, y]) => y);
    const [low, high] = [Math.min, Math.max].map((pick) => heights.reduce((a, b) => pick(a, b), heights[0]));
    const bands = Array.from({ length: 1 + (heights.length >> 2) }, (): number[] => []);
    const bandOf = (y: number): number =>
      clamp(Math.floor(((y - low) / (high - low)) * bands.length) || 0, 0, bands.length - 1);
    for (const polygon of polygons) {
      polygon.forEach(([x0, y0], n) => {
        const [x1, y1] = polygon[(n + 1) % polygon.length];
        for (let band = bandOf(Math.min(y0, y1)); band <= bandOf(Math.max(y0, y1)); band++)
          bands[band].push(x0, y0, x1, y1);
      });
    }
    return (x, y) => {
      const sides = bands[bandOf(y)];
      let inside = false;
      for (let at = 0; at < sides.length; at += 4) {
        const above0 = sides[at + 1] - y;
        const above1 = sides[at + 3] - y;
        if (
          above0 > 0 !== above1 > 0 &&
          sides[at] + ((sides[at + 2] - sides[at]) * above0) / (above0 - above1) > x
        )
          inside = !inside;
      }
      return inside;
    };
  },
);

export const isTrimmed = ({ trims }: Surface): boolean => trims !== undefined && trims.length > 0;

/** Places on the domain's border are judged this far inside it. */
const BORDER_INSET = 1e-6;

/** Whether the trims leave this place of the domain. */
export function isKept(surface: Surface, place: Pair<number>): boolean {
  if (!isTrimmed(surface)) return true;
  const [x, y] = sharesIn(surface)(place).map((share) => clamp(share, BORDER_INSET, 1 - BORDER_INSET));
  return insideTest(trimOutline(surface))(x, y);
}
