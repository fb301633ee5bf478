import { centreOf, diagonalOf, InputError, PointGrid, sameItems } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { COINCIDENT, netBounds, positionOf, type Net } from '../net.ts';
import { DIRECTIONS, type Surface } from '../surface.ts';

/** Changes the rest pose and the keys of one object alike. Throws if they would come out with different knots. */
export function inEveryPose(poses: readonly Surface[], change: (pose: Surface) => Surface): Surface[] {
  const results = poses.map(change);
  if (results.every(({ knots }) => DIRECTIONS.every((d) => sameItems(knots[d], results[0].knots[d]))))
    return results;
  throw new InputError(
    tr('its keys differ too much in shape, or in whether they are closed, to be changed alike'),
  );
}

/** The points of a new net that stand where these points of the old one did. */
export function pointsThatStayed(before: Net, indices: readonly number[], after: Net): number[] {
  if (indices.length === 0) return [];
  const box = netBounds(before);
  const grid = new PointGrid(indices.length, COINCIDENT * diagonalOf(box) || 1, centreOf(box));
  for (const index of indices) grid.intern(...positionOf(before, index));
  return Array.from({ length: after.count }, (_, index) => index).filter(
    (index) => grid.find(...positionOf(after, index)) >= 0,
  );
}
