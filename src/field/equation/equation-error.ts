import { InputError } from '../../base/index.ts';

/** A stretch of the text, as offsets. */
export interface Place {
  readonly start: number;
  readonly end: number;
}

/** Thrown inside the reader, which knows only offsets. `parseEquation` turns it into an `EquationError`. */
export class Misreading extends Error {
  readonly place: Place;

  constructor(place: Place, reason: string) {
    super(reason);
    this.place = place;
  }
}

/** An error in an equation's text. The message starts with the line and the column, both counted from 1. */
export class EquationError extends InputError implements Place {
  readonly start: number;
  readonly end: number;
  readonly reason: string;

  constructor(text: string, { start, end }: Place, reason: string) {
    const lines = text.slice(0, start).split(/\r\n?|\n/);
    super(`line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${reason}`);
    this.start = start;
    this.end = end;
    this.reason = reason;
  }
}
