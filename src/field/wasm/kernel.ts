import { InputError, memoByIdentity } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import type { Graph } from '../graph.ts';
import { AXIS_POINTS, BATCH, compile, type Layout } from './compile.ts';
import { HOST_FUNCTIONS } from './emit.ts';
import { SHAPES, type Lanes } from './lanes.ts';

export { BATCH, WORD_POINTS } from './compile.ts';
export type { Lanes } from './lanes.ts';

const PAGE_BYTES = 65_536;

type Values = Float32Array | Float64Array;

interface Exports {
  tabulate(bytes: number): void;
  values(bytes: number): void;
  gradients(bytes: number): void;
  rows(
    x: number,
    y: number,
    yEnd: number,
    z: number,
    values: number,
    valueStride: number,
    signs: number,
    signStride: number,
  ): void;
}

/** For the slices of a grid: so many values, and so many words of signs. */
export interface Room {
  readonly values: number;
  readonly words: number;
}

interface Compiled {
  readonly module: WebAssembly.Module;
  readonly layout: Layout;
}

/** Modules last as long as their graph, so that new parameters compile nothing. */
const modulesOf = memoByIdentity<Graph, Partial<Record<Lanes, Promise<Compiled>>>>(() => ({}));

/** Browsers compile only small modules at once on a page's own thread; waiting costs more than those take. */
const MOST_BYTES_AT_ONCE = 4096;

async function build(graph: Graph, lanes: Lanes): Promise<Compiled> {
  const { bytes, layout } = compile(graph, SHAPES[lanes]);
  try {
    return {
      module:
        bytes.length <= MOST_BYTES_AT_ONCE ? new WebAssembly.Module(bytes) : await WebAssembly.compile(bytes),
      layout,
    };
  } catch (error) {
    if (error instanceof WebAssembly.CompileError && /too large|size \d+ >/.test(error.message)) {
      throw new InputError(tr('it expands past the limit of what WebAssembly can compile'));
    }
    throw error;
  }
}

/** A field as WebAssembly SIMD, with its memory. That holds two slices of a grid: values, and a bit for each that is negative. */
export class Kernel {
  /** Write a batch's coordinates to the first three. Its value and gradient come back in the others. */
  readonly batch: readonly Values[];
  /** The parameters can be changed between batches. */
  readonly inputs: Values;
  readonly values: Values;
  readonly signs: Int32Array;
  readonly lanes: Lanes;
  private readonly axes: readonly Values[];
  private readonly exports: Exports;
  private readonly bytes: number;

  private constructor({ module, layout }: Compiled, lanes: Lanes, inputs: Float64Array, room: Room) {
    const { Values, bytes } = SHAPES[lanes];
    const signsStart = layout.end + room.values * bytes;
    const memory = new WebAssembly.Memory({ initial: Math.ceil((signsStart + 4 * room.words) / PAGE_BYTES) });
    const arrays = (start: number, count: number, length: number): Values[] =>
      Array.from({ length: count }, (_, n) => new Values(memory.buffer, start + n * length * bytes, length));
    this.inputs = new Values(memory.buffer, layout.inputs, inputs.length);
    this.inputs.set(inputs);
    this.batch = arrays(layout.batch, 7, BATCH);
    this.axes = arrays(layout.tables, 3, AXIS_POINTS);
    [this.values] = arrays(layout.end, 1, room.values);
    this.signs = new Int32Array(memory.buffer, signsStart, room.words);
    this.exports = new WebAssembly.Instance(module, { host: { ...HOST_FUNCTIONS, memory } })
      .exports as unknown as Exports;
    this.lanes = lanes;
    this.bytes = bytes;
  }

  static async create(
    graph: Graph,
    lanes: Lanes,
    inputs: Float64Array,
    room: Room = { values: 0, words: 0 },
  ): Promise<Kernel> {
    return new Kernel(await (modulesOf(graph)[lanes] ??= build(graph, lanes)), lanes, inputs, room);
  }

  evaluateBatch(count: number, what: 'values' | 'gradients'): void {
    this.exports[what](count * this.bytes);
  }

  /** Sets the grid's coordinates along each axis, and works out every term that depends on one alone. */
  setGrid(coordinates: readonly Float64Array[]): void {
    coordinates.forEach((along, axis) => this.axes[axis].fill(along[along.length - 1]).set(along));
    this.exports.tabulate(AXIS_POINTS * this.bytes);
  }

  /** Evaluates the word that starts at point x, in the rows from y up to yEnd of slice z. The rest are indices into `values` and `signs`. */
  evaluateRows(
    x: number,
    y: number,
    yEnd: number,
    z: number,
    value: number,
    valueStride: number,
    word: number,
    wordStride: number,
  ): void {
    const { bytes, values, signs } = this;
    this.exports.rows(
      x * bytes,
      y * bytes,
      yEnd * bytes,
      z * bytes,
      values.byteOffset + value * bytes,
      valueStride * bytes,
      signs.byteOffset + 4 * word,
      4 * wordStride,
    );
  }
}
