import { counted, InputError, within } from '../base/index.ts';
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
import { numberRows, startsWithNumbers, type NumberRow } from './number-rows.ts';

const BICUBIC: Pair<number> = [3, 3];
const BICUBIC_POINTS = 16;

const problem = ({ line }: NumberRow, reason: string): InputError =>
  new InputError(`line ${line}: ${reason}`);

/** Rows with one of look-ahead. */
class Rows {
  next: NumberRow | undefined;
  private readonly rest: Generator<NumberRow, undefined>;
  private lastLine = 1;

  constructor(text: string) {
    this.rest = numberRows(text);
    this.next = this.rest.next().value;
  }

  /** The next row, which must hold `what`, in one of the given numbers of values. */
  take(what: string, ...widths: number[]): NumberRow {
    const row = this.next;
    if (!row)
      throw new InputError(`line ${this.lastLine}: the file ends before ${what}; it seems to be cut off`);
    this.lastLine = row.line;
    this.next = this.rest.next().value;
    if (widths.includes(row.values.length)) return row;
    const ending = this.next || row.values.length > widths[0] ? '' : '; the file seems to be cut off';
    throw problem(row, `expected ${what}, but found ${counted(row.values.length, 'number')}${ending}`);
  }

  takeCount(what: string): number {
    const row = this.take(what, 1);
    const [count] = row.values;
    if (!Number.isInteger(count) || count < 1)
      throw problem(row, `${what} is ${count}; it must be a whole number above zero`);
    return count;
  }

  /** Some indexed files put a point's own number in front of it. */
  takePoint(what: string, ownNumber?: number): readonly number[] {
    const numbered = this.next?.values.length === 4 && this.next.values[0] === ownNumber;
    const row = this.take(`x, y and z of ${what}`, numbered ? 4 : 3);
    const point = row.values.slice(-3);
    within(`line ${row.line}`, () => checkPoint(point));
    return point;
  }

  end(announced: string): void {
    if (this.next) throw problem(this.next, `the file goes on after the ${announced} that it announces`);
  }
}

/** In these files u varies fastest. */
function bezierPatch(degree: Pair<number>, points: readonly (readonly number[])[]): Surface {
  const size = perDirection((d) => degree[d] + 1);
  const knots = perDirection((d) => clampedKnots(size[d], degree[d]));
  return surfaceFrom({ degree, size, knots }, (i, j) => points[j * size[0] + i]);
}

function readPatch(rows: Rows, degree: Pair<number>, patch: number): Surface {
  const count = (degree[0] + 1) * (degree[1] + 1);
  const points = Array.from({ length: count }, (_, n) =>
    rows.takePoint(`point ${n + 1} of ${count} in patch ${patch}`),
  );
  return bezierPatch(degree, points);
}

/** Two numbers are degrees; one is the point count of a square patch. */
function readDegrees(rows: Rows, patch: number, patches: number): Pair<number> {
  const row = rows.take(`the degrees or the point count of patch ${patch} of ${patches}`, 2, 1);
  const side = Math.sqrt(row.values[0]);
  if (row.values.length === 1 && (!Number.isInteger(side) || side < 2)) {
    throw problem(row, `${row.values[0]} points do not make a square patch; give its two degrees instead`);
  }
  const degree: Pair<number> =
    row.values.length === 1 ? [side - 1, side - 1] : [row.values[0], row.values[1]];
  within(`line ${row.line}`, () => checkStructure({ degree, size: perDirection((d) => degree[d] + 1) }));
  return degree;
}

function readListed(rows: Rows, patches: number): Surface[] {
  // Bicubic patches may follow each other with no line between them.
  const bare = rows.next?.values.length === 3;
  const surfaces: Surface[] = [];
  for (let patch = 1; patch <= patches; patch++) {
    surfaces.push(readPatch(rows, bare ? BICUBIC : readDegrees(rows, patch, patches), patch));
  }
  rows.end(counted(patches, 'patch', 'patches'));
  return surfaces;
}

/** Newell's layout: sixteen point numbers per patch, then the points. */
function readIndexed(rows: Rows, patches: number): Surface[] {
  const lists: NumberRow[] = [];
  while (lists.length < patches) {
    lists.push(rows.take(`the 16 point numbers of patch ${lists.length + 1} of ${patches}`, BICUBIC_POINTS));
  }
  const count = rows.takeCount('the number of points');
  // Numbers start at 1, unless the file uses 0 and never the count itself.
  const uses = (number: number): boolean => lists.some(({ values }) => values.includes(number));
  const base = uses(0) && !uses(count) ? 0 : 1;
  const points: (readonly number[])[] = [];
  while (points.length < count)
    points.push(rows.takePoint(`point ${points.length + 1} of ${count}`, points.length + base));
  rows.end(counted(count, 'point'));

  return lists.map((row) => {
    const stray = row.values.find(
      (number) => !Number.isInteger(number) || number < base || number >= count + base,
    );
    if (stray !== undefined)
      throw problem(
        row,
        `there is no point ${stray}; the points are numbered from ${base} to ${count + base - 1}`,
      );
    return bezierPatch(
      BICUBIC,
      row.values.map((number) => points[number - base]),
    );
  });
}

export const bptReader: Reader = {
  name: 'Bézier patch files',
  recognises: ({ text, json }) => json === undefined && startsWithNumbers(text),
  read({ text, title }) {
    const rows = new Rows(text);
    const patches = rows.takeCount('the number of patches');
    const indexed = (rows.next?.values.length ?? 0) > 4;
    const surfaces = indexed ? readIndexed(rows, patches) : readListed(rows, patches);
    return { scene: sceneOfSurfaces(title, 'Patch', surfaces), warnings: [] };
  },
};
