/** What follows from the state. Each result keeps its identity until what it depends on changes. */
import {
  memoByIdentity,
  memoByRuns,
  memoFilter,
  memoLatest,
  memoUnion,
  rounded,
  type Vec3,
  type Bounds,
} from '../base/index.ts';
import type { View } from '../render/index.ts';
import {
  fieldMoves,
  isField,
  isSpline,
  isSurface,
  isText,
  materialMoves,
  objectBounds,
  isPolyhedron,
  type Polyhedron,
  type SolidObject,
  Poser,
  splineMoves,
  type FieldObject,
  type TextObject,
  type SceneObject,
  type SplineObject,
} from '../scene/index.ts';
import { positionOf, readPoints, withPoints, netBounds } from '../spline/index.ts';
import { viewOf, visibleHeight } from './camera.ts';
import type { EditorState, PointRef, Wobble } from './state.ts';

type Objects = readonly SceneObject[];
type Splines = readonly SplineObject[];

/** About this many floor cells fit in the viewport's height. */
const CELLS_IN_VIEW = 10;

export const boundsOf = memoUnion(objectBounds);

/** Those of a list that have one of the ids. */
const withIds = memoByIdentity((ids: ReadonlySet<string>) =>
  memoFilter(({ id }: SceneObject) => ids.has(id)),
);

export const unhidden = memoFilter(({ hidden }: SceneObject) => !hidden);

export function visibleObjects({ scene, isolated }: Pick<EditorState, 'scene' | 'isolated'>): Objects {
  return isolated ? withIds(isolated)(unhidden(scene.objects)) : unhidden(scene.objects);
}

const [splinesAmong, fieldsAmong] = [memoFilter(isSpline), memoFilter(isField)];

export const visibleSplines = (state: Pick<EditorState, 'scene' | 'isolated'>): Splines =>
  splinesAmong(visibleObjects(state));
export const visibleFields = (state: EditorState): readonly FieldObject[] =>
  fieldsAmong(visibleObjects(state));

const polyhedraAmong = memoFilter(isPolyhedron);
export const visiblePolyhedra = (state: EditorState): readonly Polyhedron[] =>
  polyhedraAmong(visibleObjects(state));

function withWobble(object: SplineObject, wobble: Wobble | null): SplineObject {
  const own = wobble?.get(object.id);
  if (!own) return object;
  const values = readPoints(object.net, own.indices);
  own.offsets.forEach((offset, at) => (values[at + Math.floor(at / 3)] += offset));
  return { ...object, net: withPoints(object.net, own.indices, values) };
}

export const withKeysOrMotions = memoFilter(
  (object: SceneObject) => object.keys.length > 0 || (isSpline(object) && object.motions.length > 0),
);

const poser = new Poser();
const pose = memoLatest((objects: Splines, time: number, wobble: Wobble | null): Splines =>
  wobble || withKeysOrMotions(objects).length > 0
    ? poser.pose(objects, time).map((object) => withWobble(object, wobble))
    : objects,
);

const moving = memoFilter(
  (object: SceneObject) =>
    materialMoves(object.look) ||
    (isSpline(object) ? splineMoves(object) : isField(object) && fieldMoves(object)),
);

export const isAnimated = (objects: Objects): boolean => moving(objects).length > 0;

/** The visible splines, as they stand on the screen now. */
export function posedSplines(state: EditorState): Splines {
  const objects = visibleSplines(state);
  return pose(objects, withKeysOrMotions(objects).some(splineMoves) ? state.time : 0, state.wobble);
}

const surfacesAmong = memoFilter(isSurface);

/** Without the curves. */
export const posedSurfaces = (state: EditorState): Splines => surfacesAmong(posedSplines(state));

const joined = memoLatest((...lists: Objects[]): Objects => {
  const filled = lists.filter(({ length }) => length > 0);
  return filled.length === 1 ? filled[0] : ([] as Objects).concat(...filled);
});

/** Everything that is on the screen now. */
export const shownObjects = (state: EditorState): Objects =>
  joined(posedSplines(state), visibleFields(state), visiblePolyhedra(state));

const NONE: Splines = [];

export const selectedObjects = (state: EditorState): Objects =>
  withIds(state.selection.objects)(state.scene.objects);

