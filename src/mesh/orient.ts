import { DisjointSets, vectorAt } from '../base/index.ts';
import { forEachEdge, runsUpward } from './edges.ts';
import { areaAndVolume } from './measure.ts';
import type { Mesh } from './mesh.ts';

function partOfCorner({ parts }: Mesh, corner: number): number {
  let [low, high] = [0, parts.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (corner < parts[middle].end) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Which parts must be turned over for every closed shell to face outward. Open shells keep the side that
 * their surfaces' normals give them.
 */
export function partsFacingInward(mesh: Mesh): boolean[] {
  // Member 2p is the front of part p, and 2p + 1 its back. A set is one side of a shell.
  const sides = new DisjointSets(2 * mesh.parts.length);
  const openParts = new Set<number>();
  forEachEdge(mesh, (corners) => {
    if (corners.length % 2 === 1) for (const corner of corners) openParts.add(partOfCorner(mesh, corner));
    if (corners.length !== 2) return;
    const a = partOfCorner(mesh, corners[0]);
    const b = partOfCorner(mesh, corners[1]);
    const disagree = Number(runsUpward(mesh, corners[0]) === runsUpward(mesh, corners[1]));
    if (a === b && !disagree) return;
    sides.join(2 * a, 2 * b + disagree);
    sides.join(2 * a + 1, 2 * b + 1 - disagree);
  });

  const volumes = new Float64Array(2 * mesh.parts.length);
  const apex = vectorAt(mesh.positions, 0);
  mesh.parts.forEach((part, p) => {
    // NaN spreads to the whole shell, and is not below zero.
    const volume = openParts.has(p) ? NaN : areaAndVolume(mesh, part, apex).volume;
    volumes[sides.find(2 * p)] += volume;
    volumes[sides.find(2 * p + 1)] -= volume;
  });
  return mesh.parts.map((_, p) => volumes[sides.find(2 * p)] < 0);
}
