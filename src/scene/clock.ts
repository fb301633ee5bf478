import type { Timeline } from './file-types.ts';

/** Where the playhead stands, in seconds. It is not part of the scene. */
export interface Clock {
  readonly time: number;
  readonly playing: boolean;
}

export function advancedClock(
  { time, playing }: Clock,
  { duration, loop, speed }: Timeline,
  seconds: number,
): Clock {
  if (!playing) return { time, playing };
  const next = time + seconds * speed;
  return loop || next < duration ? { time: next % duration, playing } : { time: duration, playing: false };
}
