/** Equations and shapes in a scene file. */
import * as v from 'valibot';
import { InputError, within } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { equationObject } from './equation-object.ts';
import { checkMeshing, fieldSchema, readFieldDetails, writeField } from './field-file.ts';
import type { EquationFile, ShapeFile } from './file-types.ts';
import { checkKeyOrder, keyEntries } from './key-file.ts';
import type { ObjectBase, TextObject } from './scene.ts';
import { finite } from './schema.ts';
import { shapeObject } from './shape-object.ts';

const textEntries = {
  source: v.string(),
  draft: v.nullish(v.string(), null),
  keys: v.optional(v.array(v.object({ ...keyEntries, values: v.record(v.string(), finite) })), []),
  ...fieldSchema.entries,
};

export const equationSchema = v.object({
  ...textEntries,
  parameters: v.optional(v.record(v.string(), v.object({ value: finite, min: finite, max: finite })), {}),
  exact: v.optional(v.boolean(), false),
});

export const shapeSchema = v.object({
  ...textEntries,
  ranges: v.optional(v.record(v.string(), v.object({ min: finite, max: finite })), {}),
  exact: v.optional(v.boolean(), true),
});

export function readText(
  base: ObjectBase,
  data: v.InferOutput<typeof equationSchema | typeof shapeSchema>,
): TextObject {
  const { source, draft, keys, exact } = data;
  checkKeyOrder(keys);
  const [field, ranges] = 'ranges' in data ? ['ranges', data.ranges] : ['parameters', data.parameters];
  for (const [name, { min, max }] of Object.entries(ranges))
    if (min >= max)
      throw new InputError(
        tr('{0}.{1}: min is {2}, which is not below its max of {3}', field, name, min, max),
      );
  const details = { ...base, draft, keys, exact, ...readFieldDetails(data) };
  const object = within('source', () =>
    'ranges' in data
      ? shapeObject(source, { ...details, ranges: data.ranges })
      : equationObject(source, { ...details, parameters: data.parameters }),
  );
  checkMeshing(object.meshing);
  return object;
}

export function writeText(
  object: TextObject,
): Pick<EquationFile, 'kind' | 'source'> | Pick<ShapeFile, 'kind' | 'source'> {
  const { kind, source, draft, keys, exact } = object;
  return writeField(object, {
    kind,
    source,
    ...(draft !== null && { draft }),
    ...(kind === 'shape' ? { ranges: object.ranges } : { parameters: object.parameters }),
    ...(keys.length > 0 && { keys }),
    ...(exact !== (kind === 'shape') && { exact }),
  }) as EquationFile | ShapeFile;
}
