import {
  addScaled,
  boundsOfPoints,
  centreOf,
  cornersOf,
  diagonalOf,
  normalize,
  type Vec3,
} from '../base/index.ts';
import { clipRadius, type Meshing } from '../mesh/index.ts';
import { isField, isSpline, meshingAt, objectBounds, positionsOf, type SceneObject } from '../scene/index.ts';
import { blockBounds, positionOf } from '../spline/index.ts';
import { framed } from './camera.ts';
import { boundsOf, shownObjects } from './derived.ts';
import type { Editor } from './editor.ts';

/** A net with more points is framed by the boxes of its blocks, which is a little looser. */
const MOST_FITTED_POINTS = 4096;

/** Of the objects' diagonal: framing a single point shows this much around it. */
const LEAST_FRAMED = 0.15;

/** In radii: the names of the axes stand outside a sphere. */
const LABEL_ROOM = 1.08;

/** For a sphere, the 26 points toward its box's corners, edges and faces. */
function outlineOfBounds({ bounds, clip }: Meshing): Vec3[] {
  if (clip !== 'sphere') return cornersOf(bounds);
  const toward = (n: number): Vec3 =>
    normalize([(n % 3) - 1, (Math.floor(n / 3) % 3) - 1, Math.floor(n / 9) - 1]);
  return Array.from({ length: 27 }, (_, n) =>
    addScaled(centreOf(bounds), toward(n), LABEL_ROOM * clipRadius(bounds)),
  );
}

function outlineOf(objects: readonly SceneObject[], time: number): Vec3[] {
  return objects.flatMap((object) => {
    if (isField(object)) return outlineOfBounds(meshingAt(object, time));
    if (!isSpline(object)) return cornersOf(objectBounds(object));
    const { net } = object;
    return net.count > MOST_FITTED_POINTS
      ? net.blocks.flatMap((block) => cornersOf(blockBounds(block)))
      : Array.from({ length: net.count }, (_, index) => positionOf(net, index));
  });
}

export function frameAll(editor: Editor): void {
  editor.set({ camera: framed(editor.state, outlineOf(shownObjects(editor.state), editor.state.time)) });
}

/** The selected points, or else the selected objects, or else everything. */
export function frameSelection(editor: Editor): void {
  const { state } = editor;
  const objects = shownObjects(state).filter(({ id }) => state.selection.objects.has(id));
  let outline = outlineOf(objects.length > 0 ? objects : shownObjects(state), state.time);
  if (state.selection.active) {
    const box = boundsOfPoints(positionsOf(objects.filter(isSpline), state.selection.points), 3);
    const margin = Math.max(0, LEAST_FRAMED * diagonalOf(boundsOf(objects)) - diagonalOf(box)) / 2;
    const grown = [...box.min.map((value) => value - margin), ...box.max.map((value) => value + margin)];
    outline = cornersOf(boundsOfPoints(grown, 3));
  }
  editor.set({ camera: framed(state, outline) });
}
