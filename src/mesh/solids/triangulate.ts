import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { nextCorner } from '../mesh.ts';

/**
 * Triangles over what lies inside an odd number of the loops, with every vertex used and every side an edge. Loops are lists
 * of (x, y), and their vertices are numbered through. `undefined` where they touch or cross.
 */
export function triangulate(
  loops: readonly (readonly (readonly [number, number])[])[],
): number[] | undefined {
  let first = 0;
  const sides = loops.flatMap(({ length }) => {
    first += length;
    return Array.from({ length }, (_, n): [number, number] => [
      first - length + n,
      first - length + ((n + 1) % length),
    ]);
  });
  const delaunay = new Delaunator(Float64Array.from(loops.flat(2)));
  let constrained;
  try {
    constrained = new Constrainautor(delaunay, sides);
  } catch {
    return undefined;
  }

  // Flood in from the hull. Crossing a side leads in or out.
  const { triangles, halfedges } = delaunay;
  const inside = new Map<number, boolean>();
  const waiting = [...halfedges.keys()]
    .filter((edge) => halfedges[edge] < 0)
    .map((edge) => ({ edge, from: false }));
  for (const { edge, from } of waiting) {
    const triangle = Math.floor(edge / 3);
    if (inside.has(triangle)) continue;
    const own = from !== constrained.isConstrained(edge);
    inside.set(triangle, own);
    for (const other of [nextCorner(edge), nextCorner(nextCorner(edge))])
      if (halfedges[other] >= 0) waiting.push({ edge: halfedges[other], from: own });
  }
  return Array.from(triangles).filter((_, corner) => inside.get(Math.floor(corner / 3)));
}
