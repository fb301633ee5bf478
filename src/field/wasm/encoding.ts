/** Just enough of WebAssembly's binary format for functions of integers and vectors. */

export const I32 = 0x7f;
const F64 = 0x7c;
export const V128 = 0x7b;

function unsigned(value: number): number[] {
  const bytes = [];
  for (; value > 0x7f; value >>>= 7) bytes.push(0x80 | (value & 0x7f));
  return [...bytes, value];
}

function signed(value: number): number[] {
  const bytes = [];
  for (; value < -0x40 || value > 0x3f; value >>= 7) bytes.push(0x80 | (value & 0x7f));
  return [...bytes, value & 0x7f];
}

const SIMD_PREFIX = 0xfd;

/** The instructions that take no immediate, and are not vector instructions. */
export const Plain = {
  end: 0x0b,
  lessThan: 0x48,
  add: 0x6a,
  or: 0x72,
  shiftLeft: 0x74,
  shiftRight: 0x76,
  demote: 0xb6,
  promote: 0xbb,
} as const;

/** The body of one function, written instruction by instruction. Its parameters are integers, and it returns nothing. */
export class Code {
  readonly parameters: number;
  private readonly bytes: number[] = [];
  private readonly locals: number[] = [];

  constructor(parameters: number) {
    this.parameters = parameters;
  }

  local(type: number): number {
    return this.parameters + this.locals.push(type) - 1;
  }

  put(...bytes: number[]): this {
    this.bytes.push(...bytes);
    return this;
  }

  get(local: number): this {
    return this.put(0x20, ...unsigned(local));
  }

  set(local: number): this {
    return this.put(0x21, ...unsigned(local));
  }

  integer(value: number): this {
    return this.put(0x41, ...signed(value));
  }

  call(index: number): this {
    return this.put(0x10, index);
  }

  simd(opcode: number, ...immediates: number[]): this {
    return this.put(SIMD_PREFIX, ...unsigned(opcode), ...immediates);
  }

  vector(lanes: ArrayBufferView): this {
    return this.simd(0x0c, ...new Uint8Array(lanes.buffer));
  }

  /** A vector load or store, with no claim about alignment. */
  memory(opcode: number, offset: number): this {
    return this.simd(opcode, 0, ...unsigned(offset));
  }

  storeInteger(): this {
    return this.put(0x36, 2, 0);
  }

  increase(local: number, step: number): this {
    return this.get(local).integer(step).put(Plain.add).set(local);
  }

  /** Runs `body`, adds `step` to `counter`, and repeats while that is below what `pushEnd` leaves on the stack. */
  loop(counter: number, step: number, pushEnd: () => void, body: () => void): this {
    this.put(0x03, 0x40);
    body();
    this.increase(counter, step).get(counter);
    pushEnd();
    return this.put(Plain.lessThan, 0x0d, 0, Plain.end);
  }

  encode(): number[] {
    return sized([...list(this.locals.map((type) => [1, type])).concat(this.bytes), Plain.end]);
  }
}

const sized = (bytes: number[]): number[] => unsigned(bytes.length).concat(bytes);
const list = (items: number[][]): number[] =>
  items.reduce(
    (all, item) => (item.length > 64 ? all.concat(item) : (all.push(...item), all)),
    unsigned(items.length),
  );
const name = (text: string): number[] => sized(Array.from(text, (letter) => letter.charCodeAt(0)));
const section = (id: number, items: number[][]): number[] => [id].concat(sized(list(items)));
const signature = (parameters: number[], results: number[]): number[] => [
  0x60,
  ...sized(parameters),
  ...sized(results),
];

/** A module that imports `host.memory`, and functions of float64 with the given numbers of operands. */
export function encodeModule(
  imports: Readonly<Record<string, number>>,
  functions: Readonly<Record<string, Code>>,
): Uint8Array<ArrayBuffer> {
  const [imported, own] = [Object.entries(imports), Object.entries(functions)];
  const types = [
    ...imported.map(([, operands]) => signature(new Array<number>(operands).fill(F64), [F64])),
    ...own.map(([, code]) => signature(new Array<number>(code.parameters).fill(I32), [])),
  ];
  return Uint8Array.from(
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
      section(1, types),
      section(2, [
        ...imported.map(([field], n) => [...name('host'), ...name(field), 0, n]),
        [...name('host'), ...name('memory'), 2, 0, 0],
      ]),
      section(
        3,
        own.map((_, n) => [imported.length + n]),
      ),
      section(
        7,
        own.map(([field], n) => [...name(field), 0, imported.length + n]),
      ),
      section(
        10,
        own.map(([, code]) => code.encode()),
      ),
    ),
  );
}
