/** IGES's three kinds of trimmed face. */
import { distance, dot, InputError } from '../../base/index.ts';
import {
  buildFace,
  fitCubics,
  fromTo,
  offsetSurface,
  placed,
  type Carrier,
  type FaceLoop,
  type FacePlan,
} from '../../faces/index.ts';
import { tr } from '../../language/index.ts';
import {
  backward,
  domainOf,
  evaluate,
  parametersAlong,
  pointAt,
  positionOf,
  reversed,
  type Surface,
} from '../../spline/index.ts';
import { OFFSETS, type CadModel } from '../cad-model.ts';
import { curveOf, curvesOf, deeper, membersOf, placementOf, pointIn } from './curves.ts';
import type { Entity } from './records.ts';
import { SURFACES, type BaseSurface } from './surfaces.ts';

/** Of a trim's length: how closely one that is given only in parameters is followed in space. */
const LIFT_ERROR = 1e-7;

function baseOf(entity: Entity, model: CadModel, depth = 0): BaseSurface {
  const read = SURFACES[entity.type];
  if (!read && entity.type !== 140)
    throw new InputError(tr('a surface of type {0} is not supported', entity.type));
  const { surface, chart } = read ? read(entity) : offsetOf(entity, model, depth);
  const placement = placementOf(entity);
  return {
    surface: typeof surface === 'function' ? carried(surface, entity) : placed(surface, placement),
    chart:
      chart &&
      (() => {
        const own = chart();
        return (place) => placement(own(place));
      }),
  };
}

/** A matrix only turns and moves, so its inverse is plain. */
function carried(carrier: Carrier, entity: Entity): Carrier {
  const placement = placementOf(entity);
  const origin = placement([0, 0, 0]);
  const axes = [placement([1, 0, 0]), placement([0, 1, 0]), placement([0, 0, 1])].map((end) =>
    end.map((value, k) => value - origin[k]),
  );
  const along = (point: readonly number[], axis: number[]): number =>
    axis.reduce((sum, part, k) => sum + part * (point[k] - origin[k]), 0) / Math.hypot(...axis) ** 2;
  return (edges) =>
    placed(
      carrier(
        edges.map((edge) =>
          placed(edge, (point) => [along(point, axes[0]), along(point, axes[1]), along(point, axes[2])]),
        ),
      ),
      placement,
    );
}

function offsetOf(entity: Entity, model: CadModel, depth: number): BaseSurface {
  const { surface, chart } = baseOf(entity.entity(5), model, deeper(entity, depth));
  const lost = (): never => {
    throw new InputError(tr('its trims are given only in the parameters of an offset surface'));
  };
  // The file gives the side by a vector at the surface's middle.
  const offset = (basis: Surface): Surface => {
    const [u, v] = domainOf(basis).map(([start, end]) => (start + end) / 2);
    return offsetSurface(
      basis,
      (dot(evaluate(basis, u, v).normal, pointIn(entity, 1)) < 0 ? -1 : 1) * entity.number(4),
    );
  };
  model.warnings.add(tr(OFFSETS));
  return {
    surface: typeof surface === 'function' ? (edges) => offset(surface(edges)) : offset(surface),
    chart: chart && lost,
  };
}

/** Traces count only where the surface has IGES's parameters. Otherwise they stand in for curves that are missing. */
function loopOn(
  { chart }: BaseSurface,
  curves: () => Surface[] | undefined,
  traces: () => Surface[] | undefined,
): FaceLoop {
  const inSpace = curves();
  if (!chart)
    return { curves: inSpace, traces: traces()?.map((trace) => placed(trace, ([u, v]) => [u, v, 0])) };
  if (inSpace) return { curves: inSpace };
  const image = chart();
  const lifted = (trace: Surface): Surface => {
    const path = (t: number): ReturnType<typeof image> => image(pointAt(trace, t, 0));
    const points = parametersAlong(trace, 0, 1, 5, 5).map(path);
    const size = points.reduce(
      (sum, point) => sum + distance(point, points[0]),
      1e-6 * Math.hypot(...positionOf(trace.net, 0)),
    );
    return fitCubics(path, parametersAlong(trace, 0, 1), (a, b) => distance(a, b) <= LIFT_ERROR * size);
  };
  return { curves: traces()?.map(lifted) };
}

