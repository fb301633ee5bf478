import {
  add,
  bestPlane,
  dot,
  meanOf,
  subtract,
  tangentsOf,
  UNIT,
  ZERO,
  type Vec3,
} from '../../base/index.ts';
import type { Mesh } from '../mesh.ts';
import { partsFacingInward, turnedOver } from '../orient.ts';
import { Additions, areaNormal, rimOf } from './additions.ts';
import { facesOf, isPlanar, loopsOf, type Loop } from './openings.ts';
import { triangulate } from './triangulate.ts';

/** `undefined` if the loops cross, seen along their normal. */
function flatFill(loops: readonly Loop[]): number[] | undefined {
  const { origin, normal } = bestPlane(loops.flat().map(({ at }) => at));
  const [across, up] = tangentsOf(normal);
  return triangulate(
    loops.map((loop) =>
      loop.map(({ at }) => [dot(subtract(at, origin), across), dot(subtract(at, origin), up)] as const),
    ),
  );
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
    additions.vertex(place, at, dot(normals[n], normals[n]) > 0 ? normals[n] : UNIT[2]),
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
  // A cap may join shells that disagree, as two tubes do, so the sides are settled last. Each of its triangles counts as a part.
  const whole = additions.finish();
  const first = mesh.indices.length;
  const triangles = Array.from({ length: (whole.indices.length - first) / 3 }, (_, n) => ({
    start: first + 3 * n,
    end: first + 3 * n + 3,
  }));
  const pieces = { ...whole, parts: [...mesh.parts, ...triangles] };
  return { mesh: { ...turnedOver(pieces, partsFacingInward(pieces)), parts: whole.parts }, warped };
}
