import { composePicture, floorMarks, type EditorState } from '../editor/index.ts';
import { NO_MARKS, type Picture, type View } from '../render/index.ts';
import { eyeMatrices, lightingFor, type Placement } from './placement.ts';
import { pointerMarks, type Pointer } from './pointer-marks.ts';
import { poseOf } from './pose.ts';
import type { Room } from './room.ts';

/** A headset has no CSS pixels. One counts as this many radians, which makes a handle about a degree wide. */
const RADIANS_PER_PIXEL = 1 / 600;
const LEAST_PIXEL_RATIO = 0.7;

/** The floor is that of a desk camera which stands this many diagonals away. */
const FLOOR_CAMERA = 1.3;

export function eyeViews(viewer: XRViewerPose, layer: XRWebGLLayer, placement: Placement): View[] {
  const lighting = lightingFor(placement, poseOf(viewer.transform));
  return viewer.views.flatMap((eye) => {
    const { x = 0, y = 0, width = 0, height = 0 } = layer.getViewport(eye) ?? {};
    if (width === 0) return [];
    const pixelsPerRadian = (eye.projectionMatrix[5] * height) / 2;
    return {
      viewport: { x, y, width, height },
      pixelRatio: Math.max(LEAST_PIXEL_RATIO, pixelsPerRadian * RADIANS_PER_PIXEL),
      lighting,
      ...eyeMatrices(placement, poseOf(eye.transform), eye.projectionMatrix),
    };
  });
}

/** The desk's picture, with a floor that suits the table, and the panel and the hands. */
export function roomPicture(
  state: EditorState,
  view: View,
  room: Room,
  pointers: readonly Pointer[],
): Picture {
  const { placement } = room;
  const camera = { ...state.camera, target: placement.anchor, distance: FLOOR_CAMERA * placement.diagonal };
  const viewport = { ...state.viewport, aspect: 1, spread: 1 };
  const preferences = { ...state.preferences, floor: false };
  return {
    ...composePicture({ ...state, preferences, sideBySide: false }, view),
    floor: state.preferences.floor ? floorMarks({ ...state, camera, viewport }) : NO_MARKS,
    board: room.panel.board(state, placement, [...room.aims.values()]),
    pointers: pointerMarks(placement, pointers),
  };
}
