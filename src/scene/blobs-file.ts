import * as v from 'valibot';
import { InputError, within } from '../base/index.ts';
import { FALLOFFS, type Falloff } from '../field/index.ts';
import { counted, tr } from '../language/index.ts';
import { BLOB_DEFAULTS, BLOB_RANGES, blobsObject, type BlobPart, type BlobsObject } from './blobs-object.ts';
import { fieldSchema, point, readFieldDetails, writeField } from './field-file.ts';
import type { BlobsFile } from './file-types.ts';
import { checkKeyOrder, keyEntries } from './key-file.ts';
import type { ObjectBase } from './scene.ts';
import { between, color, keyword, parseWith } from './schema.ts';

const [radius, exponent] = [between(BLOB_RANGES.radius), between(BLOB_RANGES.exponent)];

const blob = v.pipe(
  v.object({
    shape: v.optional(keyword(['sphere', 'ellipsoid', 'superquadric']), 'sphere'),
    centre: point,
    radii: v.strictTuple([radius, radius, radius]),
    rotation: v.optional(point, [0, 0, 0]),
    exponents: v.optional(v.strictTuple([exponent, exponent]), [1, 1]),
    strength: v.optional(between(BLOB_RANGES.strength), 1),
    color: v.nullish(color, null),
  }),
  v.check(
    ({ shape, radii }) => shape !== 'sphere' || new Set(radii).size === 1,
    () => tr('a sphere with three equal radii'),
  ),
  v.check(
    ({ shape, exponents }) => shape === 'superquadric' || exponents.every((each) => each === 1),
    () => tr('exponents of 1, or a superquadric'),
  ),
);

export const blobsSchema = v.object({
  blobs: v.array(blob),
  keys: v.optional(v.array(v.object({ ...keyEntries, blobs: v.array(blob) })), []),
  falloff: v.optional(keyword(Object.keys(FALLOFFS) as Falloff[]), BLOB_DEFAULTS.falloff),
  threshold: v.optional(between(BLOB_RANGES.threshold), BLOB_DEFAULTS.threshold),
  ...fieldSchema.entries,
});

/** Both throw an `InputError` for values that a scene file could not hold. */
export const checkBlob = (candidate: BlobPart): BlobPart => parseWith(blob, candidate);
export const checkThreshold = (value: number): number =>
  within('threshold', () => parseWith(between(BLOB_RANGES.threshold), value));

export function readBlobs(base: ObjectBase, data: v.InferOutput<typeof blobsSchema>): BlobsObject {
  const { blobs, keys, falloff, threshold } = data;
  checkKeyOrder(keys);
  const odd = keys.findIndex((key) => key.blobs.length !== blobs.length);
  if (odd >= 0)
    throw new InputError(
      tr(
        'keys[{0}]: it has {1}, but the object has {2}',
        odd,
        counted(keys[odd].blobs.length, 'blob'),
        blobs.length,
      ),
    );
  return blobsObject(blobs, { ...base, keys, falloff, threshold, ...readFieldDetails(data) });
}

export function writeBlobs(object: BlobsObject): Pick<BlobsFile, 'kind' | 'blobs'> {
  const { kind, blobs, keys, falloff, threshold } = object;
  return writeField(object, {
    kind,
    falloff,
    threshold,
    blobs,
    ...(keys.length > 0 && { keys }),
  }) as BlobsFile;
}
