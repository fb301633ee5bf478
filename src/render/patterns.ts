import type { Pattern } from '../scene/index.ts';

export const PATTERN_SIDE = 512;

const wave = (turns: number): number => Math.sin(2 * Math.PI * turns);
const fraction = (value: number): number => value - Math.floor(value);
const fromMiddle = (value: number): number => Math.abs(fraction(value) - 0.5);

/** Waves of whole frequencies, each bent by those before, so that it tiles. */
function swirl(x: number, y: number, octaves: number): number {
  let sum = 0;
  for (let k = 0, turns = 1; k < octaves; k++, turns *= 2)
    sum +=
      wave(
        turns * (k % 2 ? x + 2 * y : x - y) +
          0.37 * k +
          0.2 * sum +
          0.25 * wave(turns * (k % 2 ? x : y) + 0.61 * k),
      ) /
      1.7 ** k;
  return sum;
}

/** How much darker each is, across a tile from 0 to 1. */
const PATTERNS: Readonly<Record<Pattern, (x: number, y: number) => number>> = {
  checker: (x, y) => 0.8 * ((Math.floor(8 * x) + Math.floor(8 * y)) % 2),
  stripes: (_, y) => 0.8 * (Math.floor(16 * y) % 2),
  dots: (x, y) => 0.85 * Number(Math.hypot(fromMiddle(8 * x), fromMiddle(8 * y)) < 0.26),
  grid: (x, y) => 0.88 * Number(Math.max(fromMiddle(8 * x), fromMiddle(8 * y)) > 0.465),
  wood: (x, y) =>
    0.3 +
    0.5 * fraction(14 * x + 0.5 * wave(y + 0.2 * wave(2 * x)) + 0.16 * swirl(x, y, 3)) ** 2 +
    0.07 * wave(113 * x + 2 * wave(y + x)),
  marble: (x, y) =>
    0.8 * (1 - Math.abs(wave(x + y + 0.2 * swirl(x, y, 7)))) ** 7 + 0.1 + 0.05 * swirl(y, x, 5),
};

/** Black, with the darkness as its opacity. */
export function patternPixels(pattern: Pattern): Uint8Array {
  const pixels = new Uint8ClampedArray(4 * PATTERN_SIDE ** 2);
  for (let n = 0; n < PATTERN_SIDE ** 2; n++)
    pixels[4 * n + 3] =
      255 *
      PATTERNS[pattern](
        ((n % PATTERN_SIDE) + 0.5) / PATTERN_SIDE,
        (Math.floor(n / PATTERN_SIDE) + 0.5) / PATTERN_SIDE,
      );
  return new Uint8Array(pixels.buffer);
}
