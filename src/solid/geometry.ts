/** The checks that need the coordinates of single faces, and of the whole. */
import {
  boundsOfPoints,
  centreOf,
  cross,
  distance,
  dot,
  excerpt,
  length,
  meanOf,
  normalize,
  PointGrid,
  rounded,
  subtract,
  type Vec3,
} from '../base/index.ts';
import { tr } from '../language/index.ts';
import { insideTest } from '../spline/index.ts';
import { facesOf, type Log, type Loop, type Placed, type Solid } from './elements.ts';
import { areaVector, flattening } from './polygon.ts';
import { titleOf } from './topology.ts';

export const pointsOf = (corners: readonly Placed[]): Vec3[] => corners.map(({ at }) => at);

export function checkVertices({ vertices }: Solid, tolerance: number, log: Log): void {
  const placed = [...vertices.values()].filter((vertex): vertex is Placed => vertex.at !== undefined);
  const grid = new PointGrid(placed.length, tolerance, centreOf(boundsOfPoints(pointsOf(placed).flat(), 3)));
  const firsts: Placed[] = [];
  for (const vertex of placed) {
    const first = (firsts[grid.intern(...vertex.at)] ??= vertex);
    if (first === vertex) continue;
    const message = tr(
      'the vertices {0} and {1} lie at one place',
      excerpt(first.name),
      excerpt(vertex.name),
    );
    for (const each of [first, vertex]) log.error(each, message);
  }
}

function isCollinear(points: readonly Vec3[], tolerance: number): boolean {
  const far = points.reduce((a, b) => (distance(b, points[0]) > distance(a, points[0]) ? b : a));
  const along = normalize(subtract(far, points[0]));
  return points.every((point) => length(cross(subtract(point, points[0]), along)) <= tolerance);
}

export function checkFaces(solid: Solid, tolerance: number, log: Log): void {
  for (const loop of solid.loops.values()) {
    if (!loop.corners || !isCollinear(pointsOf(loop.corners), tolerance)) continue;
    log.error(loop, tr('the vertices of {0} are collinear', titleOf(loop)));
    loop.corners = undefined;
  }
  for (const { face, rings } of facesOf(solid)) {
    const flatten = flattening(pointsOf(rings[0]));
    const flatOf = ({ corners = [] }: Loop): Vec3[] => pointsOf(corners).map(flatten);
    const level = meanOf(flatOf(face))[2];
    for (const loop of [face, ...face.holes]) {
      const off = flatOf(loop).reduce((most, point) => Math.max(most, Math.abs(point[2] - level)), 0);
      if (off > tolerance)
        log.error(
          loop,
          tr(
            '{0} is not planar: {1} lies {2} off its plane',
            titleOf(face),
            loop === face ? tr('a vertex') : titleOf(loop),
            rounded(off, 3),
          ),
        );
    }
    if (face.holes.length === 0) continue;
    const outer = new Set<Placed | undefined>(rings[0]);
    const [inOuter, inAny] = [[face], [face, ...face.holes]].map((loops) => insideTest(loops.map(flatOf)));
    for (const hole of face.holes.filter(({ corners }) => corners)) {
      const inOwn = insideTest([flatOf(hole)]);
      const own = flatOf(hole).filter((_, n) => !outer.has(hole.corners?.[n]));
      if (own.some(([x, y]) => !inOuter(x, y)))
        log.error(hole, tr('{0} lies outside {1}', titleOf(hole), titleOf(face)));
      else if (own.every(([x, y]) => inAny(x, y) === inOwn(x, y)))
        log.error(hole, tr('{0} lies outside {1}, within another inner loop', titleOf(hole), titleOf(face)));
      else if (areaVector(flatOf(hole))[2] > 0)
        log.warn(hole, tr('{0} runs the same way round as its face', titleOf(hole)));
    }
  }
}

/** Negative if it is turned inside out, since faces run clockwise. */
export function volumeOf(solid: Solid): number {
  const rings = facesOf(solid).flatMap(({ rings }) => rings.map(pointsOf));
  return rings.reduce((sum, ring) => sum - dot(areaVector(ring), subtract(ring[0], rings[0][0])) / 3, 0);
}