function curveOnSurface(base: BaseSurface, entity: Entity): FaceLoop {
  if (entity.type !== 142) return { curves: curvesOf(entity) };
  const curves = (n: number): Surface[] | undefined =>
    entity.number(n) > 0 ? curvesOf(entity.entity(n)) : undefined;
  return loopOn(
    base,
    () => curves(4)?.map((curve) => placed(curve, placementOf(entity))),
    () => curves(3),
  );
}

/** Calls `visit` with the number of each edge's first parameter, and its curves in the domain. */
export function edgesOfBoundary<Result>(
  entity: Entity,
  visit: (first: number, traces: Entity[]) => Result,
): Result[] {
  const [isLoop, results] = [entity.type === 508, [] as Result[]];
  const [head, stride] = isLoop ? [5, 2] : [3, 1];
  for (let at = isLoop ? 2 : 5, n = entity.count(at - 1); n > 0; n--) {
    const traces = Array.from({ length: entity.count(at + head - 1) }, (_, k) =>
      entity.entity(at + head + stride * (k + 1) - 1),
    );
    results.push(visit(at, traces));
    at += head + stride * traces.length;
  }
  return results;
}

function boundary(base: BaseSurface, entity: Entity): FaceLoop {
  const edges = edgesOfBoundary(entity, (at, traces) => ({
    curve: entity.entity(at),
    turned: entity.number(at + 1) === 2,
    traces,
  }));
  return loopOn(
    base,
    () => edges.flatMap(({ curve, turned }) => (turned ? backward(curvesOf(curve)) : curvesOf(curve))),
    () =>
      edges.every(({ traces }) => traces.length > 0)
        ? edges.flatMap(({ traces }) => traces.flatMap((trace) => curvesOf(trace)))
        : undefined,
  );
}

/** Programs disagree on the direction of a solid's curves in the domain, so only those in space are used. */
function solidLoop(entity: Entity): FaceLoop {
  const curves = edgesOfBoundary(entity, (at): Surface[] => {
    if (entity.number(at) === 1) return [];
    const [list, first] = [entity.entity(at + 1), 5 * entity.number(at + 2) - 3];
    const [from, to] = [1, 3].map((n) => pointIn(list.entity(first + n), 3 * list.number(first + n + 1) - 1));
    const curve = fromTo(curveOf(list.entity(first)), from, to);
    return [entity.number(at + 3) === 1 ? curve : reversed(curve, 0)];
  });
  return { curves: curves.flat() };
}

function planOf(entity: Entity, model: CadModel): FacePlan {
  const base = baseOf(entity.entity(entity.type === 143 ? 2 : 1), model);
  const { surface } = base;
  if (entity.type === 143)
    return { surface, loops: membersOf(entity, 3).map((each) => boundary(base, each)) };
  const count = entity.count(entity.type === 144 ? 3 : 2);
  const listed = (first: number): Entity[] =>
    Array.from({ length: count }, (_, n) => entity.entity(first + n));
  if (entity.type === 510) return { surface, loops: listed(4).map(solidLoop), oriented: true };
  const outer = entity.number(4) > 0 ? [entity.entity(4)] : [];
  return {
    surface,
    loops: [...outer, ...listed(5)].map((each) => curveOnSurface(base, each)),
    holesOnly: outer.length === 0,
  };
}

export const isFace = ({ type }: Entity): boolean => type in SURFACES || [140, 143, 144, 510].includes(type);

/** In the space of whatever refers to it. */
export function faceOf(entity: Entity, model: CadModel): Surface {
  if ([143, 144, 510].includes(entity.type))
    return placed(buildFace(planOf(entity, model)), placementOf(entity));
  const rim = entity.type === 108 && entity.number(5) > 0 ? curvesOf(entity.entity(5)) : [];
  return buildFace({
    surface: baseOf(entity, model).surface,
    loops: [{ curves: rim.map((curve) => placed(curve, placementOf(entity))) }],
  });
}
