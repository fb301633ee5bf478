/** A curve is held as a surface that is one point wide, of degree 0 in v. So all that works along u works on it too. */
import { createNet } from './net.ts';
import { DIRECTIONS, type Direction, type Structure, type Surface } from './surface.ts';

export const isCurve = ({ degree, size }: Pick<Structure, 'degree' | 'size'>): boolean =>
  degree[1] === 0 && size[1] === 1;

export const directionsOf = (structure: Pick<Structure, 'degree' | 'size'>): readonly Direction[] =>
  isCurve(structure) ? [0] : DIRECTIONS;

export const curveStructure = (degree: number, knots: readonly number[], count: number): Structure => ({
  degree: [degree, 0],
  size: [count, 1],
  knots: [knots, [0, 1]],
});

export const curveFrom = (
  degree: number,
  knots: readonly number[],
  points: readonly ArrayLike<number>[],
): Surface => ({
  ...curveStructure(degree, knots, points.length),
  net: createNet(points.length, (index) => points[index]),
});
