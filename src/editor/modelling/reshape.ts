/** Puts a surface of another structure in an object's place, and its mirror image in its twin's. */
import { diagonalOf, distance, excerpt, sameItems } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { mirrorOf, type Edit, type SplineObject } from '../../scene/index.ts';
import {
  COINCIDENT,
  mirrored,
  netBounds,
  pointsThatStayed,
  positionOf,
  reflected,
  trimsAfter,
  type Mirror,
  type Surface,
} from '../../spline/index.ts';
import { selectedSplines, visibleSplines } from '../derived.ts';
import type { EditorState } from '../state.ts';
import type { Change } from './tasks.ts';
import type { Outcome, Work } from './tool.ts';

/** Only what a worker needs. */
export const bare = ({ degree, size, knots, net, trims }: Surface): Surface => ({
  degree,
  size,
  knots,
  net,
  trims,
});

export const posesOf = (object: SplineObject): Surface[] =>
  [object, ...object.keys].map(({ net }) => ({ ...bare(object), net }));

/** Pins stay on the points that stay. */
export function withPoses(object: SplineObject, [rest, ...keyed]: readonly Surface[]): SplineObject {
  const keys = object.keys.map((key, k) => ({ ...key, net: keyed[k].net }));
  return {
    ...object,
    ...bare(rest),
    trims: trimsAfter(object, rest),
    keys,
    pinned: pointsThatStayed(object.net, object.pinned, rest.net),
  };
}

export function mirroredObject(object: SplineObject, mirror: Mirror): SplineObject {
  const [rows, columns] = object.size;
  const pinned = object.pinned
    .map((index) => (rows - 1 - Math.floor(index / columns)) * columns + (index % columns))
    .sort((a, b) => a - b);
  return {
    ...withPoses(
      { ...object, pinned: [] },
      posesOf(object).map((pose) => mirrored(pose, mirror)),
    ),
    pinned,
  };
}

function isMirrorImage(a: SplineObject, b: SplineObject, mirror: Mirror): boolean {
  const [rows, columns] = a.size;
  if (!sameItems([...a.size, ...a.degree, a.keys.length], [...b.size, ...b.degree, b.keys.length]))
    return false;
  const tolerance = COINCIDENT * diagonalOf(netBounds(a.net));
  for (let index = 0; index < a.net.count; index++) {
    const other = (rows - 1 - Math.floor(index / columns)) * columns + (index % columns);
    if (distance(reflected(positionOf(a.net, index), mirror), positionOf(b.net, other)) > tolerance)
      return false;
  }
  return true;
}

/** While symmetry is on, the other object that is this one's mirror image. */
export function twinOf(state: EditorState, object: SplineObject): SplineObject | undefined {
  const { symmetry } = state.scene;
  return symmetry
    ? visibleSplines(state).find(
        (other) => other.id !== object.id && isMirrorImage(object, other, mirrorOf(symmetry)),
      )
    : undefined;
}

/** The selected curves and surfaces, with only one of each pair of twins. */
export function leadingSplines(state: EditorState): SplineObject[] {
  const followers = new Set<string>();
  return selectedSplines(state).filter((object) => {
    if (object.hidden || followers.has(object.id)) return false;
    followers.add(twinOf(state, object)?.id ?? object.id);
    return true;
  });
}

const replacement = ({ id, degree, size, knots, net, trims, keys, pinned }: SplineObject): Edit => ({
  op: 'set',
  id,
  values: { degree, size, knots, net, trims, keys, pinned },
});

export function reshaped(state: EditorState, object: SplineObject, poses: readonly Surface[]): Edit[] {
  const [twin, { symmetry }] = [twinOf(state, object), state.scene];
  const images =
    twin && symmetry
      ? [
          withPoses(
            twin,
            poses.map((pose) => mirrored({ ...pose, trims: trimsAfter(object, pose) }, mirrorOf(symmetry))),
          ),
        ]
      : [];
  return [withPoses(object, poses), ...images].map(replacement);
}

/** Makes the changes in a worker. An object without any is left alone. */
export async function restructured(
  state: EditorState,
  work: Work,
  changesOf: (object: SplineObject) => readonly Change[],
  candidates: readonly SplineObject[] = leadingSplines(state),
): Promise<Outcome & { deviation: number }> {
  const objects = candidates.filter((object) => changesOf(object).length > 0);
  const { results, deviation } = await work(
    'restructure',
    objects.map((object) => ({ poses: posesOf(object), changes: changesOf(object) })),
  );
  return { edits: objects.flatMap((object, n) => reshaped(state, object, results[n])), deviation };
}

export const withKeys = (objects: readonly SplineObject[]): string | undefined => {
  const keyed = objects.find(({ keys }) => keys.length > 0);
  return keyed && tr('{0} has keys. Delete them first.', excerpt(keyed.name));
};
