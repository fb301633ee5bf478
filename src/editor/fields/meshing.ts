/** Hands an object's mesh to the pool, in parts. */
import { centreOf, diagonalOf } from '../../base/index.ts';
import { checkTriangles, type Block } from '../../mesh/index.ts';
import type { Frame, MeshPart } from '../../render/index.ts';
import type { MeshPlan } from '../../scene/index.ts';
import type { Pool, TaskOptions } from '../workers/pool.ts';
import type { Tasks } from './tasks.ts';

/** A block is about this many slabs: small enough to show progress and to be dropped, large enough to be worth its overlap. */
const BLOCK_SLABS = 48;

/** Small islands of blobs go to a worker, and to the screen, this many at a time. */
const ISLANDS_PER_TASK = 32;

const WHOLE: Block = { index: 0, count: 1 };

export const frameOfPlan = ({ meshing: { bounds } }: MeshPlan): Frame => ({
  centre: centreOf(bounds),
  scale: diagonalOf(bounds) / 2,
});

/** With `inBlocks`, a large piece is shared between the workers. */
export async function meshParts(
  pool: Pool<Tasks>,
  plan: MeshPlan,
  { onProgress, ...options }: TaskOptions,
  inBlocks = true,
): Promise<MeshPart[]> {
  // Simplifying needs the whole mesh.
  const isLarge = ({ meshing }: MeshPlan['pieces'][number]): boolean =>
    inBlocks && !meshing.budget && (plan.pieces.length === 1 || meshing.cells > 2 * BLOCK_SLABS);
  const small = plan.pieces.filter((piece) => !isLarge(piece));
  const jobs = [
    ...plan.pieces.filter(isLarge).flatMap((piece) => {
      const count = Math.max(pool.size, Math.ceil(piece.meshing.cells / BLOCK_SLABS));
      return Array.from({ length: count }, (_, index) => ({ pieces: [piece], block: { index, count } }));
    }),
    ...Array.from({ length: Math.ceil(small.length / ISLANDS_PER_TASK) }, (_, n) => ({
      pieces: small.slice(n * ISLANDS_PER_TASK, (n + 1) * ISLANDS_PER_TASK),
      block: WHOLE,
    })),
  ];
  let finished = 0;
  const parts = await Promise.all(
    jobs.map(async (job) => {
      const part = await pool.run('mesh', { ...job, frame: frameOfPlan(plan) }, options);
      if (++finished < jobs.length && !options.signal?.aborted) onProgress?.(finished / jobs.length);
      return part;
    }),
  );
  checkTriangles(parts.reduce((sum, { indices }) => sum + indices.length / 3, 0));
  return parts.filter(({ indices }) => indices.length > 0);
}
