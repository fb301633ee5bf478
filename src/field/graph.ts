import { InputError, LIMITS } from '../base/index.ts';
import { formatCount, tr } from '../language/index.ts';

/** All that a back end has to know. Every other function is made of these. */
export const Op = {
  constant: 0,
  input: 1,
  negate: 2,
  square: 3,
  sqrt: 4,
  abs: 5,
  floor: 6,
  exp: 7,
  log: 8,
  sin: 9,
  cos: 10,
  add: 11,
  subtract: 12,
  multiply: 13,
  divide: 14,
  min: 15,
  max: 16,
  pow: 17,
  atan2: 18,
  /** 1 or 0, and NaN if an operand is. */
  less: 19,
  /** b where a is not zero, and otherwise c. The other branch may be undefined. */
  select: 20,
} as const;
export type Op = (typeof Op)[keyof typeof Op];

/** The operands are numbers of earlier nodes. A constant keeps its value in `a`, and an input its number. */
export interface Node {
  readonly op: Op;
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

/** Inputs 0 to 2 are x, y and z. The parameters follow. */
export interface Graph {
  readonly nodes: readonly Node[];
  readonly outputs: readonly number[];
  readonly parameters: readonly string[];
}

export const COORDINATES = 3;

export function operandsOf({ op, a, b, c }: Node): number[] {
  return op <= Op.input ? [] : op < Op.add ? [a] : op < Op.select ? [a, b] : [a, b, c];
}

/** Unlike `**`, it leaves an undefined base undefined when the exponent is 0. */
export const power = (base: number, exponent: number): number =>
  Number.isNaN(base) ? NaN : base ** exponent;

/** The meaning of each operation. */
export function apply(op: Op, a: number, b: number, c: number): number {
  switch (op) {
    case Op.constant:
    case Op.input:
      return a;
    case Op.negate:
      return -a;
    case Op.square:
      return a * a;
    case Op.sqrt:
      return Math.sqrt(a);
    case Op.abs:
      return Math.abs(a);
    case Op.floor:
      return Math.floor(a);
    case Op.exp:
      return Math.exp(a);
    case Op.log:
      return Math.log(a);
    case Op.sin:
      return Math.sin(a);
    case Op.cos:
      return Math.cos(a);
    case Op.add:
      return a + b;
    case Op.subtract:
      return a - b;
    case Op.multiply:
      return a * b;
    case Op.divide:
      return a / b;
    case Op.min:
      return Math.min(a, b);
    case Op.max:
      return Math.max(a, b);
    case Op.pow:
      return power(a, b);
    case Op.atan2:
      return Math.atan2(a, b);
    case Op.less:
      return a < b ? 1 : a >= b ? 0 : NaN;
    case Op.select:
      return a === 0 ? c : Number.isNaN(a) ? NaN : b;
  }
}

/** Whole powers up to this become products, which are faster and have tighter intervals. */
const MOST_MULTIPLIED_POWER = 1024;

const COMMUTATIVE: readonly Op[] = [Op.add, Op.multiply, Op.min, Op.max];

const FLOAT = new Float64Array(1);
const BITS = new Int32Array(FLOAT.buffer);

/** Builds a graph in which equal subexpressions are one node, and constants are folded. */
export class GraphBuilder {
  private readonly nodes: Node[] = [];
  /** Node numbers plus one, by their hashes. It is kept at most half full. */
  private slots = new Int32Array(256);
  private readonly parameters: string[];
  private readonly mostNodes: number;

  constructor(parameters: readonly string[] = [], mostNodes: number = LIMITS.fieldNodes) {
    this.parameters = [...parameters];
    this.mostNodes = mostNodes;
  }

  constant(value: number): number {
    return this.intern(Op.constant, value + 0, 0, 0);
  }

  input(index: number): number {
    return this.intern(Op.input, index, 0, 0);
  }

  parameter(name: string): number {
    if (!this.parameters.includes(name)) this.parameters.push(name);
    return this.input(COORDINATES + this.parameters.indexOf(name));
  }

  /** `undefined` unless the node is a constant. */
  valueOf(node: number): number | undefined {
    return this.nodes[node].op === Op.constant ? this.nodes[node].a : undefined;
  }

  make(op: Op, a: number, b = 0, c = 0): number {
    const left = this.valueOf(a);
    const right = op < Op.add ? 0 : this.valueOf(b);
    const last = op < Op.select ? 0 : this.valueOf(c);
    if (left !== undefined && right !== undefined && last !== undefined)
      return this.constant(apply(op, left, right, last));
    const simpler = this.simplified(op, a, b, c, left, right);
    if (simpler !== undefined) return simpler;
    return COMMUTATIVE.includes(op) && a > b ? this.intern(op, b, a, 0) : this.intern(op, a, b, c);
  }

