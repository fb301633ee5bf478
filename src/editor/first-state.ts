import { tr } from '../language/index.ts';
import { EMPTY_HISTORY, EMPTY_SCENE } from '../scene/index.ts';
import { NO_ANALYSIS } from './inspection/settings.ts';
import { HOME_CAMERA } from './camera.ts';
import type { Preferences } from './preferences.ts';
import { selectObjects } from './selection.ts';
import type { EditorState } from './state.ts';

/** What starts afresh with each scene. */
export const FRESH = {
  history: EMPTY_HISTORY,
  tolerance: null,
  isolated: null,
  lock: 'view',
  transform: null,
  softRadius: null,
  tool: null,
  probe: null,
  knot: null,
  drawing: { points: [], cursor: null, axis: null, at: 0, degree: 3, closed: false, through: false },
  time: 0,
  playing: false,
  wobble: null,
  ripples: [],
  blob: 0,
  light: 0,
  showsLights: false,
  analysis: NO_ANALYSIS,
  measures: null,
  seams: null,
  closures: new Map(),
  polyhedra: new Map(),
  solidLine: 0,
  checksPaused: false,
  compared: null,
  deviation: null,
  sideBySide: false,
  camera: HOME_CAMERA,
} satisfies Partial<EditorState>;

export const firstState = (preferences: Preferences): EditorState => ({
  ...FRESH,
  started: false,
  opened: 0,
  scene: EMPTY_SCENE,
  title: tr('Untitled'),
  selection: selectObjects([]),
  hover: null,
  drag: null,
  cut: 'u',
  preview: null,
  boxTool: null,
  marquee: null,
  meshes: new Map(),
  bitmaps: new Map(),
  stepDown: 0,
  viewport: { width: 1, height: 1, aspect: 1, spread: 1, pixelRatio: 1 },
  fullScreen: false,
  flying: false,
  turntable: false,
  headset: null,
  inSession: false,
  link: null,
  preferences,
  graphics: 'ready',
  lastFrame: null,
  job: null,
  autosave: 'none',
});
