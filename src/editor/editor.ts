import { InputError, messageOf } from '../base/index.ts';
import { tr } from '../language/index.ts';
import {
  applyEdits,
  extend,
  record,
  stillFit,
  travel,
  type Edit,
  type History,
  type Scene,
} from '../scene/index.ts';
import { FieldWork } from './fields/field-work.ts';
import { firstState } from './first-state.ts';
import { LiveLink } from './link/live-link.ts';
import { SolidWork } from './modelling/solid-work.ts';
import { Workbench } from './modelling/workbench.ts';
import { PolyhedronWork } from './polyhedra/polyhedron-work.ts';
import { DEFAULT_PREFERENCES, loadPreferences, storePreferences, type Preferences } from './preferences.ts';
import { pruned } from './selection.ts';
import type { Embedding } from './sharing/addresses.ts';
import { Sharing } from './sharing/sharing.ts';
import type { Shell } from './shell.ts';
import type { EditorState } from './state.ts';
import { Autosave } from './storage/autosave.ts';
import { Documents } from './storage/documents.ts';
import type { FileTasks } from './storage/file-worker.ts';
import { ImageWork } from './studio/images.ts';
import { Jobs } from './workers/jobs.ts';
import { Pool } from './workers/pool.ts';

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
  /** Whether it is cancelled, and not committed, when something else interrupts it. */
  readonly tentative?: boolean;
  readonly onEnd?: (committed: boolean) => void;
}

/** Runs once per frame with the seconds since the one before, for as long as it returns true. */
export type Ticker = (seconds: number) => boolean;

/** A gesture that has changed nothing so far may have plans for any object. */
const anyEdits = ({ objects }: Scene): Edit[] => objects.map(({ id }) => ({ op: 'set', id, values: {} }));

/** What made a change: the person here, playback, or another device. */
export type Cause = 'user' | 'clock' | 'link';

type Listener = (before: EditorState, cause: Cause) => void;

/** Holds the state, and is the only way to change it. */
export class Editor {
  state: EditorState;
  readonly shell: Shell;
  /** Set in a page that another embeds. It then neither reads nor writes what the browser has stored. */
  readonly embedding?: Embedding;
  readonly autosave: Autosave;
  readonly documents = new Documents(this);
  readonly sharing: Sharing;
  readonly files = new Pool<FileTasks>(
    () => new Worker(new URL('./storage/file-worker.ts', import.meta.url), { type: 'module' }),
    1,
  );
  readonly jobs = new Jobs(this);
  readonly fields = new FieldWork(this);
  readonly workbench = new Workbench(this);
  readonly solids = new SolidWork(this);
  readonly polyhedra = new PolyhedronWork(this);
  readonly images = new ImageWork(this);
  readonly link = new LiveLink(this);
  /** The latest gesture, undo or redo. A gesture that continues another keeps its serial number. */
  latestStep: { readonly serial: number; readonly label: string; readonly travel?: keyof History } = {
    serial: 0,
    label: '',
  };
  readonly tickers = new Set<Ticker>();
  private readonly listeners = new Set<Listener>();
  private open?: { gesture: Gesture; base: Scene; inverse: readonly Edit[]; tentative: boolean };

  constructor(shell: Shell, embedding?: Embedding) {
    this.shell = shell;
    this.embedding = embedding;
    this.state = firstState(embedding ? { ...DEFAULT_PREFERENCES, net: embedding.net } : loadPreferences());
    this.autosave = new Autosave(this);
    this.sharing = new Sharing(this);
  }

  get gesture(): Gesture | undefined {
    return this.open?.gesture;
  }

  /** The scene without the gesture that is under way. */
  get committedScene(): Scene {
    return this.open?.base ?? this.state.scene;
  }

  /** Listeners run at once on every change, so they only take note. Work waits for the frame. Returns a way to stop. */
  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  set(changes: Partial<EditorState>, cause: Cause = 'user'): void {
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
    for (const listener of this.listeners) listener(before, cause);
  }

  prefer(changes: Partial<Preferences>): void {
    this.set({ preferences: { ...this.state.preferences, ...changes } });
    if (!this.embedding) storePreferences(this.state.preferences);
  }

  /** Ends the gesture that is under way, for something else to start. */
  interrupt(): void {
    const { preview } = this.state;
    this.open?.gesture[this.open.tentative ? 'cancel' : 'commit']();
    if (preview)
      this.shell.notify({
        kind: 'info',
        text: tr('{0} was cancelled, since it had not been accepted.', preview.tool.label),
      });
  }

  /** Brings what the workers derive from the scene up to date. Once per frame. */
  derive(): void {
    this.fields.update();
    this.solids.update();
    this.polyhedra.update();
    this.images.update();
  }

  begin(label: string, { continues = false, tentative = false, onEnd }: GestureOptions = {}): Gesture {
    this.interrupt();
    const { serial, label: latest } = this.latestStep;
    this.latestStep = { serial: continues && latest === label ? serial : serial + 1, label };
    const end = (commit: boolean): void => {
      if (this.gesture !== gesture) return;
      const { base, inverse } = open;
      this.open = undefined;
      if (commit && inverse.length > 0)
        this.set({ history: (continues ? extend : record)(this.state.history, label, inverse) });
      else this.set({ scene: base });
      onEnd?.(commit);
    };
    const gesture: Gesture = {
      update: (edits) => {
        if (this.gesture !== gesture) return;
        const result = applyEdits(open.base, edits);
        open.inverse = result.inverse;
        this.set({ scene: result.scene });
      },
      commit: () => end(true),
      cancel: () => end(false),
    };
    const open: Editor['open'] & object = { gesture, base: this.state.scene, inverse: [], tentative };
    this.open = open;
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
    const step = this.state.history[way];
    if (this.gesture) this.gesture.cancel();
    else if (step) {
      this.latestStep = { serial: this.latestStep.serial + 1, label: step.label, travel: way };
      this.set(travel(this.state.scene, this.state.history, way));
    }
  }

  /**
   * Shows a scene that another device has changed. It holds the gesture that is under way here, which goes on unless
   * its objects have changed under it. `historyFor` gets the scenes before and after, without that gesture.
   */
  receive(scene: Scene, historyFor: (before: Scene, after: Scene) => History): void {
    const { open, committedScene: before } = this;
    const goesOn =
      open && stillFit(open.inverse.length > 0 ? open.inverse : anyEdits(before), this.state.scene, scene);
    if (goesOn) open.base = applyEdits(scene, open.inverse).scene;
    else open?.gesture.cancel();
    this.set({ scene, history: historyFor(before, goesOn ? open.base : scene) }, 'link');
  }

  warn(warnings: readonly string[]): void {
    for (const text of warnings) this.shell.notify({ kind: 'warning', text });
  }

  report(error: unknown): void {
    if (!(error instanceof InputError)) console.error(error);
    this.shell.notify({ kind: 'error', text: messageOf(error) });
  }
}
