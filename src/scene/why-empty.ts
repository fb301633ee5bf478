import { diagnose, type Diagnosis } from '../analysis/index.ts';
import type { Bounds } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { fieldFrom, type FieldSpec } from './field-object.ts';

const REASONS = {
  shape: 'The shape is empty, or thinner than a cell of its mesh.',
  blobs: 'Nowhere do the blobs reach the threshold. Lower it, or make a blob stronger.',
} as const;

/** For a field whose mesh within `bounds` came out empty. */
export const whyEmpty = async (spec: FieldSpec, bounds: Bounds): Promise<Diagnosis> =>
  spec.kind === 'equation' ? diagnose(fieldFrom(spec), bounds) : { reason: tr(REASONS[spec.kind]) };
