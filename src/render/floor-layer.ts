import type { DrawCommand, Regl } from 'regl';
import frag from '../../shaders/floor.frag?raw';
import vert from '../../shaders/floor.vert?raw';
import studio from '../../shaders/studio.glsl?raw';
import { AXIS_OF, MOST_SHADOWS } from '../scene/index.ts';
import { fromProps, PREMULTIPLIED } from './gpu.ts';
import { frameToFrame } from './lighting.ts';
import { lampSwitches } from './materials.ts';
import type { Lighting } from './picture.ts';
import { clipFromFrame, eyeInFrame, type View } from './view.ts';

const SIDES = 16;
const RIM = Array.from({ length: SIDES }, (_, n) => [
  Math.cos((2 * Math.PI * n) / SIDES),
  Math.sin((2 * Math.PI * n) / SIDES),
]);

/** What the room gives a level surface, as `skyLight` in `shaders/studio.glsl` has it. */
const SKY = 0.17;

/** A pool of light under the scene, which takes its shadows. It hides nothing, and is not seen from below. */
export class FloorLayer {
  private readonly regl: Regl;
  private readonly commands = new Map<string, DrawCommand>();

  constructor(regl: Regl) {
    this.regl = regl;
  }

  draw(view: View, lighting: Lighting): void {
    const { floor, lamps, ambient, sphere, background } = lighting;
    const up = AXIS_OF[lighting.up];
    if (!floor || eyeInFrame(view, floor.frame)[up] <= 0) return;
    const { regl } = this;
    const switches = lampSwitches(lighting);
    const command =
      this.commands.get(switches) ??
      regl({
        vert,
        frag: switches + studio + frag,
        attributes: { rim: RIM },
        primitive: 'triangle fan',
        count: SIDES,
        uniforms: fromProps(regl, 'clipFromBody', 'placeFromBody', 'floorColor', 'lampShares'),
        blend: PREMULTIPLIED,
        depth: { mask: false },
        // What lies on it stays in front.
        polygonOffset: { enable: true, offset: { factor: 2, units: 8 } },
      });
    this.commands.set(switches, command);
    const falling = lamps.map(({ toward, light }) => light.map((part) => part * Math.max(0, toward[up])));
    const total = [0, 1, 2].map((k) => falling.reduce((sum, light) => sum + light[k], SKY * ambient));
    const brightness = (light: readonly number[] = [0, 0, 0]): number => light[0] + light[1] + light[2];
    command({
      clipFromBody: clipFromFrame(view, floor.frame),
      placeFromBody: frameToFrame(floor.frame, sphere),
      floorColor: [
        ...total.map((light, k) => Math.min(1, floor.color[k] * light ** (1 / 2.2))),
        background[3],
      ],
      lampShares: Array.from(
        { length: MOST_SHADOWS },
        (_, n) => brightness(falling.at(n)) / (brightness(total) || 1),
      ),
    });
  }
}
