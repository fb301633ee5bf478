import { vectorAt } from '../base/index.ts';
import type { Field } from '../field/index.ts';
import { DEFAULT_BOUNDS, meshField as mesh, type FieldMesh, type MesherName } from '../mesh/index.ts';

interface MeshOptions {
  /** Default: a shape's own, or the ranges in an equation's text, or else −3 to 3. */
  readonly bounds?: { readonly min: ArrayLike<number>; readonly max: ArrayLike<number> };
  /** Along the longest side, from 1 to 1,024. Default: 64. Time and memory grow with about its square. */
  readonly cells?: number;
  /** Default: `cubes`. */
  readonly mesher?: MesherName;
}

/** The surface where a field is zero, as triangles. It runs on the calling thread. With no surface, the arrays are empty. */
export async function meshField(
  field: Field,
  { bounds = field.bounds ?? DEFAULT_BOUNDS, cells = 64, mesher = 'cubes' }: MeshOptions = {},
): Promise<FieldMesh> {
  const { positions, normals, indices } = await mesh(field, {
    bounds: { min: vectorAt(bounds.min, 0), max: vectorAt(bounds.max, 0) },
    cells,
    mesher,
  });
  return { positions, normals, indices };
}
