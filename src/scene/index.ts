/**
 * The document. A scene is an immutable value, changed only by `applyEdits`, and everything else derives
 * from it. What `readSceneFile` returns is valid, and `writeSceneFile` loses nothing of it.
 */
export * from './clock.ts';
export * from './edits.ts';
export { combine, type Combination } from './combine.ts';
export { EQUATION_EXAMPLES } from './equation-examples.ts';
export { shownShare } from './blob-grids.ts';
export { checkBlob, checkThreshold } from './blobs-file.ts';
export * from './blobs-object.ts';
export { cubeBounds, type MeshSettings } from './field-base.ts';
export { checkMeshing } from './field-file.ts';
export * from './field-object.ts';
export * from './look.ts';
export * from './parameters.ts';
export { SHAPE_EXAMPLES } from './shape-examples.ts';
export * from './shape-object.ts';
export * from './studio.ts';
export * from './equation-object.ts';
export { EXAMPLES } from './examples.ts';
export type * from './file-types.ts';
export * from './history.ts';
export * from './keys.ts';
export * from './motions.ts';
export * from './naming.ts';
export { objectBounds } from './object-bounds.ts';
export { meshObject, polygonsOf, polyhedronBounds, solidObject } from './polyhedra.ts';
export type { MeshObject, Polyhedron, SolidObject } from './polyhedra.ts';
export { Poser } from './pose.ts';
export * from './scene.ts';
export {
  readObject,
  readSceneFile,
  writeObject,
  writeSceneFile,
  writeSettings,
  type Reading,
} from './scene-file.ts';
export { between, finite, parseWith, positive } from './schema.ts';
export { checkMotion } from './spline-file.ts';
export * from './spline-object.ts';
export { Spring } from './spring.ts';
export * from './welds.ts';
export { whyEmpty } from './why-empty.ts';
export { viewSchema, type SceneView } from './view.ts';
