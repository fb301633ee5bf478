/** The triangles of a trimmed surface, in its domain. Each lies within one cell of the grid, and so within its tolerance. */
import Constrainautor from '@kninnug/constrainautor';
import Delaunator from 'delaunator';
import { boundsOfPoints, clamp, diagonalOf, type Vec3 } from '../../base/index.ts';
import {
  domainOf,
  findSpan,
  insideTest,
  netBounds,
  parametersAlong,
  perDirection,
  pointAt,
  trimPolygons,
  type Pair,
  type Surface,
} from '../../spline/index.ts';
import { samplesAlong, type SegmentCounts } from '../segment-counts.ts';

export interface PatchPlace {
  readonly spans: Pair<number>;
  readonly at: Pair<number>;
}

/** Counter-clockwise in (u, v). */
export interface DomainTriangles {
  readonly places: readonly PatchPlace[];
  readonly indices: readonly number[];
}

/** In cells. A point this near a line of the grid lies on it, and two this near each other are one. */
const SNAP = 1e-5;

/** Of a trim curve's size: small holes stay round under any tolerance, which keeps areas to a few parts in a thousand. */
const MOST_SAG = 1 / 1000;

/** Each side of the polygon, cut where it crosses a line of the grid. Points are in cells. */
function cutAtGrid(polygon: readonly Vec3[], lines: Pair<readonly number[]>): Vec3[] {
  const inCells = (t: number, d: number): number => {
    const own = lines[d];
    const cell = findSpan(own, 0, t);
    const place = clamp(cell + (t - own[cell]) / (own[cell + 1] - own[cell]), 0, own.length - 1);
    return Math.abs(place - Math.round(place)) < SNAP ? Math.round(place) : place;
  };
  return polygon.flatMap((from, n) => {
    const to = polygon[(n + 1) % polygon.length];
    const shares = [0];
    lines.forEach((own, d) => {
      const [low, high] = [Math.min(from[d], to[d]), Math.max(from[d], to[d])];
      if (inCells(low, d) === inCells(high, d)) return;
      for (let line = findSpan(own, 0, low); own[line] < high; line++)
        if (own[line] > low) shares.push((own[line] - from[d]) / (to[d] - from[d]));
    });
    return shares
      .sort((a, b) => a - b)
      .map((share): Vec3 => [
        inCells(from[0] + share * (to[0] - from[0]), 0),
        inCells(from[1] + share * (to[1] - from[1]), 1),
        0,
      ]);
  });
}

/** Delaunay triangles that have the outline and the grid's lines as edges, over the polygons and around them. */
function triangulated(
  polygons: readonly (readonly Vec3[])[],
  cells: Pair<number>,
): { points: number[]; corners: Uint32Array } {
  // A frame keeps the outline off the hull, where rounding would leave slivers.
  const far = 2 * Math.max(...cells);
  const points = [-far, -far, 2 * far, -far, 2 * far, 2 * far, -far, 2 * far];
  const known = new Map<string, number>();
  const onLines = perDirection((d) => Array.from({ length: cells[d] + 1 }, (): number[] => []));
  const add = (x: number, y: number): number => {
    const fresh = points.push(x, y) / 2 - 1;
    if (Number.isInteger(x)) onLines[0][x].push(fresh);
    if (Number.isInteger(y)) onLines[1][y].push(fresh);
    return fresh;
  };
  const keyOf = (x: number, y: number): string => `${Math.round(x / SNAP)} ${Math.round(y / SNAP)}`;
  const edges: [number, number][] = [];
  for (const polygon of polygons) {
    const numbers = polygon.map(([x, y]) => {
      const key = keyOf(x, y);
      const number = known.get(key) ?? add(x, y);
      known.set(key, number);
      return number;
    });
    numbers.forEach((from, n) => {
      const to = numbers[(n + 1) % numbers.length];
      const alongLine = [0, 1].some(
        (d) => points[2 * from + d] === points[2 * to + d] && Number.isInteger(points[2 * to + d]),
      );
      if (from !== to && !alongLine) edges.push([from, to]);
    });
  }
  const inside = insideTest(polygons);
  const onOutline = new Set(
    onLines[0].flatMap((line, x) =>
      line
        .filter((point) => Number.isInteger(points[2 * point + 1]))
        .map((point) => x * (cells[1] + 1) + points[2 * point + 1]),
    ),
  );
  for (let x = 0; x <= cells[0]; x++)
    for (let y = 0; y <= cells[1]; y++) if (inside(x, y) && !onOutline.has(x * (cells[1] + 1) + y)) add(x, y);
  onLines.forEach((lines, d) => {
    for (const line of lines) {
      const along = (point: number): number => points[2 * point + 1 - d];
      line.sort((a, b) => along(a) - along(b));
      for (let n = 1; n < line.length; n++)
        if (along(line[n]) - along(line[n - 1]) <= 1) edges.push([line[n - 1], line[n]]);
    }
  });

  const delaunay = new Delaunator(Float64Array.from(points));
  const constrained = new Constrainautor(delaunay);
  for (const [from, to] of edges) {
    try {
      constrained.constrainOne(from, to);
    } catch {
      // Loops from files cross themselves a little at their corners. The triangles there follow one of the two sides.
    }
  }
  return { points, corners: delaunay.triangles };
}

