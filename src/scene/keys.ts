import type { Net } from '../spline/index.ts';
import type { Easing } from './file-types.ts';

/** `easing` shapes the way from this key to the next. */
export interface KeyTime {
  readonly time: number;
  readonly easing: Easing;
}

/** A pose of the whole net. */
export interface Key extends KeyTime {
  readonly net: Net;
}

/** Each maps [0, 1] into [0, 1], so a blend of positive weights stays positive. */
export const EASINGS: Readonly<Record<Easing, (share: number) => number>> = {
  'ease-in-out': (s) => s * s * (3 - 2 * s),
  'ease-in': (s) => s * s,
  'ease-out': (s) => s * (2 - s),
  linear: (s) => s,
  hold: () => 0,
};

/** The editor puts keys on whole hundredths of a second, and takes closer times for the same. */
export const TICKS_PER_SECOND = 100;
export const toTick = (time: number): number => Math.round(time * TICKS_PER_SECOND) / TICKS_PER_SECOND;
export const sameTick = (a: number, b: number): boolean => toTick(a) === toTick(b);

export interface Blend {
  readonly from: Net;
  readonly to: Net;
  readonly share: number;
}

/** Before the first key and after the last, things stand still. `undefined` where there are no keys. */
export function keysAround<K extends KeyTime>(
  keys: readonly K[],
  time: number,
): { from: K; to: K; share: number } | undefined {
  const next = keys.findIndex((key) => key.time > time);
  if (next <= 0) {
    const key = keys.at(next);
    return key && { from: key, to: key, share: 0 };
  }
  const [from, to] = [keys[next - 1], keys[next]];
  const share = EASINGS[from.easing]((time - from.time) / (to.time - from.time));
  return { from, to: share === 0 ? from : to, share };
}

export function blendAt(rest: Net, keys: readonly Key[], time: number): Blend {
  const around = keysAround(keys, time);
  return { from: around?.from.net ?? rest, to: around?.to.net ?? rest, share: around?.share ?? 0 };
}

/** `null` where there are no keys. */
export function nearestKey(keys: readonly KeyTime[], time: number): number | null {
  if (keys.length === 0) return null;
  const gaps = keys.map((key) => Math.abs(key.time - time));
  return gaps.indexOf(Math.min(...gaps));
}

export const withoutKeyAt = <K extends KeyTime>(keys: readonly K[], time: number): K[] =>
  keys.filter((key) => !sameTick(key.time, time));

/** Replaces a key that stands at the same time. */
export function withKey<K extends KeyTime>(keys: readonly K[], key: K): K[] {
  return [...withoutKeyAt(keys, key.time), key].sort((a, b) => a.time - b.time);
}
