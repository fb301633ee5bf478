import { tr } from '../language/index.ts';

/** Drops the noise in a float's last digits, for display. */
export const rounded = (value: number, digits = 6): number => Number(value.toPrecision(digits));

/** The least of 1, 2 or 5 times a power of ten that holds the value: an end for a legend that seldom changes. */
export function roundedUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return rounded(power * ([1, 2, 5].find((factor) => factor * power >= value * (1 - 1e-9)) ?? 10));
}

/** Control characters would break a line-based file, or drive a terminal. */
export const singleLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

const EXCERPT_LENGTH = 40;

/** A user's value as it should stand in a message: short, quoted if it is text, and on one line. */
export function excerpt(value: unknown): string {
  if (Array.isArray(value)) return tr('a list of {0}', value.length);
  if (typeof value === 'object' && value !== null) return tr('an object');
  if (typeof value !== 'string') return String(value);
  return tr(
    '"{0}"',
    singleLine(value.length > EXCERPT_LENGTH ? `${value.slice(0, EXCERPT_LENGTH)}…` : value),
  );
}

export const capitalised = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());

/** An error's reason, to stand alone. */
export const asSentence = (reason: string): string =>
  capitalised(reason).replace(/[.?]?$/, (end) => end || '.');

/** A text as a search compares it: without case or accents. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ς', 'σ');
