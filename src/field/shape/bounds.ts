/** A box around a shape, from how far it reaches in each direction. That stays tight through any number of rotations. */
import {
  addScaled,
  AXES,
  dot,
  length,
  normalize,
  scale,
  UNIT,
  vectorAt,
  rotated,
  type Bounds,
  type Vec3,
} from '../../base/index.ts';
import { ROTATION_AXES, walker, type Shape, type Visit } from './shape.ts';

export interface ShapeBounds {
  readonly bounds: Bounds;
  /** Whether the shape may go on beyond them. */
  readonly endless: boolean;
}

/** Of each side, so that the surface closes within the bounds. */
const MARGIN = 0.04;

/** An endless shape is shown to this many times the reach of its features, or without any, to `reach`. */
const ENDLESS = { factor: 2, reach: 3 };

/** Levels are rounded up to so many steps per doubling, which keeps the number of different visits small. */
const LEVEL_STEPS = 32;

const roundedLevel = (level: number): number =>
  level > 0 ? 2 ** (Math.ceil(LEVEL_STEPS * Math.log2(level)) / LEVEL_STEPS) : 0;

/** An axis that the direction does not use adds nothing, even where the size along it is endless. */
const alongBox = (way: Vec3, halves: readonly number[]): number =>
  AXES.reduce<number>((sum, k) => sum + (Math.abs(way[k]) < 1e-12 ? 0 : Math.abs(way[k]) * halves[k]), 0);

function primitiveReach(form: Shape['form'], n: readonly number[], way: Vec3, features: boolean): number {
  const across = Math.hypot(way[0], way[2]);
  switch (form) {
    case 'sphere':
      return n[0];
    case 'box':
      return alongBox(way, n);
    case 'roundbox':
      return (
        n[0] +
        alongBox(
          way,
          AXES.map((k) => Math.max(0, n[1 + k] - n[0])),
        )
      );
    case 'cylinder':
      return n[0] * across + n[1] * Math.abs(way[1]);
    case 'torus':
      return n[0] * across + n[1];
    case 'capsule':
      return n[0] + Math.max(dot(way, vectorAt(n, 1)), dot(way, vectorAt(n, 4)));
    case 'plane':
      return features
        ? Math.abs(n[3])
        : length(addScaled(way, normalize(vectorAt(n, 0)), -1)) < 1e-9
          ? n[3]
          : Infinity;
    default:
      return 0;
  }
}

/**
 * A function from a unit direction to how far the shape reaches in it. Within, it asks the same of all the points where a
 * distance is at most some level. With `features`, what is endless counts only as far as it has something to show.
 */
function reachFinder(
  root: Shape,
  valueOf: (number: number) => number,
  features: boolean,
): (way: Vec3) => number {
  const walk = walker(function* ({ form, numbers, operands }, place): Visit<number> {
    const [n, [operand], way, level] = [numbers.map(valueOf), operands, vectorAt(place, 0), place[3]];
    const at = (shape: Shape, more = 0, toward = way): [Shape, number[]] => [
      shape,
      [...toward, more === 0 ? level : roundedLevel(level + more)],
    ];
    // Each fillet of a chain swells the shape by up to a sixth of the blend, but all together by less than the whole.
    const swell = (): number => Math.max(0, n[0]) * Math.min(1, (operands.length - 1) / 6);
    switch (form) {
      case 'translate':
        return dot(way, vectorAt(n, 0)) + (yield at(operand));
      case 'scale':
        return n[0] * (yield [operand, [...way, roundedLevel(level / n[0])]]);
      case 'rotateX':
      case 'rotateY':
      case 'rotateZ':
        return yield at(operand, 0, rotated(way, UNIT[ROTATION_AXES[form]], -n[0]));
      case 'inflate':
        return yield at(operand, n[0]);
      case 'shell':
        return yield at(operand, n[0] / 2);
      case 'extrude':
        return alongBox(way, n) + Math.max(0, yield at(operand));
      case 'mirror': {
        const normal = normalize(vectorAt(n, 0));
        return Math.max(
          yield at(operand),
          yield at(operand, 0, addScaled(way, normal, -2 * dot(way, normal))),
        );
      }
      case 'repeat': {
        const cells = (k: number): number =>
          n.length > 3 ? Math.max(0, Math.round(n[3 + k]) - 1) / 2 : features ? 1 : Infinity;
        const halves = AXES.map((k) => (n[k] > 0 ? n[k] * cells(k) : 0));
        // The features of an endless row end between two copies, once they are doubled.
        const own = yield at(operand);
        return (
          alongBox(way, halves) +
          (features && n.length === 3 && alongBox(way, halves) > 0 ? alongBox(way, halves) / 4 : own)
        );
      }
      case 'color':
      case 'difference':
      case 'smoothDifference':
        return yield at(operand);
      case 'union':
      case 'smoothUnion':
      case 'intersection':
      case 'smoothIntersection': {
        const joins = form === 'union' || form === 'smoothUnion';
        let reach = joins || features ? -Infinity : Infinity;
        for (const each of operands)
          reach = (joins || features ? Math.max : Math.min)(
            reach,
            yield at(each, form === 'smoothUnion' ? swell() : 0),
          );
        if (reach < Infinity || joins || way.some((part) => Math.abs(part) === 1)) return reach;
        // Planes that bound it along its own axes bound it in every direction.
        reach = 0;
        for (const k of AXES) {
          let side = Infinity;
          for (const each of operands)
            side = Math.min(side, yield at(each, 0, scale(UNIT[k], Math.sign(way[k]) || 1)));
          reach += alongBox([way[k], 0, 0], [side]);
        }
        return reach;
      }
      default:
        return level + primitiveReach(form, n, way, features);
    }
  });
  return (way) => walk(root, [...way, 0]);
}

export function boundsOfShape(shape: Shape, valueOf: (number: number) => number): ShapeBounds {
  const ways = [-1, 1].flatMap((sign) => UNIT.map((axis) => scale(axis, sign)));
  let reaches = ways.map(reachFinder(shape, valueOf, false));
  const endless = reaches.includes(Infinity);
  if (endless) {
    const shown = ways.map(reachFinder(shape, valueOf, true));
    const far = ENDLESS.factor * Math.max(...shown.map(Math.abs)) || ENDLESS.reach;
    // Below a floor, a thin slab is enough.
    const depth = (n: number): number =>
      reaches[(n + 3) % 6] < Infinity && shown[n] > 0 ? Math.min(far, shown[n] + far / 16) : far;
    reaches = reaches.map((reach, n) => (reach < Infinity ? reach : depth(n)));
  }
  const sides = AXES.map((k) => reaches[k] + reaches[3 + k]);
  // A shape that is empty, or a mere point, still needs a box to be looked for in.
  if (!sides.every((side) => side > 0 && side < Infinity))
    return { bounds: { min: [-1, -1, -1], max: [1, 1, 1] }, endless };
  const [min, max] = [-1, 1].map((sign, end) =>
    vectorAt(
      AXES.map((k) => sign * (reaches[3 * end + k] + MARGIN * sides[k])),
      0,
    ),
  );
  return { bounds: { min, max }, endless };
}
