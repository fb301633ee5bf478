/** OBJ's curves and surfaces: a statement that starts one, and those that follow up to `end`. */
import { excerpt, InputError, within } from '../../base/index.ts';
import { splineCurve, withinRange } from '../../faces/index.ts';
import { tr } from '../../language/index.ts';
import {
  buildSurface,
  checkStructure,
  cornersOfRectangle,
  DIRECTIONS,
  domainOf,
  loopThrough,
  perDirection,
  reversed,
  type Surface,
  type TrimLoop,
} from '../../spline/index.ts';
import { numbersOf, type Statement } from './statements.ts';

export interface Element {
  readonly head: Statement;
  readonly body: Statement[];
  readonly basis: string;
  readonly degrees: readonly number[];
  /** With a weight each, not premultiplied. */
  readonly points: readonly (readonly number[])[];
  /** How many curves in the domain came before it, for numbers that count back. */
  readonly tracesBefore: number;
}

function knotsOf({ head, body, basis, degrees }: Element, d: number): number[] {
  const statement = body.find(
    ({ keyword, fields }) => keyword === 'parm' && fields.at(0)?.toLowerCase() === 'uv'[d],
  );
  if (!statement || degrees.length <= d)
    throw new InputError(
      tr(
        'line {0}: "{1}" is missing; the file may be cut off',
        head.line,
        statement ? 'deg' : `parm ${'uv'[d]}`,
      ),
    );
  const values = numbersOf({ ...statement, fields: statement.fields.slice(1) });
  const degree = Math.min(Math.max(0, Math.floor(degrees[d])), 100);
  return basis === 'bezier'
    ? [values[0], ...values.flatMap((t) => Array<number>(degree).fill(t)), values[values.length - 1]]
    : values;
}

export const isSupported = ({ basis }: Element): boolean => basis === 'bspline' || basis === 'bezier';

export function curveOf(element: Element): Surface {
  const { head, degrees, points } = element;
  const knots = knotsOf(element, 0);
  const curve = within(tr('line {0}', head.line), () => splineCurve(degrees[0], knots, points));
  return head.keyword === 'curv' ? withinRange(curve, 0, numbersOf(head, 2)) : curve;
}

function loopOf(statement: Statement, before: number, traces: readonly Element[]): TrimLoop {
  const values = numbersOf(statement);
  if (values.length === 0 || values.length % 3 !== 0)
    throw new InputError(
      tr('line {0}: each curve of a loop needs two parameters and its number', statement.line),
    );
  return Array.from({ length: values.length / 3 }, (_, n) => {
    const [from, to, number] = values.slice(3 * n);
    const element = traces[number < 0 ? before + number : number - 1] as Element | undefined;
    if (!element) throw new InputError(tr('line {0}: there is no curv2 number {1}', statement.line, number));
    if (!isSupported(element))
      throw new InputError(
        tr('line {0}: a trim of the type {1} is not supported', element.head.line, excerpt(element.basis)),
      );
    const part = withinRange(curveOf(element), 0, [from, to]);
    return from > to ? reversed(part, 0) : part;
  });
}

/** Its points are listed with u varying fastest. */
export function surfaceOf(element: Element, traces: readonly Element[]): Surface {
  const { head, body, degrees, points, tracesBefore } = element;
  const [knots, degree, range] = [
    perDirection((d) => knotsOf(element, d)),
    perDirection((d) => degrees[d]),
    numbersOf(head, 4),
  ];
  const size = perDirection((d) => knots[d].length - degree[d] - 1);
  const surface = within(tr('line {0}', head.line), () => {
    checkStructure({ degree, size });
    const at = (index: number): unknown => points[(index % size[1]) * size[0] + Math.floor(index / size[1])];
    return DIRECTIONS.reduce(
      (whole, d) => withinRange(whole, d, range.slice(2 * d)),
      buildSurface({ degree, size, knots }, { length: points.length, at }),
    );
  });
  const loops = body.filter(({ keyword }) => keyword === 'trim' || keyword === 'hole');
  const border = loops.at(0)?.keyword === 'hole' ? [loopThrough(cornersOfRectangle(domainOf(surface)))] : [];
  return { ...surface, trims: [...border, ...loops.map((loop) => loopOf(loop, tracesBefore, traces))] };
}
