/**
 * Triangle meshes for export and measurement. The screen never uses them: shaders evaluate splines.
 *
 * `tessellate` keeps every triangle within the tolerance of its surface, by a bound and not by sampling.
 * Edges that two surfaces share span for span are welded. Where one span meets two, the gap stays
 * within the tolerance, but the mesh is open there. Among trimmed faces, such gaps are stitched.
 */
export { joinMeshes } from './join.ts';
export { measureMesh, type MeshMeasures } from './measure.ts';
export { weldedVertices, withoutWelds, type Mesh } from './mesh.ts';
export { clipRadius, type Clip } from './meshers/caps.ts';
export { checkTriangles } from './meshers/draft.ts';
export { DEFAULT_BOUNDS, gridOver, type Block } from './meshers/grid.ts';
export type { Refinement } from './meshers/refine.ts';
export {
  MESHER_NAMES,
  meshField,
  type FieldMesh,
  type Meshing,
  type MesherName,
} from './meshers/mesh-field.ts';
export { meshOfPolygons, meshOfSolids, ringsOf, type Polygons } from './polyhedra.ts';
export { gridsForPoses } from './poses.ts';
export { meshSolids, type Closable } from './solids/mesh-solids.ts';
export { surfaceDiagonal, tessellate } from './tessellate.ts';
