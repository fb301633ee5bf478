import { withGradient } from '../gradient.ts';
import { COORDINATES, Op, operandsOf, type Graph } from '../graph.ts';
import { Emitter, HOST_FUNCTIONS } from './emit.ts';
import { Code, encodeModule, I32, Plain, V128 } from './encoding.ts';
import { Vector, type Shape } from './lanes.ts';

/** A row is evaluated in words of this many points, whose signs fill one integer. */
export const WORD_POINTS = 32;

/** Scattered points are evaluated this many at a time. */
export const BATCH = 1024;

/** The places along an axis, with room for a last word that overhangs. */
export const AXIS_POINTS = 1088;

/** Terms of one coordinate are tabulated, up to this many. Others are worked out where they are used. */
const MOST_TABLES = 512;

const [X, Y] = [1, 2];
const AXIS_MASKS = [1, 2, 4];

/** Byte offsets into the kernel's memory. */
export interface Layout {
  readonly inputs: number;
  /** x, y and z of a batch, and then its value and gradient. */
  readonly batch: number;
  /** The grid's coordinates along each axis, and then the tabulated terms. */
  readonly tables: number;
  readonly end: number;
}

/** For each node, a bit for each coordinate that it depends on. */
function dependencies({ nodes }: Graph): number[] {
  const masks: number[] = [];
  for (const node of nodes) {
    const own = node.op === Op.input && node.a < COORDINATES ? 1 << node.a : 0;
    masks.push(operandsOf(node).reduce((mask, operand) => mask | masks[operand], own));
  }
  return masks;
}

/** Marks what the targets need, without looking behind nodes that `isGiven`. */
function neededFor({ nodes }: Graph, targets: readonly number[], isGiven: (n: number) => boolean): number[] {
  const needed = new Uint8Array(nodes.length);
  for (const target of targets) needed[target] = 1;
  for (let n = nodes.length - 1; n >= 0; n--)
    if (needed[n] && !isGiven(n)) for (const operand of operandsOf(nodes[n])) needed[operand] = 1;
  return nodes.map((_, n) => n).filter((n) => needed[n]);
}

/** Gives nodes their locals, and takes one back after its last use: a function may have only 50,000. */
class Writer {
  readonly code: Code;
  readonly emitter: Emitter;
  private readonly graph: Graph;
  private readonly shape: Shape;
  private readonly locals: number[] = [];
  private readonly free: number[] = [];

  constructor(graph: Graph, shape: Shape, parameters: number) {
    this.graph = graph;
    this.shape = shape;
    this.code = new Code(parameters);
    this.emitter = new Emitter(this.code, shape);
  }

  push(n: number): Code {
    return this.code.get(this.locals[n]);
  }

  /** Computes nodes in order. Those in `kept` stay available afterwards. `load` supplies a node, or returns false. */
  compute(order: readonly number[], kept: ReadonlySet<number>, load: (n: number) => boolean): void {
    const { code, locals, graph } = this;
    const lastUse = new Map(order.map((n) => [n, n]));
    for (const n of order)
      for (const operand of operandsOf(graph.nodes[n])) if (lastUse.has(operand)) lastUse.set(operand, n);
    for (const n of order) {
      const node = graph.nodes[n];
      if (load(n)) {
        // It is on the stack.
      } else if (node.op === Op.constant) this.emitter.constant(node.a);
      else if (node.op === Op.input) code.integer(0).memory(this.shape.loadSplat, node.a * this.shape.bytes);
      else this.emitter.operation({ op: node.op, a: locals[node.a], b: locals[node.b], c: locals[node.c] });
      for (const operand of new Set(operandsOf(node)))
        if (lastUse.get(operand) === n && !kept.has(operand)) this.free.push(locals[operand]);
      code.set((locals[n] = this.free.pop() ?? code.local(V128)));
    }
  }
}

/** A function that fills `targets` for the first `bytes` of the coordinates' arrays. */
function mapFunction(
  graph: Graph,
  shape: Shape,
  sources: readonly number[],
  targets: ReadonlyMap<number, number[]>,
): Code {
  const writer = new Writer(graph, shape, 1);
  const { code } = writer;
  const at = code.local(I32);
  const load = (n: number): boolean => {
    const { op, a } = graph.nodes[n];
    if (op !== Op.input || a >= COORDINATES) return false;
    code.get(at).memory(Vector.load, sources[a]);
    return true;
  };
  return code.loop(
    at,
    16,
    () => code.get(0),
    () => {
      writer.compute(
        neededFor(graph, [...targets.keys()], () => false),
        new Set(targets.keys()),
        load,
      );
      for (const [n, offsets] of targets) {
        for (const offset of offsets) {
          code.get(at);
          writer.push(n).memory(Vector.store, offset);
        }
      }
    },
  );
}

