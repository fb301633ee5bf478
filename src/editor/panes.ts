/** How the canvas is shared out: between the eyes, and within each between splines and equations. */
import { clamp, memoLatest } from '../base/index.ts';
import { eyeView, type Eyes, type View } from '../render/index.ts';
import { currentView } from './derived.ts';
import type { Preferences } from './preferences.ts';
import type { EditorState, Pane, ScreenPoint } from './state.ts';

type Mode = Preferences['stereo'];

/** Rows of eyes, from the top. An anaglyph has both in one place, and is picked from between them. */
const EYES: Readonly<Record<Mode, readonly (readonly View['eye'][])[]>> = {
  off: [[undefined]],
  anaglyph: [[undefined]],
  'side-by-side': [['left', 'right']],
  'cross-eyed': [['right', 'left']],
  'top-bottom': [['left'], ['right']],
};

/** Side by side, each eye sees as wide as the whole canvas did, up to this aspect: few models are wider. */
const MOST_SPREAD = 1.5;

const layOut = memoLatest((mode: Mode, split: boolean): Pane[] => {
  const parts: Pane['omits'][] = split ? ['meshes', 'splines'] : [undefined];
  return EYES[mode].flatMap((eyes, row) =>
    eyes.flatMap((eye, n) => parts.map((omits, k) => ({ row, column: n * parts.length + k, eye, omits }))),
  );
});

export const panesOf = ({ preferences, sideBySide }: EditorState): readonly Pane[] =>
  layOut(preferences.stereo, sideBySide);

export function paneCounts(state: EditorState): { columns: number; rows: number } {
  const last = panesOf(state)[panesOf(state).length - 1];
  return { columns: last.column + 1, rows: last.row + 1 };
}

/** The size of each pane on a canvas of this many CSS pixels. */
export function viewportFor(state: EditorState, width: number, height: number): EditorState['viewport'] {
  const { columns, rows } = paneCounts(state);
  const own = { width: Math.max(1, width / columns), height: Math.max(1, height / rows) };
  const eyes = EYES[state.preferences.stereo];
  const stretch = state.preferences.squeezed ? eyes[0].length / eyes.length : 1;
  const spread = eyes[0].length > 1 && stretch === 1 ? clamp(width / height || 1, 1, MOST_SPREAD) : 1;
  return { ...own, aspect: (stretch * own.width) / own.height, spread, pixelRatio: window.devicePixelRatio };
}

/** A pane's top left corner, in CSS pixels. */
export function cornerOf({ viewport }: EditorState, pane: Pane | undefined): { left: number; top: number } {
  return { left: (pane?.column ?? 0) * viewport.width, top: (pane?.row ?? 0) * viewport.height };
}

/** A place on the canvas, counted from the corner of `within`, or else of the pane that it lies in. */
export function inPane(state: EditorState, x: number, y: number, within?: Pane): ScreenPoint {
  const holds = (candidate: Pane): boolean =>
    x >= cornerOf(state, candidate).left && y >= cornerOf(state, candidate).top;
  const pane = within ?? panesOf(state).findLast(holds);
  const { left, top } = cornerOf(state, pane);
  return { x: x - left, y: y - top, pane };
}

/** They follow the camera's distance, which framing takes from the scene's size. */
export function eyesOf({ camera, preferences }: EditorState): Eyes {
  return {
    separation: (camera.distance * preferences.eyeSeparation) / 100,
    convergence: (camera.distance * preferences.convergence) / 100,
  };
}

/** What a pane shows, for picking in it. */
export function paneView(state: EditorState, pane: Pane = panesOf(state)[0]): View {
  return pane.eye ? eyeView(currentView(state), pane.eye, eyesOf(state)) : currentView(state);
}

/** All that is drawn on a canvas of this many device pixels. */
export function canvasViews(
  state: EditorState,
  centre: View,
  canvas: { width: number; height: number },
): View[] {
  const { columns, rows } = paneCounts(state);
  const [width, height] = [canvas.width / columns, canvas.height / rows];
  const mixed = state.preferences.stereo === 'anaglyph';
  return panesOf(state).flatMap(({ row, column, eye, omits }) => {
    const viewport = { x: column * width, y: (rows - 1 - row) * height, width, height };
    const view = { ...centre, omits, viewport };
    return (mixed ? (['left', 'right'] as const) : [eye]).map((side) =>
      side ? eyeView(view, side, eyesOf(state)) : view,
    );
  });
}
