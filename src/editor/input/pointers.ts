import { addBlob, selectedBlobs } from '../blobs/blob-edits.ts';
import { pan } from '../camera.ts';
import type { Editor } from '../editor.ts';
import { handleAt } from '../handles.ts';
import { inPane } from '../panes.ts';
import { pickGrip, pickSurface, pointUnder } from '../picking.ts';
import { gizmoOf } from '../shaping/gizmo.ts';
import type { Grip, Selection } from '../state.ts';
import { grabsPoints, hoverWithTool, toolStroke } from './pointer-tools.ts';
import {
  boxStroke,
  clickSurface,
  gripStroke,
  orbitStroke,
  panStroke,
  rollStroke,
  zoomAt,
  type Sample,
  type Stroke,
} from './strokes.ts';
import { gizmoStroke, handleStroke } from './transform-strokes.ts';

/** In CSS pixels: how far a pointer reaches for a handle, and how far it may stray in a click. */
const FINE = { reach: 10, slop: 2 };
const COARSE = { reach: 22, slop: 7 };

const LONG_PRESS_MS = 550;

/** At a sensitivity of 1. A notch of a wheel is about 100 pixels. */
const ZOOM_PER_PIXEL = 0.0015;
const PIXELS_PER_DELTA_MODE = [1, 33, 400];

/** A pinch on a trackpad arrives as a wheel with Ctrl held, in much smaller steps. */
const PINCH_GAIN = 5;

interface Press {
  readonly pointerId: number;
  readonly stroke: Stroke;
  readonly start: Sample;
  readonly slop: number;
  last: Sample;
  moved: boolean;
  /** The event's own time, which a busy page does not delay. */
  readonly began: number;
  /** Whether holding it has opened the context menu. */
  held: boolean;
}

const sameGrip = (a: Grip | null, b: Grip | null): boolean =>
  a?.lock === b?.lock && a?.point?.id === b?.point?.id && a?.point?.index === b?.point?.index;

