import { AXES, centreOf, memoByIdentity, type Bounds } from '../../base/index.ts';
import { flattened, GraphBuilder, Op, type Field, type Graph } from '../../field/index.ts';
import type { Draft } from './draft.ts';
import { INSET, type Grid } from './grid.ts';

export type Clip = 'box' | 'sphere';

/** In cells, to each side of a spherical cap. Over less, the blend is not straight along a cell's edge. */
const SPHERE_BLEND = 2;

/** No name from a text has a space. */
const named = (what: string, axis = 0): string => `cap ${what} ${axis}`;

/**
 * With s running from 0 inside the bounds to 1 outside, f + 2s·|f| is continuous, positive outside, and zero
 * at s = ½ wherever f is negative. Unlike max(f, box), it does not depend on the scale of f.
 */
function cappedGraph(graph: Graph, clip: Clip): Graph {
  const builder = new GraphBuilder(graph.parameters, Infinity);
  const make = builder.make.bind(builder);
  const given = (what: string, axis = 0): number => builder.parameter(named(what, axis));
  const within = (value: number, low: number, high: number): number =>
    make(Op.max, low, make(Op.min, high, value));
  const points = AXES.map((axis) => builder.input(axis));
  let inner = points;
  let share: number;
  if (clip === 'box') {
    inner = AXES.map((axis) => within(points[axis], given('min', axis), given('max', axis)));
    const beyond = AXES.map((axis) =>
      make(Op.divide, make(Op.abs, make(Op.subtract, points[axis], inner[axis])), given('step', axis)),
    );
    share = beyond.reduce((a, b) => make(Op.max, a, b));
  } else {
    const squares = AXES.map((axis) =>
      make(Op.square, make(Op.subtract, points[axis], given('centre', axis))),
    );
    const beyond = make(
      Op.subtract,
      make(
        Op.sqrt,
        squares.reduce((a, b) => make(Op.add, a, b)),
      ),
      given('radius'),
    );
    share = within(
      make(Op.add, make(Op.divide, beyond, given('blend')), builder.constant(0.5)),
      builder.constant(0),
      builder.constant(1),
    );
  }
  const [value] = builder.include(graph, inner);
  return builder.finish([
    make(Op.add, value, make(Op.multiply, make(Op.add, share, share), make(Op.abs, value))),
  ]);
}

const cappedGraphs = memoByIdentity<Graph, Partial<Record<Clip, Graph>>>(() => ({}));

/** The largest sphere within the bounds. */
export const clipRadius = ({ min, max }: Bounds): number =>
  Math.min(...AXES.map((axis) => max[axis] - min[axis])) / 2;

/** The field of the solid within the bounds, to be meshed on a grid with a cell to spare on every side. */
export function capped(field: Field, bounds: Bounds, { steps }: Grid, clip: Clip): Field {
  const parameters = {
    ...field.parameters,
    [named('radius')]: clipRadius(bounds),
    [named('blend')]: 2 * SPHERE_BLEND * Math.max(...steps),
  };
  for (const [what, values] of Object.entries({ ...bounds, step: steps, centre: centreOf(bounds) })) {
    for (const axis of AXES) parameters[named(what, axis)] = values[axis];
  }
  const graph = field.sums ? flattened(field) : field.graph;
  return { parameters, graph: (cappedGraphs(graph)[clip] ??= cappedGraph(graph, clip)) };
}

/** Presses a box's caps onto its faces, though not so flat that the triangles at their rims lose their area. */
export function flattenCaps({ positions, vertexCount }: Draft, { min, max }: Bounds): void {
  for (let at = 0; at < 3 * vertexCount; at++) {
    const face = Math.min(max[at % 3], Math.max(min[at % 3], positions[at]));
    positions[at] = face + INSET * (positions[at] - face);
  }
}
