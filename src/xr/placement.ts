/** Where the scene stands in the room. Moving, scaling and flying change this, and never the scene. */
import { mat4 } from 'gl-matrix';
import {
  add,
  addScaled,
  centreOf,
  clamp,
  diagonalOf,
  distance,
  normalize,
  scale,
  subtract,
  UNIT,
  type Bounds,
  type Ray,
  type Vec3,
} from '../base/index.ts';
import type { View } from '../render/index.ts';
import {
  about,
  composed,
  fromLocal,
  inverse,
  levelled,
  rayOf,
  turnBetween,
  turned,
  UP,
  type Pose,
} from './pose.ts';

/** The scene's point `anchor` stands at `position`. `scale` is metres per unit of the scene. */
export interface Placement extends Pose {
  readonly anchor: Vec3;
  readonly scale: number;
  /** The scene's diagonal when it was placed, in its own units. */
  readonly diagonal: number;
}

/** In metres: the diagonal of a model on a table, and its middle as seen from the head. */
const TABLE = { diagonal: 0.62, place: [0, -0.21, -0.58] } as const;

/** The diagonal in metres: from a thimble to a landscape. */
const SIZE_RANGE = { min: 0.03, max: 500 };

/** In metres. Hands closer together than this tell no direction, and would scale wildly. */
const LEAST_SPREAD = 0.02;

/** The lights come from this far above the level, as they do for the desk's camera. */
const LIGHT_TILT = -0.45;

/** At arm's length and table size, showing the side that the desk's camera sees at `yaw`. */
export function onTheTable(head: Pose, bounds: Bounds, up: 'y' | 'z', yaw: number): Placement {
  const level = levelled(head);
  const diagonal = diagonalOf(bounds) || 1;
  return {
    anchor: centreOf(bounds),
    position: fromLocal(level, TABLE.place),
    rotation: composed(level.rotation, about(UP, -yaw), about(UNIT[0], up === 'z' ? -Math.PI / 2 : 0)),
    scale: TABLE.diagonal / diagonal,
    diagonal,
  };
}

export const toRoom = (placement: Placement, point: Vec3): Vec3 =>
  fromLocal(placement, scale(subtract(point, placement.anchor), placement.scale));

export const directionInScene = ({ rotation }: Placement, direction: Vec3): Vec3 =>
  turned(inverse(rotation), direction);

export const toScene = (placement: Placement, point: Vec3): Vec3 =>
  addScaled(
    placement.anchor,
    directionInScene(placement, subtract(point, placement.position)),
    1 / placement.scale,
  );

export const rayInScene = (placement: Placement, pose: Pose): Ray => ({
  origin: toScene(placement, pose.position),
  direction: directionInScene(placement, rayOf(pose).direction),
});

/** Turns and scales about the room's point `from`, which then goes to `to`. */
export function moved(placement: Placement, from: Vec3, to: Vec3, turn = composed(), factor = 1): Placement {
  const size = placement.diagonal * placement.scale;
  const allowed = clamp(factor, SIZE_RANGE.min / size, SIZE_RANGE.max / size);
  return {
    ...placement,
    position: addScaled(to, turned(turn, subtract(placement.position, from)), allowed),
    rotation: composed(turn, placement.rotation),
    scale: placement.scale * allowed,
  };
}

/** One hand carries the model rigidly. Two stretch and turn it, so that each keeps hold of the same spot. */
export function carried(placement: Placement, before: readonly Pose[], now: readonly Pose[]): Placement {
  if (now.length === 1)
    return moved(
      placement,
      before[0].position,
      now[0].position,
      composed(now[0].rotation, inverse(before[0].rotation)),
    );
  const [from, to] = [before, now].map(([a, b]) => ({
    middle: scale(add(a.position, b.position), 0.5),
    direction: normalize(subtract(b.position, a.position)),
    spread: distance(a.position, b.position),
  }));
  if (Math.min(from.spread, to.spread) < LEAST_SPREAD) return moved(placement, from.middle, to.middle);
  return moved(
    placement,
    from.middle,
    to.middle,
    turnBetween(from.direction, to.direction),
    to.spread / from.spread,
  );
}

/** The view matrix, in the scene's own units, of an eye in the room. */
function viewMatrix(placement: Placement, eye: Pose): Float64Array {
  const matrix = mat4.fromQuat(new Float64Array(16), composed(inverse(eye.rotation), placement.rotation));
  return mat4.translate(matrix, matrix, scale(toScene(placement, eye.position), -1)) as Float64Array;
}

/** The lights follow a person around the model, but stand still when the head only turns. */
export function lightingFor(placement: Placement, head: Pose): Float64Array {
  const [x, , z] = subtract(head.position, placement.position);
  const rotation = composed(about(UP, Math.atan2(x, z)), about(UNIT[0], LIGHT_TILT));
  return viewMatrix(placement, { position: head.position, rotation });
}

/** Keeps the view rigid, as the renderer needs it, by putting the scale into the projection. */
export function eyeMatrices(
  placement: Placement,
  eye: Pose,
  projection: ArrayLike<number>,
): Pick<View, 'view' | 'projection'> {
  return {
    view: viewMatrix(placement, eye),
    projection: Float64Array.from(projection, (value, at) => (at < 12 ? value : value / placement.scale)),
  };
}
