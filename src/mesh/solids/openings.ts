import {
  bestPlane,
  dot,
  heightOver,
  distance,
  normalize,
  principalAxes,
  subtract,
  type Vec3,
} from '../../base/index.ts';

/** A vertex on a mesh's open border. `part` is that of the edge that leaves it. */
export interface RimPoint {
  readonly vertex: number;
  readonly place: number;
  readonly at: Vec3;
  readonly part: number;
}

export type Loop = readonly RimPoint[];

/** An open edge, as its triangle runs it. */
export type RimEdge = readonly [from: RimPoint, to: RimPoint];

/** Closed loops, none of which visits a place twice. */
export function loopsOf(edges: readonly RimEdge[]): Loop[] {
  const leaving = new Map<number, RimEdge[]>();
  for (const edge of edges) leaving.set(edge[0].place, [...(leaving.get(edge[0].place) ?? []), edge]);
  const loops: Loop[] = [];
  for (const start of leaving.keys()) {
    const [path, seen] = [[] as RimPoint[], new Map<number, number>()];
    for (let edge = leaving.get(start)?.pop(); edge; edge = leaving.get(edge[1].place)?.pop()) {
      seen.set(edge[0].place, path.push(edge[0]) - 1);
      const back = seen.get(edge[1].place);
      if (back === undefined) continue;
      loops.push(path.splice(back));
      for (const { place } of loops[loops.length - 1]) seen.delete(place);
    }
  }
  return loops.filter((loop) => loop.length > 2);
}

export function isPlanar(points: Loop, tolerance: number): boolean {
  const plane = bestPlane(points.map(({ at }) => at));
  return points.every(({ at }) => Math.abs(heightOver(plane, at)) <= tolerance);
}

function isStraight(points: Loop, tolerance: number): boolean {
  const [, across] = principalAxes(points.map(({ at }) => at));
  return points.every(({ at }) => Math.abs(dot(across, subtract(at, points[0].at))) <= tolerance);
}

/** A rim that turns by more than about 30° between two edges has a corner there. */
const CORNER = 0.87;

/** A rim with more corners than this is not searched for planar parts. */
const MOST_CORNERS = 64;

function cornersOf(loop: Loop): number[] {
  const way = (n: number): Vec3 => normalize(subtract(loop[(n + 1) % loop.length].at, loop[n].at));
  return [...loop.keys()].filter((n) => {
    const before = (n + loop.length - 1) % loop.length;
    return loop[n].part !== loop[before].part || dot(way(before), way(n)) < CORNER;
  });
}

const between = (loop: Loop, from: number, to: number): Loop =>
  Array.from(
    { length: ((to - from + loop.length) % loop.length) + 1 },
    (_, n) => loop[(from + n) % loop.length],
  );

const lengthOf = (run: Loop): number =>
  run.slice(1).reduce((sum, { at }, n) => sum + distance(at, run[n].at), 0);

/**
 * Cuts a rim by chords into planar faces, as a hull's is cut into its transom and its deck. The last may be left
 * that is not planar.
 */
export function facesOf(loop: Loop, tolerance: number): Loop[] {
  const corners = cornersOf(loop);
  if (isPlanar(loop, tolerance) || corners.length > MOST_CORNERS) return [loop];
  let best: { from: number; to: number; length: number } | undefined;
  corners.forEach((from, n) => {
    for (let sides = 2; sides <= corners.length - 2; sides++) {
      const to = corners[(n + sides) % corners.length];
      const run = between(loop, from, to);
      if (!isPlanar(run, tolerance)) break;
      if (!isStraight(run, tolerance) && lengthOf(run) > (best?.length ?? 0))
        best = { from, to, length: lengthOf(run) };
    }
  });
  return best
    ? [between(loop, best.from, best.to), ...facesOf(between(loop, best.to, best.from), tolerance)]
    : [loop];
}
