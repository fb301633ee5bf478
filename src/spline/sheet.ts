import { checkStructure } from './build-surface.ts';
import { clampedKnots, greville } from './knots.ts';
import { createNet } from './net.ts';
import { perDirection, type Pair, type Structure, type Surface } from './surface.ts';

/** `pointAt` gives control point (i, j), with or without a weight. */
export function surfaceFrom(
  structure: Structure,
  pointAt: (i: number, j: number) => ArrayLike<number>,
): Surface {
  const [rows, columns] = structure.size;
  const net = createNet(rows * columns, (index) => pointAt(Math.floor(index / columns), index % columns));
  return { degree: structure.degree, size: structure.size, knots: structure.knots, net };
}

/** A clamped surface. `pointAt` is asked for the control point that belongs to each (u, v) in [0, 1]². */
export function sheet(
  size: Pair<number>,
  degree: Pair<number>,
  pointAt: (u: number, v: number) => ArrayLike<number>,
): Surface {
  checkStructure({ size, degree });
  const knots = perDirection((d) => clampedKnots(size[d], degree[d]));
  return surfaceFrom({ size, degree, knots }, (i, j) =>
    pointAt(greville(knots[0], degree[0], i), greville(knots[1], degree[1], j)),
  );
}
