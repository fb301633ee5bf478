import { add, boundsOfPoints, centreOf, memoLatest, rotated, subtract, type Vec3 } from '../../base/index.ts';
import { positionsOf, type Edit, type PointSet, type SplineObject } from '../../scene/index.ts';
import { checkPoint, mapPositions, type Net } from '../../spline/index.ts';
import { boundsOf, nettedObjects, posedSelection, selectedSplines } from '../derived.ts';
import type { EditorState } from '../state.ts';
import { PointMove } from './point-move.ts';

export type PointMap = (point: Vec3) => Vec3;

/** With their keys, so that an animation goes along. */
export function mappedObject(object: SplineObject, change: PointMap): SplineObject {
  const mapped = (net: Net): Net =>
    mapPositions(net, (point) => {
      const target = change(point);
      checkPoint(target);
      return target;
    });
  return {
    ...object,
    net: mapped(object.net),
    keys:
      object.keys.length === 0 ? object.keys : object.keys.map((key) => ({ ...key, net: mapped(key.net) })),
    motions: object.motions.map((motion) =>
      motion.kind === 'ripple' ? { ...motion, centre: [...change(motion.centre)] } : motion,
    ),
  };
}

/** The edits that map the selected points, or where there are none, the selected curves and surfaces as wholes. */
export function transformer(state: EditorState): (change: PointMap) => Edit[] {
  const move = state.selection.active && new PointMove(state, state.selection.active);
  if (move) return (change) => move.map(change);
  const objects = selectedSplines(state);
  return (change) =>
    objects.map((object): Edit => {
      const { id, net, keys, motions } = mappedObject(object, change);
      return { op: 'set', id, values: { net, keys, motions } };
    });
}

const middleOf = memoLatest((objects: readonly SplineObject[], points: PointSet): Vec3 =>
  centreOf(boundsOfPoints(positionsOf(objects, points), 3)),
);

/** The middle of what `transformer` maps, as it is shown. */
export const pivotOf = (state: EditorState): Vec3 =>
  state.selection.active
    ? middleOf(nettedObjects(state), state.selection.points)
    : centreOf(boundsOf(posedSelection(state)));

export const turning =
  (pivot: Vec3, axis: Vec3, angle: number): PointMap =>
  (point) =>
    angle === 0 ? point : add(pivot, rotated(subtract(point, pivot), axis, angle));

/** A coordinate whose factor is 1 keeps all its digits. */
export const scaling =
  (pivot: Vec3, factors: Vec3): PointMap =>
  (point) => {
    const [x, y, z] = point.map((value, axis) =>
      factors[axis] === 1 ? value : pivot[axis] + (value - pivot[axis]) * factors[axis],
    );
    return [x, y, z];
  };