/** Of a surface in all of these poses, which share their knots and trims. */
export function trimmedGrid(
  poses: readonly Surface[],
  counts: SegmentCounts,
  tolerance: number,
): DomainTriangles {
  const [surface] = poses;
  const domain = domainOf(surface);
  const samples = perDirection((d) => samplesAlong(surface, d, counts[d]));
  const ends = perDirection((d) => samples[d].filter(({ endsCell }) => endsCell));
  const lines = perDirection((d) => [samples[d][0].t, ...ends[d].map(({ t }) => t)]);
  const largest = poses.reduce((a, b) =>
    diagonalOf(netBounds(b.net)) > diagonalOf(netBounds(a.net)) ? b : a,
  );
  const image = ([u, v]: Vec3): Vec3 => pointAt(largest, clamp(u, ...domain[0]), clamp(v, ...domain[1]));
  const sagOf = (curve: Surface): number => {
    const box = boundsOfPoints(
      parametersAlong(curve, 0, 1, 4, 4).flatMap((t) => image(pointAt(curve, t, 0))),
      3,
    );
    return clamp(MOST_SAG * diagonalOf(box), tolerance / 16, tolerance / 2);
  };
  const polygons = trimPolygons(surface, image, sagOf).map((polygon) => cutAtGrid(polygon, lines));
  const { points, corners } = triangulated(
    polygons,
    perDirection((d) => ends[d].length),
  );

  const inside = insideTest(polygons);
  const [places, indices]: [PatchPlace[], number[]] = [[], []];
  const latest = new Int32Array(points.length / 2).fill(-1);
  for (let corner = 0; corner < corners.length; corner += 3) {
    // Delaunator's triangles run clockwise.
    const triangle = [corners[corner], corners[corner + 2], corners[corner + 1]];
    const middle = perDirection(
      (d) => (points[2 * triangle[0] + d] + points[2 * triangle[1] + d] + points[2 * triangle[2] + d]) / 3,
    );
    if (Math.min(...triangle) < 4 || !inside(...middle)) continue;
    const spans = perDirection((d) => ends[d][Math.min(Math.floor(middle[d]), ends[d].length - 1)].span);
    for (const point of triangle) {
      // At a crease, each patch needs a vertex of its own.
      const known = places[latest[point]] as PatchPlace | undefined;
      if (known?.spans[0] !== spans[0] || known.spans[1] !== spans[1]) {
        const at = perDirection((d) => {
          const cell = Math.min(Math.floor(points[2 * point + d]), ends[d].length - 1);
          const share = points[2 * point + d] - cell;
          return lines[d][cell] * (1 - share) + lines[d][cell + 1] * share;
        });
        latest[point] = places.push({ spans, at }) - 1;
      }
      indices.push(latest[point]);
    }
  }
  return { places, indices };
}
