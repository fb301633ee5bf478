import { rounded, type Bounds } from '../base/index.ts';
import { CLOCK, parseEquation, type Field } from '../field/index.ts';
import { DEFAULT_BOUNDS, type Meshing } from '../mesh/index.ts';
import type { Parameter } from './file-types.ts';
import { keysAround, type KeyTime } from './keys.ts';
import type { ObjectBase } from './scene.ts';

export interface ParameterKey extends KeyTime {
  readonly values: Readonly<Record<string, number>>;
}

export interface EquationObject extends ObjectBase {
  readonly kind: 'equation';
  /** Always readable. */
  readonly source: string;
  /** Text that is being worked on and cannot be read yet. */
  readonly draft: string | null;
  /** A free letter that is missing here has its default. One that the text has lost stays, in case it comes back. */
  readonly parameters: Readonly<Record<string, Parameter>>;
  readonly keys: readonly ParameterKey[];
  readonly meshing: Required<Meshing>;
  readonly innerColor: string;
  readonly opacity: number;
  readonly edges: boolean;
}

export const DEFAULT_MESHING: Required<Meshing> = {
  bounds: DEFAULT_BOUNDS,
  cells: 96,
  mesher: 'cubes',
  clip: 'box',
  cap: false,
  refinement: null,
  budget: null,
};
export const EQUATION_LOOK = { color: '#e8a04c', innerColor: '#5d8fd6', opacity: 1, edges: false };
const DEFAULT_PARAMETER: Parameter = { value: 1, min: 0, max: 3 };

/** Enough for every equation of a scene, so that each keeps its compiled code. */
const MOST_REMEMBERED = 64;

/** `parse`, with a memory for the texts that it was given last. */
export function remembering(parse: (text: string) => Field): (text: string) => Field {
  const fields = new Map<string, Field>();
  return (text) => {
    const field = fields.get(text) ?? parse(text);
    fields.delete(text);
    fields.set(text, field);
    if (fields.size > MOST_REMEMBERED) fields.delete(fields.keys().next().value ?? '');
    return field;
  };
}

export const fieldOf = remembering(parseEquation);

type Details = Pick<EquationObject, 'id' | 'name'> &
  Partial<Omit<EquationObject, 'kind' | 'source' | 'meshing'>> & { meshing?: Partial<Meshing> };

/** Throws if the text cannot be read. Ranges in it become the bounds. */
export function equationObject(source: string, { meshing, ...details }: Details): EquationObject {
  const { bounds = DEFAULT_BOUNDS } = fieldOf(source);
  const defaults = { group: null, hidden: false, draft: null, parameters: {}, keys: [], ...EQUATION_LOOK };
  return {
    kind: 'equation',
    ...defaults,
    ...details,
    source,
    meshing: { ...DEFAULT_MESHING, bounds, ...meshing },
  };
}

/** The letters that have sliders. */
export const freeLetters = ({ source }: EquationObject): string[] =>
  Object.keys(fieldOf(source).parameters).filter((name) => name !== CLOCK);

export const parameterOf = ({ parameters }: EquationObject, name: string): Parameter =>
  Object.hasOwn(parameters, name) ? parameters[name] : DEFAULT_PARAMETER;

/** A parameter at `value`, with a range that is widened to hold it. */
export function withValue({ min, max }: Parameter, value: number): Parameter {
  const beyond = rounded(2 * value, 2);
  return {
    value,
    min: value < min ? Math.min(value, beyond) : min,
    max: value > max ? Math.max(value, beyond) : max,
  };
}

export function valuesAt(object: EquationObject, time: number): Record<string, number> {
  const blend = keysAround(object.keys, time);
  return Object.fromEntries(
    freeLetters(object).map((name) => {
      const [from, to] = [blend?.from, blend?.to].map(
        (key) => key?.values[name] ?? parameterOf(object, name).value,
      );
      return [name, from + (to - from) * (blend?.share ?? 0)];
    }),
  );
}

export const usesClock = ({ source }: EquationObject): boolean => CLOCK in fieldOf(source).parameters;

export function fieldAt(object: EquationObject, time: number): Field {
  return {
    ...fieldOf(object.source),
    parameters: { ...valuesAt(object, time), ...(usesClock(object) && { [CLOCK]: time }) },
  };
}

export const cubeBounds = (reach: number): Bounds => ({
  min: [-reach, -reach, -reach],
  max: [reach, reach, reach],
});
