/** What follows from the state. Each result keeps its identity until what it depends on changes. */
import { memoByIdentity, memoLatest, rounded, unionOf, type Bounds, type Vec3 } from '../base/index.ts';
import type { View } from '../render/index.ts';
import { Poser, withGroupMates, type SceneObject } from '../scene/index.ts';
import { netBounds, positionOf, readPoints, withPoints } from '../spline/index.ts';
import { viewOf, visibleHeight } from './camera.ts';
import type { EditorState, PointRef, Wobble } from './state.ts';

type Objects = readonly SceneObject[];

/** About this many floor cells fit in the viewport's height. */
const CELLS_IN_VIEW = 10;

export const boundsOf = memoByIdentity((objects: Objects): Bounds =>
  unionOf(objects.map(({ net }) => netBounds(net))),
);

const filterVisible = memoLatest((objects: Objects, isolated: EditorState['isolated']): Objects =>
  objects.filter(({ id, hidden }) => !hidden && (isolated?.has(id) ?? true)),
);
export const visibleObjects = (state: Pick<EditorState, 'scene' | 'isolated'>): Objects =>
  filterVisible(state.scene.objects, state.isolated);

function withWobble(object: SceneObject, wobble: Wobble | null): SceneObject {
  const own = wobble?.get(object.id);
  if (!own) return object;
  const values = readPoints(object.net, own.indices);
  own.offsets.forEach((offset, at) => (values[at + Math.floor(at / 3)] += offset));
  return { ...object, net: withPoints(object.net, own.indices, values) };
}

const poser = new Poser();
const pose = memoLatest((objects: Objects, time: number, wobble: Wobble | null): Objects =>
  poser.pose(objects, time).map((object) => withWobble(object, wobble)),
);

export const isAnimated = memoByIdentity((objects: Objects): boolean =>
  objects.some(({ keys, motions }) => keys.length > 0 || motions.some(({ kind }) => kind !== 'spring')),
);

/** The visible objects, as they stand on the screen now. */
export function posedObjects(state: EditorState): Objects {
  const objects = visibleObjects(state);
  return pose(objects, isAnimated(objects) ? state.time : 0, state.wobble);
}

const among = (objects: Objects, ids: ReadonlySet<string>): Objects =>
  objects.filter(({ id }) => ids.has(id));
const [filterSelected, filterNetted] = [memoLatest(among), memoLatest(among)];
const NONE: Objects = [];

export const selectedObjects = (state: EditorState): Objects =>
  filterSelected(state.scene.objects, state.selection.objects);

/** The posed objects whose control nets show, and can be picked. */
export const nettedObjects = (state: EditorState): Objects =>
  state.preferences.net ? filterNetted(posedObjects(state), state.selection.objects) : NONE;

/** Animation goes to whole groups, so that their patches stay together. With nothing selected, it goes to all. */
export function animationTargets(state: EditorState): Objects {
  return state.selection.objects.size > 0
    ? withGroupMates(state.scene, selectedObjects(state))
    : visibleObjects(state);
}

export const findObject = (objects: Objects, id: string): SceneObject | undefined =>
  objects.find((object) => object.id === id);

/** Where a control point is drawn, if it is. */
export function shownPosition(state: EditorState, point: PointRef | null | undefined): Vec3 | undefined {
  const object = point && findObject(nettedObjects(state), point.id);
  return object ? positionOf(object.net, point.index) : undefined;
}

export const currentView = (state: EditorState): View => viewOf(state, boundsOf(posedObjects(state)));

/** The side of a floor cell, to which drags snap: 1, 2 or 5 times a power of ten, unless it is set. */
export function gridStep(state: EditorState): number {
  if (state.preferences.gridStep !== null) return state.preferences.gridStep;
  const rough = visibleHeight(state) / CELLS_IN_VIEW;
  const power = 10 ** Math.floor(Math.log10(rough));
  return rounded(power * ([5, 2].find((factor) => factor * power <= rough) ?? 1));
}
