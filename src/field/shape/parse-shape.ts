import { remembering } from '../../base/index.ts';
import { CLOCK, inputsOf, type Field } from '../field.ts';
import { float64Evaluator } from '../float64.ts';
import { Misreading, readText } from '../misreading.ts';
import { boundsOfShape, type ShapeBounds } from './bounds.ts';
import { faultOf } from './forms.ts';
import { lower } from './lowering.ts';
import { ShapeParser, type NamedNumber } from './parser.ts';
import { thinnestWall } from './walls.ts';

export interface ShapeProgram {
  /** With the values and the bounds that the text gives. */
  readonly field: Field;
  readonly numbers: ReadonlyMap<string, NamedNumber>;
  boundsFor(parameters: Field['parameters']): ShapeBounds;
  /** The thickness of its thinnest shell, or Infinity. */
  wallFor(parameters: Field['parameters']): number;
}

/** Texts with the same skeleton get the very same graphs, and so keep their compiled code. */
const lowered = remembering<ReturnType<typeof lower>>();

function read(text: string): ShapeProgram {
  const parser = new ShapeParser(text);
  const shape = parser.read();
  const { builder, given, numbers } = parser;
  const nodes = [...new Set(given.flatMap(({ value }) => value.parts))];
  const graph = builder.finish(nodes, true);
  const valuesFor = (parameters: Field['parameters']): ((node: number) => number) => {
    const results = float64Evaluator(graph, inputsOf({ graph, parameters }))(0, 0, 0);
    const values = new Map(nodes.map((node, n) => [node, results[n]]));
    return (node) => values.get(node) ?? NaN;
  };
  const parameters = Object.fromEntries(
    graph.parameters.map((name) => [name, numbers.get(name)?.value ?? 0]),
  );
  // What follows the clock may start at zero, and is judged a moment later.
  const valuesAt = [0, 0.123].map((time) =>
    valuesFor({ ...parameters, ...(!numbers.has(CLOCK) && { [CLOCK]: time }) }),
  );
  for (const { form, argument, value } of given) {
    const [fault, later] = valuesAt.map((valueOf) => faultOf(form, argument, value.parts.map(valueOf)));
    if (fault && later) throw new Misreading(value, fault);
  }
  const graphs = lowered(parser.skeleton, () => lower(builder, shape, (node) => node));
  const boundsFor = (values: Field['parameters']): ShapeBounds => boundsOfShape(shape, valuesFor(values));
  const wallFor = (values: Field['parameters']): number => thinnestWall(shape, valuesFor(values));
  return {
    field: { ...graphs, parameters, bounds: boundsFor(parameters).bounds },
    numbers,
    boundsFor,
    wallFor,
  };
}

/** Whatever the text, this gives a shape or throws a `TextError`. */
export const readShape = (text: string): ShapeProgram => readText(text, read);

/** The text with other values for some of its named numbers. */
export function withNumbers(
  text: string,
  numbers: ShapeProgram['numbers'],
  values: Readonly<Record<string, number>>,
): string {
  return [...numbers].reduceRight(
    (result, [name, { start, end }]) =>
      Object.hasOwn(values, name)
        ? result.slice(0, start) + String(values[name]) + result.slice(end)
        : result,
    text,
  );
}
