/** Finds the rows and columns of measured points. */
import { cross, distance, dot, InputError, subtract, UNIT, type Vec3 } from '../base/index.ts';
import { counted, formatCount, tr } from '../language/index.ts';
import { chordParameters, createNet, perDirection, type Pair, type PointLattice } from '../spline/index.ts';
import type { MeasuredPoint } from './point-table.ts';

type Points = readonly MeasuredPoint[];

/** The planes over which a grid is looked for. In each, u × v points along the third axis. */
const PLANES = [
  [0, 1],
  [2, 0],
  [1, 2],
] as const;

const divisorsOf = (count: number): number[] =>
  Array.from({ length: Math.max(0, (count >> 1) - 1) }, (_, n) => n + 2).filter((rows) => count % rows === 0);

/** Cuts sorted values into equal groups, if each is narrower than the gaps beside it. Gives their middles from 0 to 1. */
function groupsOf(sorted: Float64Array, groups: number): number[] | undefined {
  const each = sorted.length / groups;
  const width = (group: number): number => sorted[(group + 1) * each - 1] - sorted[group * each];
  for (let group = 1; group < groups; group++)
    if (sorted[group * each] - sorted[group * each - 1] <= Math.max(width(group - 1), width(group)))
      return undefined;
  const middles = Array.from({ length: groups }, (_, group) => sorted[group * each + (each >> 1)]);
  return middles.map((middle) => (middle - middles[0]) / (middles[groups - 1] - middles[0]));
}

/** Rows that are straight along two directions, in any order, and a little unevenly measured. */
function straightGrid(points: Points, axes: Pair<Vec3>): PointLattice | undefined {
  const values = axes.map((axis) =>
    Float64Array.from(points, ({ at }) => dot(subtract(at, points[0].at), axis)),
  );
  const orders = values.map((own) => Uint32Array.from(own.keys()).sort((a, b) => own[a] - own[b]));
  const sorted = orders.map((order, d) => Float64Array.from(order, (n) => values[d][n]));
  for (const rows of divisorsOf(points.length)) {
    const size = [rows, points.length / rows];
    const [us, vs] = perDirection((d) => groupsOf(sorted[d], size[d]));
    if (!us || !vs) continue;
    const cells = new Uint32Array(points.length);
    orders.forEach((order, d) =>
      order.forEach((n, rank) => (cells[n] += Math.floor(rank / size[1 - d]) * (d === 0 ? size[1] : 1))),
    );
    const byCell = new Int32Array(points.length).fill(-1);
    cells.forEach((cell, n) => (byCell[cell] = n));
    if (!byCell.includes(-1))
      return { net: createNet(points.length, (cell) => points[byCell[cell]].at), parameters: [us, vs] };
  }
  return undefined;
}

/** The directions of a grid that is turned about the z axis, from the first point's nearest neighbour. */
function turnedAxes(points: Points): Pair<Vec3> {
  const offsets = points.slice(1).map(({ at }) => subtract(at, points[0].at));
  const [x, y] = offsets.reduce((a, b) => (Math.hypot(a[0], a[1]) <= Math.hypot(b[0], b[1]) ? a : b));
  return [
    [x, y, 0],
    [-y, x, 0],
  ];
}

/** Whether no cell of these rows is folded against a neighbour. */
function liesFlat(at: (i: number, j: number) => Vec3, [rows, columns]: Pair<number>): boolean {
  const normal = (i: number, j: number): Vec3 =>
    cross(subtract(at(i + 1, j + 1), at(i, j)), subtract(at(i, j + 1), at(i + 1, j)));
  const goesOn = (a: Vec3, b: Vec3, c: Vec3): boolean => dot(subtract(b, a), subtract(c, b)) >= 0;
  for (let i = 0; i + 1 < rows; i++) {
    for (let j = 0; j + 1 < columns; j++) {
      if (i > 0 && !(dot(normal(i, j), normal(i - 1, j)) > 0 && goesOn(at(i - 1, j), at(i, j), at(i + 1, j))))
        return false;
      if (j > 0 && !(dot(normal(i, j), normal(i, j - 1)) > 0 && goesOn(at(i, j - 1), at(i, j), at(i, j + 1))))
        return false;
    }
  }
  return true;
}

/** Any smooth grid that was measured row by row, or to and fro. Of several readings, the one with the shortest links. */
function scannedGrid(points: Points): PointLattice | undefined {
  const readings = divisorsOf(points.length).flatMap((rows) =>
    [false, true].flatMap((toAndFro) => {
      const size = [rows, points.length / rows] as const;
      const at = (i: number, j: number): Vec3 =>
        points[i * size[1] + (toAndFro && i % 2 ? size[1] - 1 - j : j)].at;
      if (Math.min(...size) < 3 || !liesFlat(at, size)) return [];
      const net = createNet(points.length, (index) => at(Math.floor(index / size[1]), index % size[1]));
      return [
        {
          link: distance(at(0, 0), at(1, 0)),
          net,
          parameters: perDirection((d) => chordParameters(net, size, d)),
        },
      ];
    }),
  );
  const best = readings.sort((a, b) => a.link - b.link).at(0);
  return best && { net: best.net, parameters: best.parameters };
}

function whyNoGrid(points: Points): string {
  const planes = PLANES.map((axes) => ({
    axes,
    values: axes.map((axis) => [...new Set(points.map(({ at }) => at[axis]))]),
  }));
  const spread = planes.filter(({ values }) => values.every(({ length }) => length > 1));
  if (spread.length === 0) return tr('they lie on one line');
  const places = ({ values }: (typeof planes)[number]): number => values[0].length * values[1].length;
  const { axes, values } = spread.reduce((a, b) =>
    Math.abs(Math.log(places(a) / points.length)) <= Math.abs(Math.log(places(b) / points.length)) ? a : b,
  );
  const describe = (pair: number[]): string =>
    axes.map((axis, d) => `${'xyz'[axis]} = ${pair[d]}`).join(', ');
  if (values[0].length * values[1].length > 2 * points.length)
    return tr(
      'they are scattered, or form one row. They must stand in full rows along two axes, or be listed row by row. A table of heights needs x along its top and y down its side',
    );
  const lines = new Map<string, number>();
  for (const { at, line } of points) {
    const place = describe(axes.map((axis) => at[axis]));
    if (lines.has(place)) return tr('lines {0} and {1} are both at {2}', lines.get(place) ?? 0, line, place);
    lines.set(place, line);
  }
  const missing = values[0]
    .flatMap((a) => values[1].map((b) => describe([a, b])))
    .filter((place) => !lines.has(place));
  return tr(
    '{0} places need {1}, the first at {2}',
    values.map(({ length }) => formatCount(length)).join(' × '),
    counted(missing.length, 'more point'),
    missing[0],
  );
}

/** Throws an `InputError` that says why the points are no grid. */
export function findGrid(points: Points): PointLattice {
  for (const axes of [...PLANES.map(([u, v]): Pair<Vec3> => [UNIT[u], UNIT[v]]), turnedAxes(points)]) {
    const lattice = straightGrid(points, axes);
    if (lattice) return lattice;
  }
  const lattice = scannedGrid(points);
  if (lattice) return lattice;
  throw new InputError(tr('the {0} are not a grid: {1}', counted(points.length, 'point'), whyNoGrid(points)));
}
