/** Splines against fields, against each other, and measured. Distances are true distances to the nearest part of the zero set, never a field's values. */
export { compare, deviationsOf, summarise, type Comparison } from './deviation.ts';
export { diagnose, type Diagnosis } from './diagnose.ts';
export { fit, type FitTarget } from './fit.ts';
export { largestError, nearestPointFinder } from './nearest.ts';
export { measureSolids, type Measures } from './measures.ts';
export { hasFreeBorder, seamsOf, type Seam } from './seams.ts';
