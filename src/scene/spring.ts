import { addScaled, length, scale, subtract, ZERO, type Vec3 } from '../base/index.ts';
import type { SpringMotion } from './file-types.ts';

/** Rings of points around the drag, each with its own oscillator, so that a wobble travels outward. */
const RINGS = 6;

/** The outermost ring swings this much slower than the innermost. */
const OUTER_SLOWDOWN = 0.35;

/** Of the radius: well under a pixel when the pulled region fills the screen. */
const AT_REST = 2e-4;

/** The closed form divides by the ringing frequency, which is zero at critical damping. */
const MOST_DAMPING = 0.999;

/** Damped oscillators that chase a target. Steps are exact, so any frame rate gives the same motion. */
export class Spring {
  private readonly offsets = new Array<Vec3>(RINGS).fill(ZERO);
  private readonly velocities = new Array<Vec3>(RINGS).fill(ZERO);
  private readonly motion: SpringMotion;

  constructor(motion: SpringMotion) {
    this.motion = motion;
  }

  /** How much of a drag reaches a point at `reach`, its distance as a share of the radius. */
  static falloff(reach: number): number {
    return reach < 1 ? (1 - reach * reach) ** 3 : 0;
  }

  /** Returns whether anything still moves. */
  advance(target: Vec3, seconds: number): boolean {
    const damping = Math.min(MOST_DAMPING, this.motion.damping);
    let moving = false;
    for (let ring = 0; ring < RINGS; ring++) {
      const natural = 2 * Math.PI * this.motion.frequency * (1 - (OUTER_SLOWDOWN * ring) / (RINGS - 1));
      const [decay, ringing] = [damping * natural, natural * Math.sqrt(1 - damping * damping)];
      const fade = Math.exp(-decay * seconds);
      const [cos, sin] = [fade * Math.cos(ringing * seconds), (fade * Math.sin(ringing * seconds)) / ringing];
      const [gap, velocity] = [subtract(this.offsets[ring], target), this.velocities[ring]];
      const nextGap = addScaled(scale(gap, cos + decay * sin), velocity, sin);
      this.velocities[ring] = addScaled(scale(velocity, cos - decay * sin), gap, -natural * natural * sin);
      this.offsets[ring] = addScaled(target, nextGap, 1);
      moving ||= length(nextGap) + length(this.velocities[ring]) / natural > AT_REST * this.motion.radius;
    }
    return moving;
  }

  /** Where the oscillators stand at `reach`, before the falloff. */
  offsetAt(reach: number): Vec3 {
    const position = Math.min(1, reach) * (RINGS - 1);
    const inner = Math.min(RINGS - 2, Math.floor(position));
    return addScaled(
      this.offsets[inner],
      subtract(this.offsets[inner + 1], this.offsets[inner]),
      position - inner,
    );
  }
}
