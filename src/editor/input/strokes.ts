import { rayThrough, screenProjector } from '../../render/index.ts';
import { withGroupMates } from '../../scene/index.ts';
import { orbit, pan, zoom } from '../camera.ts';
import { boundsOf, shownObjects, selectedObjects, shownPosition } from '../derived.ts';
import { Drag } from '../shaping/drag.ts';
import type { Editor } from '../editor.ts';
import { zoomBounds } from '../fields/field-edits.ts';
import { paneView } from '../panes.ts';
import { pickAnyPoint, pickSurface, pointsInBox, pointUnder } from '../picking.ts';
import { pickElement } from '../polyhedra/pick-element.ts';
import {
  grabbing,
  onePoint,
  pointsAt,
  selectObjects,
  selectPoints,
  withoutPoints,
  type Combine,
} from '../selection.ts';
import type { Grip, ScreenPoint } from '../state.ts';
import { touchSurface } from '../studio/ripples.ts';

/** At a sensitivity of 1. */
const RADIANS_PER_PIXEL = 0.006;

/** In CSS pixels. */
const SNAP_REACH = 12;

export interface Sample extends ScreenPoint {
  readonly shift: boolean;
  /** Ctrl or ⌘. */
  readonly mod: boolean;
}

/** What one press does. A press that never moves is a click, and gets neither `move` nor `end`. */
export interface Stroke {
  move(to: Sample, from: Sample): void;
  end?(): void;
  cancel?(): void;
  click?(at: Sample): void;
}

/** Selects the object under the pointer with its group. On empty space it deselects the points, then the objects. */
export function clickSurface(editor: Editor, at: Sample): void {
  const { state } = editor;
  const [hit, line] = [pickSurface(state, at), at.shift ? undefined : pickElement(state, at)];
  editor.set({ solidLine: line ?? 0 });
  if (line !== undefined && (!hit || state.selection.objects.has(hit.object.id))) return;
  if (!hit) {
    if (!at.shift)
      editor.set({ selection: state.selection.active ? withoutPoints(state.selection) : selectObjects([]) });
    return;
  }
  touchSurface(editor, hit);
  const clicked = withGroupMates(
    state.scene,
    state.scene.objects.filter(({ id }) => id === hit.object.id),
  );
  const selected = state.selection.objects.has(hit.object.id);
  const others = selectedObjects(state).filter((object) => !clicked.includes(object));
  // A shift-click that narrowly misses a point must not throw away the points that were gathered.
  if (at.shift && selected && state.selection.active) return;
  editor.set({ selection: selectObjects(!at.shift ? clicked : selected ? others : [...others, ...clicked]) });
}

export function orbitStroke(editor: Editor): Stroke {
  return {
    move(to, from) {
      const { camera, preferences } = editor.state;
      const rate = RADIANS_PER_PIXEL * preferences.sensitivity;
      editor.set({ camera: orbit(camera, (from.x - to.x) * rate, (to.y - from.y) * rate) });
    },
  };
}

export const panStroke = (editor: Editor): Stroke => ({
  move: (to, from) => editor.set({ camera: pan(editor.state, to.x - from.x, to.y - from.y) }),
});

export function rollStroke(editor: Editor): Stroke {
  return {
    move(to, from) {
      const { camera, viewport } = editor.state;
      const angle = ({ x, y }: ScreenPoint): number =>
        Math.atan2(y - viewport.height / 2, x - viewport.width / 2);
      editor.set({ camera: { ...camera, roll: camera.roll + angle(to) - angle(from) } });
    },
  };
}

/** Zooms toward the surface under the pointer, or where there is none, toward the plane of the target. */
export function zoomAt(editor: Editor, at: ScreenPoint, factor: number): void {
  const { state } = editor;
  editor.set({ camera: zoom(state.camera, factor, pointUnder(state, at), boundsOf(shownObjects(state))) });
}

export function boxStroke(editor: Editor, start: Sample, how: Combine): Stroke {
  const close = (): void => editor.set({ marquee: null, boxTool: null });
  let opened = false;
  return {
    move(to) {
      // Escape closes the marquee while the button is still down.
      if (!opened || editor.state.marquee) editor.set({ marquee: [start, to] });
      opened = true;
    },
    end() {
      const { state } = editor;
      if (state.marquee && state.boxTool === 'bounds') zoomBounds(editor, ...state.marquee);
      else if (state.marquee)
        editor.set({ selection: selectPoints(state, pointsInBox(state, ...state.marquee), how, null) });
      close();
    },
    cancel: close,
  };
}

/** A press on a point selects it at once, and moving drags the selection. */
export function gripStroke(editor: Editor, grip: Grip, start: Sample): Stroke {
  const select = (
    ...choice: Parameters<typeof selectPoints> extends [unknown, ...infer Rest] ? Rest : never
  ): void => editor.set({ selection: selectPoints(editor.state, ...choice) });
  const under = grip.point && { point: grip.point, ...pointsAt(editor.state, grip.point) };
  if (under) editor.set({ selection: grabbing(editor.state, under.point, start.shift ? 'add' : 'replace') });

  // The point keeps its offset from the pointer, so that it does not jump when it is grabbed off centre.
  const { active } = editor.state.selection;
  const grabbed = shownPosition(editor.state, active);
  const [x, y] = grabbed
    ? screenProjector(paneView(editor.state, start.pane))(...grabbed)
    : [start.x, start.y];
  let drag: Drag | undefined;
  return {
    move(to) {
      if (!active || !grabbed || (!drag && editor.state.selection.active !== active)) return;
      drag ??= new Drag(editor, active, grabbed, grip.lock ?? editor.state.lock);
      const [{ state }, held] = [editor, drag];
      const at = { ...to, x: to.x + x - start.x, y: to.y + y - start.y };
      const onto = state.preferences.snapToPoints
        ? pickAnyPoint(state, at, SNAP_REACH, (point) => !held.moves(point))
        : undefined;
      drag.follow(rayThrough(paneView(state, start.pane), at.x, at.y), to.mod, onto);
    },
    end: () => drag?.finish(),
    cancel: () => drag?.cancel(),
    click() {
      if (!under?.selected) return;
      if (start.shift) select(under.points, 'remove');
      else select(onePoint(under.selected), 'replace');
    },
  };
}
