/** The library. Every name exported here is promised to stay. */
export { parseEquation, type Field, type Shape } from './field/index.ts';
export { evaluateSurface } from './library/evaluate-surface.ts';
export { meshField } from './library/mesh-field.ts';
export { readScene } from './library/read-scene.ts';
export { elevateDegree, insertKnot } from './library/restructure.ts';
export {
  box,
  capsule,
  color,
  compile,
  cylinder,
  difference,
  extrude,
  inflate,
  intersection,
  mirror,
  parseShape,
  plane,
  point,
  repeat,
  rotateX,
  rotateY,
  rotateZ,
  roundbox,
  scale,
  shapeField,
  shell,
  smoothDifference,
  smoothIntersection,
  smoothUnion,
  sphere,
  torus,
  translate,
  union,
} from './library/shapes.ts';
export type { SceneFile, Spline } from './scene/file-types.ts';
