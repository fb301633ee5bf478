import { cross, dot, length, subtract, type Vec3 } from '../base/index.ts';
import { positionOf, type Net, type Surface } from '../spline/index.ts';

/** The cosine of the largest turn that counts as smooth. Around a sharper one, such as a spike, the net may fold on its way back. */
const SMOOTH = 0.9;

const AROUND = [-2, -1, 0, 1, 2];

/** Per corner of each cell, the cosine of the net's larger turn from the two corners before it. NaN at a pole. */
function turnsOf(size: Surface['size'], net: Net): number[][] {
  const at = (i: number, j: number): Vec3 => positionOf(net, i * size[1] + j);
  // Each cell has two corners in each direction, so corner (a, b) is in cell (⌊a/2⌋, ⌊b/2⌋).
  const normals = Array.from({ length: 2 * (size[0] - 1) }, (_, a) =>
    Array.from({ length: 2 * (size[1] - 1) }, (_, b) => {
      const [i, j, row, column] = [a >> 1, b >> 1, (a + 1) >> 1, (b + 1) >> 1];
      return cross(subtract(at(i + 1, column), at(i, column)), subtract(at(row, j + 1), at(row, j)));
    }),
  );
  const cosine = (a: Vec3, b: Vec3): number => dot(a, b) / (length(a) * length(b));
  return normals.map((row, a) =>
    row.map((normal, b) =>
      Math.min(cosine(normal, normals[Math.max(0, a - 1)][b]), cosine(normal, row[Math.max(0, b - 1)])),
    ),
  );
}

/** A test of whether another net turns by more than a right angle anywhere that this surface's net is smooth. */
export function foldFinder({ size, net }: Surface): (moved: Net) => boolean {
  const before = turnsOf(size, net);
  const wasSmooth = (a: number, b: number): boolean =>
    AROUND.every((i) => AROUND.every((j) => (before[a + i]?.[b + j] ?? 1) > SMOOTH));
  return (moved) => turnsOf(size, moved).some((row, a) => row.some((turn, b) => turn < 0 && wasSmooth(a, b)));
}
