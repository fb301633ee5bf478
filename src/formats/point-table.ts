/** The measured points in a text, as spreadsheets and scanners save them. */
import { excerpt, InputError, LIMITS, type Vec3 } from '../base/index.ts';
import { counted, formatCount, tr } from '../language/index.ts';
import { UNITS, type Units } from '../scene/index.ts';
import { NUMBER, numberIn } from './number-rows.ts';
import { tableLinesOf, type Line } from './table-cells.ts';

export interface MeasuredPoint {
  readonly at: Vec3;
  readonly line: number;
}

export interface PointTable {
  readonly points: readonly MeasuredPoint[];
  readonly units: Units | null;
  readonly warnings: string[];
}

/** A scanner's header can be long, but not this long. */
const MOST_HEADER_LINES = 100;

const numbersIn = ({ fields }: Line): number => fields.filter((field) => NUMBER.test(field)).length;

const filledIn = ({ fields }: Line): number => fields.filter(Boolean).length;

/** Also a row with a bad cell, which must be reported and not passed over. A title may hold a date, but is mostly words. */
const isData = (line: Line): boolean =>
  numbersIn(line) >= 2 &&
  (2 * numbersIn(line) >= filledIn(line) ||
    (numbersIn(line) > 2 && line.content.split(/[,;|\t]/, 5).length > 4));

/** Whether rows of numbers follow a header. A patch file starts with its count of patches instead. */
export function looksLikePoints(text: string): boolean {
  let [count, rows, lines]: [number | undefined, number, number] = [undefined, 0, 0];
  for (const line of tableLinesOf(text).lines) {
    if (count !== undefined) rows++;
    else if (isData(line)) return line.fields.length < MOST_HEADER_LINES || /[\r\n]/.test(text.trim());
    else if (numbersIn(line) === filledIn(line)) count = Number(line.fields[0]);
    else if (++lines > MOST_HEADER_LINES) return false;
  }
  // A scanner's count is that of the rows.
  return (count === rows && rows >= 4) || /^\W*x\W+y\W+z\W*$/i.test(text);
}

function namesIn({ content }: Line): string[] {
  const bare = content.replace(/\([^)]*\)|\[[^\]]*\]|"/g, '').trim();
  const separator = [/\t/, /;/, /\|/, /,/].find((candidate) => candidate.test(bare)) ?? /\s+/;
  return bare.split(separator).map((name) => name.trim().toLowerCase());
}

/** The columns that a header names x, y and z, as in "X", "x_mm" or "Position X". */
function namedColumns(header: Line | undefined, width: number): number[] | undefined {
  const all = header ? namesIn(header) : [];
  const names = all.length === width ? all : all.filter(Boolean);
  const columns = ['x', 'y', 'z'].map((axis) => {
    const plain = names.indexOf(axis);
    return plain >= 0 ? plain : names.findIndex((name) => name.split(/[^\p{L}]+/u).includes(axis));
  });
  // A column of row numbers may have no name.
  return columns.some((column) => column < 0 || column >= width) || names.length < width - 1
    ? undefined
    : columns.map((column) => column + Math.max(0, width - names.length));
}

