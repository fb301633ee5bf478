/** What the pool's workers do. Each task takes and gives plain data. */
import {
  deviationsOf,
  fit,
  largestError,
  summarise,
  type Comparison,
  type FitTarget,
} from '../../analysis/index.ts';
import { diagonalOf, type Bounds, type Vec3 } from '../../base/index.ts';
import {
  joinMeshes,
  meshField,
  withoutWelds,
  type Block,
  type Mesh,
  type Meshing,
} from '../../mesh/index.ts';
import type { MeshPart } from '../../render/index.ts';
import { fieldFrom, whyEmpty, type FieldSpec, type MeshPlan } from '../../scene/index.ts';
import type { Pair, Surface } from '../../spline/index.ts';

export interface MeasuredMesher {
  readonly milliseconds: number;
  readonly triangles: number;
  readonly error: number;
}

export interface Measured {
  readonly lattices: { readonly size: Pair<number>; readonly distances: Float64Array }[];
  readonly summary: Comparison | undefined;
}

type Progress = (share: number) => void;

export const TASKS = {
  async mesh(job: {
    pieces: MeshPlan['pieces'];
    block: Block;
    frame: { centre: Vec3; scale: number };
  }): Promise<MeshPart> {
    const meshes: Mesh[] = [];
    for (const { field, meshing } of job.pieces)
      meshes.push(withoutWelds(await meshField(fieldFrom(field), meshing, { block: job.block })));
    const { positions, normals, indices, paint } = joinMeshes(meshes);
    const { centre, scale } = job.frame;
    const local = new Float32Array(positions.length);
    for (let at = 0; at < local.length; at++) local[at] = (positions[at] - centre[at % 3]) / scale;
    return { positions: local, normals, indices, paint };
  },

  diagnose: ({ field, bounds }: { field: FieldSpec; bounds: Bounds }) => whyEmpty(field, bounds),

  async measureMesher({ field, meshing }: { field: FieldSpec; meshing: Meshing }): Promise<MeasuredMesher> {
    // The first run compiles.
    await meshField(fieldFrom(field), { ...meshing, cells: Math.min(meshing.cells, 64) });
    const start = performance.now();
    const mesh = await meshField(fieldFrom(field), meshing);
    const milliseconds = performance.now() - start;
    return {
      milliseconds,
      triangles: mesh.indices.length / 3,
      error: largestError(fieldFrom(field), mesh, diagonalOf(meshing.bounds)),
    };
  },

  deviations({
    field,
    surfaces,
    samples,
  }: {
    field: FieldSpec;
    surfaces: Surface[];
    samples: number;
  }): Measured {
    const all = deviationsOf(surfaces, fieldFrom(field), samples);
    return { lattices: all.map(({ size, distances }) => ({ size, distances })), summary: summarise(all) };
  },

  fit: ({ field, targets }: { field: FieldSpec; targets: FitTarget[] }, onProgress: Progress) =>
    fit(targets, fieldFrom(field), onProgress),
};

export type Tasks = typeof TASKS;