/**
 * `rows(x, y, yEnd, z, values, valueStride, signs, signStride)`, all in bytes, evaluates one word in each
 * of some rows. A term is computed in the outermost loop that its coordinates allow.
 */
function rowsFunction(
  graph: Graph,
  shape: Shape,
  masks: readonly number[],
  tables: ReadonlyMap<number, number>,
): Code {
  const [x, y, yEnd, z, values, valueStride, signs, signStride] = [0, 1, 2, 3, 4, 5, 6, 7];
  const writer = new Writer(graph, shape, 8);
  const { code } = writer;
  const [step, word] = [code.local(I32), code.local(I32)];
  const [output] = graph.outputs;
  const order = neededFor(graph, [output], (n) => tables.has(n));
  const levelOf = (n: number): number => (masks[n] & X ? 2 : masks[n] & Y ? 1 : 0);
  const kept = new Set([
    output,
    ...order.flatMap((n) =>
      tables.has(n) ? [] : operandsOf(graph.nodes[n]).filter((operand) => levelOf(operand) < levelOf(n)),
    ),
  ]);
  const load = (n: number): boolean => {
    const table = tables.get(n);
    if (table === undefined) return false;
    if (masks[n] === X) code.get(x).get(step).put(Plain.add).memory(Vector.load, table);
    else code.get(masks[n] === Y ? y : z).memory(shape.loadSplat, table);
    return true;
  };
  const computeLevel = (level: number): void =>
    writer.compute(
      order.filter((n) => levelOf(n) === level),
      kept,
      load,
    );

  computeLevel(0);
  return code.loop(
    y,
    shape.bytes,
    () => code.get(yEnd),
    () => {
      computeLevel(1);
      code.integer(0).set(step).integer(0).set(word);
      code.loop(
        step,
        16,
        () => code.integer(WORD_POINTS * shape.bytes),
        () => {
          computeLevel(2);
          code.get(values).get(step).put(Plain.add);
          writer.push(output).memory(Vector.store, 0);
          writer.push(output);
          writer.emitter.constant(0).simd(shape.less).simd(shape.signs);
          code
            .get(step)
            .integer(Math.log2(shape.bytes))
            .put(Plain.shiftRight, Plain.shiftLeft)
            .get(word)
            .put(Plain.or)
            .set(word);
        },
      );
      code.get(signs).get(word).storeInteger();
      code
        .get(values)
        .get(valueStride)
        .put(Plain.add)
        .set(values)
        .get(signs)
        .get(signStride)
        .put(Plain.add)
        .set(signs);
    },
  );
}

/** The module's functions are `tabulate`, `rows`, `values` and `gradients`. */
export function compile(graph: Graph, shape: Shape): { bytes: Uint8Array<ArrayBuffer>; layout: Layout } {
  const batch = 16 * Math.ceil(((COORDINATES + graph.parameters.length) * shape.bytes) / 16);
  const column = (n: number): number => batch + n * BATCH * shape.bytes;
  const table = (n: number): number => column(7) + n * AXIS_POINTS * shape.bytes;

  // A coordinate's table is the grid itself. A term gets one if something of more coordinates uses it.
  const masks = dependencies(graph);
  const tables = new Map<number, number>();
  const terms = new Map<number, number[]>();
  const offer = (n: number): void => {
    if (tables.has(n) || !AXIS_MASKS.includes(masks[n]) || terms.size >= MOST_TABLES) return;
    tables.set(n, table(COORDINATES + terms.size));
    terms.set(n, [table(COORDINATES + terms.size)]);
  };
  graph.nodes.forEach((node, n) => {
    if (node.op === Op.input && node.a < COORDINATES) tables.set(n, table(node.a));
    for (const operand of operandsOf(node)) if (masks[operand] !== masks[n]) offer(operand);
  });
  offer(graph.outputs[0]);

  const batchFunction = (source: Graph): Code => {
    const targets = new Map<number, number[]>();
    source.outputs.forEach((output, n) =>
      targets.set(output, [...(targets.get(output) ?? []), column(COORDINATES + n)]),
    );
    return mapFunction(source, shape, [0, 1, 2].map(column), targets);
  };
  const imports = Object.fromEntries(
    Object.entries(HOST_FUNCTIONS).map(([name, host]) => [name, host.length]),
  );
  const bytes = encodeModule(imports, {
    tabulate: mapFunction(graph, shape, [0, 1, 2].map(table), terms),
    rows: rowsFunction(graph, shape, masks, tables),
    values: batchFunction(graph),
    gradients: batchFunction(withGradient(graph)),
  });
  return { bytes, layout: { inputs: 0, batch, tables: table(0), end: table(COORDINATES + terms.size) } };
}
