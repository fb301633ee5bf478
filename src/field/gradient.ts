import { memoByIdentity } from '../base/index.ts';
import { COORDINATES, GraphBuilder, Op, type Graph, type Node } from './graph.ts';

/** A derivative's node, or `null` where it is zero everywhere. */
type Slope = number | null;

/** Keeps the slope of a length finite where that is zero throughout, as inside a box. */
const LEAST_ROOT = 1e-30;

function slopeOf(builder: GraphBuilder, { op, a, b, c }: Node, self: number, [da, db, dc]: Slope[]): Slope {
  const make = builder.make.bind(builder);
  const constant = builder.constant.bind(builder);
  const times = (slope: Slope, factor: () => number): Slope =>
    slope === null ? null : make(Op.multiply, slope, factor());
  const over = (slope: Slope, divisor: () => number): Slope =>
    slope === null ? null : make(Op.divide, slope, divisor());
  const negated = (slope: Slope): Slope => (slope === null ? null : make(Op.negate, slope));
  const plus = (p: Slope, q: Slope): Slope => (p === null ? q : q === null ? p : make(Op.add, p, q));
  const minus = (p: Slope, q: Slope): Slope => (q === null ? p : make(Op.subtract, p ?? constant(0), q));
  const either = (condition: number, p: Slope, q: Slope): Slope =>
    p === q ? p : make(Op.select, condition, p ?? constant(0), q ?? constant(0));

  switch (op) {
    case Op.negate:
      return negated(da);
    case Op.square:
      return times(da, () => make(Op.add, a, a));
    case Op.sqrt:
      return times(da, () => make(Op.divide, constant(0.5), make(Op.max, self, constant(LEAST_ROOT))));
    case Op.abs:
      return either(make(Op.less, a, constant(0)), negated(da), da);
    case Op.exp:
      return times(da, () => self);
    case Op.log:
      return over(da, () => a);
    case Op.sin:
      return times(da, () => make(Op.cos, a));
    case Op.cos:
      return negated(times(da, () => make(Op.sin, a)));
    case Op.add:
      return plus(da, db);
    case Op.subtract:
      return minus(da, db);
    case Op.multiply:
      return plus(
        times(da, () => b),
        times(db, () => a),
      );
    case Op.divide:
      return over(
        minus(
          da,
          times(db, () => self),
        ),
        () => b,
      );
    case Op.min:
    case Op.max: {
      // A tie with a constant goes to the other operand: on a box's very face, that one has the slope.
      const [tied, other, slopes] = builder.valueOf(a) === undefined ? [a, b, [db, da]] : [b, a, [da, db]];
      return either(
        op === Op.min ? make(Op.less, other, tied) : make(Op.less, tied, other),
        slopes[0],
        slopes[1],
      );
    }
    case Op.pow:
      return plus(
        times(da, () => make(Op.multiply, b, make(Op.pow, a, make(Op.subtract, b, constant(1))))),
        times(db, () => make(Op.multiply, self, make(Op.log, a))),
      );
    case Op.atan2:
      return over(
        minus(
          times(da, () => b),
          times(db, () => a),
        ),
        () => make(Op.add, make(Op.square, a), make(Op.square, b)),
      );
    case Op.select:
      return b === c ? db : either(a, db, dc);
    default:
      return null;
  }
}

/**
 * A graph with the outputs f, ∂f/∂x, ∂f/∂y and ∂f/∂z, for any back end to run. It differentiates in
 * forward mode, where a branch that is not taken cannot spread its NaN.
 */
export const withGradient = memoByIdentity(({ nodes, outputs: [output], parameters }: Graph): Graph => {
  const builder = new GraphBuilder(parameters, Infinity);
  const copies: number[] = [];
  const slopes = Array.from({ length: COORDINATES }, (): Slope[] => []);
  for (const { op, a, b, c } of nodes) {
    if (op <= Op.input) {
      copies.push(op === Op.input ? builder.input(a) : builder.constant(a));
      slopes.forEach((along, axis) => along.push(op === Op.input && a === axis ? builder.constant(1) : null));
      continue;
    }
    const copy = { op, a: copies[a], b: op < Op.add ? 0 : copies[b], c: op < Op.select ? 0 : copies[c] };
    const self = builder.make(op, copy.a, copy.b, copy.c);
    copies.push(self);
    for (const along of slopes) along.push(slopeOf(builder, copy, self, [along[a], along[b], along[c]]));
  }
  return builder.finish(
    [copies[output], ...slopes.map((along) => along[output] ?? builder.constant(0))],
    true,
  );
});
