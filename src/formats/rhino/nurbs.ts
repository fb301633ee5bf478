/** Between our splines and Rhino's, whose points are premultiplied, and whose knots lack the first and the last. */
import { InputError } from '../../base/index.ts';
import { splineCurve } from '../../faces/index.ts';
import { tr } from '../../language/index.ts';
import {
  buildSurface,
  checkStructure,
  controlPoint,
  controlPoints,
  isRational,
  type Surface,
} from '../../spline/index.ts';
import type { AnySurface, Curve, NurbsCurve, NurbsSurface, Rhino } from './library.ts';

const plain = ([x, y, z, w]: readonly number[]): number[] => [x / w, y / w, z / w, w];
const weighted = ([x, y, z, w]: readonly number[]): number[] => [x * w, y * w, z * w, w];

/** The two that are added act on nothing. They keep a periodic direction's spacing, so that it is known as one. */
function whole(knots: readonly number[], degree: number): number[] {
  const last = knots.length - 1;
  const [before, after] = [
    knots[last - degree + 1 - degree] ?? knots[0],
    knots[2 * degree - 1] ?? knots[last],
  ];
  const period = knots[last - degree + 1] - knots[degree - 1];
  return [
    knots[0] === knots[degree - 1] ? knots[0] : Math.min(knots[0], before - period),
    ...knots,
    knots[last] === knots[last - degree + 1] ? knots[last] : Math.max(knots[last], after + period),
  ];
}

function required<Spline>(spline: Spline | null): Spline {
  if (spline) return spline;
  throw new InputError(tr('it has no NURBS form'));
}

export function curveFromRhino(curve: Curve): Surface {
  const own = required(curve.toNurbsCurve());
  const points = own.points();
  return splineCurve(
    own.degree,
    whole(own.knots().toList(), own.degree),
    Array.from({ length: points.count }, (_, n) => plain(points.get(n))),
  );
}

export function surfaceFromRhino(surface: AnySurface): Surface {
  const own = required(surface.toNurbsSurface());
  const points = own.points();
  const [degree, size] = [[own.orderU - 1, own.orderV - 1] as const, [points.countU, points.countV] as const];
  checkStructure({ degree, size });
  return buildSurface(
    {
      degree,
      size,
      knots: [whole(own.knotsU().toList(), degree[0]), whole(own.knotsV().toList(), degree[1])],
    },
    {
      length: size[0] * size[1],
      at: (index) => plain(points.get(Math.floor(index / size[1]), index % size[1])),
    },
  );
}

/** Equal weights cancel. */
const forRhino = (rational: boolean, point: readonly number[]): number[] =>
  rational ? weighted(point) : point.with(3, 1);

export function curveToRhino(rhino: Rhino, { degree, knots, net }: Surface, dimension: number): NurbsCurve {
  const rational = isRational(net);
  const curve = new rhino.NurbsCurve(dimension, rational, degree[0] + 1, net.count);
  const [points, own] = [curve.points(), curve.knots()];
  controlPoints(net).forEach((point, n) => points.set(n, forRhino(rational, point)));
  knots[0].slice(1, -1).forEach((knot, k) => own.set(k, knot));
  return curve;
}

export function surfaceToRhino(rhino: Rhino, { degree, size, knots, net }: Surface): NurbsSurface {
  const rational = isRational(net);
  const surface = rhino.NurbsSurface.create(3, rational, degree[0] + 1, degree[1] + 1, ...size);
  const points = surface.points();
  for (let index = 0; index < net.count; index++)
    points.set(Math.floor(index / size[1]), index % size[1], forRhino(rational, controlPoint(net, index)));
  [surface.knotsU(), surface.knotsV()].forEach((own, d) =>
    knots[d].slice(1, -1).forEach((knot, k) => own.set(k, knot)),
  );
  return surface;
}
