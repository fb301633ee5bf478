import {
  boundsOfPoints,
  centreOf,
  clamp,
  diagonalOf,
  InputError,
  length,
  LIMITS,
  rounded,
  scale,
  unionOf,
} from '../base/index.ts';
import { formatCount, tr } from '../language/index.ts';
import {
  domainOf,
  insideTest,
  pointAt,
  evaluateLocal,
  evaluateOnPatch,
  gatherPatch,
  isTrimmed,
  netBounds,
  patchBuffer,
  perDirection,
  trimOutline,
  type Surface,
} from '../spline/index.ts';
import type { Mesh } from './mesh.ts';
import { partsFacingInward } from './orient.ts';
import {
  matchNeighbours,
  samplesAlong,
  segmentsWithin,
  sum,
  triangleCount,
  type SegmentCounts,
} from './segment-counts.ts';
import { stitched } from './trimmed/stitch.ts';
import { trimmedGrid, type DomainTriangles } from './trimmed/trimmed-grid.ts';
import { Welder } from './welder.ts';

/** Of the diagonal. Seams in files written with six or seven digits are this far apart. */
export const WELD_GAP = 1e-6;

/** The part of the tolerance that welding may use up. The triangles get the rest. */
const WELD_SHARE = 0.02;

/** Samples per side with which a surface's box is found. It sets a default, so it need not be exact. */
const BOX_SAMPLES = 24;

function addSurface(
  welder: Welder,
  surface: Surface,
  counts: SegmentCounts,
  flip: boolean,
  onRow: (cells: number) => void,
): void {
  const [rows, columns] = perDirection((d) => samplesAlong(surface, d, counts[d]));
  const local = patchBuffer(surface);
  let [above, row] = [new Uint32Array(columns.length), new Uint32Array(columns.length)];
  for (const u of rows) {
    columns.forEach((v, j) => {
      if (j === 0 || v.span !== columns[j - 1].span) gatherPatch(surface, u.span, v.span, local);
      const { point, normal } = evaluateLocal(surface, local, u.span, v.span, u.t, v.t);
      row[j] = welder.addVertex(point, flip ? scale(normal, -1) : normal);
      if (!u.endsCell || !v.endsCell) return;
      welder.addTriangle(above[j - 1], flip ? row[j] : row[j - 1], flip ? row[j - 1] : row[j]);
      welder.addTriangle(above[j - 1], flip ? above[j] : row[j], flip ? row[j] : above[j]);
    });
    [above, row] = [row, above];
    onRow(columns.length);
  }
  welder.endPart();
}

function addTrimmed(
  welder: Welder,
  surface: Surface,
  { places, indices }: DomainTriangles,
  flip: boolean,
): void {
  const vertices = places.map(({ spans, at }) => {
    const { point, normal } = evaluateOnPatch(surface, ...spans, ...at);
    return welder.addVertex(point, flip ? scale(normal, -1) : normal);
  });
  for (let corner = 0; corner < indices.length; corner += 3)
    welder.addTriangle(
      vertices[indices[corner]],
      vertices[indices[corner + (flip ? 2 : 1)]],
      vertices[indices[corner + (flip ? 1 : 2)]],
    );
  welder.endPart();
}

/** The diagonal of the box around the surfaces themselves, which can be much smaller than their nets'. */
export function surfaceDiagonal(surfaces: readonly Surface[]): number {
  const steps = Math.max(2, Math.round(BOX_SAMPLES / Math.sqrt(surfaces.length)));
  const boxes = surfaces.map((surface) => {
    const [[u0, u1], [v0, v1]] = domainOf(surface);
    const lattice = Array.from({ length: (steps + 1) ** 2 }, (_, n) => [
      Math.floor(n / (steps + 1)) / steps,
      (n % (steps + 1)) / steps,
    ]);
    const outline = isTrimmed(surface) ? trimOutline(surface) : undefined;
    const shares = outline
      ? [...outline.flat(), ...lattice.filter(([u, v]) => insideTest(outline)(u, v))]
      : lattice;
    const points: number[] = [];
    for (const [u, v] of shares)
      points.push(...pointAt(surface, u0 + (u1 - u0) * clamp(u, 0, 1), v0 + (v1 - v0) * clamp(v, 0, 1)));
    return boundsOfPoints(points, 3);
  });
  return diagonalOf(unionOf(boxes));
}

export function checkTriangleCount(triangles: number, tolerance: number): void {
  if (triangles <= LIMITS.triangles) return;
  throw new InputError(
    tr(
      'a tolerance of {0} takes the mesh past the limit of {1} (20 million) triangles; choose a larger tolerance',
      rounded(tolerance),
      formatCount(LIMITS.triangles),
    ),
  );
}

/** One welded mesh, with a part per surface. `onProgress` hears shares from 0 to 1. */
export function tessellate(
  surfaces: readonly Surface[],
  tolerance: number,
  onProgress?: (share: number) => void,
): Mesh {
  const box = unionOf(surfaces.map(({ net }) => netBounds(net)));
  const origin = centreOf(box);
  const rounding = 8 * Number.EPSILON * (length(origin) + tolerance);
  const gap = Math.max(
    rounding,
    Math.min(WELD_GAP * diagonalOf(box), (WELD_SHARE * tolerance) / Math.sqrt(3)),
  );

  let triangles = 0;
  const counts = surfaces.map((surface) => {
    const own = segmentsWithin(surface, (1 - WELD_SHARE) * tolerance, LIMITS.triangles - triangles);
    checkTriangleCount((triangles += triangleCount(own)), tolerance);
    return own;
  });
  matchNeighbours(surfaces, counts, gap, origin);
  triangles = sum(counts.map(triangleCount));
  checkTriangleCount(triangles, tolerance);
  const trimmed = surfaces.map((surface, n) => {
    onProgress?.(n / surfaces.length / 2);
    return isTrimmed(surface) ? trimmedGrid([surface], counts[n], tolerance) : undefined;
  });
  triangles = sum(counts.map((own, n) => (trimmed[n] ? trimmed[n].indices.length / 3 : triangleCount(own))));
  checkTriangleCount(triangles, tolerance);
  const vertices = sum(
    counts.map(
      ([inU, inV], n) => trimmed[n]?.places.length ?? (sum(inU) + inU.length) * (sum(inV) + inV.length),
    ),
  );

  const build = (flips: readonly boolean[]): Mesh => {
    const welder = new Welder({ vertices, triangles }, gap, origin);
    let done = 0;
    const advance = (count: number): void => onProgress?.(0.5 + (done += count) / vertices / 2);
    surfaces.forEach((surface, n) => {
      if (trimmed[n]) addTrimmed(welder, surface, trimmed[n], flips[n]);
      else addSurface(welder, surface, counts[n], flips[n], advance);
      advance(trimmed[n]?.places.length ?? 0);
    });
    return trimmed.some(Boolean) ? stitched(welder.finish(), tolerance) : welder.finish();
  };
  const mesh = build(surfaces.map(() => false));
  const flips = partsFacingInward(mesh);
  // Which vertices can share a normal depends on the sides, so turning a part over means welding again.
  return flips.includes(true) ? build(flips) : mesh;
}
