import {
  addScaled,
  centreOf,
  clamp,
  cross,
  diagonalOf,
  distance,
  dot,
  length,
  overlap,
  PointGrid,
  scale,
  unionOf,
  boundsOfPoints,
  type Bounds,
  type Vec3,
} from '../base/index.ts';
import {
  borderCurve,
  borderPoints,
  BORDERS,
  closestPlace,
  COINCIDENT,
  domainOf,
  jetAt,
  netBounds,
  placeOnBorder,
  type Border,
  type Surface,
} from '../spline/index.ts';

/** Where two borders run together. */
export interface Seam {
  readonly points: readonly Vec3[];
  /** The largest, over its points. */
  readonly gap: number;
  /** In degrees, by which the surface turns across it at most. */
  readonly angle: number;
}

const STEPS = 32;

/** Borders are taken to be meant as one if most of one lies this close to the other: of the model's diagonal, and of its own length. */
const REACH = { ofModel: 0.02, ofBorder: 0.1 };
const MOSTLY = 0.8;

interface Edge {
  readonly surface: Surface;
  readonly border: Border;
  readonly points: readonly Vec3[];
  readonly box: Bounds;
}

const boxOf = (surfaces: readonly Surface[]): Bounds => unionOf(surfaces.map(({ net }) => netBounds(net)));

/** Without the poles. */
function edgesOf(surfaces: readonly Surface[], steps: number): Edge[] {
  const least = COINCIDENT * diagonalOf(boxOf(surfaces));
  return surfaces
    .flatMap((surface) =>
      BORDERS.map((border) => ({ surface, border, points: borderPoints(surface, border, steps) })),
    )
    .map((edge) => ({ ...edge, box: boundsOfPoints(edge.points.flat(), 3) }))
    .filter(({ box }) => diagonalOf(box) > least);
}

/** Whether some border meets no other. One that meets two counts as free. */
export function hasFreeBorder(surfaces: readonly Surface[]): boolean {
  const [edges, box] = [edgesOf(surfaces, 2), boxOf(surfaces)];
  const grid = new PointGrid(edges.length, COINCIDENT * diagonalOf(box) || 1, centreOf(box));
  const middles = edges.map(({ points }) => grid.intern(...points[1]));
  const counts = new Uint32Array(grid.count);
  for (const middle of middles) counts[middle]++;
  return counts.includes(1);
}

function parameterOf({ surface, border }: Edge, step: number): number {
  const [start, end] = domainOf(surface)[border.along];
  return start + ((end - start) * step) / STEPS;
}

/** In the tangent plane, square to the border, and into the surface. */
function inward({ surface, border }: Edge, t: number): Vec3 {
  const { first } = jetAt(surface, placeOnBorder(surface, border, t));
  const [along, across] = [first[border.along], first[1 - border.along]];
  return scale(addScaled(across, along, -dot(across, along) / dot(along, along)), border.end === 0 ? 1 : -1);
}

function seamAlong(own: Edge, other: Edge, size: number): Seam | undefined {
  const reach = Math.min(REACH.ofModel * size, REACH.ofBorder * diagonalOf(own.box));
  if (
    own.points.filter((point) => overlap({ min: point, max: point }, other.box, 2 * reach)).length <
    MOSTLY * STEPS
  )
    return undefined;
  const curve = borderCurve(other.surface, other.border);
  const feet = own.points.map((point) => {
    const gaps = other.points.map((each) => distance(each, point));
    return closestPlace(curve, point, [parameterOf(other, gaps.indexOf(Math.min(...gaps))), 0]);
  });
  if (feet.filter(({ gap }) => gap <= reach).length < MOSTLY * STEPS) return undefined;
  // At its ends a border may run into a pole, where it has no angle.
  const angles = feet.slice(1, -1).map(({ at }, n) => {
    const [a, b] = [inward(own, parameterOf(own, n + 1)), inward(other, at[0])];
    return length(a) * length(b) > 0 ? (Math.atan2(length(cross(a, b)), -dot(a, b)) * 180) / Math.PI : 0;
  });
  return {
    points: own.points,
    gap: Math.max(...feet.map(({ gap }) => gap)),
    angle: clamp(Math.max(...angles), 0, 180),
  };
}

/** Between surfaces, and where one closes on itself. Gaps and angles are measured at 33 places along each. */
export function seamsOf(surfaces: readonly Surface[]): Seam[] {
  const [edges, size] = [
    edgesOf(surfaces, STEPS).sort((a, b) => a.box.min[0] - b.box.min[0]),
    diagonalOf(boxOf(surfaces)),
  ];
  const seams: Seam[] = [];
  edges.forEach((a, n) => {
    for (let k = n + 1; k < edges.length && edges[k].box.min[0] <= a.box.max[0] + REACH.ofModel * size; k++) {
      const b = edges[k];
      const adjacent = a.surface === b.surface && a.border.along !== b.border.along;
      const seam =
        !adjacent &&
        overlap(a.box, b.box, REACH.ofModel * size) &&
        (seamAlong(a, b, size) ?? seamAlong(b, a, size));
      if (seam) seams.push(seam);
    }
  });
  return seams;
}
