import { apply, Op, type Graph } from './graph.ts';

/** The reference back end. The function that it returns reuses its array of outputs. */
export function float64Evaluator(
  { nodes, outputs }: Graph,
  inputs: Float64Array,
): (x: number, y: number, z: number) => Float64Array {
  const values = new Float64Array(nodes.length);
  const results = new Float64Array(outputs.length);
  const own = inputs.slice();
  return (x, y, z) => {
    own[0] = x;
    own[1] = y;
    own[2] = z;
    for (let n = 0; n < nodes.length; n++) {
      const { op, a, b, c } = nodes[n];
      values[n] = op > Op.input ? apply(op, values[a], values[b], values[c]) : op === Op.input ? own[a] : a;
    }
    for (let n = 0; n < outputs.length; n++) results[n] = values[outputs[n]];
    return results;
  };
}
