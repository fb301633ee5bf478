import { InputError, messageOf } from '../base/index.ts';
import {
  applyEdits,
  EMPTY_HISTORY,
  EMPTY_SCENE,
  extend,
  record,
  travel,
  type Edit,
  type History,
  type Scene,
} from '../scene/index.ts';
import { HOME_CAMERA } from './camera.ts';
import { FieldWork } from './equations/field-work.ts';
import { loadPreferences, storePreferences, type Preferences } from './preferences.ts';
import { pruned, selectObjects } from './selection.ts';
import type { Shell } from './shell.ts';
import type { EditorState } from './state.ts';
import { Documents } from './storage/documents.ts';
import { Jobs } from './workers/jobs.ts';

/** One undo step in the making. Once it has ended, for whatever reason, its methods do nothing. */
export interface Gesture {
  /** Shows the scene as it was at the start, with these edits. */
  update(edits: readonly Edit[]): void;
  commit(): void;
  cancel(): void;
}

interface GestureOptions {
  /** Joins the latest undo step, if that has the same label. */
  readonly continues?: boolean;
  readonly onEnd?: (committed: boolean) => void;
}

/** Runs once per frame with the seconds since the one before, for as long as it returns true. */
export type Ticker = (seconds: number) => boolean;

/** Holds the state, and is the only way to change it. */
export class Editor {
  state: EditorState = {
    started: false,
    scene: EMPTY_SCENE,
    history: EMPTY_HISTORY,
    title: 'Untitled',
    tolerance: null,
    selection: selectObjects([]),
    isolated: null,
    hover: null,
    lock: 'view',
    drag: null,
    boxTool: null,
    marquee: null,
    time: 0,
    playing: false,
    wobble: null,
    meshes: new Map(),
    compared: null,
    deviation: null,
    sideBySide: false,
    camera: HOME_CAMERA,
    viewport: { width: 1, height: 1, pixelRatio: 1 },
    preferences: loadPreferences(),
    graphics: 'ready',
    lastFrame: null,
    job: null,
    autosave: 'none',
  };
  readonly shell: Shell;
  readonly documents: Documents;
  readonly jobs = new Jobs(this);
  readonly fields = new FieldWork(this);
  readonly tickers = new Set<Ticker>();
  private readonly listeners: ((before: EditorState) => void)[] = [];
  private open?: { gesture: Gesture; base: Scene };

  constructor(shell: Shell) {
    this.shell = shell;
    this.documents = new Documents(this);
  }

  get gesture(): Gesture | undefined {
    return this.open?.gesture;
  }

  /** The scene without the gesture that is under way. */
  get committedScene(): Scene {
    return this.open?.base ?? this.state.scene;
  }

  /** Listeners run at once on every change, so they only take note. Work waits for the frame. */
  subscribe(listener: (before: EditorState) => void): void {
    this.listeners.push(listener);
  }

  set(changes: Partial<EditorState>): void {
    const before = this.state;
    let state = { ...before, ...changes };
    if ('history' in changes || 'isolated' in changes || 'preferences' in changes) {
      const { isolated, scene } = state;
      if (isolated && !scene.objects.some(({ id }) => isolated.has(id))) state = { ...state, isolated: null };
      state = {
        ...state,
        selection: pruned(state),
        hover: null,
        time: Math.min(state.time, scene.timeline.duration),
      };
    }
    this.state = state;
    for (const listener of this.listeners) listener(before);
  }

  prefer(changes: Partial<Preferences>): void {
    this.set({ preferences: { ...this.state.preferences, ...changes } });
    storePreferences(this.state.preferences);
  }

  /** A gesture that is still under way is committed first. */
  begin(label: string, { continues = false, onEnd }: GestureOptions = {}): Gesture {
    this.gesture?.commit();
    const base = this.state.scene;
    let inverse: readonly Edit[] = [];
    const end = (commit: boolean): void => {
      if (this.gesture !== gesture) return;
      this.open = undefined;
      if (commit && inverse.length > 0)
        this.set({ history: (continues ? extend : record)(this.state.history, label, inverse) });
      else this.set({ scene: base });
      onEnd?.(commit);
    };
    const gesture: Gesture = {
      update: (edits) => {
        if (this.gesture !== gesture) return;
        const result = applyEdits(base, edits);
        inverse = result.inverse;
        this.set({ scene: result.scene });
      },
      commit: () => end(true),
      cancel: () => end(false),
    };
    this.open = { gesture, base };
    return gesture;
  }

  /** One undo step, at once. */
  edit(label: string, edits: readonly Edit[], options?: GestureOptions): void {
    const gesture = this.begin(label, options);
    gesture.update(edits);
    gesture.commit();
  }

  /** In the middle of a gesture, undo takes back that gesture. */
  travel(way: keyof History): void {
    if (this.gesture) this.gesture.cancel();
    else this.set(travel(this.state.scene, this.state.history, way));
  }

  report(error: unknown): void {
    if (!(error instanceof InputError)) console.error(error);
    this.shell.notify({ kind: 'error', text: messageOf(error) });
  }
}
