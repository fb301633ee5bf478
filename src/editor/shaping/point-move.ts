import { addScaled, AXES, subtract, vectorAt, withCoordinate, type Vec3 } from '../../base/index.ts';
import {
  isSpline,
  isSpring,
  mirrorOf,
  withGroupMates,
  type Edit,
  type PointsEdit,
  type PointSet,
  type SplineObject,
} from '../../scene/index.ts';
import {
  checkPoint,
  controlPoint,
  readPoints,
  reflected,
  type ControlPoint,
  type Mirror,
} from '../../spline/index.ts';
import { editedKeys } from '../animation.ts';
import { visibleObjects } from '../derived.ts';
import type { EditorState, PointRef } from '../state.ts';
import { reachOf, type Influence } from './reach.ts';
import { SpringPull } from './spring-pull.ts';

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

/** A hidden patch of a visible group moves too, or the model would be torn when it shows again. */
export const editableObjects = (state: EditorState): Editable[] =>
  withGroupMates(state.scene, visibleObjects(state))
    .filter(isSpline)
    .map((object) => editable(object, state));

interface MoveOptions {
  readonly springy?: boolean;
  /** These instead of the selection, and without its soft edge. */
  readonly points?: PointSet;
}

const FULL: Influence = { share: 1, side: 'own' };

/** The edits that move the selected points, and all within their reach, from where they stand now. */
export class PointMove {
  /** The active point as it is stored, without motions. The others keep their offsets from it. */
  readonly anchor: ControlPoint;
  readonly owner: Editable;
  readonly objects: readonly Editable[];
  readonly moving: PointSet;
  readonly pull?: SpringPull;
  private readonly prelude: Edit[];
  private readonly starts: PointsEdit[];
  /** For each of `starts`, by point. */
  private readonly influences?: Influence[][];
  private readonly mirror: Mirror | null;

  constructor(state: EditorState, active: PointRef, { springy = false, points }: MoveOptions = {}) {
    const objects = (this.objects = editableObjects(state));
    this.owner = objects[objects.findIndex(({ id }) => id === active.id)];
    this.anchor = controlPoint(this.owner.net, active.index);
    this.mirror = state.scene.symmetry && mirrorOf(state.scene.symmetry);
    const reach = reachOf(
      state,
      objects,
      points ?? state.selection.points,
      this.from,
      points ? null : state.softRadius,
    );
    const [moving, { influenceAt }] = [(this.moving = reach.points), reach];
    this.starts = objects.flatMap(({ id, key, net }): PointsEdit[] => {
      const indices = moving.get(id);
      return indices ? [{ op: 'points', id, key, indices, values: readPoints(net, indices) }] : [];
    });
    this.influences =
      influenceAt &&
      this.starts.map(({ indices, values }) =>
        Array.from(indices, (_, n) => influenceAt(vectorAt(values, 4 * n))),
      );
    // A spring is a falloff of its own, and knows no mirror.
    const spring =
      springy && !this.mirror && state.softRadius === null && moving.size > 0
        ? this.owner.motions.find(isSpring)
        : undefined;
    this.pull = spring && new SpringPull(spring, objects, moving);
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
    const { anchor } = this;
    const changed = AXES.filter((axis) => target[axis] !== anchor[axis]);
    if (changed.length === 0) return [];
    const moved = this.influences
      ? this.map((point) =>
          changed.reduce(
            (each, axis) => withCoordinate(each, axis, target[axis] + (point[axis] - anchor[axis])),
            point,
          ),
        )
      : this.rewrite((values, at) => {
          for (const axis of changed) values[at + axis] = target[axis] + (values[at + axis] - anchor[axis]);
        });
    return [...moved, ...(this.pull?.lastingEdits(subtract(target, this.from)) ?? [])];
  }

  /** Sends each point toward where `change` would put it, by its share, and its mirror image likewise. */
  map(change: (point: Vec3) => Vec3): Edit[] {
    const { mirror } = this;
    return this.rewrite((values, at, { share, side }) => {
      const point = vectorAt(values, at);
      let target =
        mirror && side === 'mirrored' ? reflected(change(reflected(point, mirror)), mirror) : change(point);
      if (mirror && side === 'plane') target = withCoordinate(target, mirror.axis, point[mirror.axis]);
      checkPoint(target);
      values.set(share === 1 ? target : addScaled(point, subtract(target, point), share), at);
    });
  }

  /** The other weights keep their ratio to the anchor's, which keeps the sections through a pole round. */
  toWeight(weight: number): Edit[] {
    checkPoint([...this.from, weight]);
    const before = this.anchor[3];
    if (weight === before) return [];
    return this.rewrite((values, at, { share }) => {
      values[at + 3] =
        share === 1 ? weight * (values[at + 3] / before) : values[at + 3] * (weight / before) ** share;
      checkPoint([0, 0, 0, values[at + 3]]);
    });
  }

  /** Of each point that moves, by its object's id and in the order of `moving`. */
  shares(): Map<string, number[]> {
    return new Map(
      this.starts.map(({ id, indices }, s) => [
        id,
        Array.from(indices, (_, n) => this.influences?.[s][n].share ?? 1),
      ]),
    );
  }

  private rewrite(change: (values: Float64Array, at: number, influence: Influence) => void): Edit[] {
    const edits = this.starts.map((start, s) => {
      const [values, influences] = [start.values.slice(), this.influences?.[s]];
      for (let at = 0; at < values.length; at += 4) change(values, at, influences?.[at / 4] ?? FULL);
      return { ...start, values };
    });
    return [...this.prelude, ...edits];
  }
}
