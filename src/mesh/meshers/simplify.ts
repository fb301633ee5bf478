import type { Draft } from './draft.ts';

/** Collapses edges until the budget is met, or until any further collapse would change the topology. */
export async function simplify(draft: Draft, triangles: number): Promise<void> {
  if (draft.cornerCount <= 3 * triangles) return;
  const { MeshoptSimplifier } = await import('meshoptimizer/simplifier');
  await MeshoptSimplifier.ready;
  const { positions } = draft;
  const local = Float32Array.from(
    positions.subarray(0, 3 * draft.vertexCount),
    (value, at) => value - positions[at % 3],
  );
  const [indices] = MeshoptSimplifier.simplify(
    draft.indices.subarray(0, draft.cornerCount),
    local,
    3,
    3 * triangles,
    1,
  );
  draft.indices.set(indices);
  draft.cornerCount = indices.length;
  draft.keepTriangles(() => true);
}
