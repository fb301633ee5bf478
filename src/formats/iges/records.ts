/** The sections of an IGES file, and its entities with their parameters. */
import { excerpt, InputError } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { Damaged } from '../cad-model.ts';
import { WIDE_ESCAPE, wideLetters } from '../cad-text.ts';
import { NUMBER, numberedLines } from '../number-rows.ts';

/** `undefined` where it is left to its default. */
type Parameter = number | string | undefined;

interface Row {
  readonly line: number;
  /** Without the section's letter and the number. */
  readonly text: string;
}

/** Read from the line's end, since a name in another encoding changes its length. */
const LINE_END = /([SGDPT])( *\d+)[\s\0]*$/i;

function sectionsOf(text: string): Record<string, Row[]> {
  const sections: Record<string, Row[]> = { S: [], G: [], D: [], P: [], T: [] };
  const lines = /[\r\n]/.test(text) ? text : text.replace(/.{80}/g, '$&\n');
  for (const { line, content } of numberedLines(lines)) {
    if (sections.T.length > 0 || !/[^\s\0]/.test(content)) continue;
    const tail = content.trimEnd().slice(-8);
    const letter = LINE_END.exec(tail)?.[1].toUpperCase();
    if (!letter)
      throw new Damaged(
        tr(
          "line {0} lacks its section's letter and number, so the file is cut off or damaged: {1}",
          line,
          excerpt(content.trim()),
        ),
      );
    sections[letter].push({ line, text: content.trimEnd().slice(0, -8) });
  }
  return sections;
}

/** Its length counts bytes, which are the letters unless it is UTF-8. */
function hollerithEnd(text: string, start: number, count: number, delimiters: string): number {
  let end = start;
  for (let bytes = 0; bytes < count && end < text.length; end++) {
    const code = text.charCodeAt(end);
    bytes += code < 0x80 ? 1 : code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 2 : 3;
  }
  const endsThere = (at: number): boolean =>
    delimiters.includes(
      text
        .slice(at, at + 80)
        .trimStart()
        .at(0) ?? '\0',
    );
  return endsThere(end) ? end : start + count;
}

/** Up to the record's delimiter, or `undefined` if that never comes. A string that is no Hollerith one goes to `onBad`. */
function parametersIn(
  text: string,
  delimiters: string,
  onBad: (field: string) => Parameter,
): Parameter[] | undefined {
  const values: Parameter[] = [];
  const hollerith = /\s*(\d+)H/iy;
  for (let at = 0; at < text.length; at++) {
    hollerith.lastIndex = at;
    const count = hollerith.exec(text)?.[1];
    let value: Parameter;
    if (count !== undefined) {
      at = hollerithEnd(text, hollerith.lastIndex, Number(count), delimiters);
      value = text
        .slice(hollerith.lastIndex, at)
        .replace(WIDE_ESCAPE, (_, width: string, digits: string) => wideLetters(width, digits));
    }
    const start = at;
    while (at < text.length && text[at] !== delimiters[0] && text[at] !== delimiters[1]) at++;
    if (count === undefined) {
      const field = text.slice(start, at).trim();
      value = field === '' ? undefined : Number(field);
      if (Number.isNaN(value)) {
        const joined = field.replaceAll(' ', '');
        value = NUMBER.test(joined) ? Number(joined.replace(/d/i, 'e')) : onBad(field);
      }
    }
    values.push(value);
    if (text[at] === delimiters[1]) return values;
  }
  return undefined;
}

export class Entity {
  readonly type: number;
  readonly form: number;
  readonly blanked: boolean;
  readonly dependent: boolean;
  /** 0 for geometry, and other values for annotation, construction and the like. */
  readonly use: number;
  readonly label: string;
  readonly color: number;
  readonly matrix: number;
  /** For messages: the line of its parameters. */
  readonly place: string;
  private readonly file: IgesFile;
  private readonly rows: readonly Row[];
  private parsed?: Parameter[];

