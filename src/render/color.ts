/** sRGB components and opacity, from 0 to 1. */
export type Rgba = readonly [r: number, g: number, b: number, a: number];

/** From `#rrggbb`. */
export function rgba(hex: string, opacity = 1): Rgba {
  const part = (at: number): number => parseInt(hex.slice(at, at + 2), 16) / 255;
  return [part(1), part(3), part(5), opacity];
}
