import { rounded } from '../base/index.ts';
import {
  cameraAxes,
  findSpline,
  isCrowded,
  nettedObjects,
  selectedBlobs,
  selectedField,
  selectedSolid,
  type EditorState,
} from '../editor/index.ts';
import { tr } from '../language/index.ts';
import { AXIS_NAMES } from '../scene/index.ts';

/** The cosine beyond which a drag along an axis has no room on the screen. */
const END_ON = 0.9995;

const TOOL_HINTS = {
  draw: tr('Click to place points  ·  Enter finishes  ·  Backspace takes one back'),
  'insert-knot': tr('Click where the knot should go  ·  On a knot, it is repeated'),
  split: tr('Click where it should be split'),
  pull: tr('Drag any spot of the surface'),
  inspect: tr('Point at the surface  ·  Select a point to see where it acts'),
};

const byTouch = matchMedia('(pointer: coarse)');

/** What the pointer and the keys would do right now. */
export function hintFor(state: EditorState): string {
  const { drag, selection, scene, boxTool, preferences } = state;
  if (drag) {
    const { back } = cameraAxes(state);
    if (AXIS_NAMES.some((name, axis) => name === drag.lock && Math.abs(back[axis]) > END_ON)) {
      return tr('{0} points at you: orbit the view, or press V to lift the lock', drag.lock.toUpperCase());
    }
    if (drag.amount) return tr('{0}  ·  Ctrl snaps  ·  Esc cancels', drag.amount);
    const moved = drag.moved.map((value, axis) => `Δ${AXIS_NAMES[axis]} ${rounded(value, 4)}`).join('  ');
    return tr(
      '{0}{1}  ·  X, Y, Z lock  ·  Ctrl snaps  ·  Esc cancels',
      moved,
      scene.units === null ? '' : ` ${scene.units}`,
    );
  }
  if (state.preview) return tr('Enter accepts  ·  Esc cancels  ·  Drag to orbit');
  if (state.tool) return tr('{0}  ·  Esc ends', TOOL_HINTS[state.tool]);
  if (state.flying)
    return tr('The mouse or the arrows look around  ·  Shift hurries  ·  The wheel sets the pace');
  if (boxTool === 'bounds') return tr('Drag a box around the detail to mesh');
  if (state.showsLights) return tr('Drag a light  ·  Past the ring it goes round to the back  ·  Esc ends');
  if (selectedBlobs(state))
    return (
      state.meshes.get(selectedBlobs(state)?.id ?? '')?.problem?.reason ??
      tr('Drag a centre to move a blob, and its outer handle to size it  ·  Double-click adds one')
    );
  if (selectedSolid(state)) return tr('Click a vertex, an edge or a face to find its line  ·  Drag to orbit');
  if (selectedField(state)?.kind === 'shape')
    return tr('Type below  ·  Ctrl+Space completes  ·  Drag to orbit');
  if (selectedField(state)) return tr('Type below  ·  Drag to orbit  ·  1 to 9 switch equations');
  if (boxTool) return tr('Drag a box around points  ·  Shift adds  ·  Ctrl removes');
  if (byTouch.matches) return tr('One finger drags or orbits  ·  Two pan and zoom');
  if (
    selection.active &&
    findSpline(scene.objects, selection.active.id)?.pinned.includes(selection.active.index)
  )
    return tr('This point is pinned: press P to free it');
  if (selection.active)
    return tr('Drag a point or the gizmo  ·  Arrows nudge  ·  R row, C column  ·  Shift-click adds');
  if (isCrowded(state))
    return tr('A dense net shows its points around the pointer  ·  Drag any of them  ·  Alt-drag orbits');
  if (nettedObjects(state).length > 0)
    return tr('Drag a point  ·  Drag elsewhere to orbit  ·  Right-drag pans  ·  Shift-drag selects');
  return preferences.net
    ? tr('Click a surface to edit it  ·  Drag to orbit  ·  Right-drag pans')
    : tr('The control net is off: press N to edit points');
}
