/** The bounds and cells that blobs choose for themselves. */
import { AXES, boundsOfPoints, clamp, isEmpty, LIMITS, vectorAt, type Bounds } from '../base/index.ts';
import {
  cornersAround,
  islandsOf,
  neighboursOf,
  radiusAtLevel,
  type Falloff,
  type Primitive,
} from '../field/index.ts';
import { cubeBounds } from './field-base.ts';

interface Levels {
  readonly falloff: Falloff;
  readonly threshold: number;
}

export interface BlobGrid {
  readonly primitives: readonly Primitive[];
  readonly bounds: Bounds;
  readonly cells: number;
  /** Whether the limit of cells leaves the smallest blob too few. */
  readonly tooCoarse: boolean;
}

/** Of each side, so that the surface closes within the bounds. */
const MARGIN = 0.04;

/** Along the whole. With more than `plenty`, islands get grids of their own, and a blob only as many as it must have. */
const CELLS = { least: 56, plenty: 192 };

/** In radii. A blob that is too weak to show by itself acts at about `weak`, and one that barely shows counts as `least`. */
const SHOWN = { weak: 0.4, least: 0.03 };

/** In radii: how large a blob looks by itself, or a negative one's hollow. */
export function shownShare(
  { strength }: Pick<Primitive, 'strength'>,
  { falloff, threshold }: Levels,
): number {
  return Math.max(SHOWN.least, radiusAtLevel(falloff, threshold / Math.abs(strength)) || SHOWN.weak);
}

/** Of the largest ball within it. Such a ball always holds a point of a grid whose cells are no longer. */
const innerRadius = (primitive: Primitive, levels: Levels): number =>
  shownShare(primitive, levels) *
  Math.min(...primitive.radii) *
  Math.sqrt(3 ** (1 - Math.max(1, ...primitive.exponents)));

const longestSide = ({ min, max }: Bounds): number => Math.max(...AXES.map((axis) => max[axis] - min[axis]));

export function cellsFor(
  primitives: readonly Primitive[],
  levels: Levels,
  bounds: Bounds,
  least = CELLS.least,
): Pick<BlobGrid, 'cells' | 'tooCoarse'> {
  const smallest = primitives.reduce((radius, each) => Math.min(radius, innerRadius(each, levels)), Infinity);
  const needed = Math.ceil(longestSide(bounds) / smallest);
  return {
    cells: clamp(Math.max(needed, Math.min(2 * needed, CELLS.plenty)), least, LIMITS.gridCells),
    tooCoarse: needed > LIMITS.gridCells,
  };
}

function boundsAround(corners: readonly (readonly number[])[]): Bounds | undefined {
  const box = boundsOfPoints(corners.flat(), 3);
  const [min, max] = [-1, 1].map((sign) =>
    vectorAt(
      AXES.map(
        (axis) => (sign < 0 ? box.min : box.max)[axis] + sign * MARGIN * (box.max[axis] - box.min[axis]),
      ),
      0,
    ),
  );
  return isEmpty(box) ? undefined : { min, max };
}

/** One grid for all, and the grids to mesh them on: where that one would be large, one for each island that can show. */
export function blobGrids(
  primitives: readonly Primitive[],
  levels: Levels,
): { whole: BlobGrid; parts: BlobGrid[] } {
  const neighbours = neighboursOf(primitives, levels.falloff);
  const corners = cornersAround(primitives, neighbours, levels.falloff, levels.threshold);
  const unseen = primitives.map(({ centre, radii }) =>
    [-1, 1].flatMap((sign) => centre.map((value) => value + sign * Math.max(...radii))),
  );
  const bounds = boundsAround(corners) ?? boundsAround(unseen) ?? cubeBounds(1);
  const whole = { primitives, bounds, ...cellsFor(primitives, levels, bounds) };
  if (whole.cells < CELLS.plenty) return { whole, parts: [whole] };
  const parts = islandsOf(neighbours).flatMap((members): BlobGrid[] => {
    const own = boundsAround(members.map((n) => corners[n]));
    if (!own) return [];
    const some = members.map((n) => primitives[n]);
    const least = Math.ceil((CELLS.least * longestSide(own)) / longestSide(bounds));
    return [{ primitives: some, bounds: own, ...cellsFor(some, levels, own, least) }];
  });
  return { whole, parts };
}
