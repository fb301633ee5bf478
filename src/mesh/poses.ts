import { centreOf, diagonalOf, LIMITS, unionOf } from '../base/index.ts';
import { evaluateOnPatch, netBounds, perDirection, type Surface } from '../spline/index.ts';
import { matchNeighbours, segmentsWithin, sum, triangleCount } from './segment-counts.ts';
import { checkTriangleCount, samplesAlong, WELD_GAP } from './tessellate.ts';

/** One surface's triangles, which suit all of its poses. Nothing is welded, since what meets in one pose may part in the next. */
export interface PosedGrid {
  readonly indices: Uint32Array<ArrayBuffer>;
  readonly vertices: number;
  verticesOf(pose: Surface): { positions: Float64Array; normals: Float32Array };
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
    const [rows, columns] = perDirection((d) => samplesAlong(surface, d, counts[n][d]));
    const indices: number[] = [];
    rows.forEach((u, i) => {
      columns.forEach((v, j) => {
        const [here, above] = [i * columns.length + j, (i - 1) * columns.length + j];
        if (u.endsCell && v.endsCell) indices.push(above - 1, here - 1, here, above - 1, here, above);
      });
    });
    const vertices = rows.length * columns.length;
    const verticesOf = (pose: Surface): ReturnType<PosedGrid['verticesOf']> => {
      const [positions, normals] = [new Float64Array(3 * vertices), new Float32Array(3 * vertices)];
      let at = 0;
      for (const u of rows) {
        for (const v of columns) {
          const { point, normal } = evaluateOnPatch(pose, u.span, v.span, u.t, v.t);
          positions.set(point, at);
          normals.set(normal, at);
          at += 3;
        }
      }
      return { positions, normals };
    };
    return { indices: Uint32Array.from(indices), vertices, verticesOf };
  });
}
