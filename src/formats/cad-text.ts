/** Numbers and names, as IGES and STEP write them. */
import type { SplineObject } from '../scene/index.ts';

/** With all its digits, and always a point. */
export const real = (value: number): string =>
  String(value + 0)
    .replace(/^(-?\d+)(e|$)/, '$1.$2')
    .replace('e', 'E');

const hex = (code: number, digits: number): string => code.toString(16).toUpperCase().padStart(digits, '0');

/** The characters that match `pattern` become ISO 10303's escapes. */
export const escaped = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (letter) => {
    const code = letter.codePointAt(0) ?? 0;
    return code > 0xffff ? `\\X4\\${hex(code, 8)}\\X0\\` : `\\X2\\${hex(code, 4)}\\X0\\`;
  });

export const WIDE_ESCAPE = /\\X([24])\\([\dA-F]*)\\X0\\/gi;

export const wideLetters = (width: string, digits: string): string =>
  (digits.match(width === '2' ? /.{4}/g : /.{8}/g) ?? [])
    .map((code) => String.fromCodePoint(Math.min(0x10ffff, parseInt(code, 16))))
    .join('');

/** A group, or an object by itself. */
export function partsOf(objects: readonly SplineObject[]): { name: string; members: SplineObject[] }[] {
  const parts = new Map<unknown, ReturnType<typeof partsOf>[number]>();
  for (const object of objects)
    if (!parts.get(object.group ?? object)?.members.push(object))
      parts.set(object.group ?? object, { name: object.group ?? object.name, members: [object] });
  return [...parts.values()];
}

export const NO_UNITS = 'The scene has no units, so they were written as millimetres.';
