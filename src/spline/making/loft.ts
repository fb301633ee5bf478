import {
  add,
  cross,
  diagonalOf,
  distance,
  dot,
  InputError,
  meanOf,
  principalAxes,
  subtract,
  unionOf,
  ZERO,
  type Vec3,
} from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { pointAt } from '../evaluate.ts';
import { COINCIDENT, controlPoint, netBounds, positionOf } from '../net.ts';
import { parametersAlong } from '../samples.ts';
import { surfaceFrom } from '../sheet.ts';
import { compatible } from '../structure/compatible.ts';
import { fitRows } from '../structure/least-squares.ts';
import { chordParameters } from '../structure/point-lattice.ts';
import { elevateDegree } from '../structure/reknot.ts';
import { rowsOf, surfaceOfRows, withBasis } from '../structure/rows.ts';
import type { Surface } from '../surface.ts';
import { reversed } from '../turn.ts';
import { basisOver } from './through-points.ts';

/** Exact: u runs along the curve, and v along the offset. */
export function extrude(curve: Surface, offset: Vec3): Surface {
  return surfaceFrom(withBasis(curve, 1, { degree: 1, knots: [0, 0, 1, 1] }), (i, j) => [
    ...add(positionOf(curve.net, i), j === 0 ? ZERO : offset),
    controlPoint(curve.net, i)[3],
  ]);
}

/** Through curves of one basis, in their order: u runs along them, and v across. */
export function skin(sections: readonly Surface[], degree: number): Surface {
  const count = sections.length;
  const stacked = surfaceFrom({ ...sections[0], size: [sections[0].size[0], count] }, (i, j) =>
    controlPoint(sections[j].net, i),
  );
  const parameters = chordParameters(stacked.net, stacked.size, 1);
  const basis = basisOver(parameters, count, Math.min(degree, count - 1));
  const rows = fitRows(rowsOf(stacked, 1), parameters, basis, 'pinned');
  if (rows.values.some((value, at) => at % 4 === 3 && !(value > 0)))
    throw new InputError(
      tr("the sections' weights differ too much for a smooth loft; make it straight, or add a section"),
    );
  return surfaceOfRows(withBasis(sections[0], 1, basis), 1, rows);
}

const OUTLINE_STEPS = 32;

export const outlineOf = (curve: Surface): Vec3[] =>
  parametersAlong(curve, 0, OUTLINE_STEPS, 1, OUTLINE_STEPS).map((t) => pointAt(curve, t, 0));

/** From one end of the row, always on to the nearest. */
function inOrder(curves: readonly Surface[]): Surface[] {
  const left = curves.map((curve) => ({ curve, middle: meanOf(outlineOf(curve)) }));
  const [axis] = principalAxes(left.map(({ middle }) => middle));
  const way = Math.sign(dot(axis, subtract(left[left.length - 1].middle, left[0].middle))) || 1;
  const chain = left.sort((a, b) => way * dot(axis, subtract(a.middle, b.middle))).splice(0, 1);
  while (left.length > 0) {
    const { middle } = chain[chain.length - 1];
    chain.push(...left.sort((a, b) => distance(a.middle, middle) - distance(b.middle, middle)).splice(0, 1));
  }
  return chain.map(({ curve }) => curve);
}

/** An open curve's way from start to end, or the axis about which a closed one turns. */
function headingOf(curve: Surface): Vec3 {
  const outline = outlineOf(curve).map((point, _, [start]) => subtract(point, start));
  const chord = outline[OUTLINE_STEPS];
  if (distance(chord, ZERO) > COINCIDENT * diagonalOf(netBounds(curve.net))) return chord;
  return outline.slice(1).reduce((sum, point, n) => add(sum, cross(outline[n], point)), ZERO);
}

/** It passes through every curve exactly. Their order and directions are found from where they stand. */
export function loft(curves: readonly Surface[], straight: boolean): Surface {
  const chain = inOrder(curves);
  for (let n = 1; n < chain.length; n++)
    if (dot(headingOf(chain[n]), headingOf(chain[n - 1])) < 0) chain[n] = reversed(chain[n], 0);
  const tolerance = COINCIDENT * diagonalOf(unionOf(curves.map(({ net }) => netBounds(net))));
  const outlines = chain.map(outlineOf);
  if (
    outlines.some(
      (outline, n) => n > 0 && outline.every((point, k) => distance(point, outlines[n - 1][k]) <= tolerance),
    )
  )
    throw new InputError(tr('two of the curves lie on top of each other; move one first'));
  const surface = skin(compatible(chain), straight ? 1 : 3);
  // A cubic is what can be shaped further.
  return surface.degree[1] === 2 ? elevateDegree(surface, 1) : surface;
}
