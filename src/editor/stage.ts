import { counted, excerpt, sameItems } from '../base/index.ts';
import { Renderer, type DrawReport, type View } from '../render/index.ts';
import { advancedClock } from './animation.ts';
import { composePicture, pictureInputs } from './compose-picture.ts';
import { currentView } from './derived.ts';
import type { Editor } from './editor.ts';
import type { EditorState } from './state.ts';

/** After a longer pause, as in a hidden tab, the clock goes on from where it stood. */
const LONGEST_STEP_SECONDS = 1;

/** The canvas and its frames. A frame is asked for when the state changes, and drawn only if the picture did. */
export class Stage {
  readonly canvas: HTMLCanvasElement;
  private readonly editor: Editor;
  private readonly watchers: ((state: EditorState) => void)[] = [];
  private renderer?: Renderer;
  private drawn: unknown[] = [];
  private requested = false;
  private inFrame = false;
  private lastTick?: number;

  constructor(editor: Editor, canvas: HTMLCanvasElement) {
    this.editor = editor;
    this.canvas = canvas;
    editor.subscribe((before) => {
      if (before.sideBySide !== editor.state.sideBySide) this.measure();
      this.request();
    });
    this.connect();
    this.measure();
    new ResizeObserver(() => this.flush()).observe(canvas);
    window.addEventListener('resize', () => this.flush());
  }

  /** Calls `show` at the end of each frame in which one of the values from `inputs` has changed. */
  watch(inputs: (state: EditorState) => unknown[], show: (state: EditorState) => void): void {
    let shown: unknown[] | undefined;
    this.watchers.push((state) => {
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
    this.draw();
    for (const watcher of this.watchers) watcher(this.editor.state);
  }

  /** Brings the panels up to date, and then measures the canvas, whose size they decide. */
  layOut(): void {
    for (const watcher of this.watchers) watcher(this.editor.state);
    this.measure();
  }

  private connect(): void {
    // The drawing buffer is kept, so that a script can read the picture at any time.
    const gl = this.canvas.getContext('webgl', {
      antialias: true,
      alpha: false,
      preserveDrawingBuffer: true,
    });
    if (!gl) {
      this.editor.set({ graphics: 'unavailable' });
      return;
    }
    this.canvas.addEventListener('webglcontextlost', (event) => {
      event.preventDefault();
      this.renderer?.destroy();
      this.renderer = undefined;
      this.editor.set({ graphics: 'lost' });
    });
    this.canvas.addEventListener('webglcontextrestored', () => {
      this.renderer = new Renderer(gl);
      this.drawn = [];
      this.editor.set({ graphics: 'ready' });
    });
    this.renderer = new Renderer(gl);
  }

  private measure(): void {
    const { width, height } = this.canvas.getBoundingClientRect();
    const panes = this.editor.state.sideBySide ? 2 : 1;
    const viewport = {
      width: Math.max(1, width / panes),
      height: Math.max(1, height),
      pixelRatio: window.devicePixelRatio,
    };
    if (sameItems(Object.values(viewport), Object.values(this.editor.state.viewport))) return;
    this.canvas.width = panes * Math.round(viewport.width * viewport.pixelRatio);
    this.canvas.height = Math.round(viewport.height * viewport.pixelRatio);
    this.editor.set({ viewport });
  }

  private request(): void {
    if (this.requested || this.inFrame) return;
    this.requested = true;
    requestAnimationFrame((now) => this.frame(now));
  }

  private frame(now: number): void {
    const { editor } = this;
    const seconds = Math.min(LONGEST_STEP_SECONDS, (now - (this.lastTick ?? now)) / 1000);
    this.requested = false;
    this.inFrame = true;
    try {
      if (editor.state.playing) editor.set(advancedClock(editor.state, seconds));
      for (const ticker of editor.tickers) if (!ticker(seconds)) editor.tickers.delete(ticker);
      this.draw();
      for (const watcher of this.watchers) watcher(editor.state);
    } finally {
      this.inFrame = false;
    }
    const running = editor.state.playing || editor.tickers.size > 0;
    this.lastTick = running ? now : undefined;
    if (running) this.request();
  }

  private draw(): void {
    const start = performance.now();
    this.editor.fields.update();
    const { state } = this.editor;
    const inputs = pictureInputs(state);
    if (!this.renderer || sameItems(inputs, this.drawn)) return;
    this.drawn = inputs;
    const view = currentView(state);
    const width = this.canvas.width / (state.sideBySide ? 2 : 1);
    const pane = (n: number, omits?: View['omits']): View => ({
      ...view,
      omits,
      viewport: { x: n * width, y: 0, width, height: this.canvas.height },
    });
    const report = this.renderer.draw(
      composePicture(state, view),
      state.sideBySide ? [pane(0, 'meshes'), pane(1, 'splines')] : [pane(0)],
    );
    this.editor.set({ lastFrame: { ...report, milliseconds: performance.now() - start } });
    if (report.undrawable.length > (state.lastFrame?.undrawable.length ?? 0)) this.explain(report);
  }

  private explain({ undrawable }: DrawReport): void {
    const more = undrawable.length > 1 ? ` and ${counted(undrawable.length - 1, 'more surface')}` : '';
    this.editor.shell.notify({
      kind: 'warning',
      text:
        `This device cannot draw ${excerpt(undrawable[0].name)}${more}: a degree above 3 needs float vertex textures. ` +
        'The control net can still be edited, saved and exported.',
    });
  }
}
