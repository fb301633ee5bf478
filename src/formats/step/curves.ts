import { addScaled, InputError, LIMITS, normalize, scale, type Vec3 } from '../../base/index.ts';
import {
  arc,
  frameOf,
  fromTo,
  hyperbola,
  into,
  joined,
  outOf,
  parabola,
  placed,
  polyline,
  splineCurve,
  sweepBetween,
  TURN,
  type Frame,
  Unbuildable,
} from '../../faces/index.ts';
import { tr } from '../../language/index.ts';
import { clampedKnots, pointAt, reversed, type Surface } from '../../spline/index.ts';
import { Damaged } from '../cad-model.ts';
import type { Item, Values } from './records.ts';

export function deeper(item: Item, depth: number): number {
  if (depth > LIMITS.nesting) throw new Damaged(tr('{0}: the entity contains itself', item.place));
  return depth + 1;
}

export function unsupported({ types }: Item): never {
  throw new Unbuildable(tr('{0} is not supported', types.join(tr(' and '))));
}

export function frameIn(placement: Item): Frame {
  const [origin, axis, reference] = [1, 2, 3].map((n) =>
    placement.isItem(n) ? placement.item(n).coordinates : undefined,
  );
  return placement.is('AXIS2_PLACEMENT_2D')
    ? frameOf(origin ?? [0, 0, 0], undefined, axis)
    : frameOf(origin ?? [0, 0, 0], axis, reference);
}

export const vectorIn = (vector: Item): Vec3 =>
  scale(normalize(vector.item(1).coordinates), vector.number(2));

export const isSpline = (item: Item, kind: 'CURVE' | 'SURFACE'): boolean =>
  item.is(
    `B_SPLINE_${kind}`,
    `B_SPLINE_${kind}_WITH_KNOTS`,
    `UNIFORM_${kind}`,
    `QUASI_UNIFORM_${kind}`,
    `BEZIER_${kind}`,
  );

/** `listed` has the multiplicities at `at`, and the values `gap` further on. Three kinds of spline list none. */
export function knotsOf(
  item: Item,
  degree: number,
  size: number,
  listed: Values,
  at: number,
  gap: number,
): number[] {
  const kind = item.types.join();
  if (!(degree >= 1 && degree < size)) return [];
  if (kind.includes('QUASI_UNIFORM'))
    return clampedKnots(size, degree).map((knot) => Math.round(knot * (size - degree)));
  if (kind.includes('UNIFORM')) return Array.from({ length: size + degree + 1 }, (_, k) => k - degree);
  if (kind.includes('BEZIER'))
    return Array.from({ length: size + degree + 1 }, (_, k) =>
      Math.floor(Math.max(0, Math.min(k, size + degree - 1) - 1) / degree),
    );
  const counts = listed.numbers(at);
  if (counts.some((count) => !Number.isInteger(count) || count < 0 || count > 2 * degree + 2))
    throw new InputError(tr('its knots have multiplicities that its degree does not allow'));
  return listed.numbers(at + gap).flatMap((knot, n) => Array<number>(counts[n] ?? 0).fill(knot));
}

export function splineIn(item: Item): Surface {
  const own = item.part('B_SPLINE_CURVE', 1);
  const [degree, points] = [own.number(0), own.items(1)];
  const weights = item.is('RATIONAL_B_SPLINE_CURVE')
    ? item.part('RATIONAL_B_SPLINE_CURVE').numbers(0)
    : undefined;
  const knots = knotsOf(item, degree, points.length, item.part('B_SPLINE_CURVE_WITH_KNOTS', 6), 0, 1);
  return splineCurve(
    degree,
    knots,
    points.map(({ coordinates }, n) => [...coordinates, weights ? weights[n] : 1]),
  );
}

export const isOnSurface = (item: Item): boolean =>
  item.is('SURFACE_CURVE', 'SEAM_CURVE', 'INTERSECTION_CURVE', 'BOUNDED_SURFACE_CURVE');

const radiiOf = (conic: Item): [number, number] => [
  conic.number(2),
  conic.number(conic.is('CIRCLE') ? 2 : 3),
];

