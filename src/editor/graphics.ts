import { excerpt } from '../base/index.ts';
import { counted, tr } from '../language/index.ts';
import { Renderer, type DrawReport } from '../render/index.ts';
import type { Editor } from './editor.ts';

/** The canvas's WebGL context, and a renderer for as long as that lasts. */
export class Graphics {
  readonly gl: WebGLRenderingContext | null;
  private readonly editor: Editor;
  renderer?: Renderer;

  constructor(editor: Editor, canvas: HTMLCanvasElement) {
    this.editor = editor;
    // The drawing buffer is kept, so that a script can read the picture at any time.
    const gl = canvas.getContext('webgl', { antialias: true, alpha: false, preserveDrawingBuffer: true });
    this.gl = gl;
    if (!gl) {
      editor.set({ graphics: 'unavailable' });
      return;
    }
    canvas.addEventListener('webglcontextlost', (event) => {
      event.preventDefault();
      this.renderer?.destroy();
      this.renderer = undefined;
      editor.set({ graphics: 'lost' });
    });
    canvas.addEventListener('webglcontextrestored', () => {
      this.renderer = new Renderer(gl);
      editor.set({ graphics: 'ready' });
    });
    this.renderer = new Renderer(gl);
  }

  /** Tells the editor of a frame that began at `start`. */
  record(report: DrawReport, start: number): void {
    const { undrawable } = report;
    const known = this.editor.state.lastFrame?.undrawable.length ?? 0;
    const told = this.editor.state.lastFrame?.problems ?? [];
    this.editor.set({ lastFrame: { ...report, milliseconds: performance.now() - start } });
    for (const text of report.problems)
      if (!told.includes(text)) this.editor.shell.notify({ kind: 'warning', text });
    if (undrawable.length <= known) return;
    const more = undrawable.length > 1 ? tr(' and {0}', counted(undrawable.length - 1, 'more surface')) : '';
    this.editor.shell.notify({
      kind: 'warning',
      text: tr(
        'This device cannot draw {0}{1}: a degree above 3 needs float vertex textures. The control net can still be edited, saved and exported.',
        excerpt(undrawable[0].name),
        more,
      ),
    });
  }
}
