import { sameItems } from '../base/index.ts';
import { REST_MS } from '../render/index.ts';
import { advancedClock } from '../scene/index.ts';
import { composePicture, pictureInputs } from './compose-picture.ts';
import { currentView } from './derived.ts';
import type { Editor } from './editor.ts';
import { Graphics } from './graphics.ts';
import { Pace } from './pace.ts';
import { canvasViews, paneCounts, panesOf, viewportFor } from './panes.ts';
import type { EditorState } from './state.ts';

/** After a longer pause, as in a hidden tab, the clock goes on from where it stood. */
const LONGEST_STEP_SECONDS = 1;

/** A camera that has stood still for this long counts as resting. */
const CAMERA_REST_MS = 400;

/**
 * The canvas and its frames. A frame is asked for when the state changes, and drawn only if the picture did.
 * While a headset is on, its session calls `advance` and draws, and the frames here only update the page.
 */
export class Stage {
  readonly canvas: HTMLCanvasElement;
  readonly graphics: Graphics;
  private readonly editor: Editor;
  private readonly watchers: ((state: EditorState) => void)[] = [];
  private readonly reporters: ((state: EditorState) => void)[] = [];
  private drawn: unknown[] = [];
  private measuredFor: unknown[] = [];
  private requested = false;
  private inFrame = false;
  private lastTick?: number;
  private readonly pace = new Pace('screen');
  private camera = { shown: {}, changed: -Infinity, moving: false };
  private restTimer?: number;
  private refineTimer?: number;
  private readonly awaitingFrame: (() => void)[] = [];

  constructor(editor: Editor, canvas: HTMLCanvasElement) {
    this.editor = editor;
    this.canvas = canvas;
    this.graphics = new Graphics(editor, canvas);
    editor.subscribe(() => {
      if (!sameItems(this.measuredFor, this.layoutInputs())) this.measure();
      this.request();
    });
    this.measure();
    new ResizeObserver(() => this.flush()).observe(canvas);
    window.addEventListener('resize', () => this.flush());
  }

  /** Calls `show` in each frame in which one of the values from `inputs` has changed. What reads `lastFrame` must come `afterDrawing`. */
  watch(
    inputs: (state: EditorState) => unknown[],
    show: (state: EditorState) => void,
    { afterDrawing = false } = {},
  ): void {
    let shown: unknown[] | undefined;
    (afterDrawing ? this.reporters : this.watchers).push((state) => {
      const values = inputs(state);
      if (shown && sameItems(values, shown)) return;
      shown = values;
      show(state);
    });
    this.request();
  }

  /** Brings the canvas and the page up to date now, without moving the clock. */
  flush(): void {
    this.layOut();
    this.update();
  }

  /** Brings the panels up to date, and then measures the canvas, whose size they decide. */
  layOut(): void {
    for (const watcher of this.watchers) watcher(this.editor.state);
    this.measure();
  }

  /** Moves the clock and the tickers on to `now`, and returns the seconds that have passed for them. */
  advance(now: number): number {
    const { editor } = this;
    const seconds = Math.min(LONGEST_STEP_SECONDS, Math.max(0, now - (this.lastTick ?? now)) / 1000);
    const { scene, playing } = editor.state;
    if (playing) editor.set(advancedClock(editor.state, scene.timeline, seconds), 'clock');
    for (const ticker of editor.tickers) if (!ticker(seconds)) editor.tickers.delete(ticker);
    this.lastTick = this.running || this.lent ? now : undefined;
    for (const resolve of this.awaitingFrame.splice(0)) resolve();
    return seconds;
  }

  /** Like `flush`, with exact views finished. In a headset it waits for the session's next frame. */
  async shown(): Promise<void> {
    if (this.lent) await new Promise<void>((resolve) => this.awaitingFrame.push(resolve));
    this.camera.moving = false;
    this.flush();
    // During playback they never are.
    while (!this.editor.state.playing && this.refine(false))
      await new Promise((resolve) => setTimeout(resolve));
  }

  private get lent(): boolean {
    return this.editor.state.headset !== null;
  }

