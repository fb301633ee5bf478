import type { DrawCommand } from 'regl';
import { rgba } from './color.ts';
import { BLEND, fromProps, openGpu, type Gpu } from './gpu.ts';
import { MarkOverlay } from './mark-overlay.ts';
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
  private readonly nets: NetOverlay;
  private readonly tools: MarkOverlay;
  private readonly paint: ReturnType<typeof overlayPainter>;
  private readonly inView: DrawCommand;
  private readonly seeThrough: DrawCommand;

  constructor(gl: WebGLRenderingContext) {
    this.gpu = openGpu(gl);
    const { regl } = this.gpu;
    this.splines = new SplineLayer(this.gpu);
    this.meshes = new MeshLayer(regl);
    this.bounds = new MarkOverlay(regl);
    this.floor = new MarkOverlay(regl);
    this.nets = new NetOverlay(regl);
    this.tools = new MarkOverlay(regl);
    this.paint = overlayPainter(regl);
    this.inView = regl(fromProps(regl, 'viewport'));
    this.seeThrough = regl({ blend: BLEND, depth: { mask: false } });
  }

  draw(picture: Picture, views: readonly View[]): DrawReport {
    const { regl } = this.gpu;
    const shaders = regl.stats.shaderCount;
    const report = this.splines.prepare(picture, views);
    const triangles = this.meshes.prepare(picture.meshes);
    this.bounds.show(picture.bounds);
    this.floor.show(picture.floor);
    this.nets.show(picture.nets);
    this.tools.show(picture.tools);

    regl.poll();
    regl.clear({ color: [...BACKGROUND], depth: 1 });
    for (const view of views) this.inView({ viewport: view.viewport }, () => this.drawView(picture, view));
    return { ...report, triangles, compiled: regl.stats.shaderCount > shaders };
  }

  /** What is solid comes first, then what can be seen through, then the handles. */
  private drawView({ style, selected }: Picture, view: View): void {
    const [splines, meshes] = [view.omits !== 'splines', view.omits !== 'meshes'];
    const drawSplines = (): void =>
      this.splines.draw(view, surfaceProgram(style), selected, surfaceProgram(style, true));
    if (splines && style.shaded) drawSplines();
    if (meshes) this.meshes.drawSolid(view);
    this.paint(this.floor, view, 'hidden');
    if (splines && !style.shaded) this.seeThrough(drawSplines);
    if (meshes) {
      this.paint(this.bounds, view, 'hidden');
      this.meshes.drawSeeThrough(view);
    }
    if (splines) {
      this.paint(this.nets, view, 'dimmed');
      this.paint(this.tools, view, 'shown');
    }
  }

  destroy(): void {
    this.gpu.regl.destroy();
  }
}
