/** IGES's surfaces, in their own space. */
import {
  add,
  addScaled,
  cross,
  dot,
  InputError,
  normalize,
  rotated,
  scale,
  subtract,
  type Vec3,
} from '../../base/index.ts';
import {
  cone,
  cubicKnots,
  frameOf,
  outOf,
  placed,
  plane,
  ruled,
  torus,
  TURN,
  withinRange,
  type Carrier,
  type Frame,
} from '../../faces/index.ts';
import { tr } from '../../language/index.ts';
import {
  buildSurface,
  checkStructure,
  DIRECTIONS,
  domainOf,
  endOf,
  extrude,
  perDirection,
  reversed,
  revolve,
  startOf,
  swapped,
  withDomain,
  type Surface,
} from '../../spline/index.ts';
import { bezierOfPowers, curveOf, pathOf, pointIn } from './curves.ts';
import type { Entity } from './records.ts';

export interface BaseSurface {
  readonly surface: Surface | Carrier;
  /** Where IGES's parameters are not the spline's: gives the map from them to space. */
  readonly chart?: () => (place: Vec3) => Vec3;
}

/** How many parameters it has before any that point to its name. */
export function splineLength(entity: Entity): number {
  const [rows, columns] = [entity.count(1) + 1, entity.count(2) + 1];
  return 15 + rows + columns + entity.count(3) + entity.count(4) + 4 * rows * columns;
}

function spline(entity: Entity): BaseSurface {
  const [size, degree] = [
    perDirection((d) => entity.count(1 + d) + 1),
    perDirection((d) => entity.count(3 + d)),
  ];
  checkStructure({ size, degree });
  const [counts, length] = [perDirection((d) => size[d] + degree[d] + 1), size[0] * size[1]];
  const knots = perDirection((d) => entity.numbers(10 + d * counts[0], counts[d]));
  const values = entity.numbers(10 + counts[0] + counts[1], 4 * length);
  const at = (index: number): number[] => {
    const own = (index % size[1]) * size[0] + Math.floor(index / size[1]);
    return [
      values[length + 3 * own],
      values[length + 3 * own + 1],
      values[length + 3 * own + 2],
      values[own],
    ];
  };
  const range = (d: number): number[] =>
    [3, 2].map((back) => entity.optional(splineLength(entity) - back + 2 * d));
  return {
    surface: DIRECTIONS.reduce(
      (surface, d) => withinRange(surface, d, range(d)),
      buildSurface({ degree, size, knots }, { length, at }),
    ),
  };
}

function powerSpline(entity: Entity): BaseSurface {
  const counts = perDirection((d) => entity.count(3 + d));
  const breaks = perDirection((d) => entity.numbers(5 + d * (counts[0] + 1), counts[d] + 1));
  const size = perDirection((d) => 3 * counts[d] + 1);
  const at = (index: number): number[] => {
    const place = [Math.floor(index / size[1]), index % size[1]];
    const patch = perDirection((d) => Math.min(counts[d] - 1, Math.floor(place[d] / 3)));
    const along = (powers: number[], d: number): number =>
      bezierOfPowers(powers, breaks[d][patch[d] + 1] - breaks[d][patch[d]])[place[d] - 3 * patch[d]];
    // Each row of patches is followed by one that only fills its place.
    const first = 7 + counts[0] + counts[1] + 48 * (patch[0] * (counts[1] + 1) + patch[1]);
    return [0, 16, 32].map((part) =>
      along(
        [0, 4, 8, 12].map((row) => along(entity.numbers(first + part + row, 4), 0)),
        1,
      ),
    );
  };
  return {
    surface: buildSurface(
      { degree: [3, 3], size, knots: perDirection((d) => cubicKnots(breaks[d])) },
      { length: size[0] * size[1], at },
    ),
  };
}

/** By a share of the curve's parameters. */
function shareAlong(entity: Entity): (share: number) => Vec3 {
  const [path, [start, end]] = [pathOf(entity), domainOf(curveOf(entity))[0]];
  return (share) => path(start + share * (end - start));
}

function ruledSurface(entity: Entity): BaseSurface {
  const [rails, crossed] = [[entity.entity(1), entity.entity(2)], entity.number(3) === 1];
  const [first, second] = rails.map(curveOf);
  return {
    surface: ruled(first, crossed ? reversed(second, 0) : second),
    chart() {
      const [from, to] = rails.map(shareAlong);
      return ([u, v]) => add(scale(from(u), 1 - v), scale(to(crossed ? 1 - u : u), v));
    },
  };
}

