import { excerpt, rounded } from '../../base/index.ts';
import { counted, tr } from '../../language/index.ts';
import { isTrimmed, type Surface } from '../../spline/index.ts';
import { joinMeshes } from '../join.ts';
import type { Mesh } from '../mesh.ts';
import { checkTriangles } from '../meshers/draft.ts';
import { partsAgainstTheirShell, turnedOver } from '../orient.ts';
import { tessellate } from '../tessellate.ts';
import { capped } from './cap.ts';
import { thickened } from './thicken.ts';

/** A surface, and how its mesh is closed. A thickness goes before caps. */
export interface Closable extends Surface {
  readonly name: string;
  readonly group?: string | null;
  readonly capped: boolean;
  /** Along the normal, or if negative against it. */
  readonly thickness: number;
}

export interface Solids {
  readonly mesh: Mesh;
  /** For each part, the number of its surface, and whether it is what closes that and its neighbours. */
  readonly parts: readonly { readonly owner: number; readonly added: boolean }[];
  readonly warnings: string[];
}

function closed(open: Mesh, { name, thickness }: Closable, tolerance: number, warnings: string[]): Mesh {
  const agreeing = turnedOver(open, partsAgainstTheirShell(open));
  if (thickness === 0) {
    const { mesh, warped } = capped(agreeing, tolerance);
    if (warped > 0)
      warnings.push(
        tr(
          warped > 1
            ? '{0} has {1} that are not planar. Their caps are closed, but not flat.'
            : '{0} has {1} that is not planar. Its cap is closed, but not flat.',
          excerpt(name),
          counted(warped, 'opening'),
        ),
      );
    return mesh;
  }
  checkTriangles((2 * open.indices.length) / 3);
  const { mesh, folded } = thickened(agreeing, thickness);
  if (folded)
    warnings.push(
      tr(
        '{0} bends too tightly for a thickness of {1}, so its wall cuts itself.',
        excerpt(name),
        rounded(Math.abs(thickness), 3),
      ),
    );
  return thickness > 0
    ? turnedOver(
        mesh,
        mesh.parts.map(() => true),
      )
    : mesh;
}

/** Like `tessellate`, with caps and thickness. Surfaces that are closed in the same way are welded and closed together. */
export function meshSolids(
  surfaces: readonly Closable[],
  tolerance: number,
  onProgress?: (share: number) => void,
): Solids {
  // The parts of an assembly touch, and would be stitched to each other.
  const parted = new Set(surfaces.filter(isTrimmed).map(({ group }) => group ?? null));
  const kinds = new Map<number | boolean | string, number[]>();
  surfaces.forEach(({ thickness, capped, group }, n) => {
    const kind = thickness || capped || (typeof group === 'string' && parted.has(group) && group);
    if (!kinds.get(kind)?.push(n)) kinds.set(kind, [n]);
  });
  const [warnings, parts]: [string[], Solids['parts'][number][]] = [[], []];
  const meshes = [...kinds].map(([kind, members], k) => {
    const own = members.map((n) => surfaces[n]);
    const open = tessellate(own, tolerance, (share) => onProgress?.((k + share) / kinds.size));
    for (const owner of members) parts.push({ owner, added: false });
    if (kind === false || typeof kind === 'string') return open;
    parts.push({ owner: members[0], added: true });
    return closed(open, own[0], tolerance, warnings);
  });
  return { mesh: joinMeshes(meshes), parts, warnings };
}
