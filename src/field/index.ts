/**
 * Scalar fields, negative inside. A front end compiles an equation, a shape or blobs to one expression graph, and every back end
 * reads only that graph, so no text from a user is ever run. Where a field is undefined, it is NaN.
 */
export { parseEquation, parseFormula, understand, type Understood } from './equation/parse-equation.ts';
export { GREEK } from './equation/functions.ts';
export type { Expression } from './equation/syntax.ts';
export { TextError } from './misreading.ts';
export { cornersAround, islandsOf, neighboursOf, radiusAtLevel } from './blob-sizes.ts';
export { axesOf, blobField, FALLOFFS, type Falloff, type Primitive } from './blobs.ts';
export { enclosureOf, evaluatorOf, flattened, kernelOf, paintOf } from './evaluators.ts';
export { glslFunction, glslNumber } from './glsl/plain.ts';
export { glslFirstHit, glslSurface, type TracedField } from './glsl/ray-program.ts';
export { boundsOfShape } from './shape/bounds.ts';
export { argumentsFor, faultOf, FORMS, signatureOf, type FormName } from './shape/forms.ts';
export { lower } from './shape/lowering.ts';
export { readShape, withNumbers, type ShapeProgram } from './shape/parse-shape.ts';
export { looksLikeShape } from './shape/recognise.ts';
export type { Shape } from './shape/shape.ts';
export { CONSTANTS as SHAPE_CONSTANTS, FUNCTIONS as SHAPE_FUNCTIONS } from './shape/values.ts';
export type { FieldKernel } from './wasm/sum-kernel.ts';
export { CLOCK, inputsOf, type Field } from './field.ts';
export { float64Evaluator } from './float64.ts';
export { withGradient } from './gradient.ts';
export { GraphBuilder, Op, type Graph } from './graph.ts';
export { printDefinition } from './print.ts';
export { intervalEvaluator, type Enclosure } from './interval.ts';
export { BATCH, Kernel, WORD_POINTS, type Lanes } from './wasm/kernel.ts';
