import { Op, power, type Node } from '../graph.ts';
import { Plain, V128, type Code } from './encoding.ts';
import { Integers, SHAPES, Vector, type Shape } from './lanes.ts';

/** What has no vector form is called lane by lane. The order gives their numbers in the module. */
export const HOST_FUNCTIONS = {
  sin: Math.sin,
  cos: Math.cos,
  exp: Math.exp,
  log: Math.log,
  pow: power,
  atan2: Math.atan2,
};

/** Adding 1.5 · 2²³ rounds a float32 to a whole number, which then stands in its low bits. */
const ROUNDER = 12_582_912;

/** The leading part has so few bits that its multiples are exact. */
const PI_PARTS = [3.140625, Math.PI - 3.140625];
const LN2_PARTS = [0.693359375, Math.LN2 - 0.693359375];

/** Beyond these, float32 gives zero or infinity. */
const EXP_RANGE = [-87.3, 88.3];

const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);

/** Taylor series, long enough for float32 on |r| ≤ π/2, on |r| ≤ ½ ln 2, and on |s| ≤ 0.172. */
const SINE_SERIES = Array.from({ length: 6 }, (_, k) => (-1) ** k / factorial(2 * k + 1));
const EXP_SERIES = Array.from({ length: 8 }, (_, k) => 1 / factorial(k));
const ATANH_SERIES = Array.from({ length: 5 }, (_, k) => 2 / (2 * k + 1));

/** Writes the instructions of single nodes. Each leaves its value on the stack. */
export class Emitter {
  private readonly code: Code;
  private readonly shape: Shape;
  private readonly spare: number[];

  constructor(code: Code, shape: Shape) {
    this.code = code;
    this.shape = shape;
    this.spare = [0, 1, 2].map(() => code.local(V128));
  }

  constant(value: number): Code {
    return this.code.vector(new this.shape.Values(this.shape.count).fill(value));
  }

  /** The node's operands are the numbers of locals here. */
  operation({ op, a, b, c }: Node): void {
    const { code, shape } = this;
    const name = NAMES[op];
    if (op === Op.square) code.get(a).get(a).simd(shape.multiply);
    else if (op === Op.less) {
      this.keepingNaN([a, b], () => {
        code.get(a).get(b).simd(shape.less);
        this.constant(1).simd(Vector.and);
      });
    } else if (op === Op.select) {
      this.keepingNaN([a], () => {
        code.get(c).get(b).get(a);
        this.constant(0).simd(shape.equal).simd(Vector.select);
      });
    } else if (name in shape) (op < Op.add ? code.get(a) : code.get(a).get(b)).simd(shape[name as 'add']);
    else if (shape !== SHAPES.float32 || op >= Op.add) this.laneByLane(name, op < Op.add ? [a] : [a, b]);
    else if (op === Op.exp) this.exp(a);
    else if (op === Op.log) this.log(a);
    else this.sine(a, op === Op.cos ? 0.5 : 0);
  }

  /** A lane of all ones is a NaN. */
  private keepingNaN(operands: number[], value: () => void): void {
    value();
    for (const operand of operands)
      this.code.get(operand).get(operand).simd(this.shape.unequal).simd(Vector.or);
  }

  private laneByLane(name: string, operands: number[]): void {
    const { code, shape } = this;
    const narrow = shape === SHAPES.float32;
    code.get(operands[0]);
    for (let lane = 0; lane < shape.count; lane++) {
      for (const operand of operands)
        code
          .get(operand)
          .simd(shape.extract, lane)
          .put(...(narrow ? [Plain.promote] : []));
      code
        .call(Object.keys(HOST_FUNCTIONS).indexOf(name))
        .put(...(narrow ? [Plain.demote] : []))
        .simd(shape.replace, lane);
    }
  }

  /** Applies an operation with a constant to the value on the stack. */
  private with(opcode: number, value: number): this {
    this.constant(value).simd(opcode);
    return this;
  }

  private series(coefficients: number[], variable: number): Code {
    this.constant(coefficients[coefficients.length - 1]);
    for (const coefficient of coefficients.slice(0, -1).reverse()) {
      this.code.get(variable).simd(this.shape.multiply);
      this.with(this.shape.add, coefficient);
    }
    return this.code;
  }

  /** Leaves x − k · unit in `rest`, with k the whole number nearest to x / unit + shift, less the shift; and that number's bits in `whole`. */
  private reduce(x: number, parts: number[], shift: number, whole: number, rest: number): void {
    const { code, shape } = this;
    const multiple = this.spare[2];
    code.get(x);
    this.with(shape.multiply, 1 / (parts[0] + parts[1]));
    if (shift) this.with(shape.add, shift);
    this.with(shape.add, ROUNDER).code.set(whole).get(whole);
    this.with(shape.subtract, ROUNDER);
    if (shift) this.with(shape.subtract, shift);
    code.set(multiple).get(x);
    for (const part of parts) {
      code.get(multiple);
      this.with(shape.multiply, part).code.simd(shape.subtract);
    }
    code.set(rest);
  }

  /** sin(x + shift · π). An odd number of half turns flips the sign. */
  private sine(x: number, shift: number): void {
    const { code, shape } = this;
    const [whole, rest, squared] = this.spare;
    this.reduce(x, PI_PARTS, shift, whole, rest);
    code.get(rest).get(rest).simd(shape.multiply).set(squared);
    this.series(SINE_SERIES, squared).get(rest).simd(shape.multiply);
    code.get(whole).integer(31).simd(Integers.shiftLeft).simd(Vector.xor);
  }

  private exp(x: number): void {
    const { code, shape } = this;
    const [whole, rest] = this.spare;
    code.get(x);
    this.with(shape.max, EXP_RANGE[0]).with(shape.min, EXP_RANGE[1]).code.set(rest);
    this.reduce(rest, LN2_PARTS, 0, whole, rest);
    // Shifted into the exponent and added to the bits of 1, the whole number makes its power of two.
    this.series(EXP_SERIES, rest).get(whole).integer(23).simd(Integers.shiftLeft);
    this.with(Integers.add, 1).code.simd(shape.multiply);
  }

  /** With x = m · 2ᵏ and m near 1, ln x = k ln 2 + 2 atanh((m − 1) / (m + 1)). Only for positive x. */
  private log(x: number): void {
    const { code, shape } = this;
    const [exponent, ratio, squared] = this.spare;
    code.get(x);
    this.with(Integers.subtract, Math.SQRT1_2).code.integer(23).simd(Integers.shiftRight).set(exponent);
    code
      .get(x)
      .get(exponent)
      .integer(23)
      .simd(Integers.shiftLeft)
      .simd(Integers.subtract)
      .set(ratio)
      .get(ratio);
    this.with(shape.subtract, 1).code.get(ratio);
    this.with(shape.add, 1).code.simd(shape.divide).set(ratio);
    code.get(ratio).get(ratio).simd(shape.multiply).set(squared);
    this.series(ATANH_SERIES, squared).get(ratio).simd(shape.multiply).get(exponent).simd(Integers.toFloat32);
    this.with(shape.multiply, Math.LN2).code.simd(shape.add);

    // Zero and what lies below it have no such form: they give −∞ and NaN.
    code.set(ratio).get(ratio);
    this.constant(-Infinity).get(x).simd(shape.sqrt).simd(shape.add);
    this.constant(0).get(x).simd(shape.less).simd(Vector.select);
  }
}

const NAMES = Object.keys(Op);