  /** Copies another graph's outputs, with `coordinates` standing in for its x, y and z, and any `values` for its parameters. */
  include(
    { nodes, outputs, parameters }: Graph,
    coordinates: readonly number[],
    values: readonly number[] = [],
  ): number[] {
    const copies: number[] = [];
    for (const node of nodes) {
      const { op, a } = node;
      if (op === Op.constant) copies.push(this.constant(a));
      else if (op === Op.input)
        copies.push(
          a < COORDINATES
            ? coordinates[a]
            : (values.at(a - COORDINATES) ?? this.parameter(parameters[a - COORDINATES])),
        );
      else
        copies.push(
          this.make(
            op,
            ...(operandsOf(node).map((operand) => copies[operand]) as [number, number?, number?]),
          ),
        );
    }
    return outputs.map((output) => copies[output]);
  }

  /** Only what the outputs need. With `keepParameters`, unused ones keep their places among the inputs. */
  finish(outputs: readonly number[], keepParameters = false): Graph {
    const needed = new Uint8Array(this.nodes.length);
    for (const output of outputs) needed[output] = 1;
    for (let n = needed.length - 1; n >= 0; n--)
      if (needed[n]) for (const operand of operandsOf(this.nodes[n])) needed[operand] = 1;

    const parameters = keepParameters ? this.parameters : [];
    const places = new Uint32Array(needed.length);
    const nodes: Node[] = [];
    this.nodes.forEach((node, n) => {
      if (!needed[n]) return;
      const { op, a, b, c } = node;
      places[n] = nodes.length;
      if (op === Op.input && a >= COORDINATES && !keepParameters) {
        nodes.push({ ...node, a: COORDINATES + parameters.push(this.parameters[a - COORDINATES]) - 1 });
      } else {
        nodes.push(op <= Op.input ? node : { op, a: places[a], b: places[b], c: places[c] });
      }
    });
    return { nodes, outputs: outputs.map((output) => places[output]), parameters };
  }

  /** No rule here may make a value out of one that is undefined, so 0 · x stays as it is. */
  private simplified(
    op: Op,
    a: number,
    b: number,
    c: number,
    left?: number,
    right?: number,
  ): number | undefined {
    switch (op) {
      case Op.add:
        return left === 0 ? b : right === 0 ? a : undefined;
      case Op.subtract:
        return right === 0 ? a : left === 0 ? this.make(Op.negate, b) : undefined;
      case Op.multiply:
        return left === 1 ? b : right === 1 ? a : a === b ? this.make(Op.square, a) : undefined;
      case Op.divide:
        return right === 1 ? a : undefined;
      case Op.negate:
        return this.nodes[a].op === Op.negate ? this.nodes[a].a : undefined;
      case Op.min:
      case Op.max:
        return a === b ? a : undefined;
      case Op.select:
        return left === undefined || Number.isNaN(left) ? undefined : left === 0 ? c : b;
      case Op.pow:
        if (right !== undefined) return this.constantPower(a, right);
        return left !== undefined && left > 0
          ? this.make(Op.exp, this.make(Op.multiply, b, this.constant(Math.log(left))))
          : undefined;
      default:
        return undefined;
    }
  }

  private constantPower(base: number, exponent: number): number | undefined {
    if (!Number.isInteger(2 * exponent) || Math.abs(exponent) > MOST_MULTIPLIED_POWER) return undefined;
    const raised = (n: number): number => this.make(Op.pow, base, this.constant(n));
    if (exponent < 0) return this.make(Op.divide, this.constant(1), raised(-exponent));
    if (exponent === 0) return this.constant(1);
    if (exponent === 1) return base;
    if (exponent % 1 !== 0) return this.make(Op.multiply, raised(exponent - 0.5), this.make(Op.sqrt, base));
    return exponent % 2 === 0
      ? this.make(Op.square, raised(exponent / 2))
      : this.make(Op.multiply, raised(exponent - 1), base);
  }

  /** Where the node stands, or the free slot where it would. */
  private slotOf(op: Op, a: number, b: number, c: number): number {
    const { slots, nodes } = this;
    FLOAT[0] = a;
    let hash = Math.imul(BITS[0] ^ Math.imul(BITS[1], 0x9e3779b1), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15) ^ (b * 32 + op), 0xc2b2ae35) + Math.imul(c, 0x27d4eb2f);
    for (let slot = hash ^ (hash >>> 16); ; slot++) {
      slot &= slots.length - 1;
      if (slots[slot] === 0) return slot;
      const node = nodes[slots[slot] - 1];
      if (node.op === op && Object.is(node.a, a) && node.b === b && node.c === c) return slot;
    }
  }

  private intern(op: Op, a: number, b: number, c: number): number {
    const slot = this.slotOf(op, a, b, c);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    const count = this.nodes.push({ op, a, b, c });
    if (count > this.mostNodes)
      throw new InputError(tr('it expands past the limit of {0} nodes', formatCount(this.mostNodes)));
    this.slots[slot] = count;
    if (2 * count > this.slots.length) {
      this.slots = new Int32Array(4 * this.slots.length);
      this.nodes.forEach((node, n) => (this.slots[this.slotOf(node.op, node.a, node.b, node.c)] = n + 1));
    }
    return count - 1;
  }
}
