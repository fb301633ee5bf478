import { add, hexOf, partsOfHex, scale, type Vec3 } from '../base/index.ts';
import type { Falloff, Primitive } from '../field/index.ts';
import {
  DEFAULT_MESHING,
  FIELD_DEFAULTS,
  type Details,
  type FieldBase,
  type MeshSettings,
} from './field-base.ts';
import type { BlobShape } from './file-types.ts';
import { keysAround, type KeyTime } from './keys.ts';

/** A sphere has three equal radii, and only a superquadric has other exponents than 1. */
export interface BlobPart extends Omit<Primitive, 'color'> {
  readonly shape: BlobShape;
  /** With `null`, the object's. */
  readonly color: string | null;
}

/** It has as many blobs as the object. */
export interface BlobsKey extends KeyTime {
  readonly blobs: readonly BlobPart[];
}

export interface BlobsObject extends FieldBase {
  readonly kind: 'blobs';
  readonly blobs: readonly BlobPart[];
  /** Where there are any, they stand in for `blobs`. */
  readonly keys: readonly BlobsKey[];
  readonly falloff: Falloff;
  readonly threshold: number;
}

const BLOBS_MESHING = {
  ...DEFAULT_MESHING,
  bounds: null,
  cells: null,
  refinement: { angle: 25, length: null },
} satisfies MeshSettings;
export const BLOB_DEFAULTS = { falloff: 'wyvill', threshold: 0.5 } as const;

export const BLOB_RANGES = {
  /** Past 2 it is no longer convex, and near 0 its edges are finer than any mesh. */
  exponent: { min: 0.1, max: 2 },
  /** Its square, and that of its inverse, must fit float32. */
  radius: { min: 1e-9, max: 1e9 },
  strength: { min: -1000, max: 1000 },
  threshold: { min: 0.001, max: 1000 },
} as const;

export const blobAt = (centre: Vec3, radius: number, details: Partial<BlobPart> = {}): BlobPart => ({
  shape: 'sphere',
  centre,
  radii: [radius, radius, radius],
  rotation: [0, 0, 0],
  exponents: [1, 1],
  strength: 1,
  color: null,
  ...details,
});

export const blobsObject = (
  blobs: readonly BlobPart[],
  { meshing, ...details }: Details<BlobsObject>,
): BlobsObject => ({
  kind: 'blobs',
  ...FIELD_DEFAULTS,
  ...BLOB_DEFAULTS,
  ...details,
  blobs,
  meshing: { ...BLOBS_MESHING, ...meshing },
});

const SHAPE_ORDER: readonly BlobShape[] = ['sphere', 'ellipsoid', 'superquadric'];

function blended(from: BlobPart, to: BlobPart, share: number, ownColor: string): BlobPart {
  const number = (a: number, b: number): number => a + (b - a) * share;
  const vector = (a: Vec3, b: Vec3): Vec3 => (a === b ? a : add(scale(a, 1 - share), scale(b, share)));
  const [start, end] = [from, to].map(({ color }) => partsOfHex(color ?? ownColor));
  return {
    shape: SHAPE_ORDER.findLast((shape) => shape === from.shape || shape === to.shape) ?? 'sphere',
    centre: vector(from.centre, to.centre),
    radii: vector(from.radii, to.radii),
    rotation: vector(from.rotation, to.rotation),
    exponents: [number(from.exponents[0], to.exponents[0]), number(from.exponents[1], to.exponents[1])],
    strength: number(from.strength, to.strength),
    color: from.color === to.color ? from.color : hexOf(vector(start, end)),
  };
}

export function blobsAt({ blobs, keys, color }: BlobsObject, time: number): readonly BlobPart[] {
  const around = keysAround(keys, time);
  if (!around || around.share === 0) return around?.from.blobs ?? blobs;
  return around.from.blobs.map((blob, n) => blended(blob, around.to.blobs[n], around.share, color));
}

export const primitivesAt = (object: BlobsObject, time: number): Primitive[] =>
  blobsAt(object, time).map((blob) => ({ ...blob, color: partsOfHex(blob.color ?? object.color) }));
