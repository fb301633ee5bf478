/**
 * Rational B-spline surfaces in float64: the reference that shaders and meshes are checked against.
 *
 * Surfaces and nets are immutable. `buildSurface` is the gate for outside data; every other function
 * trusts its arguments.
 */
export { basisAt, bernsteinBasis, bernsteinSlopes } from './basis.ts';
export { bezierNet } from './bezier.ts';
export * from './build-surface.ts';
export { evaluate, evaluateLocal, evaluateOnPatch, type SurfacePoint } from './evaluate.ts';
export { interpolate } from './interpolate.ts';
export { clampedKnots, findSpan, greville, multiplicity, periodicKnots, spansOf } from './knots.ts';
export * from './net.ts';
export { raycast } from './raycast.ts';
export { sheet, surfaceFrom } from './sheet.ts';
export * from './surface.ts';
