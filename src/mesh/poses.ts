import { centreOf, diagonalOf, LIMITS, unionOf } from '../base/index.ts';
import { evaluateOnPatch, isTrimmed, netBounds, perDirection, type Surface } from '../spline/index.ts';
import {
  matchNeighbours,
  samplesAlong,
  segmentsWithin,
  sum,
  triangleCount,
  type SegmentCounts,
} from './segment-counts.ts';
import { checkTriangleCount, WELD_GAP } from './tessellate.ts';
import { trimmedGrid, type DomainTriangles } from './trimmed/trimmed-grid.ts';

/** One surface's triangles, which suit all of its poses. Nothing is welded, since what meets in one pose may part in the next. */
export interface PosedGrid {
  readonly indices: Uint32Array<ArrayBuffer>;
  readonly vertices: number;
  verticesOf(pose: Surface): { positions: Float64Array; normals: Float32Array };
}

function wholeGrid(surface: Surface, counts: SegmentCounts): DomainTriangles {
  const [rows, columns] = perDirection((d) => samplesAlong(surface, d, counts[d]));
  const indices: number[] = [];
  const places = rows.flatMap((u, i) =>
    columns.map((v, j) => {
      const [here, above] = [i * columns.length + j, (i - 1) * columns.length + j];
      if (u.endsCell && v.endsCell) indices.push(above - 1, here - 1, here, above - 1, here, above);
      return { spans: [u.span, v.span], at: [u.t, v.t] } as const;
    }),
  );
  return { places, indices };
}

/** `poses` holds the same surfaces again and again. In each of them, every triangle is within the tolerance. */
export function gridsForPoses(poses: readonly (readonly Surface[])[], tolerance: number): PosedGrid[] {
  const [surfaces] = poses;
  const counts = surfaces.map((_, n) =>
    poses
      .map((pose) => segmentsWithin(pose[n], tolerance, LIMITS.triangles))
      .reduce((most, own) => [
        most[0].map((count, s) => Math.max(count, own[0][s])),
        most[1].map((count, s) => Math.max(count, own[1][s])),
      ]),
  );
  checkTriangleCount(sum(counts.map(triangleCount)), tolerance);
  const box = unionOf(surfaces.map(({ net }) => netBounds(net)));
  matchNeighbours(surfaces, counts, WELD_GAP * (diagonalOf(box) || 1), centreOf(box));
  return surfaces.map((surface, n) => {
    const { places, indices } = isTrimmed(surface)
      ? trimmedGrid(
          poses.map((pose) => pose[n]),
          counts[n],
          tolerance,
        )
      : wholeGrid(surface, counts[n]);
    const verticesOf = (pose: Surface): ReturnType<PosedGrid['verticesOf']> => {
      const [positions, normals] = [new Float64Array(3 * places.length), new Float32Array(3 * places.length)];
      places.forEach(({ spans, at }, vertex) => {
        const { point, normal } = evaluateOnPatch(pose, ...spans, ...at);
        positions.set(point, 3 * vertex);
        normals.set(normal, 3 * vertex);
      });
      return { positions, normals };
    };
    return { indices: Uint32Array.from(indices), vertices: places.length, verticesOf };
  });
}
