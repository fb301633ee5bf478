import type { FormName } from './forms.ts';

/** A form with its arguments. Shapes are immutable, and a shape that is used twice is shared. Its fields are not promised. */
export interface Shape {
  readonly form: FormName;
  /** The numbers and the vectors' parts, in order. In a shape from a text they are nodes of a graph. */
  readonly numbers: readonly number[];
  readonly operands: readonly Shape[];
}

/** Yields an operand with the place to look at it from, and gets back its result. */
export type Visit<Result> = Generator<readonly [Shape, readonly number[]], Result, Result>;

/** Walks a shape of any depth without recursion, and visits a shared one only once from each place. */
export function walker<Result>(
  visit: (shape: Shape, place: readonly number[]) => Visit<Result>,
): (root: Shape, place: readonly number[]) => Result {
  const known = new Map<Shape, Map<string, Result>>();
  return (root, start) => {
    const stack = [{ shape: root, key: start.join(), steps: visit(root, start) }];
    let result = undefined as Result;
    for (let top; (top = stack.at(-1));) {
      const step = top.steps.next(result);
      if (step.done) {
        result = step.value;
        known.set(top.shape, (known.get(top.shape) ?? new Map<string, Result>()).set(top.key, result));
        stack.pop();
        continue;
      }
      const [shape, place] = step.value;
      const key = place.join();
      const found = known.get(shape)?.get(key);
      if (found === undefined) stack.push({ shape, key, steps: visit(shape, place) });
      else result = found;
    }
    return result;
  };
}

/** The axis of each rotation. The two that follow it in cyclic order turn. */
export const ROTATION_AXES = { rotateX: 0, rotateY: 1, rotateZ: 2 };
