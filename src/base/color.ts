import { clamp, type Vec3 } from './vector.ts';

/** From `#rrggbb` to parts from 0 to 1. */
export function partsOfHex(hex: string): Vec3 {
  const part = (at: number): number => parseInt(hex.slice(at, at + 2), 16) / 255;
  return [part(1), part(3), part(5)];
}

export const hexOf = (parts: readonly number[]): string =>
  `#${parts
    .map((part) =>
      Math.round(255 * clamp(part, 0, 1))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;

/** From a part of an sRGB colour to light. */
export const linearOf = (part: number): number =>
  part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4;
