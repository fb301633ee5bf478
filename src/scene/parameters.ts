/** The sliders of an equation's free letters, and of a shape's named numbers. */
import { rounded } from '../base/index.ts';
import { CLOCK, withNumbers, type Field } from '../field/index.ts';
import { fieldOf, type EquationObject } from './equation-object.ts';
import type { Parameter } from './file-types.ts';
import { keysAround } from './keys.ts';
import type { TextObject } from './scene.ts';
import { programOf, type ShapeObject } from './shape-object.ts';

const DEFAULT_PARAMETER: Parameter = { value: 1, min: 0, max: 3 };

/** With the values that its parameters start as. Throws a `TextError` for a text that cannot be read. */
export const fieldOfText = ({ kind, source }: Pick<TextObject, 'kind' | 'source'>): Field =>
  kind === 'shape' ? programOf(source).field : fieldOf(source);

export const sliderNames = ({ kind, source }: TextObject): string[] =>
  kind === 'shape'
    ? [...programOf(source).numbers.keys()]
    : Object.keys(fieldOf(source).parameters).filter((name) => name !== CLOCK);

export const usesClock = (object: TextObject): boolean =>
  CLOCK in fieldOfText(object).parameters && !sliderNames(object).includes(CLOCK);

/** A parameter at `value`, with a range that is widened to hold it. */
export function withValue({ min, max }: Omit<Parameter, 'value'>, value: number): Parameter {
  const beyond = rounded(2 * value, 2);
  return {
    value,
    min: value < min ? Math.min(value, beyond) : min,
    max: value > max ? Math.max(value, beyond) : max,
  };
}

export function parameterOf(object: TextObject, name: string): Parameter {
  if (object.kind === 'equation')
    return Object.hasOwn(object.parameters, name) ? object.parameters[name] : DEFAULT_PARAMETER;
  const value = programOf(object.source).numbers.get(name)?.value ?? 0;
  const reach = rounded(2 * Math.abs(value), 2) || 1;
  return withValue(
    Object.hasOwn(object.ranges, name) ? object.ranges[name] : { min: value > 0 ? 0 : -reach, max: reach },
    value,
  );
}

/** What changes in an object to give it these. Throws where a shape's text would not take a value. */
export function withParameters(
  object: TextObject,
  changes: Readonly<Record<string, Parameter>>,
): Pick<EquationObject, 'parameters'> | Pick<ShapeObject, 'source' | 'ranges'> {
  if (object.kind === 'equation') return { parameters: { ...object.parameters, ...changes } };
  const all = Object.entries(changes);
  const moved = all.filter(([name, { value }]) => value !== parameterOf(object, name).value);
  const source = withNumbers(
    object.source,
    programOf(object.source).numbers,
    Object.fromEntries(moved.map(([name, { value }]) => [name, value])),
  );
  programOf(source);
  return {
    source,
    ranges: {
      ...object.ranges,
      ...Object.fromEntries(all.map(([name, { min, max }]) => [name, { min, max }])),
    },
  };
}

export function valuesAt(object: TextObject, time: number): Record<string, number> {
  const blend = keysAround(object.keys, time);
  return Object.fromEntries(
    sliderNames(object).map((name) => {
      const [from, to] = [blend?.from, blend?.to].map((key) =>
        key && Object.hasOwn(key.values, name) ? key.values[name] : parameterOf(object, name).value,
      );
      return [name, from + (to - from) * (blend?.share ?? 0)];
    }),
  );
}
