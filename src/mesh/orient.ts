import { DisjointSets, vectorAt } from '../base/index.ts';
import { forEachEdge, runsUpward } from './edges.ts';
import { areaAndVolume } from './measure.ts';
import type { Mesh } from './mesh.ts';

export function partOfCorner({ parts }: Mesh, corner: number): number {
  let [low, high] = [0, parts.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (corner < parts[middle].end) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Member 2p is the front of part p, and 2p + 1 its back. A set is one side of a shell. */
function shellSides(mesh: Mesh): { sides: DisjointSets; openParts: Set<number> } {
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

  return { sides, openParts };
}

/** Which parts must be turned over to face as the first part of their shell does. */
export function partsAgainstTheirShell(mesh: Mesh): boolean[] {
  const { sides } = shellSides(mesh);
  const fronts = new Set<number>();
  return mesh.parts.map((_, p) => {
    if (fronts.has(sides.find(2 * p + 1)) && !fronts.has(sides.find(2 * p))) return true;
    fronts.add(sides.find(2 * p));
    return false;
  });
}

/** With their normals. The parts that are turned must share no vertex with the others. */
export function turnedOver(mesh: Mesh, turns: readonly boolean[]): Mesh {
  if (!turns.includes(true)) return mesh;
  const [indices, normals] = [mesh.indices.slice(), mesh.normals.slice()];
  for (const { start, end } of mesh.parts.filter((_, p) => turns[p])) {
    for (const vertex of indices.subarray(start, end).reverse())
      for (let at = 3 * vertex; at < 3 * vertex + 3; at++) normals[at] = -mesh.normals[at];
  }
  return { ...mesh, indices, normals };
}

/**
 * Which parts must be turned over for every closed shell to face outward. Open shells keep the side that
 * their surfaces' normals give them.
 */
export function partsFacingInward(mesh: Mesh): boolean[] {
  const { sides, openParts } = shellSides(mesh);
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
