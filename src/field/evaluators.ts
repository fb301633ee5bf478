/** The back ends for a whole field: its graph, plus its sums. */
import { AXES } from '../base/index.ts';
import { inputsOf, type Field } from './field.ts';
import { float64Evaluator } from './float64.ts';
import { withGradient } from './gradient.ts';
import { GraphBuilder, type Graph } from './graph.ts';
import { intervalEvaluator, type Enclosure } from './interval.ts';
import { finderOf, inputsFor, loadRow, reaches, ROW_REACH, ROW_VALUES } from './sum.ts';
import { termsOf } from './terms.ts';
import { Kernel, type Lanes, type Room } from './wasm/kernel.ts';
import { SumKernel, type FieldKernel } from './wasm/sum-kernel.ts';

/** In float64: the value, and with `gradient` its three slopes. The function reuses the array that it returns. */
export function evaluatorOf(
  field: Field,
  gradient = false,
): (x: number, y: number, z: number) => Float64Array {
  const prepared = (graph: Graph): Graph => (gradient ? withGradient(graph) : graph);
  const base = float64Evaluator(prepared(field.graph), inputsOf(field));
  const sums = (field.sums ?? []).map((sum) => {
    const inputs = inputsFor(sum);
    return {
      ...sum,
      inputs,
      finder: finderOf(sum.rows),
      evaluate: float64Evaluator(prepared(sum.term), inputs),
    };
  });
  if (sums.length === 0) return base;
  return (x, y, z) => {
    const totals = base(x, y, z);
    for (const { rows, inputs, finder, evaluate } of sums) {
      for (const n of finder.near(x, y, z)) {
        const row = rows[n];
        if (!reaches(row, x, y, z)) continue;
        loadRow(row, inputs);
        evaluate(x - row[0], y - row[1], z - row[2]).forEach((part, k) => (totals[k] += part));
      }
    }
    return totals;
  };
}

/** A sum's terms are taken to be continuous. */
export function enclosureOf(field: Field): (box: ArrayLike<number>) => Enclosure {
  const base = intervalEvaluator(field.graph, inputsOf(field));
  const sums = (field.sums ?? []).map((sum) => {
    const inputs = inputsFor(sum);
    return { ...sum, inputs, finder: finderOf(sum.rows), enclose: intervalEvaluator(sum.term, inputs) };
  });
  const local = new Float64Array(6);
  return (box) => {
    const total = base(box);
    for (const { rows, inputs, finder, enclose } of sums) {
      for (const n of finder.within(box)) {
        const row = rows[n];
        let sticksOut = false;
        for (let at = 0; at < 6; at++) {
          local[at] = box[at] - row[at % 3];
          sticksOut ||= Math.abs(local[at]) > row[ROW_REACH + (at % 3)];
        }
        loadRow(row, inputs);
        const { low, high } = enclose(local);
        total.low += sticksOut ? Math.min(0, low) : low;
        total.high += sticksOut ? Math.max(0, high) : high;
      }
    }
    return total;
  };
}

export async function kernelOf(field: Field, lanes: Lanes, room?: Room): Promise<FieldKernel> {
  const base = await Kernel.create(field.graph, lanes, inputsOf(field), room);
  return field.sums ? SumKernel.around(base, field.sums) : base;
}

/** A field whose values are the four outputs of this one's paint, if it has any. */
export const paintOf = ({ parameters, paint, sums }: Field): Field | undefined =>
  paint && { parameters, graph: paint, sums: sums?.map((sum) => ({ ...sum, term: sum.paint })) };

/** One graph, with every row written out and every parameter a constant, but for those in `kept`. */
export function flattened(field: Field, kept: readonly string[] = []): Graph {
  const builder = new GraphBuilder(kept);
  const { plus, minus, constant } = termsOf(builder);
  const point = AXES.map((axis) => builder.input(axis));
  const { graph, parameters, sums = [] } = field;
  const values = graph.parameters.map((name) =>
    kept.includes(name) ? builder.parameter(name) : constant(parameters[name]),
  );
  let totals = builder.include(graph, point, values);
  for (const { term, rows } of sums) {
    for (const row of rows) {
      const offset = AXES.map((axis) => minus(point[axis], constant(row[axis])));
      const parts = builder.include(term, offset, Array.from(row.subarray(ROW_VALUES), constant));
      totals = totals.map((total, k) => plus(total, parts[k]));
    }
  }
  return builder.finish(totals, true);
}
