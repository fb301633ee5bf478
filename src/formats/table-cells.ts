/** A table's lines. Where one separator runs through it, as in a spreadsheet's file, cells may be empty or hold any text. */
import { linesOf, NUMBER, numberedLines } from './number-rows.ts';

export type Line = ReturnType<typeof linesOf> extends Generator<infer Each> ? Each : never;

/** A comma comes last, since beside any other it is a decimal mark. */
const SEPARATORS = ['\t', ';', '|', ','];

/** The layout is judged from the later half of so many lines, which are past any header. */
const SAMPLE_LINES = 240;

/** A spreadsheet's `#N/A` starts no comment. */
const COMMENT = /^\s*(?:#(?![A-Z][A-Z/0]+[!?]?\s*[,;|\t])|\/\/|%|!).*|\s(?:#\s|\/\/|%\s|!\s).*/;

const GROUPED_BY_COMMAS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const GROUPED_BY_POINTS = /^[+-]?[1-9]\d{0,2}(\.\d{3})+,\d+$/;

function cellsOf(content: string, separator: string): string[] {
  const text = content.normalize('NFKC').replace(COMMENT, '').replaceAll('\u2212', '-');
  const cells = [''];
  // Every second piece is within quotes.
  text.split('"').forEach((piece, n) => {
    const [first, ...others] = n % 2 ? [piece] : piece.split(separator);
    cells[cells.length - 1] += first;
    for (const other of others) cells.push(other);
  });
  return cells.map((cell) => cell.trim());
}

/** With `grouped`, a comma stands between thousands. Other cells stay as they are. */
function plainNumber(cell: string, grouped: boolean): string {
  if (!cell.includes(',')) return cell;
  const isGrouped = GROUPED_BY_COMMAS.test(cell) && (grouped || cell.includes('.'));
  const plain = isGrouped
    ? cell.replaceAll(',', '')
    : (GROUPED_BY_POINTS.test(cell) ? cell.replaceAll('.', '') : cell).replace(',', '.');
  return NUMBER.test(plain) ? plain : cell;
}

function* contentsOf(text: string): Generator<Omit<Line, 'fields'>> {
  for (const each of numberedLines(text)) if (/[^\s,;|"]/.test(each.content.replace(COMMENT, ''))) yield each;
}

export interface TableLines {
  readonly lines: Iterable<Line>;
  /** Whether "1,000" was taken for a thousand. */
  readonly grouped: boolean;
}

export function tableLinesOf(text: string): TableLines {
  const sample: string[] = [];
  for (const { content } of contentsOf(text)) if (sample.push(content) >= SAMPLE_LINES) break;
  const later = sample.slice(sample.length >> 1);
  const numbersIn = (cells: string[]): number =>
    cells.filter((cell) => NUMBER.test(plainNumber(cell, false))).length;
  const separator = SEPARATORS.find(
    (sign) => 2 * later.filter((line) => numbersIn(cellsOf(line, sign)) >= 3).length > later.length,
  );
  if (separator === undefined) return { lines: linesOf(text), grouped: false };

  const rows = sample.map((line) => cellsOf(line, separator)).filter((cells) => numbersIn(cells) >= 3);
  const withCommas = rows.flat().filter((cell) => plainNumber(cell, false) !== cell);
  const grouped =
    separator === ',' && withCommas.length > 0 && withCommas.every((cell) => GROUPED_BY_COMMAS.test(cell));
  const used = Math.max(...rows.map((cells) => 1 + cells.findLastIndex(Boolean)));
  function* lines(sign: string): Generator<Line> {
    for (const { line, content } of contentsOf(text)) {
      const cells = cellsOf(content, sign);
      const fields = cells.slice(0, Math.max(used, 1 + cells.findLastIndex(Boolean)));
      yield { line, content, fields: fields.map((cell) => plainNumber(cell, grouped)) };
    }
  }
  return { lines: lines(separator), grouped };
}
