import { diagonalOf, scale, type Vec3 } from '../../base/index.ts';
import { fly, lookAround } from '../camera.ts';
import { boundsOf, shownObjects } from '../derived.ts';
import type { Editor } from '../editor.ts';

/** By position, so that they lie together on every layout. Right, up and back. */
const MOVES: Readonly<Partial<Record<string, Vec3>>> = {
  KeyW: [0, 0, -1],
  KeyS: [0, 0, 1],
  KeyA: [-1, 0, 0],
  KeyD: [1, 0, 0],
  KeyR: [0, 1, 0],
  KeyF: [0, -1, 0],
};
const LOOKS: Readonly<Partial<Record<string, Vec3>>> = {
  ArrowLeft: [1, 0, 0],
  ArrowRight: [-1, 0, 0],
  ArrowUp: [0, -1, 0],
  ArrowDown: [0, 1, 0],
};

const DIAGONALS_PER_SECOND = 0.45;
const HURRY = 3;
const RADIANS_PER_PIXEL = 0.0018;
const RADIANS_PER_SECOND = 1.2;

/** A notch of the wheel changes the pace by this factor. */
const PACE_STEP = 1.25;

/** Moves the camera along its own right, up and back, at full speed for a `way` of unit length. */
export function flyFor(editor: Editor, way: Vec3, seconds: number): void {
  const { state } = editor;
  const size = diagonalOf(boundsOf(shownObjects(state))) || state.camera.distance;
  editor.set({ camera: fly(state, scale(way, DIAGONALS_PER_SECOND * size * seconds)) });
}

/** First-person flight, while `flying` is set. Where the pointer cannot be locked, a drag looks around. */
export function listenToFlight(editor: Editor, canvas: HTMLCanvasElement): void {
  const held = new Set<string>();
  let [pace, hurry] = [1, false];
  const locked = (): boolean => document.pointerLockElement === canvas;
  const land = (): void => editor.set({ flying: false });
  const sum = (table: typeof MOVES): Vec3 => {
    const total = (axis: number): number =>
      [...held].reduce((all, code) => all + (table[code]?.[axis] ?? 0), 0);
    return [total(0), total(1), total(2)];
  };
  const step = (seconds: number): boolean => {
    const [yaw, pitch] = scale(sum(LOOKS), RADIANS_PER_SECOND * seconds);
    editor.set({ camera: lookAround(editor.state, yaw, pitch) });
    flyFor(editor, sum(MOVES), seconds * pace * (hurry ? HURRY : 1));
    return held.size > 0;
  };

  editor.subscribe((before) => {
    if (editor.state.flying === before.flying) return;
    held.clear();
    if (editor.state.flying) {
      canvas.focus({ preventScroll: true });
      // Older browsers return nothing, and phones have no such function.
      void Promise.resolve()
        .then(() => canvas.requestPointerLock())
        .catch(() => undefined);
    } else if (locked()) document.exitPointerLock();
  });
  document.addEventListener('pointerlockchange', () => {
    if (!locked()) land();
    else if (!editor.state.flying) document.exitPointerLock();
  });
  canvas.addEventListener('blur', () => editor.state.flying && land());

  canvas.addEventListener('keydown', (event) => {
    hurry = event.shiftKey;
    if (!editor.state.flying || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'Escape') land();
    else if (MOVES[event.code] ?? LOOKS[event.code]) {
      held.add(event.code);
      editor.tickers.add(step);
      editor.set({});
    } else return;
    event.preventDefault();
  });
  canvas.addEventListener('keyup', (event) => {
    hurry = event.shiftKey;
    held.delete(event.code);
  });
  canvas.addEventListener('pointermove', ({ movementX, movementY, buttons }) => {
    if (!editor.state.flying || (!locked() && buttons === 0)) return;
    const rate = RADIANS_PER_PIXEL * editor.state.preferences.sensitivity;
    editor.set({ camera: lookAround(editor.state, -movementX * rate, movementY * rate) });
  });
  canvas.addEventListener(
    'wheel',
    ({ deltaY }) => {
      if (editor.state.flying) pace *= PACE_STEP ** -Math.sign(deltaY);
    },
    { passive: true },
  );
}
