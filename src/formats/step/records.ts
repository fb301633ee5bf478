/** ISO 10303-21: a STEP file's entities. Each is parsed when it is first asked for. */
import { excerpt, LIMITS, type Vec3 } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { Damaged } from '../cad-model.ts';
import { wideLetters } from '../cad-text.ts';

/** A string is an enumeration's value, and a typed value is an object with `type`. */
export type Value =
  number | string | null | { readonly text: string } | { readonly id: number } | Typed | readonly Value[];

interface Typed {
  readonly type: string;
  readonly values: readonly Value[];
}

const ESCAPE = /''|\\\\|\\X([24])\\([\dA-F]*)\\X0\\|\\X\\([\dA-F]{2})|\\S\\(''|.)|\\P[A-I]\\/gi;

const decoded = (text: string): string =>
  text.replace(ESCAPE, (all, width?: string, digits?: string, byte?: string, upper?: string) => {
    if (width) return wideLetters(width, digits ?? '');
    if (byte ?? upper) return String.fromCharCode(byte ? parseInt(byte, 16) : 128 + all.charCodeAt(3));
    return all.length === 2 ? all[0] : '';
  });

const TOKEN =
  /(?:\s|\/\*[^]*?\*\/)*(?:([(),$*])|([+-]?(?:\d+\.?\d*|\.\d+)(?:[ED][+-]?\d+)?)|#(\d+)|'([^']*(?:''[^']*)*)'|\.(\w+)\.|(!?[A-Z_][\w-]*)|"[\dA-F]*"|(.|$))/iy;

/** A simple entity is one typed value, and a complex one a list of them. */
function parse(text: string, fail: (reason: string) => never): Typed[] {
  const stack: { type?: string; values: Value[] }[] = [{ values: [] }];
  let type: string | undefined;
  for (TOKEN.lastIndex = 0; ;) {
    const [, mark, number, id, string, word, name, other] = (TOKEN.exec(text) ?? []) as (
      string | undefined
    )[];
    const { values } = stack[stack.length - 1];
    if (other === '') break;
    if (other !== undefined || (type !== undefined && mark !== '('))
      fail(tr('{0} does not belong here', excerpt(type ?? other)));
    if (mark === '(') {
      if (stack.push({ type, values: [] }) > LIMITS.nesting)
        fail(tr('its brackets are nested past the limit of {0}', LIMITS.nesting));
    } else if (mark === ')') {
      const closed = stack.pop();
      if (!closed || stack.length === 0) fail(tr('it has a bracket too many'));
      stack[stack.length - 1].values.push(closed.type ? (closed as Typed) : closed.values);
    } else if (number) values.push(Number(number.replace(/d/i, 'e')));
    else if (id) values.push({ id: Number(id) });
    else if (string !== undefined) values.push({ text: decoded(string) });
    else if (mark !== ',' && !name) values.push(word?.toUpperCase() ?? null);
    type = name?.toUpperCase();
  }
  const parts = stack[0].values.flat<Value[]>();
  if (stack.length > 1 || parts.length === 0 || !parts.every(isTyped)) fail(tr('its brackets do not match'));
  return parts;
}

const isList = (value: Value | undefined): value is readonly Value[] => Array.isArray(value);
const isTyped = (value: Value | undefined): value is Typed =>
  typeof value === 'object' && value !== null && 'type' in value;
const isReference = (value: Value | undefined): value is { id: number } =>
  typeof value === 'object' && value !== null && 'id' in value;

/** Values in order: an entity's attributes, or the members of a list. Asking for the wrong kind throws. */
export class Values {
  readonly all: readonly Value[];
  /** Of the entity that they belong to. */
  readonly id: number;
  protected readonly file: StepFile;

  constructor(file: StepFile, id: number, all: readonly Value[]) {
    [this.file, this.id, this.all] = [file, id, all];
  }

  number(n: number): number {
    const value = this.all[n];
    const plain = isTyped(value) ? value.values[0] : value;
    return typeof plain === 'number' && Number.isFinite(plain) ? plain : this.fail(n, tr('a finite number'));
  }

  /** Anything but false counts as true. */
  flag(n: number): boolean {
    return this.all[n] !== 'F';
  }

  text(n: number): string {
    const value = this.all[n];
    return typeof value === 'object' && value !== null && 'text' in value ? value.text : '';
  }

  isItem(n: number): boolean {
    return isReference(this.all[n]);
  }

  item(n: number): Item {
    const value = this.all[n];
    return isReference(value) ? this.file.get(value.id, this.id) : this.fail(n, tr('a reference'));
  }

  list(n: number): Values {
    const value = this.all[n];
    return isList(value) ? new Values(this.file, this.id, value) : this.fail(n, tr('a list'));
  }

  map<Result>(read: (list: Values, n: number) => Result): Result[] {
    return this.all.map((_, n) => read(this, n));
  }

  numbers(n: number): number[] {
    return this.list(n).map((list, k) => list.number(k));
  }

  items(n: number): Item[] {
    return this.list(n).map((list, k) => list.item(k));
  }

  /** At any depth. */
  references(): Item[] {
    const within = (value: Value): Item[] =>
      isList(value)
        ? value.flatMap(within)
        : isTyped(value)
          ? within(value.values)
          : isReference(value)
            ? [this.file.get(value.id, this.id)]
            : [];
    return within(this.all);
  }

  private fail(n: number, wanted: string): never {
    throw new Damaged(tr('{0}: value {1} should be {2}', this.file.placeOf(this.id), n + 1, wanted));
  }
}

/** The values of a complex entity are those of its parts, one after the other. */
export class Item extends Values {
  readonly types: readonly string[];
  private readonly parts: readonly Typed[];

  constructor(file: StepFile, id: number, parts: readonly Typed[]) {
    super(file, id, parts.length === 1 ? parts[0].values : parts.flatMap(({ values }) => values));
    this.parts = parts;
    this.types = parts.map(({ type }) => type);
  }

  get place(): string {
    return this.file.placeOf(this.id);
  }

  is(...types: string[]): boolean {
    return this.types.some((type) => types.includes(type));
  }

  /** The attributes that one type adds. In a simple entity, they start at `first`. */
  part(type: string, first = 0): Values {
    const own =
      this.parts.length > 1 ? this.parts.find((part) => part.type === type)?.values : this.all.slice(first);
    return new Values(this.file, this.id, own ?? []);
  }

  /** Of a point or a direction. */
  get coordinates(): Vec3 {
    const [x = 0, y = 0, z = 0] = this.numbers(1);
    return [x, y, z];
  }
}

const HEAD = /(?:\s|\/\*[^]*?\*\/)*(?:#(\d+)\s*=\s*(\w*))?/y;

export class StepFile {
  private readonly text: string;
  private readonly records = new Map<number, { type: string; start: number; end: number; item?: Item }>();
  private counted = { at: 0, line: 1 };

  constructor(text: string) {
    this.text = text;
    const stops = /[;']|\/\*/g;
    let [start, last] = [0, ''];
    for (let stop; last !== 'END-ISO-10303-21' && (stop = stops.exec(text));) {
      if (stop[0] !== ';') {
        const closer = stop[0] === "'" ? "'" : '*/';
        stops.lastIndex = closer.length + (text.indexOf(closer, stops.lastIndex) + 1 || text.length) - 1;
        continue;
      }
      HEAD.lastIndex = start;
      const [, id, type = ''] = (HEAD.exec(text) ?? []) as (string | undefined)[];
      const record = { type: type.toUpperCase(), start: HEAD.lastIndex - type.length, end: stop.index };
      if (id) this.records.set(Number(id), record);
      last = id ? '' : text.slice(record.start, record.end).trim().toUpperCase();
      if (
        !id &&
        !/^(ISO-|END|HEADER|DATA|FILE_|SECTION_|SCHEMA_|ANCHOR|REFERENCE|SIGNATURE|[<!&]|$)/.test(last) &&
        this.records.size > 0
      )
        throw new Damaged(tr('line {0}: {1} is no entity', this.lineAt(record.start), excerpt(last)));
      start = stop.index + 1;
    }
    if (this.records.size === 0 || !/^END/.test(last))
      throw new Damaged(
        tr(
          'it ends at line {0}, before the end of its data; the file may be cut off',
          this.lineAt(text.length),
        ),
      );
  }

  get(id: number, from: number): Item {
    const record = this.records.get(id);
    if (!record) throw new Damaged(tr('{0}: it refers to #{1}, which is not there', this.placeOf(from), id));
    const fail = (reason: string): never => {
      throw new Damaged(`${this.placeOf(id)}: ${reason}`);
    };
    return (record.item ??= new Item(this, id, parse(this.sourceOf(id), fail)));
  }

  /** Complex entities too. */
  all(type: RegExp): Item[] {
    const found: Item[] = [];
    for (const [id, record] of this.records)
      if (
        record.type === '' ? this.get(id, id).types.some((each) => type.test(each)) : type.test(record.type)
      )
        found.push(this.get(id, id));
    return found;
  }

  /** A line may break anywhere, even within a string. */
  sourceOf(id: number): string {
    const { start = 0, end = 0 } = this.records.get(id) ?? {};
    return this.text.slice(start, end).replace(/[\r\n]/g, '');
  }

  placeOf(id: number): string {
    return tr('line {0}, #{1}', this.lineAt(this.records.get(id)?.start ?? 0), id);
  }

  private lineAt(at: number): number {
    const from = at < this.counted.at ? { at: 0, line: 1 } : this.counted;
    this.counted = { at, line: from.line + (this.text.slice(from.at, at).match(/\r*\n|\r/g)?.length ?? 0) };
    return this.counted.line;
  }
}
