/**
 * Winged-edge solids in the `.brp` format. `checkSolids` never throws on a text: it reads what it can, and lists all that
 * is wrong, each with its line.
 */
export { checkSolids, type CheckedSolids } from './check.ts';
export type * from './elements.ts';
export { facesOf } from './elements.ts';
export { brpFromPolygons } from './from-polygons.ts';
export { volumeOf } from './geometry.ts';
export { eulerText, logOf, verdictOf } from './log.ts';
export { areaVector, triangulateFace } from './polygon.ts';
export { DEFAULT_SOLID_TOLERANCE, fieldsOfLine, numberOfField } from './words.ts';
