/** 1048576 → "1,048,576". */
export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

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
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return String(value);
  return `"${singleLine(value.length > EXCERPT_LENGTH ? `${value.slice(0, EXCERPT_LENGTH)}…` : value)}"`;
}
