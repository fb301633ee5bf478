/**
 * Between the faces of CAD files and trimmed splines. Surfaces come out exact. A trim that a file gives only as a curve in space
 * is projected, and fitted to a millionth of the face's size. Nothing here knows a file format.
 */
export { buildFace, type FaceLoop, type FacePlan } from './build-face.ts';
export * from './carriers.ts';
export * from './curves.ts';
export { cubicKnots, fitCubics } from './fit-cubics.ts';
export { offsetSurface } from './offset.ts';
export * from './frames.ts';
export { between, withinRange } from './window.ts';
export { boundaryOf, type SpaceEdge } from './space-edges.ts';
export { Unbuildable } from './unbuildable.ts';
