import { diagonalOf, distance, InputError, unionOf, type Vec3 } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { curveFrom } from '../curve.ts';
import { pointAt } from '../evaluate.ts';
import { greville } from '../knots.ts';
import { controlPoint, controlPoints, netBounds } from '../net.ts';
import { surfaceFrom } from '../sheet.ts';
import { compatible } from '../structure/compatible.ts';
import { clampEnds } from '../structure/reknot.ts';
import { basisOf, withBasis } from '../structure/rows.ts';
import { domainOf, type Surface } from '../surface.ts';
import { reversed, withDomain } from '../turn.ts';

/** Of the curves' diagonal. Ends that were drawn this close are meant to meet, and are joined halfway. */
const MEETING = 0.02;

const endsOf = (curve: Surface): Vec3[] => domainOf(curve)[0].map((t) => pointAt(curve, t, 0));

/** The curves in the order and the direction of a loop, or `undefined` if their ends do not meet. */
export function loopOf(curves: readonly Surface[]): Surface[] | undefined {
  const reach = MEETING * diagonalOf(unionOf(curves.map(({ net }) => netBounds(net))));
  const [loop, left] = [curves.slice(0, 1), curves.slice(1)];
  const gapTo = (curve: Surface): number => distance(endsOf(loop[loop.length - 1])[1], endsOf(curve)[0]);
  while (left.length > 0) {
    const options = left.flatMap((curve) => [curve, reversed(curve, 0)]);
    const best = options.reduce((a, b) => (gapTo(a) <= gapTo(b) ? a : b));
    if (gapTo(best) > reach) return undefined;
    left.splice(options.indexOf(best) >> 1, 1);
    loop.push(best);
  }
  return gapTo(loop[0]) <= reach ? loop : undefined;
}

/** The same curve on [0, 1] with a weight of 1 at both ends, by a Möbius change of its parameter. */
function standardised(original: Surface): Surface {
  const { degree, knots, net } = withDomain(clampEnds(original, 0), 0, [0, 1]);
  const points = controlPoints(net);
  const ratio = (points[net.count - 1][3] / points[0][3]) ** (1 / degree[0]);
  const stretch = (t: number): number => 1 + (ratio - 1) * t;
  const weighted = points.map(([x, y, z, w], i) => [
    x,
    y,
    z,
    knots[0].slice(i + 1, i + 1 + degree[0]).reduce((weight, t) => weight / stretch(t), w / points[0][3]),
  ]);
  return curveFrom(
    degree[0],
    knots[0].map((t) => (t === 1 ? 1 : (ratio * t) / stretch(t))),
    weighted,
  );
}

/** The bilinearly blended patch between four curves, which are its borders exactly. Weights are blended by their logarithms, to stay positive. */
export function coons(curves: readonly Surface[]): Surface {
  const loop = curves.length === 4 ? loopOf(curves) : undefined;
  if (!loop) throw new InputError(tr('a Coons patch needs four curves whose ends meet'));
  const [bottom, top] = compatible([loop[0], reversed(loop[2], 0)].map(standardised));
  const [left, right] = compatible([reversed(loop[3], 0), loop[1]].map(standardised));
  const structure = withBasis(bottom, 1, basisOf(left, 0));
  const [lastU, lastV] = structure.size.map((count) => count - 1);

  const logged = ({ net }: Surface, index: number): number[] =>
    controlPoint(net, index).map((value, c) => (c === 3 ? Math.log(value) : value));
  const mix = (a: number[], b: number[], share: number): number[] =>
    a.map((value, c) => (share === 1 ? b[c] : value + share * (b[c] - value)));
  const border = (i: number, j: number): number[] | undefined => {
    const alongU = j === 0 || j === lastV ? logged(j === 0 ? bottom : top, i) : undefined;
    const alongV = i === 0 || i === lastU ? logged(i === 0 ? left : right, j) : undefined;
    return alongU && alongV ? mix(alongU, alongV, 0.5) : (alongU ?? alongV);
  };
  const inside = (i: number, j: number): number[] => {
    const [s, t] = [i, j].map((row, d) => greville(structure.knots[d], structure.degree[d], row));
    const at = (row: number, column: number): number[] => border(row, column) ?? [];
    const [acrossV, acrossU] = [mix(at(i, 0), at(i, lastV), t), mix(at(0, j), at(lastU, j), s)];
    const corners = mix(mix(at(0, 0), at(lastU, 0), s), mix(at(0, lastV), at(lastU, lastV), s), t);
    return acrossV.map((value, c) => value + (acrossU[c] - corners[c]));
  };
  return surfaceFrom(structure, (i, j) =>
    (border(i, j) ?? inside(i, j)).map((value, c) => (c === 3 ? Math.exp(value) : value)),
  );
}
