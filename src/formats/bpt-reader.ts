import { InputError, within } from '../base/index.ts';
import { counted, tr } from '../language/index.ts';
import { sceneOfSurfaces } from '../scene/index.ts';
import {
  checkPoint,
  checkStructure,
  clampedKnots,
  perDirection,
  surfaceFrom,
  type Pair,
  type Surface,
} from '../spline/index.ts';
import type { Reader } from './format.ts';
import { NumberCursor } from './number-cursor.ts';
import { startsWithNumbers } from './number-rows.ts';

const BICUBIC: Pair<number> = [3, 3];
const BICUBIC_POINTS = 16;

/** What the two numbers before a patch are. Files do not say, and both are in use. */
type Header = 'degrees' | 'point counts';

function takeCount(numbers: NumberCursor, what: string): number {
  const [count] = numbers.take(what, 1);
  if (!Number.isInteger(count) || count < 1)
    throw numbers.problem(tr('{0} is {1}; it must be a whole number above zero', what, count));
  return count;
}

function takePoint(numbers: NumberCursor, what: string): number[] {
  const point = numbers.take(tr('x, y and z of {0}', what), 3);
  within(tr('line {0}', numbers.line), () => checkPoint(point));
  return point;
}

/** In these files u varies fastest. */
function bezierPatch(degree: Pair<number>, points: readonly (readonly number[])[]): Surface {
  const size = perDirection((d) => degree[d] + 1);
  const knots = perDirection((d) => clampedKnots(size[d], degree[d]));
  return surfaceFrom({ degree, size, knots }, (i, j) => points[j * size[0] + i]);
}

/** A header of one number is the point count of a square patch. */
function degreeFrom(numbers: NumberCursor, values: number[], header: Header): Pair<number> {
  const side = Math.sqrt(values[0]);
  if (values.length === 1 && (!Number.isInteger(side) || side < 2)) {
    throw numbers.problem(
      tr('{0} points do not make a square patch; give its two degrees instead', values[0]),
    );
  }
  const degree = perDirection((d) =>
    values.length === 1 ? side - 1 : values[d] - Number(header === 'point counts'),
  );
  within(tr('line {0}', numbers.line), () =>
    checkStructure({ degree, size: perDirection((d) => degree[d] + 1) }),
  );
  return degree;
}

function readListed(numbers: NumberCursor, patches: number, header: Header, onHeader: () => void): Surface[] {
  // Where the first header has a line to itself, all must: a missing point then shows in its own patch.
  const alone = numbers.atLineStart && numbers.left <= 2;
  const bare = numbers.atLineStart && numbers.left > 0 && numbers.left % 3 === 0;
  const surfaces: Surface[] = [];
  for (let patch = 1; patch <= patches; patch++) {
    const what = tr('the degrees or the point count of patch {0} of {1}', patch, patches);
    const degree = bare
      ? BICUBIC
      : degreeFrom(numbers, numbers.take(what, alone && numbers.left === 1 ? 1 : 2, alone), header);
    onHeader();
    const count = (degree[0] + 1) * (degree[1] + 1);
    const points = Array.from({ length: count }, (_, n) =>
      takePoint(numbers, tr('point {0} of {1} in patch {2}', n + 1, count, patch)),
    );
    surfaces.push(bezierPatch(degree, points));
  }
  numbers.expectEnd(counted(patches, 'patch'));
  return surfaces;
}

/** Newell's layout: sixteen point numbers per patch, then the points. */
function readIndexed(numbers: NumberCursor, patches: number): Surface[] {
  const lists: { values: number[]; line: number }[] = [];
  while (lists.length < patches) {
    const values = numbers.take(
      tr('the 16 point numbers of patch {0} of {1}', lists.length + 1, patches),
      BICUBIC_POINTS,
      true,
    );
    lists.push({ values, line: numbers.line });
  }
  if (numbers.left > 1)
    numbers.take(tr('the number of points, after the {0} announced', counted(patches, 'patch')), 1, true);
  const count = takeCount(numbers, tr('the number of points'));
  // Numbers start at 1, unless the file uses 0 and never the count itself.
  const uses = (number: number): boolean => lists.some(({ values }) => values.includes(number));
  const base = uses(0) && !uses(count) ? 0 : 1;
  const points: number[][] = [];
  while (points.length < count) {
    // Some files put each point's own number in front of it.
    if (numbers.left === 4 && numbers.peek() === points.length + base) numbers.take(tr('its number'), 1);
    points.push(takePoint(numbers, tr('point {0} of {1}', points.length + 1, count)));
  }
  numbers.expectEnd(counted(count, 'point'));

  return lists.map(({ values, line }) => {
    const stray = values.find(
      (number) => !Number.isInteger(number) || number < base || number >= count + base,
    );
    if (stray !== undefined) {
      throw new InputError(
        tr(
          'line {0}: there is no point {1}; the points are numbered from {2} to {3}',
          line,
          stray,
          base,
          count + base - 1,
        ),
      );
    }
    return bezierPatch(
      BICUBIC,
      values.map((number) => points[number - base]),
    );
  });
}

function tryReading(
  text: string,
  header: Header,
): { surfaces: Surface[] } | { error: InputError; headers: number } {
  const numbers = new NumberCursor(text);
  let headers = 0;
  try {
    const patches = takeCount(numbers, tr('the number of patches'));
    const indexed = numbers.atLineStart && Math.abs(numbers.left - BICUBIC_POINTS) <= 1;
    return {
      surfaces: indexed
        ? readIndexed(numbers, patches)
        : readListed(numbers, patches, header, () => headers++),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error, headers };
  }
}

function readPatches(text: string): { surfaces: Surface[]; warnings: string[] } {
  const byDegrees = tryReading(text, 'degrees');
  if ('surfaces' in byDegrees) return { ...byDegrees, warnings: [] };
  const byCounts = tryReading(text, 'point counts');
  // Counts are believed once they have led to the next header, where degrees have not.
  if ('error' in byCounts)
    throw (byCounts.headers > Math.max(1, byDegrees.headers) ? byCounts : byDegrees).error;

  // A lone patch that fits its header as counts could also be a larger one, cut off. "3 3" always means bicubic.
  const [first, second] = byCounts.surfaces as [Surface, Surface?];
  const size = first.size.join(' × ');
  if (second || size === '4 × 4') return { ...byCounts, warnings: [] };
  if (size === '3 × 3') throw byDegrees.error;
  return {
    ...byCounts,
    warnings: [
      tr('The patch was read as {0} points. If those numbers are degrees, the file is cut off.', size),
    ],
  };
}

export const bptReader: Reader = {
  name: 'Bézier patch files',
  recognises: ({ text, json }) => json === undefined && startsWithNumbers(text),
  read({ text, title }) {
    const { surfaces, warnings } = readPatches(text);
    return { scene: sceneOfSurfaces(title, tr('Patch'), surfaces), warnings };
  },
};
