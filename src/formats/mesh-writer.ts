import { excerpt, InputError, rounded } from '../base/index.ts';
import { tr } from '../language/index.ts';
import {
  joinMeshes,
  measureMesh,
  meshField,
  meshOfPolygons,
  meshSolids,
  surfaceDiagonal,
  withoutWelds,
  type Mesh,
} from '../mesh/index.ts';
import {
  fieldFrom,
  isText,
  meshPlanAt,
  polygonsOf,
  specAt,
  whyEmpty,
  type FieldObject,
  type Scene,
  type SceneObject,
} from '../scene/index.ts';
import type { WriteOptions, Writer } from './format.ts';
import { stillOf } from './still.ts';

/** Of the diagonal. */
export const DEFAULT_TOLERANCE = 1 / 2000;

export interface MeshedScene {
  readonly scene: Scene;
  /** The object behind each part of the mesh. */
  readonly objects: readonly SceneObject[];
  readonly mesh: Mesh;
  readonly time: number;
  /** Of the splines, if there are any. A field's mesh follows its own cells. */
  readonly tolerance: number | undefined;
  /** An encoder may add to these. */
  readonly warnings: string[];
}

type Encode = (meshed: MeshedScene) => Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;

/** For a file's header. */
export const describeMesh = ({ scene, tolerance }: MeshedScene): string =>
  `Loftline mesh; units: ${scene.units ?? 'none'}${tolerance === undefined ? '' : `; tolerance: ${rounded(tolerance)}`}`;

async function meshObject(
  object: FieldObject,
  { time = 0, onProgress }: WriteOptions,
  warnings: string[],
): Promise<Mesh> {
  const { meshing, pieces, warning } = meshPlanAt(object, time);
  const meshes: Mesh[] = [];
  for (const piece of pieces) {
    const own = await meshField(fieldFrom(piece.field), piece.meshing, {
      onProgress: (share) => onProgress?.((meshes.length + share) / pieces.length),
    });
    meshes.push(withoutWelds(own));
  }
  const mesh = withoutWelds(joinMeshes(meshes));
  const name = excerpt(object.name);
  if (isText(object) && object.draft !== null)
    warnings.push(tr('The text of {0} has an error, so its last good form was written.', name));
  if (warning) warnings.push(`${name}: ${warning}`);
  if (mesh.indices.length === 0) {
    const { reason, bounds } = await whyEmpty(specAt(object, time), meshing.bounds);
    const remedy = bounds
      ? tr(' Try the bounds {0}.', bounds.min.map((low, axis) => `${low},${bounds.max[axis]}`).join())
      : '';
    warnings.push(tr('{0} has no surface within its bounds. {1}{2}', name, reason, remedy));
  } else if (meshing.cap && !measureMesh(mesh).closed) {
    const cause =
      object.kind === 'shape'
        ? tr('a repeated shape crosses the wall of its cell')
        : tr('its equation jumps or is undefined');
    warnings.push(tr('{0} is capped, but still open where {1}.', name, cause));
  }
  return mesh;
}

/** A format that holds one mesh of the visible objects. */
export function meshWriter(extension: string, encode: Encode): Writer {
  return {
    extension,
    async write(scene, options) {
      const { splines, fields, polyhedra, warnings } = stillOf(scene, options.time);
      const meshes: Mesh[] = [];
      const onProgress = (share: number): void =>
        options.onProgress?.((meshes.length + share) / (Math.sign(splines.length) + fields.length));
      let tolerance: number | undefined;
      let owners: SceneObject[] = [];
      if (splines.length > 0) {
        tolerance = options.tolerance ?? (DEFAULT_TOLERANCE * surfaceDiagonal(splines) || DEFAULT_TOLERANCE);
        if (!(tolerance > 0 && tolerance < Infinity))
          throw new InputError(tr('the tolerance is {0}; it must be above zero', tolerance));
        const solids = meshSolids(splines, tolerance, onProgress);
        meshes.push(solids.mesh);
        warnings.push(...solids.warnings);
        owners = solids.parts.map(({ owner }) => splines[owner]);
      }
      for (const object of fields)
        meshes.push(await meshObject(object, { ...options, onProgress }, warnings));
      for (const object of polyhedra)
        meshes.push(
          object.kind === 'mesh'
            ? meshOfPolygons(polygonsOf(object.data))
            : (await import('./brp.ts')).meshOfSolid(object),
        );
      const mesh = joinMeshes(meshes);
      if (mesh.indices.length === 0)
        throw new InputError(
          tr(
            'there is nothing to export. {0}',
            fields.length > 0 ? warnings.join(' ') : tr('The surfaces have no area.'),
          ),
        );
      const bytes = await encode({
        scene,
        objects: [...owners, ...fields, ...polyhedra],
        mesh,
        time: options.time ?? 0,
        tolerance,
        warnings,
      });
      return { bytes, warnings, mesh: { ...measureMesh(mesh), tolerance } };
    },
  };
}
