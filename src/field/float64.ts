import { apply, Op, type Graph } from './graph.ts';

/** The reference back end. The function that it returns reuses its array of outputs, and follows changes of `inputs`. */
export function float64Evaluator(
  { nodes, outputs }: Graph,
  inputs: Float64Array,
): (x: number, y: number, z: number) => Float64Array {
  const values = new Float64Array(nodes.length);
  const results = new Float64Array(outputs.length);
  return (x, y, z) => {
    inputs[0] = x;
    inputs[1] = y;
    inputs[2] = z;
    for (let n = 0; n < nodes.length; n++) {
      const { op, a, b, c } = nodes[n];
      values[n] =
        op > Op.input ? apply(op, values[a], values[b], values[c]) : op === Op.input ? inputs[a] : a;
    }
    for (let n = 0; n < outputs.length; n++) results[n] = values[outputs[n]];
    return results;
  };
}
