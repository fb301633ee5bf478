/** What objects of every kind are made of, apart from their colours. */
import * as v from 'valibot';
import { rounded } from '../base/index.ts';
import { tr } from '../language/index.ts';
import type { LookFile, Material, Pattern, Texture } from './file-types.ts';
import { between, keyword, positive } from './schema.ts';

export interface Look {
  readonly material: Material;
  readonly texture: Readonly<Texture> | null;
  readonly innerTexture: Readonly<Texture> | null;
  /** The length that a material's pattern, or a texture that is not mapped by (u, v), is fitted to. */
  readonly patternSize: number;
}

export const MATERIALS: Readonly<Record<Material, { readonly label: string; readonly moves?: boolean }>> = {
  matte: { label: tr('Matte') },
  plastic: { label: tr('Plastic') },
  metal: { label: tr('Metal') },
  mirror: { label: tr('Mirror (chrome)') },
  glass: { label: tr('Glass') },
  cel: { label: tr('Cel') },
  normals: { label: tr('Normals') },
  water: { label: tr('Water'), moves: true },
  jelly: { label: tr('Jelly'), moves: true },
  lava: { label: tr('Lava'), moves: true },
  glyphs: { label: tr('Falling glyphs'), moves: true },
};
export const MATERIAL_NAMES = Object.keys(MATERIALS) as readonly Material[];
export const PATTERN_NAMES: readonly Pattern[] = ['checker', 'stripes', 'dots', 'grid', 'wood', 'marble'];

export const DEFAULT_LOOK: Look = { material: 'plastic', texture: null, innerTexture: null, patternSize: 4 };
export const REPEAT_RANGE = { min: 0.01, max: 1000 };

export const materialMoves = ({ material }: Look): boolean => MATERIALS[material].moves === true;

/** Whether `patternSize` matters. */
export const hasPattern = (look: Look): boolean =>
  materialMoves(look) || look.texture !== null || look.innerTexture !== null;

export const patternSizeFor = (diagonal: number): number =>
  rounded(diagonal / Math.sqrt(3), 2) || DEFAULT_LOOK.patternSize;

const texture = v.nullish(
  v.pipe(
    v.object({
      pattern: v.optional(keyword(PATTERN_NAMES)),
      image: v.optional(v.string()),
      repeat: v.optional(between(REPEAT_RANGE), 1),
    }),
    v.check(
      ({ pattern, image }) => (pattern === undefined) !== (image === undefined),
      () => tr('either a pattern or an image'),
    ),
  ),
  null,
);

export const lookSchema = v.object({
  material: v.optional(keyword(MATERIAL_NAMES), DEFAULT_LOOK.material),
  texture,
  innerTexture: texture,
  patternSize: v.optional(positive, DEFAULT_LOOK.patternSize),
});

/** Values that equal their defaults are left out. */
export const writeLook = (look: Look): LookFile =>
  JSON.parse(
    JSON.stringify(
      Object.fromEntries(
        Object.entries(look).filter(([name, value]) => value !== DEFAULT_LOOK[name as keyof Look]),
      ),
    ),
  ) as LookFile;

export function readLook({ material, texture, innerTexture, patternSize }: Look): Look {
  const look = { material, texture, innerTexture, patternSize };
  return Object.keys(writeLook(look)).length > 0 ? look : DEFAULT_LOOK;
}

/** Only data, so that no scene can make a page ask another host for anything. */
export const imagesSchema = v.record(
  v.string(),
  v.pipe(
    v.string(),
    v.regex(/^data:image\/(png|jpeg|webp);base64,[A-Za-z\d+/]+=*$/, () =>
      tr('a data: address of a PNG, JPEG or WebP image, in base64'),
    ),
  ),
);

export const imagesUsedBy = (objects: readonly { readonly look: Look }[]): Set<string> =>
  new Set(objects.flatMap(({ look }) => [look.texture?.image ?? [], look.innerTexture?.image ?? []].flat()));

/** Without those that no object wears. */
export function usedImages(
  images: Readonly<Record<string, string>>,
  objects: readonly { readonly look: Look }[],
): Record<string, string> {
  const used = Object.keys(images).length > 0 ? imagesUsedBy(objects) : new Set();
  return Object.fromEntries(Object.entries(images).filter(([name]) => used.has(name)));
}
