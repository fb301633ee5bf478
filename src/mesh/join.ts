import { InputError, LIMITS } from '../base/index.ts';
import { formatCount, tr } from '../language/index.ts';
import { weldedVertices, type Mesh } from './mesh.ts';

/** The meshes side by side, with their parts in order. Nothing is welded between them. */
export function joinMeshes(meshes: readonly Mesh[]): Mesh {
  if (meshes.length === 1) return meshes[0];
  const total = (size: (mesh: Mesh) => number): number => meshes.reduce((sum, mesh) => sum + size(mesh), 0);
  const [vertices, corners] = [total(({ places }) => places.length), total(({ indices }) => indices.length)];
  if (corners > 3 * LIMITS.triangles)
    throw new InputError(
      tr('together the meshes are past the limit of {0} triangles', formatCount(LIMITS.triangles)),
    );
  const joined = {
    positions: new Float64Array(3 * vertices),
    normals: new Float32Array(3 * vertices),
    places: new Uint32Array(vertices),
    indices: new Uint32Array(corners),
    paint: meshes.some(({ paint }) => paint) ? new Uint8Array(4 * vertices) : undefined,
    parts: [] as Mesh['parts'][number][],
  };
  let [vertex, place, corner] = [0, 0, 0];
  for (const mesh of meshes) {
    joined.positions.set(mesh.positions, 3 * vertex);
    joined.normals.set(mesh.normals, 3 * vertex);
    joined.paint?.set(mesh.paint ?? [], 4 * vertex);
    joined.places.set(
      mesh.places.map((own) => own + place),
      vertex,
    );
    joined.indices.set(
      mesh.indices.map((own) => own + vertex),
      corner,
    );
    for (const { start, end } of mesh.parts) joined.parts.push({ start: start + corner, end: end + corner });
    vertex += mesh.places.length;
    place += weldedVertices(mesh).length;
    corner += mesh.indices.length;
  }
  return joined;
}
