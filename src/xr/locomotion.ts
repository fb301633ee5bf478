import { add, scale } from '../base/index.ts';
import { moved, type Placement } from './placement.ts';
import { about, turned, UP, type Pose } from './pose.ts';

/** In metres per second, through a model of up to `ROOM_SIZE` metres. Larger ones are crossed faster. */
const SPEED = 0.8;
const ROOM_SIZE = 3;

const SNAP_ANGLE = Math.PI / 6;

/** A stick turns once as it passes `on`, and again only after it has come back within `off`. */
const SNAP_TILT = { on: 0.6, off: 0.2 };

type Stick = readonly [x: number, y: number];

/** Flying with the sticks. The person stays in the room, with the panel, and the scene goes by. */
export class Locomotion {
  private snapped = false;

  /** `flying` moves along the gaze and sideways. `turning` turns in steps, and rises or falls. */
  step(placement: Placement, head: Pose, flying: Stick, [turn, sink]: Stick, seconds: number): Placement {
    const speed = SPEED * Math.sqrt(Math.max(1, (placement.diagonal * placement.scale) / ROOM_SIZE));
    const rise = Math.abs(sink) > Math.abs(turn) ? -sink : 0;
    const way = add(turned(head.rotation, [flying[0], 0, flying[1]]), scale(UP, rise));
    const snaps = !this.snapped && Math.abs(turn) > SNAP_TILT.on;
    this.snapped = snaps || (this.snapped && Math.abs(turn) > SNAP_TILT.off);
    if (!snaps && way.every((part) => part === 0)) return placement;
    const angle = snaps ? Math.sign(turn) * SNAP_ANGLE : 0;
    return moved(placement, add(head.position, scale(way, speed * seconds)), head.position, about(UP, angle));
  }
}
