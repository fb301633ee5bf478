/** sRGB components and opacity, from 0 to 1. */
export type Rgba = readonly [r: number, g: number, b: number, a: number];

/** From `#rrggbb`. */
export function rgba(hex: string, opacity = 1): Rgba {
  const part = (at: number): number => parseInt(hex.slice(at, at + 2), 16) / 255;
  return [part(1), part(3), part(5), opacity];
}

/** What the mesh shader reads in place of the inner colour's opacity. */
export const meshFlags = (selected: boolean, sharp: boolean): number =>
  (selected ? 0.2 : 0) + (sharp ? 0.6 : 0);
