/** IGES's curves, in the space of the entity that refers to them. */
import { addScaled, InputError, LIMITS, subtract, vectorAt, type Vec3 } from '../../base/index.ts';
import {
  after,
  arc,
  byMatrix,
  cubicKnots,
  hyperbola,
  IN_PLACE,
  joined,
  parabola,
  placed,
  polyline,
  splineCurve,
  sweepBetween,
  withinRange,
  type Placement,
} from '../../faces/index.ts';
import { tr } from '../../language/index.ts';
import { domainOf, pointAt, type Surface } from '../../spline/index.ts';
import { Damaged } from '../cad-model.ts';
import type { Entity } from './records.ts';

export const CURVE_TYPES: ReadonlySet<number> = new Set([100, 102, 104, 106, 110, 112, 126]);

export function deeper(entity: Entity, depth: number): number {
  if (depth > LIMITS.nesting) throw new Damaged(tr('{0}: the entity contains itself', entity.place));
  return depth + 1;
}

export function placementOf(entity: Entity, depth = 0): Placement {
  if (entity.matrix <= 0) return IN_PLACE;
  const matrix = entity.at(entity.matrix);
  return after(placementOf(matrix, deeper(entity, depth)), byMatrix(matrix.numbers(1, 12)));
}

export const pointIn = (entity: Entity, n: number): Vec3 => vectorAt(entity.numbers(n, 3), 0);

function circle(entity: Entity): Surface {
  const [z, x, y, ...ends] = entity.numbers(1, 7);
  const [from, to] = [0, 2].map((at) => Math.atan2(ends[at + 1] - y, ends[at] - x));
  const radius = Math.hypot(ends[0] - x, ends[1] - y);
  return placed(
    arc([radius, radius], from < -1e-9 ? from + 2 * Math.PI : from, sweepBetween(from, to)),
    (point) => [point[0] + x, point[1] + y, z],
  );
}

/** Ax² + Bxy + Cy² + Dx + Ey + F = 0. */
function conic(entity: Entity): Surface {
  const [a, b, c, d, e, f, z, ...ends] = entity.numbers(1, 11);
  // Turn it so that the mixed term goes, and so that any branch opens along x.
  for (const quarters of [0, 1, 2, 3]) {
    const angle = (b === 0 ? 0 : Math.atan2(b, a - c) / 2) + (quarters * Math.PI) / 2;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [xx, yy] = [
      a * cos * cos + b * cos * sin + c * sin * sin,
      a * sin * sin - b * cos * sin + c * cos * cos,
    ];
    const [dx, dy] = [d * cos + e * sin, e * cos - d * sin];
    const isParabola = Math.abs(xx) < 1e-10 * Math.abs(yy);
    const y0 = -dy / (2 * yy);
    const x0 = isParabola ? (yy * y0 * y0 - f) / dx : -dx / (2 * xx);
    const level = xx * x0 * x0 + yy * y0 * y0 - f;
    const [from, to] = [0, 2].map((at) => [
      ends[at] * cos + ends[at + 1] * sin - x0,
      ends[at + 1] * cos - ends[at] * sin - y0,
    ]);
    const radii = [Math.sqrt(level / xx), Math.sqrt(Math.abs(level / yy))] as const;
    const back: Placement = ([x, y]) => [(x + x0) * cos - (y + y0) * sin, (x + x0) * sin + (y + y0) * cos, z];
    if (isParabola) return placed(parabola(-yy / dx, from[1], to[1]), back);
    if (Math.abs(yy) < 1e-10 * Math.abs(xx) || !(radii[0] > 0)) continue;
    if (xx * yy > 0) {
      const [start, end] = [from, to].map(([x, y]) => Math.atan2(y / radii[1], x / radii[0]));
      return placed(arc(radii, start, sweepBetween(start, end)), back);
    }
    if (from[0] > 0)
      return placed(hyperbola(radii, Math.asinh(from[1] / radii[1]), Math.asinh(to[1] / radii[1])), back);
  }
  throw new InputError(tr('its conic is degenerate'));
}

