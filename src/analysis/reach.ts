import { diagonalOf, unionOf } from '../base/index.ts';
import { netBounds, type Surface } from '../spline/index.ts';

/** Surface further off than this many diagonals of the splines' box counts as absent. */
const REACH = 10;

export const reachOf = (surfaces: readonly Surface[]): number =>
  REACH * (diagonalOf(unionOf(surfaces.map(({ net }) => netBounds(net)))) || 1);
