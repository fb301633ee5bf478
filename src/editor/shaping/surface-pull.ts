import { add, AXES, type Vec3 } from '../../base/index.ts';
import { mirrorOf, placesOf, type Edit } from '../../scene/index.ts';
import { actingPoints, positionOf, reflected } from '../../spline/index.ts';
import { findSpline } from '../derived.ts';
import type { EditorState, SurfacePlace } from '../state.ts';
import { editable, PointMove } from './point-move.ts';
import { pinnedPlaces } from './reach.ts';

/** A spot where the free points have less than this share in all would send them flying. */
const LEAST_HOLD = 0.02;

/**
 * The edits that move a spot of the surface by an offset, with the least sum of squared moves of the control points: each
 * moves in proportion to its share of the spot. Welded points and mirror images count as one, and pinned ones stay.
 */
export function surfacePull(state: EditorState, { id, at }: SurfacePlace): (offset: Vec3) => Edit[] {
  const stored = findSpline(state.scene.objects, id);
  if (!stored) return () => [];
  const object = editable(stored, state);
  const acting = actingPoints(object, at);
  const points = new Map([[id, Uint32Array.from(acting, ({ index }) => index)]]);
  const move = new PointMove(state, { id, index: acting[0].index }, { points });
  const isPinned = pinnedPlaces(move.objects, state);

  // A point and its mirror image are one unknown, which stands on the plane's upper side.
  const mirror = state.scene.symmetry && mirrorOf(state.scene.symmetry);
  const folded = (point: Vec3): Vec3 =>
    mirror && point[mirror.axis] < mirror.at ? reflected(point, mirror) : point;
  const { grid, tolerance } = placesOf(
    [object],
    Float64Array.from(acting.flatMap(({ index }) => folded(positionOf(object.net, index)))),
  );
  const signAt = (point: Vec3, axis: number): number =>
    mirror?.axis !== axis
      ? 1
      : Math.abs(point[axis] - mirror.at) <= tolerance
        ? 0
        : Math.sign(point[axis] - mirror.at);
  const shares = AXES.map(() => new Float64Array(grid.count));
  for (const { index, share } of acting) {
    const point = positionOf(object.net, index);
    if (!isPinned(point))
      for (const axis of AXES) shares[axis][grid.find(...folded(point))] += share * signAt(point, axis);
  }
  const squares = shares.map((own) => own.reduce((sum, share) => sum + share * share, 0));
  return (offset) =>
    move.map((point) => {
      const unknown = grid.find(...folded(point));
      const [x, y, z] = AXES.map((axis) =>
        unknown < 0 || squares[axis] < LEAST_HOLD ** 2
          ? 0
          : (offset[axis] * shares[axis][unknown] * signAt(point, axis)) / squares[axis],
      );
      return add(point, [x, y, z]);
    });
}
