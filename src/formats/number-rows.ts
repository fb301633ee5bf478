import { excerpt, InputError } from '../base/index.ts';
import { tr } from '../language/index.ts';

export interface NumberRow {
  readonly line: number;
  readonly values: number[];
}

/** Also Fortran's `1.5D-3`. */
export const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;

/** The fields of a line, as programs and spreadsheets separate them, with decimal commas made points. */
function fieldsOf(line: string): string[] {
  const text = line
    .normalize('NFKC')
    .replace(/(?:#|\/\/|%|!).*/, '')
    .replaceAll('\u2212', '-');
  const fields = text.split(/[\s;"|]+/).filter((field) => !/^,*$/.test(field));
  // A comma is a decimal mark only where something else separates the fields.
  const decimalCommas =
    fields.length > 1 && fields.every((field) => /^[^,]+$|^[+-]?\d+,\d[^,.]*$/.test(field));
  return decimalCommas
    ? fields.map((field) => field.replace(',', '.'))
    : fields.flatMap((field) => field.split(',')).filter(Boolean);
}

export function* numberedLines(text: string): Generator<{ line: number; content: string }> {
  const pattern = /([^\r\n]*)(?:\r*\n|\r|$)/g;
  for (let line = 1; pattern.lastIndex < text.length; line++) {
    const content = pattern.exec(text)?.[1] ?? '';
    // Excel's hint at the separator.
    if (line > 1 || !/^sep=.$/i.test(content)) yield { line, content };
  }
}

export function* linesOf(text: string): Generator<{ line: number; fields: string[]; content: string }> {
  for (const { line, content } of numberedLines(text)) {
    const fields = fieldsOf(content);
    if (fields.length > 0) yield { line, fields, content };
  }
}

/** Whether the first line with content, or the one after a title, holds only numbers. */
export function startsWithNumbers(text: string): boolean {
  let titles = 0;
  for (const { fields } of linesOf(text)) {
    if (fields.every((field) => NUMBER.test(field))) return true;
    if (++titles > 1) break;
  }
  return false;
}

/** The lines of a text of numbers, without comments, blank lines and a title. */
export function* numberRows(text: string): Generator<NumberRow, undefined> {
  let first = true;
  for (const { line, fields } of linesOf(text)) {
    const isTitle = first && !NUMBER.test(fields[0]);
    first = false;
    if (isTitle) continue;
    yield { line, values: fields.map((field) => numberIn(field, line)) };
  }
}

export function numberIn(field: string, line: number): number {
  if (field === '') throw new InputError(tr('line {0} has an empty cell where a number is needed', line));
  const value = NUMBER.test(field) ? Number(field.replace(/d/i, 'e')) : NaN;
  if (!Number.isFinite(value))
    throw new InputError(tr('line {0}: {1} is not a finite number', line, excerpt(field)));
  return value;
}