export const selectedSplines = (state: EditorState): Splines => splinesAmong(selectedObjects(state));

/** The selected curves and surfaces that are visible, as they stand on the screen now. */
export const posedSelection = (state: EditorState): Splines =>
  withIds(state.selection.objects)(posedSplines(state));

/** The posed objects whose control nets show, and can be picked. */
export const nettedObjects = (state: EditorState): Splines =>
  state.preferences.net ? posedSelection(state) : NONE;

const groupsOf = memoByRuns((run: Objects) => [...new Set(run.map(({ group }) => group))]);
const withMates = memoLatest((ids: ReadonlySet<string>, ...names: (string | null)[]) => {
  const groups = new Set(names);
  return memoFilter(({ id, group }: SceneObject) => ids.has(id) || (group !== null && groups.has(group)));
});

/** Animation goes to whole groups, so that their patches stay together. With nothing selected, it goes to all. */
export function animationTargets(state: EditorState): Objects {
  return state.selection.objects.size > 0
    ? withMates(
        state.selection.objects,
        ...new Set(groupsOf(selectedObjects(state)).flat()),
      )(state.scene.objects)
    : visibleObjects(state);
}

const byIds = memoByRuns(
  (run: Objects) => new Map(run.filter(isSpline).map((object) => [object.id, object])),
);

export const findSpline = (objects: Objects, id: string): SplineObject | undefined =>
  byIds(objects)
    .find((run) => run.has(id))
    ?.get(id);

/** If one equation, shape or object of blobs is selected, and nothing else. */
export function selectedField(state: EditorState): FieldObject | undefined {
  return state.selection.objects.size === 1 ? selectedObjects(state).find(isField) : undefined;
}

export function selectedText(state: EditorState): TextObject | undefined {
  return state.selection.objects.size === 1 ? selectedObjects(state).find(isText) : undefined;
}

export function selectedSolid(state: EditorState): SolidObject | undefined {
  return state.selection.objects.size === 1
    ? selectedObjects(state).find((object) => object.kind === 'solid')
    : undefined;
}

/** The visible field that a command means: a selected one, the compared one, or else the first. */
export function activeField(state: EditorState): FieldObject | undefined {
  const fields = visibleFields(state);
  return (
    fields.find(({ id }) => state.selection.objects.has(id)) ??
    fields.find(({ id }) => id === state.compared) ??
    fields.at(0)
  );
}

/** What the deviation map compares: the selected splines, or with none selected all that are visible. */
export function comparedPair(state: EditorState): { equation: FieldObject; splines: Splines } | undefined {
  const equation = visibleFields(state).find(({ id }) => id === state.compared);
  if (!equation || posedSurfaces(state).length === 0) return undefined;
  const selected = withIds(state.selection.objects)(posedSurfaces(state));
  return { equation, splines: selected.length > 0 ? selected : posedSurfaces(state) };
}

/** Where a control point is drawn, if it is. */
export function shownPosition(state: EditorState, point: PointRef | null | undefined): Vec3 | undefined {
  const object = point && findSpline(nettedObjects(state), point.id);
  return object ? positionOf(object.net, point.index) : undefined;
}

export const currentView = (state: EditorState): View => viewOf(state, boundsOf(shownObjects(state)));

/** The side of a floor cell, to which drags snap: 1, 2 or 5 times a power of ten, unless it is set. */
export function gridStep(state: EditorState): number {
  if (state.preferences.gridStep !== null) return state.preferences.gridStep;
  const rough = visibleHeight(state) / CELLS_IN_VIEW;
  const power = 10 ** Math.floor(Math.log10(rough));
  return rounded(power * ([5, 2].find((factor) => factor * power <= rough) ?? 1));
}

const boxedRuns = memoByRuns((run: Splines) => ({ run, box: boundsOf(run) }));

/** Those whose nets' boxes pass a test, which a box around any of them must pass too. */
export const objectsWhere = (objects: Splines, test: (box: Bounds) => boolean): SplineObject[] =>
  boxedRuns(objects).flatMap(({ run, box }) =>
    test(box) ? run.filter(({ net }) => test(netBounds(net))) : [],
  );
