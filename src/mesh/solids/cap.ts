import { add, bestPlane, dot, meanOf, subtract, tangentsOf, ZERO, type Vec3 } from '../../base/index.ts';
import type { Mesh } from '../mesh.ts';
import { Additions, areaNormal, rimOf } from './additions.ts';
import { facesOf, isPlanar, loopsOf, type Loop } from './openings.ts';
import { triangulate } from './triangulate.ts';

/** Points away from the side from which the rim is seen to run counter-clockwise, as a cap on it must. */
const outwardOf = (loop: Loop): Vec3 =>
  loop.reduce<Vec3>(
    (sum, { at }, n) => add(sum, areaNormal(loop[0].at, loop[(n + 1) % loop.length].at, at)),
    ZERO,
  );

/** Triangles that run each edge of the loops backward, or `undefined` if seen along their normal they cross. */
function flatFill(loops: readonly Loop[]): number[] | undefined {
  const plane = bestPlane(loops.flat().map(({ at }) => at));
  const axes = tangentsOf(plane.normal);
  const corners = triangulate(
    loops.map((loop) =>
      loop.map(
        ({ at }) =>
          [dot(subtract(at, plane.origin), axes[0]), dot(subtract(at, plane.origin), axes[1])] as const,
      ),
    ),
  );
  if (!corners) return undefined;
  const edges = new Set(corners.map((corner, n) => `${corner} ${corners[n % 3 === 2 ? n - 2 : n + 1]}`));
  let first = 0;
  const ways = loops.map(({ length }) => edges.has(`${(first += length) - length} ${first - length + 1}`));
  if (ways.some((way) => way !== ways[0])) return undefined;
  return ways[0] ? corners.reverse() : corners;
}

function addCap(
  additions: Additions,
  loops: readonly Loop[],
  corners: readonly number[],
  middle?: { at: Vec3; place: number },
): void {
  const points = [...loops.flat(), ...(middle ? [middle] : [])];
  const normals = points.map(() => ZERO);
  for (let n = 0; n < corners.length; n += 3) {
    const own = corners.slice(n, n + 3);
    for (const corner of own)
      normals[corner] = add(
        normals[corner],
        areaNormal(points[own[0]].at, points[own[1]].at, points[own[2]].at),
      );
  }
  const vertices = points.map(({ place, at }, n) =>
    additions.vertex(place, at, dot(normals[n], normals[n]) > 0 ? normals[n] : outwardOf(loops[0])),
  );
  for (let n = 0; n < corners.length; n += 3)
    additions.triangle(vertices[corners[n]], vertices[corners[n + 1]], vertices[corners[n + 2]]);
}

/**
 * Closes every opening of a mesh whose parts agree on their sides. Planar loops within each other leave a hole. An opening
 * that is not planar, to the tolerance, is spanned all the same, and counted.
 */
export function capped(mesh: Mesh, tolerance: number): { mesh: Mesh; warped: number } {
  const additions = new Additions(mesh);
  const planes: Loop[][] = [];
  let [warped, place] = [0, additions.freePlace];
  for (const face of loopsOf(rimOf(mesh)).flatMap((loop) => facesOf(loop, tolerance))) {
    if (!isPlanar(face, tolerance)) warped++;
    const shared = planes.find(([other]) => isPlanar([...other, ...face], tolerance));
    if (shared) shared.push(face);
    else planes.push([face]);
  }
  for (const loops of planes) {
    const together = flatFill(loops);
    if (together) addCap(additions, loops, together);
    for (const loop of together ? [] : loops) {
      const alone = flatFill([loop]);
      const fan = loop.flatMap((_, n) => [(n + 1) % loop.length, n, loop.length]);
      addCap(
        additions,
        [loop],
        alone ?? fan,
        alone ? undefined : { at: meanOf(loop.map(({ at }) => at)), place: place++ },
      );
    }
  }
  return { mesh: additions.finish(), warped };
}
