/** The library. Every name exported here is promised to stay. */
export { parseEquation, type Field } from './field/index.ts';
export { evaluateSurface } from './library/evaluate-surface.ts';
export { meshField } from './library/mesh-field.ts';
export { readScene } from './library/read-scene.ts';
export { elevateDegree, insertKnot } from './library/restructure.ts';
export type { SceneFile, Spline } from './scene/file-types.ts';
