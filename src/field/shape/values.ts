/** The language's typed values, and what can be done with them. Numbers are nodes of a graph, so that sliders can reach them. */
import { excerpt } from '../../base/index.ts';
import { counted, tr } from '../../language/index.ts';
import { Op, type GraphBuilder } from '../graph.ts';
import { Misreading, type Place } from '../misreading.ts';
import { argumentsFor, FORMS, signatureOf, type Argument, type FormName, type ValueType } from './forms.ts';
import type { Shape } from './shape.ts';

export interface Value extends Place {
  readonly type: ValueType;
  /** One node for a number, and three for a vector. */
  readonly parts: readonly number[];
  readonly shape?: Shape;
}

/** An argument, whose value is checked once the sliders' values are known. */
export interface Given {
  readonly form: FormName;
  readonly argument: Argument;
  readonly value: Value;
}

const ARITHMETIC: Readonly<Record<string, Op>> = {
  '+': Op.add,
  '-': Op.subtract,
  '*': Op.multiply,
  '/': Op.divide,
  '^': Op.pow,
};

export const FUNCTIONS: ReadonlyMap<string, Op> = new Map(
  (['sin', 'cos', 'sqrt', 'abs', 'floor', 'exp', 'log', 'min', 'max'] as const).map((name) => [
    name,
    Op[name],
  ]),
);

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['π', Math.PI],
  ['tau', 2 * Math.PI],
  ['degree', Math.PI / 180],
]);

const FORM_NAMES = new Map<string, FormName>([
  ...(Object.keys(FORMS) as FormName[]).map((name) => [name.toLowerCase(), name] as const),
  ['colour', 'color'],
]);

/** In any letter case. */
export const formNamed = (name: string): FormName | undefined =>
  FORM_NAMES.get(name.toLowerCase().replaceAll('_', ''));

const SAMPLES = { number: '', vector: '[1, 0, 0]', shape: 'sphere(1)' };

export function expectType(value: Value, type: ValueType, role: string): Value {
  if (value.type === type) return value;
  const hint = SAMPLES[type] && tr(', as in {0}', SAMPLES[type]);
  throw new Misreading(
    value,
    tr('{0} must be {1}{2}, but this is {3}', role, tr(`a ${type}`), hint, tr(`a ${value.type}`)),
  );
}

/** Part by part. A number goes with each part of a vector. */
export function computed(
  builder: GraphBuilder,
  op: Op,
  name: string,
  operands: readonly Value[],
  place: Place,
): Value {
  const shape = operands.find(({ type }) => type === 'shape');
  if (shape)
    throw new Misreading(
      shape,
      tr('{0} takes numbers and vectors, but this is a shape; combine shapes with union or difference', name),
    );
  const type = operands.some((each) => each.type === 'vector') ? 'vector' : 'number';
  const parts = Array.from({ length: type === 'vector' ? 3 : 1 }, (_, k) => {
    const nodes = operands.map((each) => each.parts[k % each.parts.length]);
    return op < Op.add ? builder.make(op, nodes[0]) : nodes.reduce((a, b) => builder.make(op, a, b));
  });
  return { ...place, type, parts };
}

export const arithmetic = (builder: GraphBuilder, sign: string, a: Value, b: Value): Value =>
  computed(builder, ARITHMETIC[sign], `"${sign}"`, [a, b], { start: a.start, end: b.end });

/** The fewest changes of single letters that turn one name into another. */
function editsBetween(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

export function suggestion(name: string, known: Iterable<string>): string {
  const near = [...known].find(
    (other) =>
      name.length < 40 &&
      Math.abs(other.length - name.length) < 3 &&
      editsBetween(name.toLowerCase(), other.toLowerCase()) <= Math.min(2, name.length / 3),
  );
  return near === undefined ? '' : tr('; did you mean {0}?', near);
}

/** A form or a function with its arguments. A form's numbers are added to `given`. */
export function called(
  builder: GraphBuilder,
  name: Place & { text: string },
  values: readonly Value[],
  place: Place,
  given: Given[],
): Value {
  const [form, op] = [formNamed(name.text), FUNCTIONS.get(name.text.toLowerCase())];
  if (op !== undefined) {
    if (op < Op.add ? values.length === 1 : values.length > 1)
      return computed(builder, op, name.text, values, place);
    throw new Misreading(
      place,
      tr('{0} takes {1}', name.text, op < Op.add ? tr('one argument') : tr('two or more arguments')),
    );
  }
  if (!form)
    throw new Misreading(
      name,
      tr(
        'there is no function {0}{1}',
        excerpt(name.text),
        suggestion(name.text, [...Object.keys(FORMS), ...FUNCTIONS.keys()]),
      ),
    );
  const roles = argumentsFor(form, values.length);
  if (!roles)
    throw new Misreading(
      place,
      tr('this has {0}, but the form is {1}', counted(values.length, 'argument'), signatureOf(form)),
    );
  values.forEach((value, n) => {
    expectType(value, roles[n].type, tr('argument {0} of {1}', n + 1, signatureOf(form)));
    if (value.type !== 'shape') given.push({ form, argument: roles[n], value });
  });
  const shape = {
    form,
    numbers: values.flatMap(({ parts }) => parts),
    operands: values.flatMap((value) => value.shape ?? []),
  };
  return { ...place, type: 'shape', parts: [], shape };
}
