import * as v from 'valibot';
import { InputError, within } from '../base/index.ts';
import { gridOver, MESHER_NAMES } from '../mesh/index.ts';
import { DEFAULT_MESHING, EQUATION_LOOK, equationObject, type EquationObject } from './equation-object.ts';
import type { EquationFile } from './file-types.ts';
import { checkKeyOrder, keyEntries } from './key-file.ts';
import type { ObjectBase } from './scene.ts';
import { between, color, finite, keyword, parseWith, positive } from './schema.ts';

const point = v.strictTuple([finite, finite, finite]);

const meshingSchema = v.object({
  bounds: v.optional(v.object({ min: point, max: point })),
  cells: v.optional(v.number(), DEFAULT_MESHING.cells),
  mesher: v.optional(keyword(MESHER_NAMES), DEFAULT_MESHING.mesher),
  clip: v.optional(keyword(['box', 'sphere']), DEFAULT_MESHING.clip),
  cap: v.optional(v.boolean(), false),
  refinement: v.nullish(
    v.object({ angle: between({ min: 0.1, max: 180 }), length: v.nullish(positive, null) }),
    null,
  ),
  budget: v.nullish(v.pipe(v.number(), v.integer(), v.minValue(4)), null),
});

export const equationSchema = v.object({
  source: v.string(),
  draft: v.nullish(v.string(), null),
  parameters: v.optional(v.record(v.string(), v.object({ value: finite, min: finite, max: finite })), {}),
  keys: v.optional(v.array(v.object({ ...keyEntries, values: v.record(v.string(), finite) })), []),
  ...meshingSchema.entries,
  color: v.optional(color, EQUATION_LOOK.color),
  innerColor: v.optional(color, EQUATION_LOOK.innerColor),
  opacity: v.optional(between({ min: 0, max: 1 }), EQUATION_LOOK.opacity),
  edges: v.optional(v.boolean(), EQUATION_LOOK.edges),
});

/** Throws an `InputError` for settings that a scene file could not hold. */
export function checkMeshing(meshing: EquationObject['meshing']): EquationObject['meshing'] {
  parseWith(meshingSchema, meshing);
  gridOver(meshing.bounds, meshing.cells);
  return meshing;
}

export function readEquation(base: ObjectBase, data: v.InferOutput<typeof equationSchema>): EquationObject {
  const {
    source,
    draft,
    parameters,
    keys,
    innerColor,
    opacity,
    edges,
    bounds,
    cells,
    mesher,
    clip,
    cap,
    refinement,
    budget,
  } = data;
  checkKeyOrder(keys);
  for (const [name, { min, max }] of Object.entries(parameters)) {
    if (min >= max)
      throw new InputError(`parameters.${name}: min is ${min}, which is not below its max of ${max}`);
  }
  const meshing = { ...(bounds && { bounds }), cells, mesher, clip, cap, refinement, budget };
  const object = within('source', () =>
    equationObject(source, { ...base, draft, parameters, keys, innerColor, opacity, edges, meshing }),
  );
  checkMeshing(object.meshing);
  return object;
}

/** Nothing in the result is shared with the scene, so a caller may change it. */
export function writeEquation(object: EquationObject): Pick<EquationFile, 'kind' | 'source'> {
  const { kind, source, draft, parameters, keys, meshing, color, innerColor, opacity, edges } = object;
  const data = {
    kind,
    source,
    ...(draft !== null && { draft }),
    parameters,
    ...(keys.length > 0 && { keys }),
    ...meshing,
    color,
    innerColor,
    opacity,
    edges,
  };
  return JSON.parse(JSON.stringify(data)) as EquationFile;
}