function revolved(entity: Entity): BaseSurface {
  const [line, profile, [from, to]] = [curveOf(entity.entity(1)), entity.entity(2), entity.numbers(3, 2)];
  const [origin, direction] = [startOf(line), normalize(subtract(endOf(line), startOf(line)))];
  const turn = (point: Vec3, angle: number): Vec3 =>
    add(origin, rotated(subtract(point, origin), direction, angle));
  const sweep = to - from > TURN - 1e-6 ? TURN : to - from;
  return {
    surface: withDomain(
      swapped(
        revolve(
          placed(curveOf(profile), (point) => turn(point, from)),
          { origin, direction },
          sweep,
        ),
      ),
      1,
      [from, from + sweep],
    ),
    chart() {
      const path = pathOf(profile);
      return ([t, angle]) => turn(path(t), angle);
    },
  };
}

function tabulated(entity: Entity): BaseSurface {
  const curve = curveOf(entity.entity(1));
  const offset = subtract(pointIn(entity, 2), startOf(curve));
  return {
    surface: extrude(curve, offset),
    chart() {
      const path = shareAlong(entity.entity(1));
      return ([u, v]) => addScaled(path(u), offset, v);
    },
  };
}

function planeByEquation(entity: Entity): BaseSurface {
  const normal = pointIn(entity, 1);
  return {
    surface: plane(frameOf(scale(normal, entity.number(4) / dot(normal, normal)), normal)),
    chart: noChart,
  };
}

function noChart(): never {
  throw new InputError(tr('its trims are given only in parameters that its surface does not have'));
}

const RADIANS = Math.PI / 180;

/** The surfaces of solids. `axis` and `reference` are the numbers of the parameters that point to directions. */
function analytic(
  axis: number,
  reference: number,
  make: (frame: Frame, entity: Entity) => [carrier: Carrier, local: (u: number, v: number) => Vec3],
): (entity: Entity) => BaseSurface {
  return (entity) => {
    const [z, x] = [axis, reference].map((n) =>
      n === 2 || entity.form === 1 ? pointIn(entity.entity(n), 1) : undefined,
    );
    const frame = frameOf(pointIn(entity.entity(1), 1), z, x ?? (z && cross(z, [0, 1, 0])));
    const [surface, local] = make(frame, entity);
    return {
      surface,
      chart:
        entity.form === 1
          ? () =>
              ([u, v]) =>
                outOf(frame)(local(u, v))
          : noChart,
    };
  };
}

const around = (radius: number, degrees: number, height: number): Vec3 => [
  radius * Math.cos(degrees * RADIANS),
  radius * Math.sin(degrees * RADIANS),
  height,
];

const conical = (frame: Frame, radius: number, slope: number): [Carrier, (u: number, v: number) => Vec3] => [
  cone(frame, radius, slope),
  (u, v) => around(radius + slope * v, u, v),
];

export const SURFACES: Readonly<Partial<Record<number, (entity: Entity) => BaseSurface>>> = {
  108: planeByEquation,
  114: powerSpline,
  118: ruledSurface,
  120: revolved,
  122: tabulated,
  128: spline,
  190: analytic(2, 3, (frame) => [plane(frame), (u, v) => [u, v, 0]]),
  192: analytic(2, 4, (frame, entity) => conical(frame, entity.number(3), 0)),
  194: analytic(2, 5, (frame, entity) =>
    conical(frame, entity.number(3), Math.tan(entity.number(4) * RADIANS)),
  ),
  196: analytic(3, 4, (frame, entity) => [
    torus(frame, 0, entity.number(2)),
    (u, v) => around(entity.number(2) * Math.cos(v * RADIANS), u, entity.number(2) * Math.sin(v * RADIANS)),
  ]),
  198: analytic(2, 5, (frame, entity) => [
    torus(frame, entity.number(3), entity.number(4)),
    (u, v) =>
      around(
        entity.number(3) + entity.number(4) * Math.cos(u * RADIANS),
        v,
        -entity.number(4) * Math.sin(u * RADIANS),
      ),
  ]),
};
