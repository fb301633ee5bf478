import type { DrawCommand } from 'regl';
import { Anaglyph } from './anaglyph.ts';
import { BoardLayer } from './board-layer.ts';
import { rgba } from './color.ts';
import { BLEND, fromProps, openGpu, type Gpu } from './gpu.ts';
import { MarkOverlay, NO_MARKS } from './mark-overlay.ts';
import { MeshLayer } from './mesh-layer.ts';
import { NetOverlay } from './net-overlay.ts';
import { overlayPainter } from './overlay.ts';
import type { DrawReport, Picture } from './picture.ts';
import { SplineLayer } from './spline-layer.ts';
import { surfaceProgram } from './surface-program.ts';
import type { View } from './view.ts';

const BACKGROUND = rgba('#1b1d22');

/** Owns all that lives on the GPU. After a lost context, destroy it and make another. */
export class Renderer {
  private readonly gpu: Gpu;
  private readonly splines: SplineLayer;
  private readonly meshes: MeshLayer;
  private readonly bounds: MarkOverlay;
  private readonly floor: MarkOverlay;
  private readonly curves: MarkOverlay;
  private readonly nets: NetOverlay;
  private readonly tools: MarkOverlay;
  private readonly pointers: MarkOverlay;
  private readonly paint: ReturnType<typeof overlayPainter>;
  private readonly inView: DrawCommand;
  private readonly seeThrough: DrawCommand;
  private anaglyph?: Anaglyph;
  private board?: BoardLayer;

  constructor(gl: WebGLRenderingContext) {
    this.gpu = openGpu(gl);
    const { regl } = this.gpu;
    this.splines = new SplineLayer(this.gpu);
    this.meshes = new MeshLayer(regl);
    this.bounds = new MarkOverlay(regl);
    this.floor = new MarkOverlay(regl);
    this.curves = new MarkOverlay(regl);
    this.nets = new NetOverlay(regl);
    this.tools = new MarkOverlay(regl);
    this.pointers = new MarkOverlay(regl);
    this.paint = overlayPainter(regl);
    this.inView = regl({ ...fromProps(regl, 'viewport'), uniforms: fromProps(regl, 'keyLight') });
    this.seeThrough = regl({ blend: BLEND, depth: { mask: false } });
  }

  /** Geometry is prepared and uploaded once, for all views. With `mixed`, the two eyes become an anaglyph. */
  draw(picture: Picture, views: readonly View[], mixed = false): DrawReport {
    const { regl } = this.gpu;
    const shaders = regl.stats.shaderCount;
    const report = this.splines.prepare(picture, views);
    const triangles = this.meshes.prepare(picture.meshes, views);
    this.bounds.show(picture.bounds);
    this.floor.show(picture.floor);
    this.curves.show(picture.curves);
    this.nets.show(picture.nets);
    this.tools.show(picture.tools);
    this.pointers.show(picture.pointers ?? NO_MARKS);
    if (picture.board) this.board ??= new BoardLayer(regl);
    this.board?.show(picture.board);

    const drawAll = (some: readonly View[]): void => {
      regl.clear({ color: [...BACKGROUND], depth: 1 });
      for (const view of some)
        this.inView({ viewport: view.viewport, keyLight: picture.light }, () => this.drawView(picture, view));
    };
    regl.poll();
    if (mixed)
      (this.anaglyph ??= new Anaglyph(regl)).draw((eye) => drawAll(views.filter((view) => view.eye === eye)));
    else drawAll(views);
    return { ...report, triangles, compiled: regl.stats.shaderCount > shaders };
  }

  /** What is solid comes first, then what can be seen through, then the handles. */
  private drawView(picture: Picture, view: View): void {
    const solid = picture.style.shaded || picture.analysis.shading !== 'plain';
    const [splines, meshes] = [view.omits !== 'splines', view.omits !== 'meshes'];
    const drawSplines = (): void =>
      this.splines.draw(view, surfaceProgram(picture), picture.selected, surfaceProgram(picture, true));
    if (splines && solid) drawSplines();
    if (meshes) this.meshes.drawSolid(view);
    this.paint(this.floor, view, 'hidden');
    if (splines && !solid) this.seeThrough(drawSplines);
    if (meshes) {
      this.paint(this.bounds, view, 'hidden');
      this.meshes.drawSeeThrough(view);
    }
    if (splines) {
      this.paint(this.curves, view, 'dimmed');
      this.paint(this.nets, view, 'dimmed');
      this.paint(this.tools, view, 'shown');
    }
    this.board?.draw(view);
    this.paint(this.pointers, view, 'dimmed');
  }

  /** Sets all of GL's state anew, after other code has used the context. */
  refresh(): void {
    this.gpu.regl.poll();
    this.gpu.regl._refresh();
  }

  /** Makes what `work` draws on the canvas go to `framebuffer`. regl knows no foreign one, and binds `null` after each pass of its own. */
  onto<Result>(framebuffer: WebGLFramebuffer | null, work: () => Result): Result {
    const gl = this.gpu.regl._gl;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is put back where it came from
    const { bindFramebuffer } = gl;
    gl.bindFramebuffer = (target, own) => bindFramebuffer.call(gl, target, own ?? framebuffer);
    try {
      this.refresh();
      return work();
    } finally {
      gl.bindFramebuffer = bindFramebuffer;
    }
  }

  destroy(): void {
    this.gpu.regl.destroy();
  }
}
