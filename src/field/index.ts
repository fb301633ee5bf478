/**
 * Scalar fields, negative inside. A front end compiles text to one expression graph, and every back end
 * reads only that graph, so no text from a user is ever run. Where a field is undefined, it is NaN.
 */
export {
  CLOCK,
  parseEquation,
  parseFormula,
  understand,
  type Understood,
} from './equation/parse-equation.ts';
export { GREEK } from './equation/functions.ts';
export type { Expression } from './equation/syntax.ts';
export { EquationError } from './equation/equation-error.ts';
export { inputsOf, type Field } from './field.ts';
export { float64Evaluator } from './float64.ts';
export { withGradient } from './gradient.ts';
export { GraphBuilder, Op, type Graph } from './graph.ts';
export { printDefinition } from './print.ts';
export { intervalEvaluator, type Enclosure } from './interval.ts';
export { BATCH, Kernel, WORD_POINTS, type Lanes } from './wasm/kernel.ts';
