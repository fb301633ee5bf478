/**
 * Draws a `Picture` for a list of views, with regl on WebGL 1. It keeps nothing that it cannot rebuild
 * from the next picture, uploads only what changed, and never computes a surface vertex on the CPU.
 */
export { DRAFT_COLORS, SIGNED_SCALE } from './analysis.ts';
export { meshFlags, rgba, type Rgba } from './color.ts';
export { MOST_SEGMENTS } from './density.ts';
export { NO_MARKS } from './mark-overlay.ts';
export type * from './picture.ts';
export { Renderer } from './renderer.ts';
export { eyeView, type Eyes } from './stereo.ts';
export { pixelSizeAt, rayThrough, rotationOf, screenProjector, type Frame, type View } from './view.ts';
export { REST_MS } from './exact/exact-layer.ts';
export { MOST_RIPPLES } from './lighting.ts';
