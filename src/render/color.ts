import { partsOfHex } from '../base/index.ts';

/** sRGB components and opacity, from 0 to 1. */
export type Rgba = readonly [r: number, g: number, b: number, a: number];

/** From `#rrggbb`. */
export const rgba = (hex: string, opacity = 1): Rgba => [...partsOfHex(hex), opacity];

/** What the mesh shader reads in place of the inner colour's opacity. */
export const meshFlags = (selected: boolean, sharp: boolean): number =>
  (selected ? 0.2 : 0) + (sharp ? 0.6 : 0);
