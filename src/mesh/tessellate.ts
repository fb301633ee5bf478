import {
  boundsOfPoints,
  centreOf,
  diagonalOf,
  formatCount,
  InputError,
  length,
  LIMITS,
  rounded,
  scale,
  unionOf,
} from '../base/index.ts';
import {
  domainOf,
  evaluate,
  evaluateLocal,
  gatherPatch,
  multiplicity,
  netBounds,
  patchBuffer,
  patchSpans,
  perDirection,
  type Direction,
  type Surface,
} from '../spline/index.ts';
import type { Mesh } from './mesh.ts';
import { partsFacingInward } from './orient.ts';
import { matchNeighbours, segmentsWithin, sum, triangleCount, type SegmentCounts } from './segment-counts.ts';
import { Welder } from './welder.ts';

/** Of the diagonal. Seams in files written with six or seven digits are this far apart. */
export const WELD_GAP = 1e-6;

/** The part of the tolerance that welding may use up. The triangles get the rest. */
const WELD_SHARE = 0.02;

/** Samples per side with which a surface's box is found. It sets a default, so it need not be exact. */
const BOX_SAMPLES = 24;

interface Sample {
  readonly span: number;
  readonly t: number;
  /** Whether a cell lies between the sample before and this one. Across a crease none does. */
  readonly endsCell: boolean;
}

export function samplesAlong(surface: Surface, d: Direction, counts: readonly number[]): Sample[] {
  const knots = surface.knots[d];
  return patchSpans(surface)[d].flatMap((span, s) => {
    const ownStart = s === 0 || multiplicity(knots, span) >= surface.degree[d];
    const samples: Sample[] = [];
    for (let step = ownStart ? 0 : 1; step <= counts[s]; step++) {
      const share = step / counts[s];
      samples.push({ span, t: knots[span] * (1 - share) + knots[span + 1] * share, endsCell: step > 0 });
    }
    return samples;
  });
}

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

/** The diagonal of the box around the surfaces themselves, which can be much smaller than their nets'. */
export function surfaceDiagonal(surfaces: readonly Surface[]): number {
  const steps = Math.max(2, Math.round(BOX_SAMPLES / Math.sqrt(surfaces.length)));
  const boxes = surfaces.map((surface) => {
    const [[u0, u1], [v0, v1]] = domainOf(surface);
    const points: number[] = [];
    for (let i = 0; i <= steps; i++) {
      for (let j = 0; j <= steps; j++) {
        points.push(...evaluate(surface, u0 + ((u1 - u0) * i) / steps, v0 + ((v1 - v0) * j) / steps).point);
      }
    }
    return boundsOfPoints(points, 3);
  });
  return diagonalOf(unionOf(boxes));
}

export function checkTriangleCount(triangles: number, tolerance: number): void {
  if (triangles <= LIMITS.triangles) return;
  throw new InputError(
    `a tolerance of ${rounded(tolerance)} takes the mesh past the limit of ${formatCount(LIMITS.triangles)} ` +
      '(20 million) triangles; choose a larger tolerance',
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
  const vertices = sum(counts.map(([inU, inV]) => (sum(inU) + inU.length) * (sum(inV) + inV.length)));

  const build = (flips: readonly boolean[]): Mesh => {
    const welder = new Welder({ vertices, triangles }, gap, origin);
    let done = 0;
    surfaces.forEach((surface, n) => {
      addSurface(welder, surface, counts[n], flips[n], (cells) => onProgress?.((done += cells) / vertices));
    });
    return welder.finish();
  };
  const mesh = build(surfaces.map(() => false));
  const flips = partsFacingInward(mesh);
  // Which vertices can share a normal depends on the sides, so turning a part over means welding again.
  return flips.includes(true) ? build(flips) : mesh;
}
