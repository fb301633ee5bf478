import type { DrawCommand, Texture2D } from 'regl';
import materials from '../../shaders/materials.glsl?raw';
import meshFrag from '../../shaders/mesh.frag?raw';
import meshVert from '../../shaders/mesh.vert?raw';
import projection from '../../shaders/overlay.glsl?raw';
import studio from '../../shaders/studio.glsl?raw';
import wobble from '../../shaders/wobble.glsl?raw';
import { memoByIdentity, ZERO } from '../base/index.ts';
import { tr } from '../language/index.ts';
import {
  DEFAULT_LOOK,
  MATERIAL_NAMES,
  MATERIALS,
  type Look,
  type Pattern,
  type Texture,
} from '../scene/index.ts';
import { defines } from './batch.ts';
import { fromProps, links, type Gpu } from './gpu.ts';
import { frameToFrame } from './lighting.ts';
import { PATTERN_SIDE, patternPixels } from './patterns.ts';
import type { Lighting, Picture } from './picture.ts';
import type { Frame } from './view.ts';

export const DERIVATIVES = '#extension GL_OES_standard_derivatives : enable\n#define DERIVATIVES\n';

/** Both follow a look's switches. */
export const SHADING = studio + materials;
export const WOBBLE = wobble;

export const meshSources = (switches: string): { vert: string; frag: string } => ({
  vert: `precision highp float;\n${switches}${projection}${wobble}${meshVert}`,
  frag: DERIVATIVES + switches + SHADING + meshFrag,
});

/** Equal for looks that can be drawn together. */
export const lookKey = memoByIdentity((look: Look) => JSON.stringify(look));

/** The switches of a look, without those of the lighting. */
export const materialSwitches = memoByIdentity(({ material, texture, innerTexture }: Look): string =>
  defines({
    ...Object.fromEntries(MATERIAL_NAMES.map((name) => [name.toUpperCase(), name === material])),
    TEXTURED: texture !== null || innerTexture !== null,
  }),
);

/** Software GL does not unroll a loop, and reads an array far more slowly within one. */
const unrolled = (name: string, from: number, to: number): string =>
  `#define ${name}(STEP) ${Array.from({ length: to - from }, (_, n) => `STEP(${from + n})`).join(' ')}\n`;

export const lampSwitches = ({ lamps, casters }: Lighting): string =>
  defines({ LAMPS: lamps.length, CASTERS: casters }) +
  unrolled('EACH_CASTER', 0, casters) +
  unrolled('EACH_OTHER_LAMP', casters, lamps.length);

/** In pattern sizes. A pattern's origin is the nearest such step to its object, so that float32 holds it anywhere. */
const GRAIN_STEP = 1000;

/** Gives the shaders each look's switches, uniforms and textures. */
export class Materials {
  private readonly gpu: Gpu;
  private readonly scope: DrawCommand;
  private readonly none: Texture2D;
  private readonly textures = new Map<Pattern | ImageBitmap, Texture2D>();
  private readonly compiles = new Map<string, boolean>();
  /** The latest look of each object that could be compiled. */
  private readonly lastGood = new Map<string, Look>();
  private picture?: Pick<Picture, 'lighting' | 'images'>;
  private lamps = '';
  /** Those of the latest frame. */
  readonly problems = new Set<string>();

  constructor(gpu: Gpu) {
    this.gpu = gpu;
    this.none = gpu.regl.texture({ radius: 1, data: new Uint8Array(4) });
    this.scope = gpu.regl({
      uniforms: fromProps(
        gpu.regl,
        'placeFromBody',
        'grainFromBody',
        'outerTexture',
        'innerTexture',
        'repeats',
      ),
    });
  }

  prepare(picture: Pick<Picture, 'lighting' | 'images'>): void {
    this.picture = picture;
    this.lamps = lampSwitches(picture.lighting);
    this.problems.clear();
    for (const [source, texture] of this.textures) {
      if (typeof source === 'string' || [...picture.images.values()].includes(source)) continue;
      texture.destroy();
      this.textures.delete(source);
    }
  }

  /** The object's look, or if this device cannot compile that, the last one that it could. */
  usable({ id, look }: { readonly id: string; readonly look: Look }): Look {
    const switches = materialSwitches(look);
    if (switches !== materialSwitches(DEFAULT_LOOK) && !this.compiles.has(switches))
      this.compiles.set(switches, links(this.gpu, meshSources(switches + this.lamps)));
    if (this.compiles.get(switches) !== false) {
      if (look !== DEFAULT_LOOK || this.lastGood.has(id)) this.lastGood.set(id, look);
      return look;
    }
    this.problems.add(
      tr(
        'This device could not compile the shader for {0}, so the look before it stays on screen.',
        MATERIALS[look.material].label.toLowerCase(),
      ),
    );
    return this.lastGood.get(id) ?? DEFAULT_LOOK;
  }

  switchesFor(look: Look): string {
    return materialSwitches(look) + this.lamps;
  }

  /** Runs `body` with the uniforms of a look, for something that is kept in `frame`. */
  wearing({ texture, innerTexture, patternSize }: Look, frame: Frame, body: () => void): void {
    const [x, y, z] = frame.centre.map(
      (value) => Math.round(value / (GRAIN_STEP * patternSize)) * GRAIN_STEP * patternSize,
    );
    this.scope(
      {
        placeFromBody: frameToFrame(frame, this.picture?.lighting.sphere ?? { centre: ZERO, scale: 1 }),
        grainFromBody: frameToFrame(frame, { centre: [x, y, z], scale: patternSize }),
        outerTexture: this.textureOf(texture),
        innerTexture: this.textureOf(innerTexture),
        repeats: [texture?.repeat ?? 1, innerTexture?.repeat ?? 1],
      },
      body,
    );
  }

  private textureOf(texture: Texture | null): Texture2D {
    const source =
      texture?.pattern ??
      (texture?.image === undefined ? undefined : this.picture?.images.get(texture.image));
    if (!source) return this.none;
    const { regl } = this.gpu;
    const content =
      typeof source === 'string'
        ? { radius: PATTERN_SIDE, data: patternPixels(source) }
        : { data: source as never };
    const made =
      this.textures.get(source) ??
      regl.texture({
        ...content,
        wrap: 'repeat',
        min: 'mipmap',
        mag: 'linear',
        aniso: Math.min(4, regl.limits.maxAnisotropic),
      });
    this.textures.set(source, made);
    return made;
  }
}
