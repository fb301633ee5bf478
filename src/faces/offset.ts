import { addScaled, diagonalOf, distance, type Vec3 } from '../base/index.ts';
import {
  evaluate,
  netBounds,
  parametersAlong,
  perDirection,
  pointAt,
  surfaceFrom,
  type Surface,
} from '../spline/index.ts';
import { cubicKnots, cubicThrough } from './fit-cubics.ts';

/** Of its size. */
const OFFSET_ERROR = 1e-5;

/** It is refined no further once it has so many patches. */
const MOST_PATCHES = 4000;

/** No spline is the exact offset of another. This one is bicubic, over the same parameters. */
export function offsetSurface(surface: Surface, height: number): Surface {
  const at = (u: number, v: number): Vec3 => {
    const { point, normal } = evaluate(surface, u, v);
    return addScaled(point, normal, height);
  };
  const inCubics = (points: readonly Vec3[]): Vec3[] =>
    points.map((point, n) =>
      n % 3 === 0 ? point : cubicThrough(points.slice(n - (n % 3), n - (n % 3) + 4))[n % 3],
    );
  for (let parts = 1; ; parts *= 2) {
    const [breaks, nodes, halves] = [1, 3, 2].map((steps) =>
      perDirection((d) => parametersAlong(surface, d, steps * parts)),
    );
    const rows = nodes[0].map((u) => inCubics(nodes[1].map((v) => at(u, v))));
    const columns = nodes[1].map((_, j) => inCubics(rows.map((row) => row[j])));
    const fitted = surfaceFrom(
      {
        degree: [3, 3],
        size: perDirection((d) => nodes[d].length),
        knots: perDirection((d) => cubicKnots(breaks[d])),
      },
      (i, j) => columns[j][i],
    );
    const allowed = OFFSET_ERROR * diagonalOf(netBounds(fitted.net));
    const close = halves[0].every((u) =>
      halves[1].every((v) => distance(pointAt(fitted, u, v), at(u, v)) <= allowed),
    );
    if (close || breaks[0].length * breaks[1].length > MOST_PATCHES / 4) return fitted;
  }
}
