import { Op, type GraphBuilder } from './graph.ts';

type Unary = (a: number) => number;
type Binary = (a: number, b: number) => number;
type Folding = (...all: number[]) => number;

export type Terms = Record<
  'constant' | 'negate' | 'square' | 'sqrt' | 'abs' | 'floor' | 'exp' | 'log' | 'sin' | 'cos',
  Unary
> &
  Record<'minus' | 'over' | 'less', Binary> &
  Record<'plus' | 'times' | 'min' | 'max' | 'length', Folding> & {
    zero: number;
    one: number;
    dot: (a: readonly number[], b: readonly number[]) => number;
    mix: (a: number, b: number, share: number) => number;
    select: (condition: number, a: number, b: number) => number;
  };

/** Arithmetic on a builder's nodes, for front ends that write formulas. Only `constant` takes a plain number. */
export function termsOf(builder: GraphBuilder): Terms {
  const unary =
    (op: Op): Unary =>
    (a) =>
      builder.make(op, a);
  const binary =
    (op: Op): Binary =>
    (a, b) =>
      builder.make(op, a, b);
  const folding =
    (op: Op): Folding =>
    (...all) =>
      all.reduce(binary(op));
  const [plus, minus, times] = [folding(Op.add), binary(Op.subtract), folding(Op.multiply)];
  const dot = (a: readonly number[], b: readonly number[]): number =>
    plus(...a.map((part, n) => times(part, b[n])));
  return {
    constant: (value) => builder.constant(value),
    zero: builder.constant(0),
    one: builder.constant(1),
    negate: unary(Op.negate),
    square: unary(Op.square),
    sqrt: unary(Op.sqrt),
    abs: unary(Op.abs),
    floor: unary(Op.floor),
    exp: unary(Op.exp),
    log: unary(Op.log),
    sin: unary(Op.sin),
    cos: unary(Op.cos),
    plus,
    minus,
    times,
    over: binary(Op.divide),
    less: binary(Op.less),
    min: folding(Op.min),
    max: folding(Op.max),
    dot,
    length: (...parts) => builder.make(Op.sqrt, dot(parts, parts)),
    mix: (a, b, share) => (a === b ? a : plus(a, times(minus(b, a), share))),
    select: (condition, a, b) => builder.make(Op.select, condition, a, b),
  };
}
