import { boundsOfPoints, cornersOf, diagonalOf, type Vec3 } from '../base/index.ts';
import { positionsOf, type SceneObject } from '../scene/index.ts';
import { blockBounds, positionOf } from '../spline/index.ts';
import { framed } from './camera.ts';
import { boundsOf, posedObjects } from './derived.ts';
import type { Editor } from './editor.ts';

/** A net with more points is framed by the boxes of its blocks, which is a little looser. */
const MOST_FITTED_POINTS = 4096;

/** Of the objects' diagonal: framing a single point shows this much around it. */
const LEAST_FRAMED = 0.15;

function outlineOf(objects: readonly SceneObject[]): Vec3[] {
  return objects.flatMap(({ net }) =>
    net.count > MOST_FITTED_POINTS
      ? net.blocks.flatMap((block) => cornersOf(blockBounds(block)))
      : Array.from({ length: net.count }, (_, index) => positionOf(net, index)),
  );
}

export function frameAll(editor: Editor): void {
  editor.set({ camera: framed(editor.state, outlineOf(posedObjects(editor.state))) });
}

/** The selected points, or else the selected objects, or else everything. */
export function frameSelection(editor: Editor): void {
  const { state } = editor;
  const objects = posedObjects(state).filter(({ id }) => state.selection.objects.has(id));
  let outline = outlineOf(objects.length > 0 ? objects : posedObjects(state));
  if (state.selection.active) {
    const box = boundsOfPoints(positionsOf(objects, state.selection.points), 3);
    const margin = Math.max(0, LEAST_FRAMED * diagonalOf(boundsOf(objects)) - diagonalOf(box)) / 2;
    const grown = [...box.min.map((value) => value - margin), ...box.max.map((value) => value + margin)];
    outline = cornersOf(boundsOfPoints(grown, 3));
  }
  editor.set({ camera: framed(state, outline) });
}
