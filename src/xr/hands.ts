import { add, scale, type Vec3 } from '../base/index.ts';
import { poseOf, type Pose } from './pose.ts';

/** Anything that points, in one frame: a controller, a tracked hand, or the gaze. */
export interface Hand {
  /** The same from frame to frame. Cardboard's gaze has no input source. */
  readonly source: XRInputSource | 'gaze';
  /** Its ray runs along −z. */
  readonly pose: Pose;
  /** What touches a point that is within reach. The gaze has none. */
  readonly tip?: Vec3;
  readonly joints: readonly Vec3[];
}

export const gazeHand = (head: Pose): Hand => ({ source: 'gaze', pose: head, joints: [] });

/** `undefined` while it is not tracked. */
export function readHand(source: XRInputSource, frame: XRFrame, space: XRReferenceSpace): Hand | undefined {
  const ray = frame.getPose(source.targetRaySpace, space);
  if (!ray) return undefined;
  const pose = poseOf(ray.transform);
  const jointAt = (joint: XRJointSpace | undefined): Vec3[] => {
    const found = joint && frame.getJointPose?.(joint, space);
    return found ? [poseOf(found.transform).position] : [];
  };
  const pinch = (['thumb-tip', 'index-finger-tip'] as const).flatMap((name) =>
    jointAt(source.hand?.get(name)),
  );
  const tip = pinch.length === 2 ? scale(add(pinch[0], pinch[1]), 0.5) : pose.position;
  return {
    source,
    pose,
    tip: source.targetRayMode === 'tracked-pointer' ? tip : undefined,
    joints: [...(source.hand?.values() ?? [])].flatMap(jointAt),
  };
}

export const gamepadOf = ({ source }: Hand): Gamepad | undefined =>
  source === 'gaze' ? undefined : source.gamepad;

const TICK_MS = 20;

/** A short vibration, where the hand holds something that can give one. */
export function tick(hand: Hand, strength: number): void {
  const { hapticActuators } = (gamepadOf(hand) ?? {}) as {
    hapticActuators?: readonly { pulse?(strength: number, milliseconds: number): unknown }[];
  };
  void Promise.resolve(hapticActuators?.at(0)?.pulse?.(strength, TICK_MS)).catch(() => undefined);
}