function unitsIn(header: Line | undefined): Units | null {
  const marks = [...(header?.content.toLowerCase().matchAll(/[([_/] ?([a-z]+) ?(?![a-z])/g) ?? [])].map(
    ([, word]) => word,
  );
  const found = UNITS.filter((unit) => marks.includes(unit));
  return found.length === 1 ? found[0] : null;
}

/** Heights, with x along the top and y down the side. */
function pointsOfMatrix([top, ...rows]: readonly Line[]): MeasuredPoint[] {
  const xs = top.fields
    .slice(top.fields.length - rows[0].fields.length + 1)
    .map((field) => numberIn(field, top.line));
  return rows.flatMap(({ fields, line }) =>
    xs.map((x, n): MeasuredPoint => ({
      at: [x, numberIn(fields[0], line), numberIn(fields[n + 1], line)],
      line,
    })),
  );
}

function checkWidths(rows: readonly Line[]): void {
  const width = rows[0].fields.length;
  const odd = rows.find(({ fields }) => fields.length !== width);
  if (odd)
    throw new InputError(
      tr(
        'line {0} has {1}, where line {2} has {3}: {4}',
        odd.line,
        counted(odd.fields.length, 'value'),
        rows[0].line,
        width,
        excerpt(odd.content.trim()),
      ),
    );
}

export function readPointTable(text: string): PointTable {
  const rows: Line[] = [];
  let header: Line | undefined;
  const { lines, grouped } = tableLinesOf(text);
  for (const line of lines) {
    if (rows.length > 0 || isData(line)) rows.push(line);
    else if (numbersIn(line) < filledIn(line)) header = line;
    if (rows.length > LIMITS.netPoints + 1)
      throw new InputError(
        tr('there are more points than the limit of {0} per surface', formatCount(LIMITS.netPoints)),
      );
  }
  const isMatrix = (): boolean =>
    numbersIn(rows[0]) === rows[1].fields.length - 1 &&
    numbersIn(rows[1]) === rows[1].fields.length &&
    rows[1].fields.length > 3 &&
    rows[0].fields.slice(1).every((field) => NUMBER.test(field)) &&
    !namedColumns(header, rows[1].fields.length);
  // A title full of numbers gives itself away by not fitting what follows, and a line of two sizes by their product.
  const isTitle = ([{ fields }, next]: Line[]): boolean =>
    fields.length !== next.fields.length &&
    (!fields.every((field) => NUMBER.test(field)) ||
      (fields.length === 2 && Number(fields[0]) * Number(fields[1]) === rows.length - 1));
  while (rows.length > 2 && (!isData(rows[0]) || (isTitle(rows) && !isMatrix()))) header = rows.shift();
  // Some programs repeat the header on each page, or close with a word.
  const body = rows.filter(
    (row, n) => row.content !== header?.content && !(n === rows.length - 1 && numbersIn(row) === 0),
  );
  if (body.length < 3)
    throw new InputError(
      tr('found {0}, but a surface needs a grid of at least 2 × 2', counted(body.length, 'point')),
    );
  const table = {
    units: unitsIn(header),
    warnings: grouped ? [tr('A comma within a number was taken to stand between thousands.')] : [],
  };
  checkWidths(isMatrix() ? body.slice(1) : body);
  if (isMatrix()) return { ...table, points: pointsOfMatrix(body) };

  const { fields } = body[0];
  const numeric = [...fields.keys()].filter((column) =>
    body.slice(0, 10).some((row) => NUMBER.test(row.fields[column])),
  );
  if (numeric.length < 3)
    throw new InputError(
      tr(
        'line {0} has {1}, but a point needs x, y and z: {2}',
        body[0].line,
        counted(numeric.length, 'number'),
        excerpt(body[0].content.trim()),
      ),
    );
  const firsts = body.map((row) => Number(row.fields[numeric[0]]));
  const numbered =
    numeric.length > 3 && firsts.every(Number.isInteger) && new Set(firsts).size === body.length;
  const named = namedColumns(header, fields.length);
  const columns = named ?? numeric.slice(Number(numbered), Number(numbered) + 3);
  const points = body.map(({ fields, line }): MeasuredPoint => {
    const [x, y, z] = columns.map((column) => numberIn(fields[column], line));
    return { at: [x, y, z], line };
  });
  const guessed = !named && numeric.length > 3;
  return {
    ...table,
    points,
    warnings: guessed
      ? [
          ...table.warnings,
          tr(
            'Columns {0} were taken for x, y and z. To choose others, name them in a header.',
            columns.map((column) => column + 1).join(', '),
          ),
        ]
      : table.warnings,
  };
}
