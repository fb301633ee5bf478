/** The parts of a scene file that equations, shapes and blobs share. */
import * as v from 'valibot';
import { DEFAULT_BOUNDS, gridOver, MESHER_NAMES } from '../mesh/index.ts';
import { DEFAULT_MESHING, FIELD_DEFAULTS, type FieldBase, type MeshSettings } from './field-base.ts';
import { between, color, finite, keyword, parseWith, positive } from './schema.ts';

export const point = v.strictTuple([finite, finite, finite]);

/** What is left out here gets the default of the object's kind. A refinement of `null` is none. */
const meshingSchema = v.object({
  bounds: v.nullish(v.object({ min: point, max: point })),
  cells: v.nullish(v.number()),
  mesher: v.optional(keyword(MESHER_NAMES)),
  clip: v.optional(keyword(['box', 'sphere'])),
  cap: v.optional(v.boolean()),
  refinement: v.nullish(
    v.object({ angle: between({ min: 0.1, max: 180 }), length: v.nullish(positive, null) }),
  ),
  budget: v.nullish(v.pipe(v.number(), v.integer(), v.minValue(4))),
});

export const fieldSchema = v.object({
  ...meshingSchema.entries,
  color: v.optional(color, FIELD_DEFAULTS.color),
  innerColor: v.optional(color, FIELD_DEFAULTS.innerColor),
  opacity: v.optional(between({ min: 0, max: 1 }), FIELD_DEFAULTS.opacity),
  edges: v.optional(v.boolean(), FIELD_DEFAULTS.edges),
});

/** Throws an `InputError` for settings that a scene file could not hold. */
export function checkMeshing<Settings extends Partial<MeshSettings>>(meshing: Settings): Settings {
  parseWith(meshingSchema, meshing);
  gridOver(meshing.bounds ?? DEFAULT_BOUNDS, meshing.cells ?? DEFAULT_MESHING.cells);
  return meshing;
}

type FieldDetails = Pick<FieldBase, 'innerColor' | 'opacity' | 'edges'> & {
  meshing: Partial<typeof DEFAULT_MESHING>;
};

export function readFieldDetails(data: v.InferOutput<typeof fieldSchema>): FieldDetails {
  const { innerColor, opacity, edges, bounds, cells, mesher, clip, cap, refinement, budget } = data;
  const given = Object.entries({
    bounds: bounds ?? undefined,
    cells: cells ?? undefined,
    mesher,
    clip,
    cap,
    refinement,
    budget,
  });
  return {
    innerColor,
    opacity,
    edges,
    meshing: checkMeshing(Object.fromEntries(given.filter(([, value]) => value !== undefined))),
  };
}

/** With `own`, the fields of the object's kind. Nothing in the result is shared with the scene, so a caller may change it. */
export function writeField({ meshing, color, innerColor, opacity, edges }: FieldBase, own: object): unknown {
  const { bounds, cells } = meshing;
  return JSON.parse(
    JSON.stringify({
      ...own,
      ...meshing,
      bounds: bounds ?? undefined,
      cells: cells ?? undefined,
      color,
      innerColor,
      opacity,
      edges,
    }),
  );
}
