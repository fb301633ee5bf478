import { mat4 } from 'gl-matrix';
import type { DrawCommand, Framebuffer2D, Regl, Texture2D } from 'regl';
import frag from '../../shaders/blur.frag?raw';
import { cross, dot, sameItems, tangentsOf, type Vec3 } from '../base/index.ts';
import { fromProps } from './gpu.ts';
import type { Lighting } from './picture.ts';
import { QUAD, WHOLE_VIEWPORT } from './quad.ts';
import type { Frame, View } from './view.ts';

/** Along the lamp's light, just around the scene. Its axes are those that `shadowAt` takes in `shaders/studio.glsl`. */
function lampView(toward: Vec3, { centre, scale }: Frame, tile: number, side: number): View {
  const [across] = tangentsOf(toward);
  const view = mat4.identity(new Float64Array(16)) as Float64Array;
  [across, cross(toward, across), toward].forEach((axis, row) => {
    for (let column = 0; column < 3; column++) view[4 * column + row] = axis[column];
    view[12 + row] = -dot(axis, centre);
  });
  const projection = mat4.ortho(
    new Float64Array(16),
    -scale,
    scale,
    -scale,
    scale,
    -scale,
    scale,
  ) as Float64Array;
  return { viewport: { x: tile * side, y: 0, width: side, height: side }, pixelRatio: 1, view, projection };
}

/** A map of this side gets one round of blur after it is halved. A finer one gets more, to be as soft. */
const SOFT_SIDE = 256;

/** Shadow maps, blurred once so that a soft shadow takes a single fetch. They are drawn anew only when something changed. */
export class Shadows {
  readonly map: Texture2D;
  /** Changes whenever the map does. */
  version = 0;
  private readonly regl: Regl;
  /** What the lamps see, and the two of half that size between which it is blurred. The last holds the map. */
  private readonly sheets: readonly { image: Texture2D; framebuffer: Framebuffer2D }[];
  private readonly into: DrawCommand;
  private readonly blur: DrawCommand;
  private drawnFor: unknown[] = [];

  constructor(regl: Regl) {
    this.regl = regl;
    this.sheets = [true, false, false].map((depth) => {
      const image = regl.texture({ radius: 1, min: 'linear', mag: 'linear' });
      return { image, framebuffer: regl.framebuffer({ color: image, depth, stencil: false }) };
    });
    this.map = this.sheets[2].image;
    this.into = regl(fromProps(regl, 'framebuffer', 'viewport'));
    this.blur = regl({
      ...QUAD,
      frag,
      ...fromProps(regl, 'framebuffer'),
      uniforms: { ...fromProps(regl, 'image', 'reach'), clipFromQuad: WHOLE_VIEWPORT },
      depth: { enable: false },
    });
  }

  /** `inputs` are whatever `drawCasters` depends on. */
  update(
    { lamps, casters, sphere, shadowSide }: Lighting,
    inputs: readonly unknown[],
    drawCasters: (view: View) => void,
  ): void {
    const casting = lamps.slice(0, casters);
    const all = [
      ...inputs,
      shadowSide,
      ...sphere.centre,
      sphere.scale,
      ...casting.flatMap(({ toward }) => toward),
    ];
    if (casters === 0 || sameItems(all, this.drawnFor)) return;
    this.drawnFor = all;
    this.version++;
    const [width, height] = [casters * shadowSide, shadowSide];
    this.sheets.forEach((sheet, n) =>
      sheet.framebuffer.resize(width / (n > 0 ? 2 : 1), height / (n > 0 ? 2 : 1)),
    );
    const [{ framebuffer }] = this.sheets;
    this.regl.clear({ framebuffer, color: [0, 0, 0, 0], depth: 1 });
    casting.forEach(({ toward }, tile) => {
      const view = lampView(toward, sphere, tile, shadowSide);
      this.into({ framebuffer, viewport: view.viewport }, () => drawCasters(view));
    });
    const rounds = 2 * Math.floor(shadowSide / SOFT_SIDE / 2) + 1;
    for (let round = 0; round <= rounds; round++) {
      const [from, to] = round === 0 ? [0, 1] : round % 2 ? [1, 2] : [2, 1];
      const texels = 1 + 2 * Math.floor(round / 2);
      this.blur({
        ...this.sheets[to],
        image: this.sheets[from].image,
        reach: [texels / width, texels / height],
      });
    }
  }
}