  private get running(): boolean {
    return this.editor.state.playing || this.editor.tickers.size > 0;
  }

  private layoutInputs(): unknown[] {
    const { state } = this.editor;
    return [panesOf(state), state.preferences.squeezed, state.headset];
  }

  private measure(): void {
    const { canvas, editor } = this;
    this.measuredFor = this.layoutInputs();
    if (this.lent) {
      this.drawn = [];
      return;
    }
    const box = canvas.getBoundingClientRect();
    const viewport = viewportFor(editor.state, box.width, box.height);
    const { columns, rows } = paneCounts(editor.state);
    const width = columns * Math.round(viewport.width * viewport.pixelRatio);
    const height = rows * Math.round(viewport.height * viewport.pixelRatio);
    // Cardboard leaves the canvas at a size of its own.
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
      this.drawn = [];
    }
    if (!sameItems(Object.values(viewport), Object.values(editor.state.viewport))) editor.set({ viewport });
  }

  private request(): void {
    if (this.requested || this.inFrame) return;
    this.requested = true;
    requestAnimationFrame((now) => this.frame(now));
  }

  private frame(now: number): void {
    this.requested = false;
    this.inFrame = true;
    try {
      if (!this.lent) this.advance(now);
      this.update();
    } finally {
      this.inFrame = false;
    }
    if (this.running && !this.lent) this.request();
  }

  /** Whether one frame follows another right now. When that ends, the full look is drawn again. */
  private isMoving(now: number): boolean {
    const { camera, playing, drag } = this.editor.state;
    if (camera !== this.camera.shown) {
      this.camera = { shown: camera, changed: now, moving: now - this.camera.changed < CAMERA_REST_MS };
      clearTimeout(this.restTimer);
      this.restTimer = window.setTimeout(() => {
        this.camera.moving = false;
        if (this.editor.state.stepDown > 0) this.request();
      }, CAMERA_REST_MS);
    }
    return playing || drag !== null || this.camera.moving;
  }

  /** Works a little on the exact views. Returns whether there is more to do. */
  private refine(patient: boolean): boolean {
    const { renderer } = this.graphics;
    if (this.lent || !renderer?.unfinished) return false;
    if (renderer.refine(patient)) {
      this.drawn = [undefined];
      this.flush();
    }
    return renderer.unfinished;
  }

  private refineSoon(delay: number): void {
    this.refineTimer ??= window.setTimeout(() => {
      this.refineTimer = undefined;
      if (this.refine(true)) this.refineSoon(this.running ? REST_MS : 0);
    }, delay);
  }

  /** The panels come before the picture: without a GPU, drawing takes every core from the moment that it starts. */
  private update(): void {
    const { editor } = this;
    const moving = !this.lent && this.isMoving(performance.now()) && editor.state.preferences.stepsDown;
    if (!this.lent) {
      const stepDown = moving ? this.pace.steps : 0;
      if (stepDown !== editor.state.stepDown) editor.set({ stepDown });
      editor.derive();
    }
    for (const watcher of this.watchers) watcher(editor.state);
    if (!this.lent) this.draw(moving);
    for (const reporter of this.reporters) reporter(editor.state);
  }

  private draw(moving: boolean): void {
    const start = performance.now();
    const { state } = this.editor;
    const { renderer } = this.graphics;
    const inputs = [renderer, ...pictureInputs(state)];
    if (!renderer || sameItems(inputs, this.drawn)) return;
    if (this.drawn.length === 0) renderer.refresh();
    this.drawn = inputs;
    const view = currentView(state);
    const views = canvasViews(state, view, this.canvas);
    const mixed = state.preferences.stereo === 'anaglyph';
    const report = renderer.draw(composePicture(state, view), views, mixed);
    this.graphics.record(report, start);
    if (renderer.unfinished) this.refineSoon(REST_MS);
    // A browser holds the next frame back until the GPU has caught up.
    if (moving && !report.compiled) requestAnimationFrame(() => this.pace.record(performance.now() - start));
  }
}
