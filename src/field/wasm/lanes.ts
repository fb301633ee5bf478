/** Four float32 to a vector, or two float64. */
export type Lanes = 'float32' | 'float64';

export const Vector = { load: 0x00, store: 0x0b, and: 0x4e, or: 0x50, xor: 0x51, select: 0x52 } as const;

export const Integers = {
  shiftLeft: 0xab,
  shiftRight: 0xac,
  add: 0xae,
  subtract: 0xb1,
  toFloat32: 0xfa,
} as const;

const FLOAT32 = {
  bytes: 4,
  count: 4,
  Values: Float32Array,
  loadSplat: 0x09,
  extract: 0x1f,
  replace: 0x20,
  equal: 0x41,
  unequal: 0x42,
  less: 0x43,
  floor: 0x68,
  signs: 0xa4,
  abs: 0xe0,
  negate: 0xe1,
  sqrt: 0xe3,
  add: 0xe4,
  subtract: 0xe5,
  multiply: 0xe6,
  divide: 0xe7,
  min: 0xe8,
  max: 0xe9,
};

const FLOAT64 = {
  bytes: 8,
  count: 2,
  Values: Float64Array,
  loadSplat: 0x0a,
  extract: 0x21,
  replace: 0x22,
  equal: 0x47,
  unequal: 0x48,
  less: 0x49,
  floor: 0x75,
  signs: 0xc4,
  abs: 0xec,
  negate: 0xed,
  sqrt: 0xef,
  add: 0xf0,
  subtract: 0xf1,
  multiply: 0xf2,
  divide: 0xf3,
  min: 0xf4,
  max: 0xf5,
};

/** The sizes and the opcodes of each kind of lane. */
export const SHAPES = { float32: FLOAT32, float64: FLOAT64 };
export type Shape = (typeof SHAPES)[Lanes];
