import { excerpt, InputError, type Bounds } from '../base/index.ts';
import type { Graph } from './graph.ts';

/** Plain data, so that it can be sent to a worker. */
export interface Field {
  /** The free letters, which start at 1, and the clock `t`, which starts at 0. Changing them recompiles nothing. */
  readonly parameters: Readonly<Record<string, number>>;
  /** The ranges that came with the text, if any did. */
  readonly bounds?: Bounds;
  /** Not a promised interface. */
  readonly graph: Graph;
}

/** The values of a graph's inputs: room for x, y and z, and then the parameters. */
export function inputsOf({ graph, parameters }: Field): Float64Array {
  const values = graph.parameters.map((name) => {
    if (Number.isFinite(parameters[name])) return parameters[name];
    throw new InputError(`the parameter ${name} is ${excerpt(parameters[name])}, not a finite number`);
  });
  return Float64Array.from([0, 0, 0, ...values]);
}
