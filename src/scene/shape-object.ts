import { remembering } from '../base/index.ts';
import { readShape, type ShapeProgram } from '../field/index.ts';
import {
  DEFAULT_MESHING,
  FIELD_DEFAULTS,
  type Details,
  type MeshSettings,
  type TextBase,
} from './field-base.ts';
import type { Parameter } from './file-types.ts';

export interface ShapeObject extends TextBase {
  readonly kind: 'shape';
  /** Of the sliders. Their values stand in the text. */
  readonly ranges: Readonly<Record<string, Omit<Parameter, 'value'>>>;
}

export const SHAPE_MESHING = {
  ...DEFAULT_MESHING,
  bounds: null,
  cells: 128,
  cap: true,
} satisfies MeshSettings;

const programs = remembering<ShapeProgram>();
export const programOf = (text: string): ShapeProgram => programs(text, readShape);

/** Throws if the text cannot be read. */
export function shapeObject(source: string, { meshing, ...details }: Details<ShapeObject>): ShapeObject {
  programOf(source);
  const defaults = { ...FIELD_DEFAULTS, draft: null, ranges: {}, exact: true };
  return { kind: 'shape', ...defaults, ...details, source, meshing: { ...SHAPE_MESHING, ...meshing } };
}
