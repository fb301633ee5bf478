import { centreOf, diagonalOf, type Bounds } from '../base/index.ts';
import { perDirection, type Pair } from '../spline/index.ts';
import type { Evaluation } from './picture.ts';
import { depthOf, pixelSizeAtDepth, type View } from './view.ts';

/** With 16-bit indices, a grid has at most 256 vertices a side; and half of that is finer than any screen. */
export const MOST_SEGMENTS = 128;

/** Densities come in steps, so that zooming rarely builds a new grid. */
const STEPS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, MOST_SEGMENTS];

/** Of a body's diagonal on screen. Larger cells show in the silhouette; smaller ones only cost. */
const CELL_PIXELS = 9;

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

function wantedSegments({ bounds, patchShare }: GridNeed, views: readonly View[]): Pair<number> {
  const diagonal = diagonalOf(bounds);
  const pixel = Math.min(
    ...views.map((view) =>
      pixelSizeAtDepth(view, Math.max(CLOSEST * diagonal, depthOf(view, centreOf(bounds)) - diagonal / 4)),
    ),
  );
  return perDirection((d) =>
    Math.min(MOST_SEGMENTS, (patchShare[d] * diagonal) / (pixel * CELL_PIXELS) || 1),
  );
}

/** Cells per patch for each body. */
export function chooseSegments(
  needs: readonly GridNeed[],
  views: readonly View[],
  evaluation: Evaluation,
): Pair<number>[] {
  const manual = evaluation.segments;
  const wanted = needs.map((need): Pair<number> =>
    manual === null ? wantedSegments(need, views) : [manual, manual],
  );
  const settle = (count: number): number =>
    manual === null ? (STEPS.find((step) => step >= count) ?? MOST_SEGMENTS) : Math.ceil(count);
  for (let share = 1; ; share *= Math.SQRT1_2) {
    const chosen = wanted.map((counts) => perDirection((d) => settle(counts[d] * share)));
    const total = chosen.reduce((sum, counts, n) => sum + vertexCount(needs[n].patches, counts), 0);
    if (total <= evaluation.vertexBudget || share * MOST_SEGMENTS <= 1) return chosen;
  }
}
