import { boundsOfPoints, subtract, ZERO, type Vec3 } from '../base/index.ts';
import { measureMesh, meshSolids, surfaceDiagonal, type Closable } from '../mesh/index.ts';

export interface Measures {
  readonly area: number;
  /** `null` where it is open. */
  readonly volume: number | null;
  readonly size: Vec3;
}

/** Of the mesh that an export would hold, with a tolerance of `fineness` times the diagonal. */
export function measureSolids(surfaces: readonly Closable[], fineness: number): Measures {
  const { mesh } = meshSolids(surfaces, fineness * (surfaceDiagonal(surfaces) || 1));
  const [{ area, volume, closed }, { min, max }] = [measureMesh(mesh), boundsOfPoints(mesh.positions, 3)];
  return {
    area,
    volume: closed ? volume : null,
    size: mesh.positions.length > 0 ? subtract(max, min) : ZERO,
  };
}