function points(entity: Entity): Surface {
  const [layout, count] = [entity.number(1), entity.count(2)];
  return polyline(
    Array.from({ length: count }, (_, n): Vec3 =>
      layout === 1
        ? [entity.number(4 + 2 * n), entity.number(5 + 2 * n), entity.number(3)]
        : pointIn(entity, 3 + (layout === 2 ? 3 : 6) * n),
    ),
  );
}

/** The Bézier points of a + bs + cs² + ds³, for s from 0 to `width`. */
export const bezierOfPowers = ([a, b, c, d]: readonly number[], width: number): number[] => [
  a,
  a + (b * width) / 3,
  a + (2 * b * width + c * width ** 2) / 3,
  a + b * width + c * width ** 2 + d * width ** 3,
];

function powerSpline(entity: Entity): Surface {
  const count = entity.count(4);
  const breaks = entity.numbers(5, count + 1);
  const net = breaks.slice(1).flatMap((end, n) => {
    const parts = [0, 4, 8].map((at) =>
      bezierOfPowers(entity.numbers(6 + count + 12 * n + at, 4), end - breaks[n]),
    );
    return [0, 1, 2, 3].slice(Math.sign(n)).map((k) => parts.map((part) => part[k]));
  });
  return splineCurve(3, cubicKnots(breaks), net);
}

function spline(entity: Entity): Surface {
  const [count, degree] = [entity.count(1) + 1, entity.count(2)];
  const knots = entity.numbers(7, count + degree + 1);
  const [weights, first] = [entity.numbers(7 + knots.length, count), 7 + knots.length + count];
  const curve = splineCurve(
    degree,
    knots,
    weights.map((weight, n) => [...pointIn(entity, first + 3 * n), weight]),
  );
  return withinRange(curve, 0, [entity.optional(first + 3 * count), entity.optional(first + 3 * count + 1)]);
}

const READERS: Readonly<Partial<Record<number, (entity: Entity) => Surface>>> = {
  100: circle,
  104: conic,
  106: points,
  110: (entity) => polyline([pointIn(entity, 1), pointIn(entity, 4)]),
  112: powerSpline,
  126: spline,
};

export const membersOf = (entity: Entity, countAt: number, stride = 1): Entity[] =>
  Array.from({ length: entity.count(countAt) }, (_, n) => entity.entity(countAt + 1 + stride * n));

/** A composite curve gives one for each of its parts. */
export function curvesOf(entity: Entity, depth = 0): Surface[] {
  const own = (): Surface[] => {
    if (entity.type === 102) {
      const parts = membersOf(entity, 1).filter(({ type }) => type !== 116 && type !== 132);
      const curves: Surface[] = [];
      for (const part of parts)
        if (curves.push(...curvesOf(part, deeper(entity, depth))) > LIMITS.faces)
          throw new Damaged(tr('{0}: the curve has too many parts', entity.place));
      return curves;
    }
    if (entity.type === 142) return curvesOf(entity.entity(4), deeper(entity, depth));
    const read = READERS[entity.type];
    if (!read) throw new InputError(tr('a curve of type {0} is not supported', entity.type));
    return [read(entity)];
  };
  return own().map((curve) => placed(curve, placementOf(entity)));
}

export const curveOf = (entity: Entity): Surface => joined(curvesOf(entity));

/** By the parameter that IGES gives it, which on a circle is the angle. */
export function pathOf(entity: Entity): (t: number) => Vec3 {
  if (entity.type === 100) {
    const [z, x, y, startX, startY] = entity.numbers(1, 5);
    const [radius, placement] = [Math.hypot(startX - x, startY - y), placementOf(entity)];
    return (t) => placement([x + radius * Math.cos(t), y + radius * Math.sin(t), z]);
  }
  const curve = curveOf(entity);
  const [start, end] = domainOf(curve)[0];
  if (entity.type === 110)
    return (t) => addScaled(pointAt(curve, 0, 0), subtract(pointAt(curve, 1, 0), pointAt(curve, 0, 0)), t);
  if (entity.type === 126 || entity.type === 112)
    return (t) => pointAt(curve, Math.min(end, Math.max(start, t)), 0);
  throw new InputError(tr('its trims are given only in the parameters of a conic or a composite curve'));
}
