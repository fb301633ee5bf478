import type { Regl, Texture2D } from 'regl';
import type { SurfaceMap } from './picture.ts';

/** The textures of the maps that surfaces wear, by the surface's id. */
export class SurfaceMaps {
  private readonly regl: Regl;
  private readonly known = new Map<string, { map: SurfaceMap; texture: Texture2D }>();

  constructor(regl: Regl) {
    this.regl = regl;
  }

  show(maps: ReadonlyMap<string, SurfaceMap>): void {
    for (const [id, { texture }] of this.known) {
      if (maps.has(id)) continue;
      texture.destroy();
      this.known.delete(id);
    }
    for (const [id, map] of maps) {
      const before = this.known.get(id);
      if (before?.map === map) continue;
      const image = {
        width: map.size[1],
        height: map.size[0],
        data: map.colors,
        mag: 'linear',
        min: 'linear',
      } as const;
      this.known.set(id, { map, texture: before ? before.texture(image) : this.regl.texture(image) });
    }
  }

  uniformsFor(
    id: string,
  ): { map: Texture2D; mapSize: readonly number[]; region: SurfaceMap['region'] } | undefined {
    const entry = this.known.get(id);
    return entry && { map: entry.texture, mapSize: entry.map.size, region: entry.map.region };
  }
}
