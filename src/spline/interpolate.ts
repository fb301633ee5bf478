import { basisAt } from './basis.ts';
import { findSpan, greville } from './knots.ts';
import { controlPoints, createNet } from './net.ts';
import { sheet } from './sheet.ts';
import { DIRECTIONS, type Pair, type Surface } from './surface.ts';

/**
 * Turns values at the Greville abscissae into coefficients, in place, for every line of a net at once.
 * The system is banded and totally positive, so elimination needs no pivoting.
 */
function solveLines(knots: readonly number[], degree: number, lines: readonly (readonly number[][])[]): void {
  const count = lines[0].length;
  // Entry (i, j) stands at band[i][j − i + degree].
  const band = Array.from({ length: count }, (_, i) => {
    const t = greville(knots, degree, i);
    const span = findSpan(knots, degree, t);
    const row = new Float64Array(2 * degree + 1);
    basisAt(knots, degree, span, t, 0, row.subarray(span - i));
    return row;
  });
  const subtractRow = (to: number, from: number, factor: number): void => {
    for (const line of lines) for (let c = 0; c < 3; c++) line[to][c] -= factor * line[from][c];
  };
  for (let j = 0; j < count; j++) {
    for (let i = j + 1; i < Math.min(count, j + degree + 1); i++) {
      const factor = band[i][j - i + degree] / band[j][degree];
      for (let k = 0; k <= degree; k++) band[i][j - i + degree + k] -= factor * band[j][degree + k];
      subtractRow(i, j, factor);
    }
  }
  for (let j = count - 1; j >= 0; j--) {
    for (const line of lines) for (let c = 0; c < 3; c++) line[j][c] /= band[j][degree];
    for (let i = Math.max(0, j - degree); i < j; i++) subtractRow(i, j, band[i][j - i + degree]);
  }
}

/** A clamped surface that passes through `pointAt` at the Greville abscissae of [0, 1]². */
export function interpolate(
  size: Pair<number>,
  degree: Pair<number>,
  pointAt: (u: number, v: number) => ArrayLike<number>,
): Surface {
  const surface = sheet(size, degree, pointAt);
  const points = controlPoints(surface.net);
  for (const d of DIRECTIONS) {
    const pointOf = (line: number, n: number): number[] =>
      points[d === 0 ? n * size[1] + line : line * size[1] + n];
    const lines = Array.from({ length: size[1 - d] }, (_, line) =>
      Array.from({ length: size[d] }, (_, n) => pointOf(line, n)),
    );
    solveLines(surface.knots[d], degree[d], lines);
  }
  return { ...surface, net: createNet(points.length, (index) => points[index]) };
}
