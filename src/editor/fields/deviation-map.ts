import { clamp, roundedUp } from '../../base/index.ts';
import { rgba, SIGNED_SCALE, type SurfaceMap } from '../../render/index.ts';
import type { Deviation } from '../state.ts';
import type { Measured } from './tasks.ts';

const NO_SURFACE = rgba('#6a6f7a');
const STOPS = SIGNED_SCALE.map((hex) => rgba(hex));

function colorsOf(distances: Float64Array, range: number): Uint8Array {
  const colors = new Uint8Array(4 * distances.length);
  distances.forEach((distance, n) => {
    const place = (clamp(distance / range, -1, 1) / 2 + 0.5) * (STOPS.length - 1);
    const low = Math.min(STOPS.length - 2, Math.floor(place));
    for (let c = 0; c < 4; c++)
      colors[4 * n + c] =
        255 *
        (Number.isNaN(place)
          ? NO_SURFACE[c]
          : STOPS[low][c] + (place - low) * (STOPS[low + 1][c] - STOPS[low][c]));
  });
  return colors;
}

export function deviationFrom(
  splines: readonly { id: string }[],
  { lattices, summary }: Measured,
): Deviation {
  const range = summary?.max ? roundedUp(summary.max) : 1;
  const maps = new Map(
    lattices.map(({ size, distances }, n): [string, SurfaceMap] => [
      splines[n].id,
      { size, colors: colorsOf(distances, range) },
    ]),
  );
  return { maps, range, summary };
}
