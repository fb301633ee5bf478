/** Caps and thickness on the screen. They are meshes, so a worker makes them, a moment behind the surface. */
import { centreOf, diagonalOf, memoByIdentity, memoFilter } from '../../base/index.ts';
import type { Closable } from '../../mesh/index.ts';
import { meshFlags, rgba, type Frame, type ShownMesh } from '../../render/index.ts';
import type { SplineObject } from '../../scene/index.ts';
import { boundsOf, posedSurfaces } from '../derived.ts';
import type { EditorState } from '../state.ts';
import type { Pool, TaskOptions } from '../workers/pool.ts';
import { bare } from './reshape.ts';
import type { Tasks } from './tasks.ts';

/** Tolerances, as shares of the diagonal. */
export const FINENESS = { coarse: 1 / 500, fine: 1 / 2000 };

export const closable = (object: SplineObject): Closable => ({
  ...bare(object),
  name: object.group ?? object.name,
  group: object.group,
  capped: object.capped,
  thickness: object.thickness,
});

export const closureFrame = (objects: readonly SplineObject[]): Frame => ({
  centre: centreOf(boundsOf(objects)),
  scale: diagonalOf(boundsOf(objects)) / 2 || 1,
});

const closedAmong = memoFilter(({ thickness, capped }: SplineObject) => thickness !== 0 || capped);

/** The surfaces that are closed together, by how. */
export const closedSets = memoByIdentity((surfaces: readonly SplineObject[]): Map<string, SplineObject[]> => {
  const sets = new Map<string, SplineObject[]>();
  for (const surface of closedAmong(surfaces)) {
    const kind = String(surface.thickness || surface.capped);
    if (!sets.has(kind)) sets.set(kind, []);
    sets.get(kind)?.push(surface);
  }
  return sets;
});

export async function closuresOf(
  pool: Pool<Tasks>,
  surfaces: readonly SplineObject[],
  fineness: number,
  options: TaskOptions,
): Promise<EditorState['closures']> {
  const meshes = [...closedSets(surfaces)].map(async ([kind, members]) => {
    const frame = closureFrame(members);
    const part = await pool.run('closure', { surfaces: members.map(closable), frame, fineness }, options);
    return [kind, { frame, parts: part.indices.length > 0 ? [part] : [] }] as const;
  });
  return new Map(await Promise.all(meshes));
}

export function closureMeshes(state: EditorState): ShownMesh[] {
  if (!state.preferences.shaded) return [];
  return [...closedSets(posedSurfaces(state))].flatMap(([kind, [{ id, name, color, look }]]) => {
    const [mesh, selected] = [state.closures.get(kind), state.selection.objects.has(id)];
    const colors = { outer: rgba(color), inner: rgba(color, meshFlags(selected, false)) };
    return mesh ? [{ ...mesh, ...colors, id, name, look, selected, edges: false }] : [];
  });
}
