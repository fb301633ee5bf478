import { centreOf, diagonalOf, type Bounds } from '../base/index.ts';
import { perDirection, type Pair } from '../spline/index.ts';
import type { Picture } from './picture.ts';
import { depthOf, pixelSizeAtDepth, type View } from './view.ts';

/** With 16-bit indices, a grid has at most 256 vertices a side; and half of that is finer than any screen. */
export const MOST_SEGMENTS = 128;

/** Densities come in steps, so that zooming rarely builds a new grid. */
const STEPS = [1, 2, 3, 4, 6, 8, 12, 16, 20, 24, 32, 48, 64, 96, MOST_SEGMENTS];

/**
 * How far, in device pixels, a chord may lie from a patch that turns by a right angle. A patch L long
 * in n cells is off by about L·(π/2) / 8n², so the cells grow with the root of its size on screen.
 */
const SAG_PIXELS = 0.2;

/** Stripes and colours show the normal's errors, which needs cells half as large. */
const ANALYSED_SAG = SAG_PIXELS / 4;

/** In CSS pixels. Smaller cells only cost, and where the grid itself is drawn, its lines need more room. */
const LEAST_CELL = { shaded: 6, wireframe: 16 };

/** Of the diagonal: the least distance at which a body is taken to be, with the eye near or inside it. */
const CLOSEST = 0.05;

export interface GridNeed {
  readonly bounds: Bounds;
  readonly patches: number;
  /** The length of a large patch in each direction, as a share of the body's diagonal. */
  readonly patchShare: Pair<number>;
}

export const vertexCount = (patches: number, [inU, inV]: Pair<number>): number =>
  patches * (inU + 1) * (inV + 1);

function wantedSegments(
  { bounds, patchShare }: GridNeed,
  views: readonly View[],
  leastCell: number,
  sag: number,
): Pair<number> {
  const diagonal = diagonalOf(bounds);
  const pixel = Math.min(
    ...views.map((view) =>
      pixelSizeAtDepth(view, Math.max(CLOSEST * diagonal, depthOf(view, centreOf(bounds)) - diagonal / 4)),
    ),
  );
  return perDirection((d) => {
    const pixels = (patchShare[d] * diagonal) / pixel;
    const smooth = Math.sqrt((pixels * views[0].pixelRatio * Math.PI) / (16 * sag));
    return Math.min(MOST_SEGMENTS, smooth, pixels / leastCell) || 1;
  });
}

/** Cells per patch for each body. */
export function chooseSegments(
  needs: readonly GridNeed[],
  views: readonly View[],
  { evaluation, style }: Pick<Picture, 'evaluation' | 'style'>,
  analysed: boolean,
): Pair<number>[] {
  const manual = evaluation.segments;
  const wanted = needs.map((need): Pair<number> =>
    manual === null
      ? wantedSegments(
          need,
          views,
          LEAST_CELL[style.wireframe ? 'wireframe' : 'shaded'],
          analysed ? ANALYSED_SAG : SAG_PIXELS,
        )
      : [manual, manual],
  );
  const settle = (count: number): number =>
    manual === null ? (STEPS.find((step) => step >= count) ?? MOST_SEGMENTS) : Math.ceil(count);
  for (let share = 1; ; share *= Math.SQRT1_2) {
    const chosen = wanted.map((counts) => perDirection((d) => settle(counts[d] * share)));
    const total = chosen.reduce((sum, counts, n) => sum + vertexCount(needs[n].patches, counts), 0);
    if (total <= evaluation.vertexBudget || share * MOST_SEGMENTS <= 1) return chosen;
  }
}
