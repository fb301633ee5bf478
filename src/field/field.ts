import { excerpt, InputError, type Bounds } from '../base/index.ts';
import { tr } from '../language/index.ts';
import type { Graph } from './graph.ts';
import type { BoundedSum } from './sum.ts';

export const CLOCK = 't';

/** Plain data, so that it can be sent to a worker. */
export interface Field {
  /** The free letters, which start at 1, and the clock `t`, which starts at 0. Changing them recompiles nothing. */
  readonly parameters: Readonly<Record<string, number>>;
  /** A shape's own, or the ranges that came with an equation's text. */
  readonly bounds?: Bounds;
  /** This and what follows are not promised. */
  readonly graph: Graph;
  /** With the same inputs: red, green and blue in sRGB times a cover, and the cover. One above 1 is a weight to divide by. */
  readonly paint?: Graph;
  /** Added to the graph's value. */
  readonly sums?: readonly BoundedSum[];
}

/** The values of a graph's inputs: room for x, y and z, and then the parameters. */
export function inputsOf({ graph, parameters }: Field): Float64Array {
  const values = graph.parameters.map((name) => {
    if (Number.isFinite(parameters[name])) return parameters[name];
    throw new InputError(
      tr('the parameter {0} is {1}, not a finite number', name, excerpt(parameters[name])),
    );
  });
  return Float64Array.from([0, 0, 0, ...values]);
}
