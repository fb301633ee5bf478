import { LIMITS, within } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { checkStructure } from '../spline/index.ts';

/** A shorter text parses in a fraction of a second, and its errors can then name the object. */
const LONG_TEXT = 8_000_000;

/** As a scene file and as geomdl write a net's size. Inside a string, these quotes would be escaped. */
const SIZE = /"size"\s*:\s*\[\s*(\d+)\s*,\s*(\d+)|"size_u"\s*:\s*(\d+)\s*,\s*"size_v"\s*:\s*(\d+)/g;

/** Refuses long JSON that declares a net past the limit, without the seconds that parsing it would take. */
export function checkDeclaredSizes(text: string): void {
  if (text.length < LONG_TEXT) return;
  for (const match of text.matchAll(SIZE)) {
    const [rows, columns] = match.slice(1).filter(Boolean).map(Number);
    if (rows * columns <= LIMITS.netPoints) continue;
    const line = text.slice(0, match.index).split('\n').length;
    within(tr('line {0}', line), () => checkStructure({ degree: [1, 1], size: [rows, columns] }));
  }
}
