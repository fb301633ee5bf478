import { boundsOfPoints, centreOf, type Vec3 } from '../base/index.ts';
import { forEachEdge, runsUpward } from './edges.ts';
import { weldedVertices, type Mesh } from './mesh.ts';

export interface MeshMeasures {
  readonly vertices: number;
  readonly triangles: number;
  readonly area: number;
  /** Of an open mesh, this is the signed volume of the cone from the centre of its box. */
  readonly volume: number;
  /** Every edge is run as often in one direction as in the other. */
  readonly closed: boolean;
}

/** The area of a range of triangles, and the signed volume of the cone from `apex` over them. */
export function areaAndVolume(
  { positions, indices }: Mesh,
  { start, end }: Mesh['parts'][number],
  apex: Vec3,
): { area: number; volume: number } {
  let area = 0;
  let volume = 0;
  for (let corner = start; corner < end; corner += 3) {
    const a = 3 * indices[corner];
    const b = 3 * indices[corner + 1];
    const c = 3 * indices[corner + 2];
    for (let axis = 0, squared = 0; axis < 3; axis++) {
      const s = (axis + 1) % 3;
      const t = (axis + 2) % 3;
      const normal =
        (positions[b + s] - positions[a + s]) * (positions[c + t] - positions[a + t]) -
        (positions[b + t] - positions[a + t]) * (positions[c + s] - positions[a + s]);
      volume += (normal * (positions[a + axis] - apex[axis])) / 6;
      squared += normal * normal;
      if (axis === 2) area += Math.sqrt(squared) / 2;
    }
  }
  return { area, volume };
}

export function measureMesh(mesh: Mesh): MeshMeasures {
  let unmatched = 0;
  forEachEdge(mesh, (corners) => {
    if (corners.reduce((sum, corner) => sum + (runsUpward(mesh, corner) ? 1 : -1), 0) !== 0) unmatched++;
  });
  const apex = centreOf(boundsOfPoints(mesh.positions, 3));
  return {
    vertices: weldedVertices(mesh).length,
    triangles: mesh.indices.length / 3,
    ...areaAndVolume(mesh, { start: 0, end: mesh.indices.length }, apex),
    closed: mesh.indices.length > 0 && unmatched === 0,
  };
}
