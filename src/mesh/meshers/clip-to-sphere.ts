import { addScaled, dot, subtract, vectorAt, type Vec3 } from '../../base/index.ts';
import type { Draft } from './draft.ts';
import { inset } from './grid.ts';

/** Cuts the triangles where they leave the sphere, and drops what lies outside. */
export function clipToSphere(draft: Draft, centre: Vec3, radius: number): void {
  const { vertexCount, cornerCount } = draft;
  const offsetOf = (vertex: number): Vec3 => subtract(vectorAt(draft.positions, 3 * vertex), centre);
  const outside = new Uint8Array(vertexCount).map((_, vertex) =>
    Number(dot(offsetOf(vertex), offsetOf(vertex)) > radius * radius),
  );
  const cuts = new Map<number, number>();
  const cut = (inner: number, outer: number): number => {
    const key = inner * vertexCount + outer;
    if (!cuts.has(key)) {
      const [from, along] = [offsetOf(inner), subtract(offsetOf(outer), offsetOf(inner))];
      const [a, b] = [dot(along, along), dot(from, along)];
      const share = (Math.sqrt(b * b - a * (dot(from, from) - radius * radius)) - b) / a;
      cuts.set(key, draft.addVertex(addScaled(vectorAt(draft.positions, 3 * inner), along, inset(share))));
    }
    return cuts.get(key) as number;
  };

  for (let corner = 0; corner < cornerCount; corner += 3) {
    const { indices } = draft;
    if ((outside[indices[corner]] + outside[indices[corner + 1]] + outside[indices[corner + 2]]) % 3 === 0)
      continue;
    const ring = [0, 1, 2].flatMap((k) => {
      const [from, to] = [indices[corner + k], indices[corner + ((k + 1) % 3)]];
      const crossing = outside[from] === outside[to] ? [] : [outside[from] ? cut(to, from) : cut(from, to)];
      return outside[from] ? crossing : [from, ...crossing];
    });
    for (let k = 2; k < ring.length; k++) draft.addTriangle(ring[0], ring[k - 1], ring[k]);
  }
  const { indices } = draft;
  draft.keepTriangles(
    (corner) =>
      corner >= cornerCount ||
      (outside[indices[corner]] | outside[indices[corner + 1]] | outside[indices[corner + 2]]) === 0,
  );
}
