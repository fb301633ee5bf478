/**
 * Draws a `Picture` for a list of views, with regl on WebGL 1. It keeps nothing that it cannot rebuild
 * from the next picture, uploads only what changed, and never computes a surface vertex on the CPU.
 */
export { meshFlags, rgba, type Rgba } from './color.ts';
export { MOST_SEGMENTS } from './density.ts';
export type * from './picture.ts';
export { Renderer } from './renderer.ts';
export { pixelSizeAt, rayThrough, screenProjector, type Frame, type View } from './view.ts';
