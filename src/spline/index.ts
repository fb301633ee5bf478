/**
 * Rational B-spline surfaces in float64: the reference that shaders and meshes are checked against.
 *
 * Surfaces and nets are immutable. `buildSurface` is the gate for outside data; every other function
 * trusts its arguments.
 */
export { basisAt, bernsteinBasis, bernsteinSlopes } from './basis.ts';
export { bezierNet } from './bezier.ts';
export * from './borders.ts';
export * from './build-surface.ts';
export * from './curve.ts';
export { closestPlace, curvatureOf, curvatureVector, jetAt, stepToward } from './derivatives.ts';
export { evaluate, evaluateLocal, evaluateOnPatch, pointAt } from './evaluate.ts';
export * from './influence.ts';
export { interpolate } from './interpolate.ts';
export { clampedKnots, findSpan, greville, multiplicity, periodicKnots, spansOf } from './knots.ts';
export { coons, loopOf } from './making/coons.ts';
export { extrude, loft, outlineOf } from './making/loft.ts';
export { matchEdge } from './making/match-edge.ts';
export * from './making/revolve.ts';
export * from './making/smooth.ts';
export { sweep } from './making/sweep.ts';
export { curveByPoints, surfaceOverPoints, type CurvePlan } from './making/through-points.ts';
export * from './net.ts';
export { raycast, type Hit } from './raycast.ts';
export * from './samples.ts';
export { sheet, surfaceFrom } from './sheet.ts';
export * from './structure/approximate.ts';
export { innerKnots, isClamped, isPeriodic } from './structure/ends.ts';
export { compatible } from './structure/compatible.ts';
export * from './structure/move-knot.ts';
export { chordParameters, type PointLattice } from './structure/point-lattice.ts';
export * from './structure/poses.ts';
export {
  clampEnds,
  elevateDegree,
  insertKnot,
  multiplicityOf,
  piece,
  refine,
  split,
} from './structure/reknot.ts';
export * from './surface.ts';
export * from './trims/clip.ts';
export * from './trims/loops.ts';
export * from './trims/outline.ts';
export * from './turn.ts';
