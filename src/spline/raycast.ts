import {
  boundsOfPoints,
  cross,
  dot,
  rayMeetsBox,
  subtract,
  unionOf,
  type Ray,
  type Vec3,
} from '../base/index.ts';
import { closestPlace } from './derivatives.ts';
import { evaluateLocal } from './evaluate.ts';
import { BLOCK_POINTS, blockBounds, netBounds } from './net.ts';
import { firstPointOf, gatherPatch, patchBuffer, patchSpans, type Pair, type Surface } from './surface.ts';
import { isKept } from './trims/outline.ts';

/** Cells per side of a patch. Fewer miss clicks near a silhouette; more slow a click down. */
const CELLS = 10;

/** Lets a ray along an edge hit the triangles on both sides, not neither. */
const EDGE_SLACK = 1e-9;

/** Möller–Trumbore, from either side. */
function triangleDistance({ origin, direction }: Ray, a: Vec3, b: Vec3, c: Vec3): number {
  const [ab, ac, start] = [subtract(b, a), subtract(c, a), subtract(origin, a)];
  const [p, q] = [cross(direction, ac), cross(start, ab)];
  const determinant = dot(ab, p);
  const [s, t, reach] = [
    dot(start, p) / determinant,
    dot(direction, q) / determinant,
    dot(ac, q) / determinant,
  ];
  return s >= -EDGE_SLACK && t >= -EDGE_SLACK && s + t <= 1 + EDGE_SLACK && reach > 0 ? reach : Infinity;
}

export interface Hit {
  /** Along the ray. */
  readonly reach: number;
  readonly at: Pair<number>;
}

/** One for each cell that the ray meets. */
function patchHits(surface: Surface, local: Float64Array, spanU: number, spanV: number, ray: Ray): Hit[] {
  const parameter = (knots: readonly number[], span: number, step: number): number =>
    knots[span] + ((knots[span + 1] - knots[span]) * step) / CELLS;
  const hits: Hit[] = [];
  let above: Vec3[] = [];
  for (let i = 0; i <= CELLS; i++) {
    const u = parameter(surface.knots[0], spanU, i);
    const row: Vec3[] = [];
    for (let j = 0; j <= CELLS; j++) {
      row.push(evaluateLocal(surface, local, spanU, spanV, u, parameter(surface.knots[1], spanV, j)).point);
      if (i === 0 || j === 0) continue;
      const reach = Math.min(
        triangleDistance(ray, above[j - 1], row[j - 1], row[j]),
        triangleDistance(ray, above[j - 1], row[j], above[j]),
      );
      if (reach < Infinity)
        hits.push({
          reach,
          at: [parameter(surface.knots[0], spanU, i - 0.5), parameter(surface.knots[1], spanV, j - 0.5)],
        });
    }
    above = row;
  }
  return hits;
}

/** Where the ray first meets what the trims leave of the surface. It may miss one that it only grazes. */
export function raycast(surface: Surface, ray: Ray): Hit | undefined {
  const { net, size, degree } = surface;
  if (!rayMeetsBox(ray, netBounds(net))) return undefined;
  const [spansU, spansV] = patchSpans(surface);
  const local = patchBuffer(surface);
  const hits: Hit[] = [];
  for (const spanU of spansU) {
    // Skip a whole strip of patches by the boxes of the blocks that hold its rows.
    const first = firstPointOf(surface, spanU, degree[1]);
    const end = first + (degree[0] + 1) * size[1];
    const blocks = net.blocks.slice(Math.floor(first / BLOCK_POINTS), Math.ceil(end / BLOCK_POINTS));
    if (!rayMeetsBox(ray, unionOf(blocks.map(blockBounds)))) continue;
    for (const spanV of spansV) {
      gatherPatch(surface, spanU, spanV, local);
      if (!rayMeetsBox(ray, boundsOfPoints(local, 4))) continue;
      hits.push(...patchHits(surface, local, spanU, spanV, ray));
    }
  }
  const acrossRay = (vector: Vec3): Vec3 => cross(vector, ray.direction);
  for (const rough of hits.sort((a, b) => a.reach - b.reach)) {
    const { at, point } = closestPlace(surface, ray.origin, rough.at, acrossRay);
    if (isKept(surface, at)) return { at, reach: dot(subtract(point, ray.origin), ray.direction) };
  }
  return undefined;
}
