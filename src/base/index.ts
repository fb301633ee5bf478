/** Vectors, boxes, limits and errors: what every other folder needs. Nothing here knows of splines. */
export * from './base64.ts';
export * from './bounds.ts';
export * from './box-tree.ts';
export * from './color.ts';
export * from './disjoint-sets.ts';
export * from './file-name.ts';
export * from './input-error.ts';
export * from './limits.ts';
export * from './memo.ts';
export * from './plane.ts';
export * from './point-grid.ts';
export * from './vector.ts';
export * from './wording.ts';
