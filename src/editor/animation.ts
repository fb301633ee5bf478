import { clamp, InputError } from '../base/index.ts';
import { tr } from '../language/index.ts';
import {
  blobsAt,
  defaultMotion,
  withParameters,
  DURATION_RANGE,
  Poser,
  SPEED_RANGE,
  sameTick,
  toTick,
  withKey,
  withoutKeyAt,
  type Easing,
  type Edit,
  type KeyTime,
  type ObjectValues,
  isPolyhedron,
  isSpline,
  nearestKey,
  parameterOf,
  valuesAt,
  withValue,
  type Motion,
  type SceneObject,
  type Timeline,
} from '../scene/index.ts';
import { positionOf } from '../spline/index.ts';
import { animationTargets, boundsOf, findSpline, withKeysOrMotions } from './derived.ts';
import type { Editor } from './editor.ts';
import type { EditorState } from './state.ts';

export function seek(editor: Editor, time: number): void {
  editor.set({ time: toTick(clamp(time, 0, editor.state.scene.timeline.duration)) });
}

/** Refuses a value outside its range, and a duration that would cut off a key. */
export function changeTimeline({ scene }: EditorState, values: Partial<Timeline>): Edit[] {
  const { duration, speed, loop } = { ...scene.timeline, ...values };
  const least = scene.objects.reduce<number>(
    (most, { keys }) => Math.max(most, keys.at(-1)?.time ?? 0),
    DURATION_RANGE.min,
  );
  const check = (name: 'duration' | 'speed', value: number, min: number, max: number, why = ''): void => {
    if (name in values && !(value >= min && value <= max))
      throw new InputError(tr('The {0} must be from {1} to {2}{3}.', tr(name), min, max, why));
  };
  check(
    'duration',
    duration,
    least,
    DURATION_RANGE.max,
    least > DURATION_RANGE.min ? tr(' seconds, to hold the last key') : tr(' seconds'),
  );
  check('speed', speed, SPEED_RANGE.min, SPEED_RANGE.max);
  return [{ op: 'settings', values: { timeline: { duration: toTick(duration), speed, loop } } }];
}

/** The object's keys with one at `time`, which holds the state that it has there already. */
function keysWithOneAt<Kind extends SceneObject>(object: Kind, time: number): Kind['keys'] {
  const keys: readonly KeyTime[] = object.keys;
  if (isPolyhedron(object) || keys.some((key) => sameTick(key.time, time))) return object.keys;
  const content = isSpline(object)
    ? { net: new Poser().pose([{ ...object, motions: [] }], time)[0].net }
    : object.kind === 'blobs'
      ? { blobs: blobsAt(object, time) }
      : { values: valuesAt(object, time) };
  const easing = keys.findLast((key) => key.time < time)?.easing ?? 'ease-in-out';
  return withKey(keys, { time: toTick(time), easing, ...content }) as unknown as Kind['keys'];
}

/**
 * The key that an edit goes to: the nearest during playback, and at a standing clock the one at the playhead,
 * which is made if need be. Without keys it is `null`, and the edit goes to the object itself.
 */
export function editedKeys<Kind extends SceneObject>(
  object: Kind,
  { time, playing }: Pick<EditorState, 'time' | 'playing'>,
): { keys: Kind['keys']; key: number | null } {
  const keys = playing || object.keys.length === 0 ? object.keys : keysWithOneAt(object, time);
  return { keys, key: nearestKey(keys, time) };
}

/** The keys must be of the object's own kind. */
const setKeys = (id: string, keys: readonly KeyTime[]): Edit => ({
  op: 'set',
  id,
  values: { keys } as ObjectValues,
});

/** The keys that the timeline shows, one for each time. */
export function shownKeys(state: EditorState): KeyTime[] {
  const easings = new Map<number, Easing>();
  for (const { keys } of withKeysOrMotions(animationTargets(state)))
    for (const { time, easing } of keys) easings.set(toTick(time), easing);
  return [...easings].map(([time, easing]) => ({ time, easing })).sort((a, b) => a.time - b.time);
}

export const keyAtPlayhead = (state: EditorState): KeyTime | undefined =>
  state.playing ? undefined : shownKeys(state).find(({ time }) => sameTick(time, state.time));

function keyEdits(
  state: EditorState,
  time: number,
  change: (others: readonly KeyTime[], key: KeyTime) => readonly KeyTime[],
): Edit[] {
  return animationTargets(state).flatMap(({ id, keys }): Edit[] => {
    const key = keys.find((candidate) => sameTick(candidate.time, time));
    return key ? [setKeys(id, change(withoutKeyAt<KeyTime>(keys, time), key))] : [];
  });
}

export const changeKey = (state: EditorState, time: number, values: Partial<KeyTime>): Edit[] =>
  keyEdits(state, time, (others, key) => withKey(others, { ...key, ...values }));

function restingAt(object: SceneObject, time: number): ObjectValues {
  if (isSpline(object)) return { net: object.keys[0].net };
  if (object.kind === 'blobs') return { blobs: blobsAt(object, time) };
  if (isPolyhedron(object)) return {};
  const kept = Object.entries(valuesAt(object, time)).map(
    ([name, value]) => [name, withValue(parameterOf(object, name), value)] as const,
  );
  return withParameters(object, Object.fromEntries(kept));
}

/** The last key leaves its pose behind as the rest pose, so the shape on the screen is not lost. */
export function deleteKey(state: EditorState, time: number): Edit[] {
  const keepPose = animationTargets(state)
    .filter(({ keys }) => keys.length === 1 && sameTick(keys[0].time, time))
    .map((object): Edit => ({ op: 'set', id: object.id, values: restingAt(object, time) }));
  return [...keepPose, ...keyEdits(state, time, (others) => others)];
}

export function addKey(state: EditorState): Edit[] {
  return animationTargets(state).flatMap((object): Edit[] => {
    const keys = keysWithOneAt(object, state.time);
    return keys === object.keys ? [] : [setKeys(object.id, keys)];
  });
}

/** A ripple starts from the active point, if there is one. */
export function addMotion(state: EditorState, kind: Motion['kind']): Edit[] {
  const targets = animationTargets(state).filter(isSpline);
  const { active } = state.selection;
  const owner = active && findSpline(targets, active.id);
  const motion = defaultMotion(kind, boundsOf(targets), state.scene.up);
  if (motion.kind === 'ripple' && owner) motion.centre = [...positionOf(owner.net, active.index)];
  // One spring is all that a drag uses.
  const kept = (motions: readonly Motion[]): Motion[] =>
    motions.filter((other) => kind !== 'spring' || other.kind !== kind);
  return targets.map(({ id, motions }) => ({
    op: 'set',
    id,
    values: { motions: [...kept(motions), motion] },
  }));
}

/** Replaces a motion, or with `null` removes it, on all targets that have an equal one. */
export function changeMotion(state: EditorState, motion: Motion, replacement: Motion | null): Edit[] {
  const same = (other: Motion): boolean =>
    other === motion || JSON.stringify(other) === JSON.stringify(motion);
  return animationTargets(state)
    .filter(isSpline)
    .flatMap(({ id, motions }): Edit[] => {
      const at = motions.includes(motion) ? motions.indexOf(motion) : motions.findIndex(same);
      return at < 0
        ? []
        : [
            {
              op: 'set',
              id,
              values: { motions: replacement ? motions.with(at, replacement) : motions.toSpliced(at, 1) },
            },
          ];
    });
}
