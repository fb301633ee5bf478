/** What the modelling workers do. Each task takes and gives plain data, and every surface that it gives is valid. */
import { measureSolids, seamsOf } from '../../analysis/index.ts';
import type { Ray, Vec3 } from '../../base/index.ts';
import { meshSolids, surfaceDiagonal, type Closable } from '../../mesh/index.ts';
import type { Frame, MeshPart } from '../../render/index.ts';
import * as splines from '../../spline/index.ts';
import { checked, type Approximation, type Direction, type Pair, type Surface } from '../../spline/index.ts';

/** A change of one surface's structure. */
export type Change =
  | { readonly kind: 'elevate' | 'clamp' | 'reverse' | 'periodic'; readonly d: Direction }
  | {
      readonly kind: 'insert' | 'remove' | 'keep-start' | 'keep-end';
      readonly d: Direction;
      readonly t: number;
    }
  | { readonly kind: 'refine'; readonly d: Direction; readonly parts: number }
  | { readonly kind: 'rebuild'; readonly size: Pair<number>; readonly degree: Pair<number> }
  | { readonly kind: 'swap' };

function changed(surface: Surface, change: Change): Approximation | Surface {
  switch (change.kind) {
    case 'insert':
      return splines.insertKnot(surface, change.d, change.t);
    case 'refine':
      return splines.refine(surface, change.d, change.parts);
    case 'elevate':
      return splines.elevateDegree(surface, change.d);
    case 'clamp':
      return splines.clampEnds(surface, change.d);
    case 'reverse':
      return splines.reversed(surface, change.d);
    case 'swap':
      return splines.swapped(surface);
    case 'keep-start':
    case 'keep-end':
      return splines.splitTrimmed(surface, change.d, change.t)[Number(change.kind === 'keep-end')];
    case 'remove':
      return splines.removeKnot(surface, change.d, change.t);
    case 'periodic':
      return splines.makePeriodic(surface, change.d);
    case 'rebuild':
      return splines.rebuild(surface, change.size, change.degree);
  }
}

export interface Restructuring {
  /** An object's rest pose, and then its keys. */
  readonly poses: readonly Surface[];
  readonly changes: readonly Change[];
}

export const TASKS = {
  restructure(jobs: readonly Restructuring[]): { results: Surface[][]; deviation: number } {
    let deviation = 0;
    const step = (surface: Surface, change: Change): Surface => {
      const result = changed(surface, change);
      if ('deviation' in result) deviation = Math.max(deviation, result.deviation);
      const after = 'deviation' in result ? result.surface : result;
      return { ...after, trims: splines.trimsAfter(surface, after) };
    };
    const results = jobs.map(({ poses, changes }) =>
      splines.inEveryPose(poses, (pose) => checked(changes.reduce(step, pose))),
    );
    return { results, deviation };
  },

  revolve: (job: { curve: Surface; axis: Ray; angle: number }) =>
    checked(splines.revolve(job.curve, job.axis, job.angle)),
  extrude: (job: { curve: Surface; offset: Vec3 }) => checked(splines.extrude(job.curve, job.offset)),
  sweep: (job: { profile: Surface; rail: Surface; placed?: { normal: Vec3 } }) =>
    checked(splines.sweep(job.profile, job.rail, job.placed)),
  loft: (job: { curves: Surface[]; straight: boolean }) => checked(splines.loft(job.curves, job.straight)),
  coons: (curves: Surface[]) => checked(splines.coons(curves)),
  match: (job: { moving: Surface; fixed: Surface; tangent: boolean }) =>
    splines.matchEdge(job.moving, job.fixed, job.tangent).map(checked),
  smooth: (job: { targets: splines.SmoothingTarget[]; rounds: number }) =>
    splines.smooth(job.targets, job.rounds),

  overPoints(job: { lattice: splines.PointLattice; size: Pair<number>; degree: number }): Approximation {
    const { surface, deviation } = splines.surfaceOverPoints(job.lattice, job.size, job.degree);
    return { surface: checked(surface), deviation };
  },

  /** The triangles that caps and thickness add, for the screen. `fineness` is the tolerance, as a share of the diagonal. */
  closure(job: { surfaces: Closable[]; frame: Frame; fineness: number }): MeshPart & { warnings: string[] } {
    const { mesh, parts, warnings } = meshSolids(
      job.surfaces,
      job.fineness * (surfaceDiagonal(job.surfaces) || 1),
    );
    const { start, end } = mesh.parts[parts.findIndex(({ added }) => added)];
    const indices = mesh.indices.slice(start, end);
    const first = indices.reduce((least, vertex) => Math.min(least, vertex), mesh.places.length);
    const { centre, scale } = job.frame;
    return {
      positions: Float32Array.from(
        mesh.positions.subarray(3 * first),
        (value, at) => (value - centre[at % 3]) / scale,
      ),
      normals: mesh.normals.slice(3 * first),
      indices: indices.map((vertex) => vertex - first),
      warnings,
    };
  },

  measure: (job: { surfaces: Closable[]; fineness: number }) => measureSolids(job.surfaces, job.fineness),
  seams: (job: { surfaces: Surface[] }) => seamsOf(job.surfaces),
};

export type Tasks = typeof TASKS;
