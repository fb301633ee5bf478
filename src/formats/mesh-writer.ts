import { diagnose } from '../analysis/index.ts';
import { excerpt, InputError, rounded } from '../base/index.ts';
import { joinMeshes, measureMesh, meshField, meshSolids, surfaceDiagonal, type Mesh } from '../mesh/index.ts';
import { fieldAt, type EquationObject, type Scene, type SceneObject } from '../scene/index.ts';
import type { WriteOptions, Writer } from './format.ts';
import { stillOf } from './still.ts';

/** Of the diagonal. */
export const DEFAULT_TOLERANCE = 1 / 2000;

export interface MeshedScene {
  readonly scene: Scene;
  /** The object behind each part of the mesh. */
  readonly objects: readonly SceneObject[];
  readonly mesh: Mesh;
  /** Of the splines, if there are any. An equation's mesh follows its own cells. */
  readonly tolerance: number | undefined;
  /** An encoder may add to these. */
  readonly warnings: string[];
}

type Encode = (meshed: MeshedScene) => Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;

/** For a file's header. */
export const describeMesh = ({ scene, tolerance }: MeshedScene): string =>
  `Loftline mesh; units: ${scene.units ?? 'none'}${tolerance === undefined ? '' : `; tolerance: ${rounded(tolerance)}`}`;

async function meshEquation(
  object: EquationObject,
  { time = 0, onProgress }: WriteOptions,
  warnings: string[],
): Promise<Mesh> {
  const field = fieldAt(object, time);
  const { positions, normals, indices } = await meshField(field, object.meshing, { onProgress });
  if (indices.length === 0) {
    const { reason, bounds } = await diagnose(field, object.meshing.bounds);
    const remedy = bounds
      ? ` Try the bounds ${bounds.min.map((low, axis) => `${low},${bounds.max[axis]}`).join()}.`
      : '';
    warnings.push(`${excerpt(object.name)} has no surface within its bounds. ${reason}${remedy}`);
  }
  const places = new Uint32Array(positions.length / 3).map((_, vertex) => vertex);
  const mesh = { positions, normals, indices, places, parts: [{ start: 0, end: indices.length }] };
  if (object.meshing.cap && indices.length > 0 && !measureMesh(mesh).closed) {
    warnings.push(
      `${excerpt(object.name)} is capped, but still open where its equation jumps or is undefined.`,
    );
  }
  return mesh;
}

/** A format that holds one mesh of the visible objects. */
export function meshWriter(extension: string, encode: Encode): Writer {
  return {
    extension,
    async write(scene, options) {
      const { splines, equations, warnings } = stillOf(scene, options.time);
      const meshes: Mesh[] = [];
      const onProgress = (share: number): void =>
        options.onProgress?.((meshes.length + share) / (Math.sign(splines.length) + equations.length));
      let tolerance: number | undefined;
      let owners: SceneObject[] = [];
      if (splines.length > 0) {
        tolerance = options.tolerance ?? (DEFAULT_TOLERANCE * surfaceDiagonal(splines) || DEFAULT_TOLERANCE);
        if (!(tolerance > 0 && tolerance < Infinity))
          throw new InputError(`the tolerance is ${tolerance}; it must be above zero`);
        const solids = meshSolids(splines, tolerance, onProgress);
        meshes.push(solids.mesh);
        warnings.push(...solids.warnings);
        owners = solids.parts.map(({ owner }) => splines[owner]);
      }
      for (const equation of equations)
        meshes.push(await meshEquation(equation, { ...options, onProgress }, warnings));
      const mesh = joinMeshes(meshes);
      if (mesh.indices.length === 0)
        throw new InputError(
          `there is nothing to export. ${equations.length > 0 ? warnings.join(' ') : 'The surfaces have no area.'}`,
        );
      const bytes = await encode({ scene, objects: [...owners, ...equations], mesh, tolerance, warnings });
      return { bytes, warnings, mesh: { ...measureMesh(mesh), tolerance } };
    },
  };
}
