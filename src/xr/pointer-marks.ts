import { addScaled, type Vec3 } from '../base/index.ts';
import { rgba, type Dot, type Line, type Marks } from '../render/index.ts';
import type { Hand } from './hands.ts';
import { toScene, type Placement } from './placement.ts';
import { rayOf } from './pose.ts';

const IDLE = '#dfe6f2';
const AIMING = '#ffe38a';

/** In metres: a ray that meets nothing, the handle behind it, and the reticle of a gaze that meets nothing. */
const LENGTHS = { ray: 1.2, handle: 0.09, reticle: 0.55 };

export interface Pointer {
  readonly hand: Hand;
  /** What it aims at or holds, in the room. */
  readonly target: Vec3 | undefined;
}

export function pointerMarks(placement: Placement, pointers: readonly Pointer[]): Marks {
  const [lines, dots]: [Line[], Dot[]] = [[], []];
  for (const { hand, target } of pointers) {
    const { origin, direction } = rayOf(hand.pose);
    const along = (metres: number): Vec3 => toScene(placement, addScaled(origin, direction, metres));
    const hex = target ? AIMING : IDLE;
    const end = target && toScene(placement, target);
    if (!hand.tip) {
      // At the target's own depth, or the eyes would see it double.
      dots.push({
        at: along(target ? Math.hypot(...addScaled(target, origin, -1)) : LENGTHS.reticle),
        color: rgba(hex),
        diameter: 8,
      });
      if (end) dots.push({ at: end, color: rgba(hex, 0.6), diameter: 16 });
      continue;
    }
    lines.push({
      from: along(0),
      to: end ?? along(LENGTHS.ray),
      color: rgba(hex, 0.9),
      endColor: rgba(hex, end ? 0.9 : 0),
      width: 3,
      endWidth: 1.5,
    });
    if (hand.joints.length === 0) {
      lines.push({
        from: along(-LENGTHS.handle),
        to: along(0),
        color: rgba('#7c879c'),
        width: 26,
        endWidth: 9,
      });
      dots.push({ at: along(0), color: rgba(hex), diameter: 12 });
    }
    for (const joint of hand.joints)
      dots.push({ at: toScene(placement, joint), color: rgba(IDLE), diameter: 12 });
    if (end) dots.push({ at: end, color: rgba(hex), diameter: 14 });
  }
  return { lines, dots };
}
