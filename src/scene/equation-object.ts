import { remembering } from '../base/index.ts';
import { parseEquation, type Field } from '../field/index.ts';
import { DEFAULT_BOUNDS, type Meshing } from '../mesh/index.ts';
import { DEFAULT_MESHING, FIELD_DEFAULTS, type Details, type TextBase } from './field-base.ts';
import type { Parameter } from './file-types.ts';

export interface EquationObject extends TextBase {
  readonly kind: 'equation';
  /** A free letter that is missing here has its default. One that the text has lost stays, in case it comes back. */
  readonly parameters: Readonly<Record<string, Parameter>>;
  readonly meshing: Required<Meshing>;
}

const fields = remembering<Field>();
export const fieldOf = (text: string): Field => fields(text, parseEquation);

/** Throws if the text cannot be read. Ranges in it become the bounds. */
export function equationObject(
  source: string,
  { meshing, ...details }: Details<EquationObject>,
): EquationObject {
  const { bounds = DEFAULT_BOUNDS } = fieldOf(source);
  const defaults = { ...FIELD_DEFAULTS, draft: null, parameters: {}, exact: false };
  return {
    kind: 'equation',
    ...defaults,
    ...details,
    source,
    meshing: { ...DEFAULT_MESHING, bounds, ...meshing },
  };
}
