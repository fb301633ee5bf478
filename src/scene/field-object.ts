/** From an equation, a shape or blobs at some time to a field, and to the grids that it is meshed on. */
import { LIMITS, memoByIdentity, memoLatest } from '../base/index.ts';
import { blobField, CLOCK, type Falloff, type Field, type Primitive } from '../field/index.ts';
import { tr } from '../language/index.ts';
import type { Meshing } from '../mesh/index.ts';
import { blobGrids, cellsFor } from './blob-grids.ts';
import { primitivesAt, type BlobsObject } from './blobs-object.ts';
import { fieldOfText, usesClock, valuesAt } from './parameters.ts';
import type { FieldObject, TextObject } from './scene.ts';
import { programOf, SHAPE_MESHING, type ShapeObject } from './shape-object.ts';

/** A field as a worker gets it: by its text, so that the worker reads and compiles that once. */
export type FieldSpec =
  | (Pick<TextObject, 'kind' | 'source'> & Pick<Field, 'parameters'>)
  | {
      readonly kind: 'blobs';
      readonly primitives: readonly Primitive[];
      readonly falloff: Falloff;
      readonly threshold: number;
    };

export interface MeshPlan {
  /** For the object as a whole. */
  readonly meshing: Required<Meshing>;
  /** Their meshes together are the object's. */
  readonly pieces: readonly { readonly field: FieldSpec; readonly meshing: Required<Meshing> }[];
  /** What a person should know. */
  readonly warning?: string;
}

const parametersAt = (object: TextObject, time: number): Field['parameters'] => ({
  ...(usesClock(object) && { [CLOCK]: time }),
  ...valuesAt(object, time),
});

export function specAt(object: FieldObject, time: number): FieldSpec {
  return object.kind === 'blobs'
    ? {
        kind: 'blobs',
        primitives: primitivesAt(object, time),
        falloff: object.falloff,
        threshold: object.threshold,
      }
    : { kind: object.kind, source: object.source, parameters: parametersAt(object, time) };
}

export const fieldFrom = (spec: FieldSpec): Field =>
  spec.kind === 'blobs'
    ? blobField(spec.primitives, spec.falloff, spec.threshold)
    : { ...fieldOfText(spec), parameters: spec.parameters };

export const fieldAt = (object: FieldObject, time: number): Field => fieldFrom(specAt(object, time));

export const fieldMoves = (object: FieldObject): boolean =>
  object.keys.length > 0 || (object.kind !== 'blobs' && usesClock(object));

/** While these keep their identities, the field is the same. */
export function fieldInputs(object: FieldObject, time: number): unknown[] {
  if (object.kind !== 'blobs')
    return [fieldOfText(object).graph, ...Object.values(parametersAt(object, time))];
  const { blobs, keys, falloff, threshold, color } = object;
  return [blobs, keys, falloff, threshold, color, keys.length > 0 && time];
}

/** A wall as thick as a cell's diagonal always holds a point of the grid. */
const CELLS_PER_WALL = Math.sqrt(3);

function shapePlan(object: ShapeObject, time: number): MeshPlan {
  const own = programOf(object.source).boundsFor(parametersAt(object, time));
  const { bounds, cells, cap, clip } = object.meshing;
  const isCut = own.endless || bounds !== null || clip === 'sphere';
  const meshing = {
    ...object.meshing,
    bounds: bounds ?? own.bounds,
    cells: cells ?? SHAPE_MESHING.cells,
    cap: cap && isCut,
  };
  const side = Math.max(...meshing.bounds.max.map((end, axis) => end - meshing.bounds.min[axis]));
  const needed = Math.ceil(
    (CELLS_PER_WALL * side) / programOf(object.source).wallFor(parametersAt(object, time)),
  );
  const remedy =
    needed > 0 && needed <= LIMITS.gridCells ? tr('Give its mesh {0} cells', needed) : tr('Make it thicker');
  return {
    meshing,
    pieces: [{ field: specAt(object, time), meshing }],
    ...(needed > meshing.cells && {
      warning: tr('A shell is too thin for its mesh, which may have holes. {0}.', remedy),
    }),
  };
}

function blobsPlan(object: BlobsObject, time: number): MeshPlan {
  const { falloff, threshold, meshing: settings } = object;
  const { whole, parts } = blobGrids(primitivesAt(object, time), object);
  const bounds = settings.bounds ?? whole.bounds;
  const cells = settings.cells ?? cellsFor(whole.primitives, object, bounds).cells;
  const byHand =
    settings.bounds !== null ||
    settings.cells !== null ||
    settings.budget !== null ||
    settings.clip === 'sphere';
  const grids = byHand ? [{ ...whole, bounds, cells, tooCoarse: false }] : parts;
  return {
    meshing: { ...settings, bounds, cells },
    pieces: grids.map(({ primitives, bounds, cells }) => ({
      field: { kind: 'blobs', primitives, falloff, threshold },
      meshing: { ...settings, bounds, cells, cap: settings.cap && byHand },
    })),
    ...(grids.some(({ tooCoarse }) => tooCoarse) && {
      warning: tr(
        'One blob is too small beside those that it touches for the limit of 1,024 cells, and may be lost.',
      ),
    }),
  };
}

const plans = memoByIdentity((object: FieldObject) =>
  memoLatest((time: number): MeshPlan => {
    if (object.kind === 'equation')
      return { meshing: object.meshing, pieces: [{ field: specAt(object, time), meshing: object.meshing }] };
    return object.kind === 'shape' ? shapePlan(object, time) : blobsPlan(object, time);
  }),
);

export const meshPlanAt = (object: FieldObject, time: number): MeshPlan =>
  plans(object)(fieldMoves(object) ? time : 0);
export const meshingAt = (object: FieldObject, time: number): Required<Meshing> =>
  meshPlanAt(object, time).meshing;
