import type { Document, Material as GltfMaterial } from '@gltf-transform/core';
import { linearOf, partsOfHex } from '../base/index.ts';
import { isSpline, type Material, type SceneObject } from '../scene/index.ts';

/** The nearest that plain glTF has. */
const SURFACES: Readonly<Partial<Record<Material, { metal?: number; rough: number; opacity?: number }>>> = {
  matte: { rough: 1 },
  metal: { metal: 1, rough: 0.35 },
  mirror: { metal: 1, rough: 0.03 },
  glass: { rough: 0.05, opacity: 0.3 },
  water: { rough: 0.08 },
  jelly: { rough: 0.15 },
};

export const opacityOf = (object: SceneObject): number => (isSpline(object) ? 1 : object.opacity);

/** With `painted`, the vertices hold the colour. */
export function materialFor(gltf: Document, object: SceneObject, painted: boolean): GltfMaterial {
  const { metal = 0, rough, opacity = 1 } = SURFACES[object.look.material] ?? { rough: 0.5 };
  const [red, green, blue] = painted ? [1, 1, 1] : partsOfHex(object.color).map(linearOf);
  const alpha = opacity * opacityOf(object);
  return gltf
    .createMaterial(object.look.material)
    .setDoubleSided(true)
    .setBaseColorFactor([red, green, blue, alpha])
    .setAlphaMode(alpha < 1 ? 'BLEND' : 'OPAQUE')
    .setMetallicFactor(metal)
    .setRoughnessFactor(rough);
}
