import { InputError } from '../base/index.ts';
import { counted, tr } from '../language/index.ts';
import { numberRows, type NumberRow } from './number-rows.ts';

/** Hands out a text's numbers in small groups. A line may hold several groups, but none crosses a line's end. */
export class NumberCursor {
  /** The line of the latest group. */
  line = 1;
  private readonly rows: Generator<NumberRow, undefined>;
  private row: NumberRow | undefined;
  private column = 0;

  constructor(text: string) {
    this.rows = numberRows(text);
    this.row = this.rows.next().value;
  }

  /** How many numbers are left on the line that comes next. */
  get left(): number {
    return (this.row?.values.length ?? 0) - this.column;
  }

  get atLineStart(): boolean {
    return this.column === 0;
  }

  peek(): number | undefined {
    return this.row?.values[this.column];
  }

  problem(reason: string): InputError {
    return new InputError(tr('line {0}: {1}', this.line, reason));
  }

  /** The next `count` numbers, which are `what`. With `alone`, nothing else may stand on their line. */
  take(what: string, count: number, alone = false): number[] {
    const { row, left } = this;
    if (!row) throw this.problem(tr('the file ends before {0}; it seems to be cut off', what));
    this.line = row.line;
    if (left < count || (alone && row.values.length !== count)) {
      const cutOff = left < count && this.rows.next().done ? tr('; the file seems to be cut off') : '';
      throw this.problem(
        tr('expected {0}, but found {1}{2}', what, counted(row.values.length, 'number'), cutOff),
      );
    }
    const values = row.values.slice(this.column, (this.column += count));
    if (left === count) [this.row, this.column] = [this.rows.next().value, 0];
    return values;
  }

  expectEnd(announced: string): void {
    if (!this.row) return;
    this.line = this.row.line;
    throw this.problem(tr('the file goes on after the {0} that it announces', announced));
  }
}
