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

/** The side of a map whose blur, done once, gives the softness that is wanted. A finer map is blurred more often. */
const SOFT_SIDE = 256;

/** Shadow maps, blurred once so that a soft shadow takes a single fetch. They are drawn anew only when something changed. */
export class Shadows {
  readonly map: Texture2D;
  /** Changes whenever the map does. */
  version = 0;
  private readonly regl: Regl;
  private readonly spare: Texture2D;
  private readonly targets: readonly Framebuffer2D[];
  private readonly into: DrawCommand;
  private readonly blur: DrawCommand;
  private drawnFor: unknown[] = [];

  constructor(regl: Regl) {
    this.regl = regl;
    [this.map, this.spare] = [0, 1].map(() => regl.texture({ radius: 1, min: 'linear', mag: 'linear' }));
    this.targets = [this.map, this.spare].map((color) =>
      regl.framebuffer({ color, depth: color === this.map, stencil: false }),
    );
    this.into = regl(fromProps(regl, 'framebuffer', 'viewport'));
    this.blur = regl({
      ...QUAD,
      frag,
      ...fromProps(regl, 'framebuffer'),
      uniforms: { ...fromProps(regl, 'image', 'texel'), clipFromQuad: WHOLE_VIEWPORT },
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
    const [framebuffer, other] = this.targets;
    const [width, height] = [casters * shadowSide, shadowSide];
    for (const target of this.targets) target.resize(width, height);
    this.regl.clear({ framebuffer, color: [0, 0, 0, 0], depth: 1 });
    casting.forEach(({ toward }, tile) => {
      const view = lampView(toward, sphere, tile, shadowSide);
      this.into({ framebuffer, viewport: view.viewport }, () => drawCasters(view));
    });
    for (let round = 0; round < (shadowSide / SOFT_SIDE) ** 1.5; round++) {
      this.blur({ framebuffer: other, image: this.map, texel: [1 / width, 0] });
      this.blur({ framebuffer, image: this.spare, texel: [0, 1 / height] });
    }
  }
}
