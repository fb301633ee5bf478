/** The library. Every name exported here is promised to stay. */
export { evaluateSurface } from './library/evaluate-surface.ts';
export { readScene } from './library/read-scene.ts';
export type { SceneFile, Spline } from './scene/file-types.ts';
