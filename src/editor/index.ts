/**
 * The editor without its chrome: state, actions, input, the frame loop and storage. Input leads to an
 * action or a gesture, those lead to a new state, and what is drawn follows from the state alone.
 */
export { isEnabled, perform, type Action } from './actions/action.ts';
export { setAnalysis } from './actions/analysis.ts';
export { addSheet, insertObjects, rename, setHidden, suggestedSheet } from './actions/object.ts';
export { ACTIONS, requireAction } from './actions/table.ts';
export { fittingCombScale } from './inspection/combs.ts';
export { probed } from './inspection/probe-marks.ts';
export { gapText, SEAM_COLORS, seamLabels } from './inspection/seam-marks.ts';
export { axisOrUp, fittingSpacing, type Analysis } from './inspection/settings.ts';
export * from './animation.ts';
export { activeBlob, asShape, changeBlob, selectedBlobs } from './blobs/blob-edits.ts';
export { cameraAxes } from './camera.ts';
export { listenToClipboard } from './clipboard.ts';
export { composePicture } from './compose-picture.ts';
export * from './derived.ts';
export { Drag } from './shaping/drag.ts';
export { Editor, type Gesture } from './editor.ts';
export * from './fields/field-edits.ts';
export { axisLabels, whyNotExact } from './fields/field-picture.ts';
export { handleAt, HandleDrag, handlesOf, type Handle } from './handles.ts';
export { floorMarks } from './floor.ts';
export { AXIS_COLORS } from './shaping/gizmo.ts';
export { listenToFlight } from './input/flight.ts';
export { GAMEPAD_BUTTONS, listenToGamepads } from './input/gamepad.ts';
export { listenToKeyboard, shortcutLabel } from './input/keyboard.ts';
export { listenToPointers } from './input/pointers.ts';
export { stickOf } from './input/sticks.ts';
export { driveTurntable, turntableAngle } from './input/turntable.ts';
export { cornerOf, eyesOf, panesOf, paneView } from './panes.ts';
export { drawingAxis } from './modelling/drawing.ts';
export {
  chosenKnot,
  insertingKnots,
  knotName,
  knotOwner,
  knotsOf,
  movedKnot,
} from './modelling/knot-tools.ts';
export { lengthText } from './modelling/notes.ts';
export type { Value } from './modelling/tool.ts';
export { pageApi, type PageApi } from './page-api.ts';
export { surfaceAlong } from './picking.ts';
export type { ElementKind, Inspection, ShownElement } from './polyhedra/inspection.ts';
export { inspectionOf, isInSight, solidLabels } from './polyhedra/polyhedron-picture.ts';
export { PointMove } from './shaping/point-move.ts';
export { RANGES, type Preferences } from './preferences.ts';
export { grabbing, selectObjects } from './selection.ts';
export type { DialogName, HeadsetControls, Notice } from './shell.ts';
export { isCrowded } from './shown-nets.ts';
export { Stage } from './stage.ts';
export type * from './state.ts';
export { Pace } from './pace.ts';
export {
  exportPicture,
  exportVideo,
  suggestedPicture,
  suggestedVideo,
  type VideoPlan,
} from './pictures/export.ts';
export { wearImage } from './studio/images.ts';
export { setFollowing } from './studio/light-handles.ts';
export { floorHeightOf } from './studio/lighting.ts';
export { touchSurface } from './studio/ripples.ts';
export * from './studio/studio-edits.ts';
export { ALL_EXAMPLES } from './actions/examples.ts';
export { addressFor, embedAddressFor, embeddingOf, wantedBy, type Wanted } from './sharing/addresses.ts';
export { Gone, listScenes, Offline } from './sharing/gallery-client.ts';
export { publications, type Publication } from './sharing/publications.ts';
export { LONGEST_LINK } from './sharing/sharing.ts';
export { addFiles, openFiles } from './storage/importing.ts';
