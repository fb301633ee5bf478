import { addScaled, cross, normalize, scale, type Ray, type Vec3 } from '../../base/index.ts';
import {
  arc,
  between,
  cone,
  extruded,
  frameOf,
  lineToRevolve,
  offsetSurface,
  outOf,
  placed,
  plane,
  polyline,
  sweepBetween,
  torus,
  TURN,
  withinRange,
  type Carrier,
  type Frame,
  Unbuildable,
} from '../../faces/index.ts';
import { tr } from '../../language/index.ts';
import {
  buildSurface,
  DIRECTIONS,
  extrude,
  perDirection,
  reversed,
  revolve,
  type Surface,
} from '../../spline/index.ts';
import { OFFSETS, type CadModel } from '../cad-model.ts';
import { deeper, frameIn, isSpline, knotsOf, unsupported, vectorIn, type Curves } from './curves.ts';
import type { Item } from './records.ts';

function splineOf(item: Item): Surface {
  const own = item.part('B_SPLINE_SURFACE', 1);
  const rows = own.list(2).map((list, i) => list.items(i));
  const weights = item.is('RATIONAL_B_SPLINE_SURFACE')
    ? item
        .part('RATIONAL_B_SPLINE_SURFACE')
        .list(0)
        .map((list, i) => list.numbers(i))
    : undefined;
  const [degree, size] = [
    perDirection((d) => own.number(d)),
    [rows.length, rows.at(0)?.length ?? 0] as const,
  ];
  const knots = perDirection((d) =>
    knotsOf(item, degree[d], size[d], item.part('B_SPLINE_SURFACE_WITH_KNOTS', 8), d, 2),
  );
  const points = rows.flatMap((row, i) =>
    row.map(({ coordinates }, j) => [...coordinates, weights ? weights.at(i)?.[j] : 1]),
  );
  return buildSurface({ degree, size, knots }, points);
}

function axisIn(placement: Item): Ray {
  const { origin, z } = frameIn(placement);
  return { origin, direction: z };
}

const isEndless = (curve: Item): boolean => curve.is('LINE');

export class Surfaces {
  private readonly curves: Curves;
  private readonly model: CadModel;

  constructor(curves: Curves, model: CadModel) {
    [this.curves, this.model] = [curves, model];
  }

  /** For a face, whose edges tell how much of it is needed. */
  of(item: Item, depth = 0): Surface | Carrier {
    const { curves } = this;
    if (isSpline(item, 'SURFACE')) return splineOf(item);
    if (item.is('PLANE')) return plane(frameIn(item.item(1)));
    if (item.is('CYLINDRICAL_SURFACE')) return cone(frameIn(item.item(1)), item.number(2), 0);
    if (item.is('CONICAL_SURFACE'))
      return cone(frameIn(item.item(1)), item.number(2), Math.tan(item.number(3) * curves.radiansPerUnit));
    if (item.is('SPHERICAL_SURFACE')) return torus(frameIn(item.item(1)), 0, item.number(2));
    if (item.is('TOROIDAL_SURFACE', 'DEGENERATE_TOROIDAL_SURFACE'))
      return torus(frameIn(item.item(1)), item.number(2), item.number(3));
    if (item.is('SURFACE_OF_LINEAR_EXTRUSION')) {
      const direction = vectorIn(item.item(2));
      if (!isEndless(item.item(1))) return extruded(curves.whole(item.item(1)), direction);
      return plane(frameAlong(item.item(1), direction));
    }
    if (item.is('SURFACE_OF_REVOLUTION')) {
      const [profile, axis] = [item.item(1), axisIn(item.item(2))];
      const line = (): Ray => ({
        origin: profile.item(1).coordinates,
        direction: normalize(vectorIn(profile.item(2))),
      });
      return (edges) =>
        revolve(isEndless(profile) ? lineToRevolve(line(), axis, edges) : curves.whole(profile), axis, TURN);
    }
    if (item.is('RECTANGULAR_TRIMMED_SURFACE')) {
      const basis = this.of(item.item(1), deeper(item, depth));
      const turned = (surface: Surface): Surface =>
        DIRECTIONS.reduce((each, d) => (item.flag(6 + d) ? each : reversed(each, d)), surface);
      if (typeof basis === 'function')
        return (edges) => turned(edges.length > 0 ? basis(edges) : this.rectangle(item));
      return turned(
        DIRECTIONS.reduce(
          (each, d) => withinRange(each, d, [item.number(2 + 2 * d), item.number(3 + 2 * d)]),
          basis,
        ),
      );
    }
    if (!item.is('OFFSET_SURFACE')) unsupported(item);
    this.model.warnings.add(tr(OFFSETS));
    const basis = this.of(item.item(1), deeper(item, depth));
    return typeof basis === 'function'
      ? (edges) => offsetSurface(basis(edges), item.number(2))
      : offsetSurface(basis, item.number(2));
  }

