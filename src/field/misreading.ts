import { InputError, LIMITS } from '../base/index.ts';
import { formatCount, tr } from '../language/index.ts';

/** A stretch of the text, as offsets. */
export interface Place {
  readonly start: number;
  readonly end: number;
}

/** Thrown inside a reader, which knows only offsets. `readText` turns it into a `TextError`. */
export class Misreading extends Error {
  readonly place: Place;

  constructor(place: Place, reason: string) {
    super(reason);
    this.place = place;
  }
}

/** An error in an equation's or a shape's text. The message starts with the line and the column, both counted from 1. */
export class TextError extends InputError implements Place {
  readonly start: number;
  readonly end: number;
  readonly reason: string;

  constructor(text: string, { start, end }: Place, reason: string) {
    const lines = text.slice(0, start).split(/\r\n?|\n/);
    super(tr('line {0}, column {1}: {2}', lines.length, lines[lines.length - 1].length + 1, reason));
    this.start = start;
    this.end = end;
    this.reason = reason;
  }
}

/** Whatever the text, this gives a result or throws a `TextError`. */
export function readText<Result>(text: string, read: (text: string) => Result): Result {
  try {
    if (text.length > LIMITS.fieldText)
      throw new InputError(tr('the text is past the limit of {0} characters', formatCount(LIMITS.fieldText)));
    return read(text);
  } catch (error) {
    if (error instanceof Misreading) throw new TextError(text, error.place, error.message);
    throw error instanceof InputError
      ? new TextError(text, { start: 0, end: text.length }, error.message)
      : error;
  }
}
