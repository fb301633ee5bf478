import { add, addScaled, dot, normalize, scale, vectorAt, ZERO, type Vec3 } from '../../base/index.ts';
import type { Mesh } from '../mesh.ts';
import { Additions, areaNormal, rimOf } from './additions.ts';

/** At a sharp crease, the two offset faces meet at most this many thicknesses out. */
const LONGEST_MITRE = 3;

/** For each place, the move that puts it one unit from every face that meets there. */
function mitres({ normals, places }: Mesh, count: number): Vec3[] {
  const sums = Array<Vec3>(count).fill(ZERO);
  places.forEach((place, vertex) => (sums[place] = add(sums[place], vectorAt(normals, 3 * vertex))));
  const [means, least] = [sums.map(normalize), new Float64Array(count).fill(1)];
  places.forEach(
    (place, vertex) =>
      (least[place] = Math.min(least[place], dot(means[place], normalize(vectorAt(normals, 3 * vertex))))),
  );
  return means.map((mean, place) => scale(mean, 1 / Math.max(least[place], 1 / LONGEST_MITRE)));
}

/**
 * Adds a second skin, `thickness` along the normals, and a wall around the rim. The mesh's parts must agree on their sides, and the
 * result agrees with them. `folded` if it is thicker somewhere than the surface's radius of curvature.
 */
export function thickened(mesh: Mesh, thickness: number): { mesh: Mesh; folded: boolean } {
  const { positions, normals, places, indices } = mesh;
  const additions = new Additions(mesh);
  const { freePlace } = additions;
  const moves = mitres(mesh, freePlace);
  const inner = (vertex: number): Vec3 => vectorAt(positions, 3 * vertex);
  const outer = (vertex: number): Vec3 => addScaled(inner(vertex), moves[places[vertex]], thickness);
  places.forEach((place, vertex) =>
    additions.vertex(freePlace + place, outer(vertex), scale(vectorAt(normals, 3 * vertex), -1)),
  );

  let folded = false;
  for (let corner = 0; corner < indices.length; corner += 3) {
    const [a, b, c] = indices.subarray(corner, corner + 3);
    additions.triangle(places.length + a, places.length + c, places.length + b);
    folded ||= dot(areaNormal(inner(a), inner(b), inner(c)), areaNormal(outer(a), outer(b), outer(c))) < 0;
  }
  for (const [from, to] of rimOf(mesh)) {
    const normal = areaNormal(to.at, from.at, outer(from.vertex));
    const [a, b] = [to, from].map(({ place, at }) => additions.vertex(place, at, normal));
    const [c, d] = [from, to].map(({ place, vertex }) =>
      additions.vertex(freePlace + place, outer(vertex), normal),
    );
    additions.triangle(a, b, c);
    additions.triangle(a, c, d);
  }
  return { mesh: additions.finish(), folded };
}
