import { LIMITS } from '../base/index.ts';
import {
  checkKnots,
  checkPointAt,
  checkPointCount,
  checkStructure,
  evaluateLocal,
  findSpan,
  firstPointOf,
  intoDomain,
  isPlainPoint,
  patchBuffer,
  type Direction,
  type Structure,
} from '../spline/index.ts';
import { looksLikeSpline, type SplineInput } from './spline-input.ts';

const local = patchBuffer({ degree: [LIMITS.degree, LIMITS.degree] });

/** Checking a whole vector on every call would cost more than the evaluation. */
const checkedKnots = new WeakSet<readonly number[]>();

function checkKnotsOnce(structure: Structure, d: Direction): void {
  const knots = structure.knots[d];
  if (checkedKnots.has(knots) && knots.length === structure.size[d] + structure.degree[d] + 1) return;
  checkKnots(structure, d);
  checkedKnots.add(knots);
}

/**
 * The point at (u, v), and the unit normal along ∂S/∂u × ∂S/∂v, or its limit at a pole. Only the control
 * points that act there are read. Throws where (u, v) lies outside the domain, or the spline is not valid.
 */
export function evaluateSurface(
  spline: SplineInput,
  u: number,
  v: number,
): { point: [number, number, number]; normal: [number, number, number] } {
  const structure = spline as unknown as Structure;
  const { degree, size, knots, points } = spline;
  if (!looksLikeSpline(spline) || typeof u !== 'number' || typeof v !== 'number')
    throw new TypeError(
      'evaluateSurface takes a spline with degree, size, knots and points, and then two numbers',
    );
  checkStructure(structure);
  checkPointCount(structure, points.length);
  checkKnotsOnce(structure, 0);
  checkKnotsOnce(structure, 1);

  const s = intoDomain(structure, 0, u);
  const t = intoDomain(structure, 1, v);
  const spanU = findSpan(knots[0], degree[0], s);
  const spanV = findSpan(knots[1], degree[1], t);
  const first = firstPointOf(structure, spanU, spanV);
  for (let i = 0, at = 0; i <= degree[0]; i++) {
    for (let j = 0; j <= degree[1]; j++) {
      const index = first + i * size[1] + j;
      const given = points[index];
      const point = isPlainPoint(given) ? given : checkPointAt(points, index);
      local[at++] = point[0];
      local[at++] = point[1];
      local[at++] = point[2];
      local[at++] = point.length > 3 ? point[3] : 1;
    }
  }
  return evaluateLocal(structure, local, spanU, spanV, s, t) as ReturnType<typeof evaluateSurface>;
}
