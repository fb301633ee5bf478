import { Op, type GraphBuilder } from '../graph.ts';

export interface Builtin {
  readonly least: number;
  readonly most: number;
  build(builder: GraphBuilder, operands: number[]): number;
}

const unary = (op: Op): Builtin => ({ least: 1, most: 1, build: (builder, [a]) => builder.make(op, a) });
const binary = (op: Op): Builtin => ({
  least: 2,
  most: 2,
  build: (builder, [a, b]) => builder.make(op, a, b),
});
const folding = (op: Op): Builtin => ({
  least: 1,
  most: Infinity,
  build: (builder, all) => all.reduce((a, b) => builder.make(op, a, b)),
});

/** The functions that the graph has an operation for. */
export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    sqrt: unary(Op.sqrt),
    abs: unary(Op.abs),
    floor: unary(Op.floor),
    exp: unary(Op.exp),
    ln: unary(Op.log),
    sin: unary(Op.sin),
    cos: unary(Op.cos),
    pow: binary(Op.pow),
    atan2: binary(Op.atan2),
    min: folding(Op.min),
    max: folding(Op.max),
    if: { least: 3, most: 3, build: (builder, [a, b, c]) => builder.make(Op.select, a, b, c) },
    hypot: {
      least: 1,
      most: Infinity,
      build: (builder, all) =>
        builder.make(
          Op.sqrt,
          all.map((a) => builder.make(Op.square, a)).reduce((a, b) => builder.make(Op.add, a, b)),
        ),
    },
    log: {
      least: 1,
      most: 2,
      build: (builder, all) =>
        all.map((a) => builder.make(Op.log, a)).reduce((a, base) => builder.make(Op.divide, a, base)),
    },
  } satisfies Record<string, Builtin>),
);

/** The others, written in the language itself, with the arguments a, b and c. */
export const DERIVED: ReadonlyMap<string, string> = new Map(
  Object.entries({
    tan: 'sin(a) / cos(a)',
    cot: 'cos(a) / sin(a)',
    sec: '1 / cos(a)',
    csc: '1 / sin(a)',
    asin: 'atan2(a, sqrt(1 - a^2))',
    acos: 'atan2(sqrt(1 - a^2), a)',
    atan: 'atan2(a, 1)',
    acot: 'atan(1 / a)',
    asec: 'acos(1 / a)',
    acsc: 'asin(1 / a)',
    sinh: '(exp(a) - exp(-a)) / 2',
    cosh: '(exp(a) + exp(-a)) / 2',
    tanh: '1 - 2 / (exp(2 max(-20, min(20, a))) + 1)',
    coth: '1 / tanh(a)',
    sech: '1 / cosh(a)',
    csch: '1 / sinh(a)',
    asinh: 'if(a < 0, -ln(sqrt(a^2 + 1) - a), ln(sqrt(a^2 + 1) + a))',
    acosh: 'ln(a + sqrt(a - 1) sqrt(a + 1))',
    atanh: 'ln((1 + a) / (1 - a)) / 2',
    acoth: 'atanh(1 / a)',
    asech: 'acosh(1 / a)',
    acsch: 'asinh(1 / a)',
    log10: 'log(a, 10)',
    log2: 'log(a, 2)',
    cbrt: 'if(a < 0, -1, 1) abs(a)^(1/3)',
    nthroot: 'if(a < 0, if(mod(b, 2) == 1, -1, sqrt(-1)), 1) abs(a)^(1/b)',
    neg: '-a',
    sinc: 'if(a == 0, 1, sin(a) / a)',
    sind: 'sin(a pi / 180)',
    cosd: 'cos(a pi / 180)',
    rem: 'sign(a) mod(abs(a), abs(b))',
    clamp: 'min(max(a, b), c)',
    square: 'a^2',
    sign: '(a > 0) - (a < 0)',
    ceil: '-floor(-a)',
    round: 'sign(a) floor(abs(a) + 1/2)',
    mod: 'a - b floor(a / b)',
  }),
);

const OTHER_SPELLINGS = {
  power: 'pow',
  fabs: 'abs',
  absolute: 'abs',
  minimum: 'min',
  maximum: 'max',
  where: 'if',
  ceiling: 'ceil',
  sgn: 'sign',
  cuberoot: 'cbrt',
  surd: 'nthroot',
  clip: 'clamp',
  lg: 'log10',
  cosec: 'csc',
  // As Spanish schools write them.
  sen: 'sin',
  senh: 'sinh',
  arcsen: 'asin',
  tg: 'tan',
  tgh: 'tanh',
  cotg: 'cot',
  arctg: 'atan',
  raiz: 'sqrt',
};

const NAMES = [...BUILTINS.keys(), ...DERIVED.keys()];
const INVERSES = NAMES.filter((name) => name !== 'abs' && name.startsWith('a'));

/** Each function's own name, by all its spellings in lower case. */
export const FUNCTION_NAMES: ReadonlyMap<string, string> = new Map([
  ...NAMES.map((name) => [name, name] as const),
  ...INVERSES.map((name) => [`arc${name.slice(1)}`, name] as const),
  ...INVERSES.filter((name) => name.endsWith('h')).map((name) => [`ar${name.slice(1)}`, name] as const),
  ...Object.entries(OTHER_SPELLINGS),
]);

export const CONSTANTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ pi: Math.PI, e: Math.E, phi: (1 + Math.sqrt(5)) / 2, tau: 2 * Math.PI }),
);

/** Short or rare, so that inside a run of letters a product is more likely: `sincos`, `lgx`. */
export const WHOLE_WORD_FUNCTIONS: ReadonlySet<string> = new Set([
  'sinc',
  'sind',
  'cosd',
  'rem',
  'lg',
  'neg',
  'tg',
  'tgh',
  'cotg',
]);

/** Other programs' constants, which count only as whole words. */
export const NAMED_NUMBERS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    eps: Number.EPSILON,
    Degree: Math.PI / 180,
    GoldenRatio: (1 + Math.sqrt(5)) / 2,
    golden_ratio: (1 + Math.sqrt(5)) / 2,
  }),
);

/** Greek letters are names under their spelling, so that α, `\alpha` and `alpha` are one. */
export const GREEK: ReadonlyMap<string, string> = new Map([
  ...'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega'
    .split(' ')
    .map((name, n) => [String.fromCodePoint(0x3b1 + n), name] as const),
]);
