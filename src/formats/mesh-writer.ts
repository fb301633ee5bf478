import { InputError, rounded } from '../base/index.ts';
import { measureMesh, surfaceDiagonal, tessellate, type Mesh } from '../mesh/index.ts';
import type { Scene, SceneObject } from '../scene/index.ts';
import type { Writer } from './format.ts';
import { stillOf } from './still.ts';

const DEFAULT_TOLERANCE = 1 / 2000;

export interface MeshedScene {
  readonly scene: Scene;
  /** The object behind each part of the mesh. */
  readonly objects: readonly SceneObject[];
  readonly mesh: Mesh;
  readonly tolerance: number;
  /** An encoder may add to these. */
  readonly warnings: string[];
}

type Encode = (meshed: MeshedScene) => Uint8Array<ArrayBuffer> | Promise<Uint8Array<ArrayBuffer>>;

/** A format that holds one welded mesh of the visible objects. */
export function meshWriter(extension: string, encode: Encode): Writer {
  return {
    extension,
    async write(scene, options) {
      const { objects, warnings } = stillOf(scene, options.time);
      const tolerance =
        options.tolerance ?? (DEFAULT_TOLERANCE * surfaceDiagonal(objects) || DEFAULT_TOLERANCE);
      if (!(tolerance > 0 && tolerance < Infinity))
        throw new InputError(`the tolerance is ${tolerance}; it must be above zero`);
      const mesh = tessellate(objects, tolerance, options.onProgress);
      if (mesh.indices.length === 0) {
        throw new InputError(
          `there is nothing to export: at a tolerance of ${rounded(tolerance)}, the surfaces have no area`,
        );
      }
      const bytes = await encode({ scene, objects, mesh, tolerance, warnings });
      return { bytes, warnings, mesh: { ...measureMesh(mesh), tolerance } };
    },
  };
}