/** Turns the mouse, pens and fingers on the canvas into strokes. */
export function listenToPointers(editor: Editor, canvas: HTMLCanvasElement): void {
  const fingers = new Map<number, Sample>();
  let press: Press | undefined;
  let longPress: number | undefined;
  // Asking for the canvas's place on every move would make the browser lay the page out each time.
  let origin = canvas.getBoundingClientRect();

  /** A press keeps to the pane in which it began, and a second finger to that of the first. */
  const sampleOf = (event: MouseEvent): Sample => ({
    ...inPane(
      editor.state,
      event.clientX - origin.left,
      event.clientY - origin.top,
      (press?.start ?? fingers.values().next().value)?.pane,
    ),
    shift: event.shiftKey,
    mod: event.ctrlKey || event.metaKey,
  });

  /** Flight and a headset read the canvas's events in their own ways. */
  const elsewhere = (): boolean => editor.state.flying || editor.state.headset !== null;

  function strokeOfGrip(grip: Grip, at: Sample): Stroke {
    const handle = handleAt(editor.state, grip.point);
    return handle ? handleStroke(editor, handle, at) : gripStroke(editor, grip, at);
  }

  function openMenu(at: Sample, grip: Grip | null): void {
    const hit = pickSurface(editor.state, at);
    if (grip) strokeOfGrip(grip, at);
    else if (hit && !editor.state.selection.objects.has(hit.object.id)) clickSurface(editor, at);
    editor.shell.openContextMenu(at);
  }

  function strokeFor(event: PointerEvent, at: Sample, grip: Grip | null): Stroke {
    if (event.button === 2)
      return { ...(event.altKey ? rollStroke : panStroke)(editor), click: () => openMenu(at, grip) };
    if (event.button === 1) return panStroke(editor);
    if (event.altKey) return (at.shift ? panStroke : orbitStroke)(editor);
    if (editor.state.boxTool) return boxStroke(editor, at, at.mod ? 'remove' : at.shift ? 'add' : 'replace');
    const gizmo = grip?.lock && gizmoOf(editor.state);
    if (gizmo && (gizmo.transform !== 'move' || !editor.state.selection.active))
      return gizmoStroke(editor, gizmo, grip.lock, at);
    if (grip) return strokeOfGrip(grip, at);
    const own = at.shift && grabsPoints(editor.state) ? undefined : toolStroke(editor, at);
    if (own) return own;
    const stroke =
      at.shift || at.mod ? boxStroke(editor, at, at.mod ? 'remove' : 'add') : orbitStroke(editor);
    return { ...stroke, click: () => clickSurface(editor, at) };
  }

  /** A slow frame can make the timer fire before a move or a lift that was already made, so the menu gives way. */
  function dropMenu(): void {
    clearTimeout(longPress);
    if (!press?.held) return;
    press.held = false;
    editor.shell.closeMenu();
  }

  function release(how: 'end' | 'cancel'): void {
    clearTimeout(longPress);
    const ended = press;
    press = undefined;
    if (ended?.moved) ended.stroke[how]?.();
    else if (how === 'end' && !ended?.held) ended?.stroke.click?.(ended.start);
  }

  function pinch(id: number, to: Sample): void {
    const from = fingers.get(id);
    const other = [...fingers].find(([otherId]) => otherId !== id)?.[1];
    if (!from || !other) return;
    const spread = (finger: Sample): number =>
      Math.max(1, Math.hypot(finger.x - other.x, finger.y - other.y));
    editor.set({ camera: pan(editor.state, (to.x - from.x) / 2, (to.y - from.y) / 2) });
    zoomAt(editor, { ...to, x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 }, spread(from) / spread(to));
  }

  function hover(at: Sample | null): void {
    const { state } = editor;
    const grip = at && !state.boxTool && grabsPoints(state) ? pickGrip(state, at, FINE.reach) : null;
    if (!sameGrip(grip, state.hover)) editor.set({ hover: grip });
    if (state.tool && !press) hoverWithTool(editor, at);
  }

  canvas.addEventListener('pointerdown', (event) => {
    if (elsewhere()) return;
    origin = canvas.getBoundingClientRect();
    const at = sampleOf(event);
    const touch = event.pointerType === 'touch';
    // A palm that rests on the screen must not disturb a pen or the mouse.
    if (press && !fingers.has(press.pointerId)) return;
    if (touch) fingers.set(event.pointerId, at);
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    canvas.focus({ preventScroll: true });
    release('cancel');
    if (touch && fingers.size > 1) return;

    const { reach, slop } = touch ? COARSE : FINE;
    const grip = grabsPoints(editor.state) ? pickGrip(editor.state, at, reach) : null;
    press = {
      pointerId: event.pointerId,
      stroke: strokeFor(event, at, grip),
      start: at,
      last: at,
      moved: false,
      began: event.timeStamp,
      held: false,
      slop,
    };
    if (!touch) return;
    longPress = window.setTimeout(() => {
      if (press) press.held = true;
      openMenu(at, grip);
    }, LONG_PRESS_MS);
  });

  canvas.addEventListener('pointermove', (event) => {
    if (elsewhere()) return;
    const at = sampleOf(event);
    if (press?.pointerId === event.pointerId) {
      press.moved ||= Math.hypot(at.x - press.start.x, at.y - press.start.y) > press.slop;
      if (press.moved) {
        dropMenu();
        press.stroke.move(at, press.last);
        press.last = at;
      }
    } else if (fingers.size === 2) pinch(event.pointerId, at);
    else if (!press && event.pointerType !== 'touch') hover(at);
    if (fingers.has(event.pointerId)) fingers.set(event.pointerId, at);
  });

  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
    canvas.addEventListener(type, ({ pointerId, timeStamp }) => {
      fingers.delete(pointerId);
      if (press?.pointerId !== pointerId) return;
      if (timeStamp - press.began < LONG_PRESS_MS) dropMenu();
      release(type === 'pointercancel' ? 'cancel' : 'end');
    });
  }
  // The first click of two on empty space deselects, so the blobs are remembered from before it.
  let blobsBefore: Selection | undefined;
  canvas.addEventListener('mousedown', ({ detail }) => {
    if (detail === 1) blobsBefore = selectedBlobs(editor.state) && editor.state.selection;
  });
  canvas.addEventListener('dblclick', (event) => {
    if (!blobsBefore || elsewhere() || !grabsPoints(editor.state)) return;
    editor.set({ selection: blobsBefore });
    if (!pickGrip(editor.state, sampleOf(event), FINE.reach))
      addBlob(editor, 'sphere', pointUnder(editor.state, sampleOf(event)));
  });
  canvas.addEventListener('pointerenter', () => (origin = canvas.getBoundingClientRect()));
  canvas.addEventListener('pointerleave', () => hover(null));
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  canvas.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      if (elsewhere()) return;
      origin = canvas.getBoundingClientRect();
      const gain = event.ctrlKey && Math.abs(event.deltaY) < 50 ? PINCH_GAIN : 1;
      const pixels = event.deltaY * PIXELS_PER_DELTA_MODE[event.deltaMode] * gain;
      zoomAt(
        editor,
        sampleOf(event),
        Math.exp(pixels * ZOOM_PER_PIXEL * editor.state.preferences.sensitivity),
      );
    },
    { passive: false },
  );

  // A lock that is chosen in the middle of a drag takes hold at once, not at the next move.
  editor.subscribe((before) => {
    const { drag } = editor.state;
    if (press && drag && before.drag && drag.lock !== before.drag.lock)
      press.stroke.move(press.last, press.last);
  });
}