  constructor(file: IgesFile, [first, second]: readonly Row[], parameters: readonly Row[]) {
    const field = ({ text, line }: Row, n: number): number => {
      const own = text.slice(8 * n, 8 * n + 8);
      const value = Number(n === 8 ? own.replaceAll(' ', '0') : own);
      if (!Number.isInteger(value))
        throw new Damaged(tr('line {0}: {1} is not a whole number', line, excerpt(own.trim())));
      return value;
    };
    const [start, status] = [field(first, 1), field(first, 8)];
    this.file = file;
    [this.type, this.matrix, this.color, this.form] = [
      field(first, 0),
      field(first, 6),
      field(second, 2),
      field(second, 4),
    ];
    this.blanked = status >= 1e6;
    this.dependent = Math.floor(status / 1e4) % 2 === 1;
    this.use = Math.floor(status / 100) % 100;
    const subscript = Number(second.text.slice(64, 72));
    this.label = second.text
      .slice(56, 64)
      .trim()
      .replace(/.+/, (label) => (subscript > 0 ? `${label} ${subscript}` : label));
    // Some programs miscount an entity's lines, so they are told by the pointer back that each has.
    let end = start;
    while (
      end < parameters.length &&
      parameters[end].text.slice(-7) === parameters[start - 1]?.text.slice(-7)
    )
      end++;
    this.rows = parameters.slice(start - 1, Math.max(end, start - 1 + field(second, 3)));
    if (this.type !== 0 && (start < 1 || this.rows.length === 0))
      throw new Damaged(
        tr('line {0}: the parameters of this entity are missing; the file may be cut off', first.line),
      );
    this.place = tr('line {0}', (this.rows.at(0) ?? first).line);
  }

  /** The first is the type, so that they are numbered as in the specification. */
  get parameters(): Parameter[] {
    // Column 65 should be blank, but some programs run on into it.
    const text = (): string =>
      this.rows.map(({ text }) => text.slice(0, text.at(-8) === ' ' ? -8 : -7)).join('');
    this.parsed ??= parametersIn(text(), this.file.delimiters, (field) =>
      this.fail(tr('{0} is not a number', excerpt(field))),
    );
    if (!this.parsed) return this.fail(tr('its parameters have no end; the file may be cut off'));
    return this.parsed[0] === this.type
      ? this.parsed
      : this.fail(tr('its parameters are those of another type'));
  }

  number(n: number): number {
    const value = this.parameters[n] ?? 0;
    if (n >= this.parameters.length) this.fail(tr('parameter {0} is missing', n));
    return typeof value === 'number' && Number.isFinite(value)
      ? value
      : this.fail(tr('parameter {0} is {1}, not a finite number', n, excerpt(value)));
  }

  /** One that may be left out at the end. */
  optional(n: number, usual = 0): number {
    return this.parameters[n] === undefined ? usual : this.number(n);
  }

  /** Of things that follow in its parameters. */
  count(n: number): number {
    const count = this.number(n);
    return Number.isInteger(count) && count >= 0 && count <= this.parameters.length
      ? count
      : this.fail(
          tr(
            'parameter {0} is {1}, which is no count of the {2} parameters that it has',
            n,
            count,
            this.parameters.length - 1,
          ),
        );
  }

  numbers(first: number, count: number): number[] {
    if (first + count > this.parameters.length)
      this.fail(tr('it needs {0} parameters, but has {1}', first + count - 1, this.parameters.length - 1));
    return Array.from({ length: count }, (_, n) => this.number(first + n));
  }

  /** The one that a parameter points to. */
  entity(n: number): Entity {
    return this.at(this.number(n));
  }

  at(pointer: number): Entity {
    return (
      this.file.find(pointer) ?? this.fail(tr('it points to the entity {0}, which is not there', pointer))
    );
  }

  private fail(reason: string): never {
    throw new Damaged(tr('{0}, entity of type {1}: {2}', this.place, this.type, reason));
  }
}

export class IgesFile {
  /** Between parameters, and after the last. */
  readonly delimiters: string;
  /** Numbered from 1, as in the specification. */
  readonly global: Parameter[];
  readonly entities: Entity[] = [];

  constructor(text: string) {
    if (/^.{72}[BC]/.test(text))
      throw new InputError(tr('it is binary or compressed IGES; save it as plain IGES'));
    const { G, D, P, T } = sectionsOf(text);
    if (P.length === 0 || D.length % 2 === 1) {
      const last = [G, D, P, T].flat().at(-1)?.line ?? 1;
      throw new Damaged(
        T.length > 0 && D.length === 0
          ? tr('it holds no surface')
          : tr('it ends at line {0} with entities that are not whole; the file may be cut off', last),
      );
    }
    const global = G.map((row) => row.text).join('');
    const [, between = ',', end = ';'] = /^\s*(?:1H(.))?.\s*(?:1H(.))?/i.exec(global) ?? [];
    this.delimiters = between + end;
    this.global = [undefined, ...(parametersIn(global + end, this.delimiters, (field) => field) ?? [])];
    for (let n = 0; n < D.length; n += 2) this.entities.push(new Entity(this, D.slice(n, n + 2), P));
    // Without its last line a file may still be whole, which its last entity tells.
    if (T.length === 0) this.entities.at(-1)?.number(0);
  }

  find(pointer: number): Entity | undefined {
    return this.entities[(pointer - 1) / 2];
  }
}