/** Reads curves. Parameters of circles are in the file's unit of angle. */
export class Curves {
  readonly radiansPerUnit: number;

  constructor(radiansPerUnit: number) {
    this.radiansPerUnit = radiansPerUnit;
  }

  /** The part from one point to another, in the curve's own direction. */
  between(item: Item, from: Vec3, to: Vec3, depth = 0): Surface {
    if (isOnSurface(item))
      return this.between(item.part('SURFACE_CURVE', 1).item(0), from, to, deeper(item, depth));
    if (item.is('TRIMMED_CURVE'))
      return item.flag(4)
        ? this.between(item.item(1), from, to, deeper(item, depth))
        : reversed(this.between(item.item(1), to, from, deeper(item, depth)), 0);
    if (item.is('LINE')) return polyline([from, to]);
    if (!item.is('CIRCLE', 'ELLIPSE', 'HYPERBOLA', 'PARABOLA'))
      return fromTo(this.whole(item, depth), from, to);
    const frame = frameIn(item.item(1));
    const [start, end] = [from, to].map(into(frame));
    if (item.is('PARABOLA'))
      return placed(parabola(1 / (4 * item.number(2)), start[1], end[1]), outOf(frame));
    const radii = radiiOf(item);
    if (item.is('HYPERBOLA'))
      return placed(
        hyperbola(radii, Math.asinh(start[1] / radii[1]), Math.asinh(end[1] / radii[1])),
        outOf(frame),
      );
    const [first, last] = [start, end].map(([x, y]) => Math.atan2(y / radii[1], x / radii[0]));
    return placed(arc(radii, first, sweepBetween(first, last)), outOf(frame));
  }

  /** Of a curve that has ends, or is closed. */
  whole(item: Item, depth = 0): Surface {
    if (isSpline(item, 'CURVE')) return splineIn(item);
    if (isOnSurface(item)) return this.whole(item.part('SURFACE_CURVE', 1).item(0), deeper(item, depth));
    if (item.is('CIRCLE', 'ELLIPSE'))
      return placed(arc(radiiOf(item), 0, TURN), outOf(frameIn(item.item(1))));
    if (item.is('POLYLINE')) return polyline(item.items(1).map(({ coordinates }) => coordinates));
    if (!item.is('TRIMMED_CURVE')) return joined(this.segments(item, depth));
    const [from, to] = [2, 3].map((n) => {
      const ends = item.list(n);
      const point = ends.all.findIndex((_, k) => ends.isItem(k));
      return point >= 0
        ? ends.item(point).coordinates
        : this.pointAt(item.item(1), ends.number(0), deeper(item, depth));
    });
    return this.between(item, from, to, depth);
  }

  segments(item: Item, depth = 0): Surface[] {
    if (!item.types.some((type) => /^COMPOSITE_CURVE|BOUNDARY_CURVE$/.test(type))) unsupported(item);
    return item
      .part('COMPOSITE_CURVE', 1)
      .items(0)
      .map((segment) => {
        const curve = this.whole(segment.item(2), deeper(item, depth + LIMITS.nesting / 8));
        return segment.flag(1) ? curve : reversed(curve, 0);
      });
  }

  pointAt(item: Item, t: number, depth = 0): Vec3 {
    if (item.is('LINE')) return addScaled(item.item(1).coordinates, vectorIn(item.item(2)), t);
    if (item.is('TRIMMED_CURVE')) return this.pointAt(item.item(1), t, deeper(item, depth));
    if (!item.is('CIRCLE', 'ELLIPSE', 'HYPERBOLA', 'PARABOLA')) return pointAt(this.whole(item, depth), t, 0);
    const out = outOf(frameIn(item.item(1)));
    if (item.is('PARABOLA')) return out([item.number(2) * t * t, 2 * item.number(2) * t, 0]);
    const [[a, b], angle] = [radiiOf(item), t * this.radiansPerUnit];
    return out(
      item.is('HYPERBOLA')
        ? [a * Math.cosh(t), b * Math.sinh(t), 0]
        : [a * Math.cos(angle), b * Math.sin(angle), 0],
    );
  }
}
