import { bestPlane, diagonalOf, distance, type Vec3 } from '../../base/index.ts';
import { buildFace, frameOf, plane, polyline, type FaceLoop } from '../../faces/index.ts';
import { backward, endOf, netBounds, pointAt, reversed, startOf, type Surface } from '../../spline/index.ts';
import type { CadModel } from '../cad-model.ts';
import { Curves, deeper, isOnSurface, isSpline, splineIn, unsupported } from './curves.ts';
import type { Item } from './records.ts';
import { Surfaces } from './surfaces.ts';

/** Of a surface's size. A curve in its domain is an edge's if it ends this near the edge's ends. */
const SAME_END = 1e-5;

interface Edge {
  readonly curve: Surface;
  readonly trace?: Surface;
}

const turned = ({ curve, trace }: Edge): Edge => ({
  curve: reversed(curve, 0),
  trace: trace && reversed(trace, 0),
});

/** The edge's one spline in the domain of this surface, if the file has that. */
function traceOf(
  geometry: Item,
  carrier: Item,
  surface: Surface,
  ends: readonly Vec3[],
): Surface | undefined {
  const listed = isOnSurface(geometry) ? geometry.part('SURFACE_CURVE', 1).items(1) : [];
  const own = listed
    .filter((each) => each.is('PCURVE') && each.item(1) === carrier)
    .map((each) => each.item(2).part('REPRESENTATION').items(1)[0]);
  if (own.length !== 1 || !isSpline(own[0], 'CURVE')) return undefined;
  const trace = splineIn(own[0]);
  const gaps = [startOf(trace), endOf(trace)].map(([u, v], end) =>
    distance(pointAt(surface, u, v), ends[end]),
  );
  return Math.max(...gaps) <= SAME_END * diagonalOf(netBounds(surface.net)) ? trace : undefined;
}

/** Reads the faces of one representation, in its units. */
export class Faces {
  readonly curves: Curves;
  private readonly surfaces: Surfaces;

  constructor(radiansPerUnit: number, model: CadModel) {
    this.curves = new Curves(radiansPerUnit);
    this.surfaces = new Surfaces(this.curves, model);
  }

  /** A face, or a surface with ends of its own. */
  of(item: Item): Surface {
    if (item.is('CURVE_BOUNDED_SURFACE')) {
      const loops = item.items(2).map((boundary) => ({ curves: this.curves.segments(boundary) }));
      return buildFace({
        surface: this.surfaces.of(item.item(1)),
        loops,
        oriented: true,
        holesOnly: item.all[3] === 'T',
      });
    }
    if (item.is('FACE')) {
      const loops = item.items(1).map((bound) => this.loopOf(bound, true));
      const { origin, normal } = bestPlane(loops.flatMap(({ curves = [] }) => curves.map(startOf)));
      return buildFace({ surface: plane(frameOf(origin, normal)), loops });
    }
    if (!item.is('ADVANCED_FACE', 'FACE_SURFACE'))
      return buildFace({ surface: this.surfaces.of(item), loops: [] });
    const [carrier, sameSide] = [item.item(2), item.flag(3)];
    const surface = this.surfaces.of(carrier);
    const traced =
      typeof surface !== 'function' && isSpline(carrier, 'SURFACE') ? { carrier, surface } : undefined;
    const face = buildFace({
      surface,
      loops: item.items(1).map((bound) => this.loopOf(bound, sameSide, traced)),
      oriented: true,
    });
    return sameSide ? face : reversed(face, 0);
  }

  /** With the face on its left, as seen from the side of the surface's normal. */
  private loopOf(bound: Item, sameSide: boolean, traced?: { carrier: Item; surface: Surface }): FaceLoop {
    const loop = bound.item(1);
    if (loop.is('VERTEX_LOOP')) return {};
    const edges = loop.is('POLY_LOOP')
      ? loop.items(1).map((corner, n, all): Edge => ({
          curve: polyline([corner.coordinates, all[(n + 1) % all.length].coordinates]),
        }))
      : loop.items(1).map((edge) => this.edgeOf(edge, traced));
    const inOrder = (curves: Surface[]): readonly Surface[] =>
      bound.flag(2) === sameSide ? curves : backward(curves);
    const traces = edges.flatMap(({ trace }) => trace ?? []);
    return {
      curves: inOrder(edges.map(({ curve }) => curve)),
      traces: traces.length === edges.length ? inOrder(traces) : undefined,
    };
  }

  private edgeOf(edge: Item, traced?: { carrier: Item; surface: Surface }, depth = 0): Edge {
    if (edge.is('ORIENTED_EDGE')) {
      const inner = this.edgeOf(edge.item(3), traced, deeper(edge, depth));
      return edge.flag(4) ? inner : turned(inner);
    }
    if (!edge.is('EDGE_CURVE')) unsupported(edge);
    const ends = (edge.flag(4) ? [1, 2] : [2, 1]).map((n) => {
      const point = edge.item(n).item(1);
      return point.is('CARTESIAN_POINT') ? point.coordinates : unsupported(point);
    });
    const own = {
      curve: this.curves.between(edge.item(3), ends[0], ends[1]),
      trace: traced && traceOf(edge.item(3), traced.carrier, traced.surface, ends),
    };
    return edge.flag(4) ? own : turned(own);
  }
}