  /** A surface that is given by a rule, between four values of that rule's parameters. */
  private rectangle(item: Item): Surface {
    const { curves } = this;
    const [basis, [us, vs]] = [
      item.item(1),
      perDirection((d) => [item.number(2 + 2 * d), item.number(3 + 2 * d)].sort((a, b) => a - b)),
    ];
    const [from, to] = us.map((angle) => angle * curves.radiansPerUnit);
    const part = (curve: Item, range: number[]): Surface =>
      curves.between(curve, curves.pointAt(curve, range[0]), curves.pointAt(curve, range[1]));
    const swept = (profile: Surface, axis: Ray): Surface =>
      between(revolve(profile, axis, TURN), 0, [shareOfTurn(from), shareOfTurn(to)]);
    if (basis.is('SURFACE_OF_REVOLUTION')) return swept(part(basis.item(1), vs), axisIn(basis.item(2)));
    if (basis.is('SURFACE_OF_LINEAR_EXTRUSION')) {
      const direction = vectorIn(basis.item(2));
      return placed(extrude(part(basis.item(1), us), scale(direction, vs[1] - vs[0])), (point) =>
        addScaled(point, direction, vs[0]),
      );
    }
    if (basis.is('OFFSET_SURFACE', 'RECTANGULAR_TRIMMED_SURFACE'))
      throw new Unbuildable(tr('its surface is endless, and it has no edges in space'));
    const [out, axis] = [outOf(frameIn(basis.item(1))), axisIn(basis.item(1))];
    if (basis.is('PLANE'))
      return placed(extrude(polyline(us.map((u): Vec3 => [u, vs[0], 0])), [0, vs[1] - vs[0], 0]), out);
    if (basis.is('CYLINDRICAL_SURFACE', 'CONICAL_SURFACE')) {
      const slope = basis.is('CONICAL_SURFACE') ? Math.tan(basis.number(3) * curves.radiansPerUnit) : 0;
      return swept(polyline(vs.map((v) => out([basis.number(2) + slope * v, 0, v]))), axis);
    }
    const [major, minor] = basis.is('SPHERICAL_SURFACE')
      ? [0, basis.number(2)]
      : [basis.number(2), basis.number(3)];
    const [low, high] = vs.map((angle) => angle * curves.radiansPerUnit);
    return swept(
      placed(arc([minor, minor], low, sweepBetween(low, high)), ([x, y]) => out([major + x, 0, y])),
      axis,
    );
  }
}

/** The parameter of a whole turn of four rational arcs, at an angle. */
function shareOfTurn(angle: number): number {
  const quarters = Math.floor(angle / (TURN / 4));
  return (
    (quarters + 0.5 + Math.tan((angle - ((quarters + 0.5) * TURN) / 4) / 2) / Math.tan(TURN / 16) / 2) / 4
  );
}

/** Of the plane that a line sweeps. */
function frameAlong(line: Item, direction: Vec3): Frame {
  const along = vectorIn(line.item(2));
  return frameOf(line.item(1).coordinates, cross(along, direction), along);
}
