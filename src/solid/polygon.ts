import earcut from 'earcut';
import { addScaled, cross, dot, normalize, subtract, tangentsOf, ZERO, type Vec3 } from '../base/index.ts';

/** As long as its area, toward the side from which it runs counter-clockwise. */
export const areaVector = (ring: readonly Vec3[]): Vec3 =>
  ring.reduce(
    (sum, point, n) =>
      addScaled(sum, cross(subtract(point, ring[0]), subtract(ring[(n + 1) % ring.length], ring[0])), 0.5),
    ZERO,
  );

/** From space to a ring's plane, in which that runs counter-clockwise. The third coordinate is the height over its first corner. */
export function flattening(ring: readonly Vec3[]): (point: Vec3) => Vec3 {
  const normal = normalize(areaVector(ring));
  const [x, y] = tangentsOf(normal);
  return (point) => {
    const offset = subtract(point, ring[0]);
    return [dot(offset, x), dot(offset, y), dot(offset, normal)];
  };
}

/** Triangles that run as the outer ring does, and use every corner. The corners of the rings are numbered through. */
export function triangulateFace(rings: readonly (readonly Vec3[])[]): number[] {
  if (rings.length === 1 && rings[0].length === 3) return [0, 1, 2];
  let count = 0;
  const [starts, flat] = [
    rings.map(({ length }) => (count += length) - length),
    rings.flat().map(flattening(rings[0])),
  ];
  const corners = earcut(flat.flat(), starts.slice(1), 3);
  const turn = corners.reduce(
    (sum, a, at) =>
      at % 3 ? sum : sum + areaVector([flat[a], flat[corners[at + 1]], flat[corners[at + 2]]])[2],
    0,
  );
  if (turn < 0) corners.reverse();

  // Earcut passes over corners that lie in line with their neighbours, where another face may need them.
  const sides = new Map(corners.map((a, at) => [a * count + corners[at % 3 === 2 ? at - 2 : at + 1], at]));
  const used = new Set(corners);
  rings.forEach(({ length }, r) => {
    const kept = Array.from({ length }, (_, n) => starts[r] + n).filter((corner) => used.has(corner));
    const after = (corner: number): number => starts[r] + ((corner - starts[r] + 1) % length);
    kept.forEach((from, n) => {
      const to = kept[(n + 1) % kept.length];
      for (let next = after(from); next !== to; next = after(next), from = after(from)) {
        const at = sides.get(from * count + to);
        if (at === undefined) return;
        const [end, apex] = [1, 2].map((step) => at - (at % 3) + ((at + step) % 3));
        corners[end] = next;
        sides.set(next * count + to, corners.length).set(to * count + corners[apex], corners.length + 1);
        corners.push(next, to, corners[apex]);
      }
    });
  });
  return corners;
}
