import { rgba, type Marks, type Picture, type View } from '../render/index.ts';
import { posedObjects, shownPosition } from './derived.ts';
import { floorMarks } from './floor.ts';
import { gizmoLines, guideLines } from './gizmo.ts';
import { shownNets } from './shown-nets.ts';
import type { EditorState } from './state.ts';

const NO_MARKS: Marks = { lines: [], dots: [] };
const HOVERED_HANDLE = { diameter: 13, color: rgba('#ffe38a') };
const ACTIVE_HANDLE = { diameter: 13, color: rgba('#ffb02e') };

function toolMarks(state: EditorState, view: View): Marks {
  const { drag, hover, selection, preferences } = state;
  const [active, hovered] = [shownPosition(state, selection.active), shownPosition(state, hover?.point)];
  if (!active && !hovered) return NO_MARKS;
  const gizmo = active && preferences.gizmo && !drag ? gizmoLines(view, active, hover?.lock) : [];
  return {
    lines: drag ? guideLines(view, drag.from, drag.lock) : gizmo,
    dots: [
      ...(active ? [{ at: active, ...ACTIVE_HANDLE }] : []),
      ...(hovered ? [{ at: hovered, ...HOVERED_HANDLE }] : []),
    ],
  };
}

/** All that a picture and its view depend on. While these keep their identities, nothing is drawn. */
export function pictureInputs(state: EditorState): unknown[] {
  const { scene, selection, hover, drag, camera, viewport, preferences } = state;
  return [posedObjects(state), scene.up, selection, hover, drag, camera, viewport, preferences];
}

export function composePicture(state: EditorState, view: View): Picture {
  const { selection, preferences } = state;
  return {
    objects: posedObjects(state),
    selected: selection.objects,
    style: preferences,
    evaluation: preferences,
    floor: preferences.floor ? floorMarks(state) : NO_MARKS,
    nets: shownNets(state, view),
    tools: toolMarks(state, view),
  };
}
