import { AXES, subtract, type Vec3 } from '../base/index.ts';
import {
  isSpring,
  isSpline,
  withCoincident,
  withGroupMates,
  type Edit,
  type PointsEdit,
  type SplineObject,
} from '../scene/index.ts';
import { checkPoint, controlPoint, readPoints, type ControlPoint } from '../spline/index.ts';
import { editedKeys } from './animation.ts';
import { visibleObjects } from './derived.ts';
import { Pull } from './pull.ts';
import type { EditorState, PointRef } from './state.ts';

/** An object with the net that an edit goes to. */
export type Editable = SplineObject & {
  readonly key: number | null;
  /** Makes that key, where it does not exist yet. */
  readonly prelude: readonly Edit[];
};

export function editable(object: SplineObject, clock: Pick<EditorState, 'time' | 'playing'>): Editable {
  const { keys, key } = editedKeys(object, clock);
  const prelude: Edit[] = keys === object.keys ? [] : [{ op: 'set', id: object.id, values: { keys } }];
  return { ...object, net: key === null ? object.net : keys[key].net, key, prelude };
}

/** The edits that move the selected points, and those that coincide with them, from where they stand now. */
export class PointMove {
  /** The active point as it is stored, without motions. The others keep their offsets from it. */
  readonly anchor: ControlPoint;
  readonly owner: Editable;
  readonly pull?: Pull;
  private readonly prelude: Edit[];
  private readonly starts: PointsEdit[];

  constructor(state: EditorState, active: PointRef, { springy = false } = {}) {
    // A hidden patch of a visible group moves too, or the model would be torn when it shows again.
    const objects = withGroupMates(state.scene, visibleObjects(state))
      .filter(isSpline)
      .map((object) => editable(object, state));
    const { points } = state.selection;
    const moving = state.preferences.weld ? withCoincident(objects, points) : points;
    this.owner = objects[objects.findIndex(({ id }) => id === active.id)];
    this.anchor = controlPoint(this.owner.net, active.index);
    this.starts = objects.flatMap(({ id, key, net }): PointsEdit[] => {
      const indices = moving.get(id);
      return indices ? [{ op: 'points', id, key, indices, values: readPoints(net, indices) }] : [];
    });
    const spring = springy ? this.owner.motions.find(isSpring) : undefined;
    this.pull = spring && new Pull(spring, objects, moving);
    this.prelude = objects
      .filter(({ id }) => moving.has(id) || this.pull?.reaches(id))
      .flatMap(({ prelude }) => prelude);
  }

  /** The stored position of a point, as the inspector shows it. */
  static storedPoint(state: EditorState, object: SplineObject, index: number): ControlPoint {
    return controlPoint(editable(object, state).net, index);
  }

  get from(): Vec3 {
    return [this.anchor[0], this.anchor[1], this.anchor[2]];
  }

  /** The anchor lands exactly on `target`, and a coordinate that does not change keeps all its digits. */
  to(target: Vec3): Edit[] {
    checkPoint(target);
    const changed = AXES.filter((axis) => target[axis] !== this.anchor[axis]);
    if (changed.length === 0) return [];
    const moved = this.rewrite((values, at) => {
      for (const axis of changed) values[at + axis] = target[axis] + (values[at + axis] - this.anchor[axis]);
    });
    return [...moved, ...(this.pull?.lastingEdits(subtract(target, this.from)) ?? [])];
  }

  /** The other weights keep their ratio to the anchor's, which keeps the sections through a pole round. */
  toWeight(weight: number): Edit[] {
    checkPoint([...this.from, weight]);
    if (weight === this.anchor[3]) return [];
    return this.rewrite((values, at) => {
      values[at + 3] = weight * (values[at + 3] / this.anchor[3]);
      checkPoint([0, 0, 0, values[at + 3]]);
    });
  }

  private rewrite(change: (values: Float64Array, at: number) => void): Edit[] {
    const edits = this.starts.map((start) => {
      const values = start.values.slice();
      for (let at = 0; at < values.length; at += 4) change(values, at);
      return { ...start, values };
    });
    return [...this.prelude, ...edits];
  }
}
