import { memoFilter } from '../base/index.ts';
import type { DrawCommand } from 'regl';
import { Anaglyph } from './anaglyph.ts';
import { BoardLayer } from './board-layer.ts';
import { ExactLayer } from './exact/exact-layer.ts';
import { FloorLayer } from './floor-layer.ts';
import { fromProps, openGpu, type Gpu } from './gpu.ts';
import { lightingScope } from './lighting.ts';
import { Materials } from './materials.ts';
import { MarkOverlay, NO_MARKS } from './mark-overlay.ts';
import { MeshLayer } from './mesh-layer.ts';
import { NetOverlay } from './net-overlay.ts';
import { overlayPainter } from './overlay.ts';
import type { DrawReport, Picture, ShownMesh } from './picture.ts';
import { Shadows } from './shadows.ts';
import { SplineLayer } from './spline-layer.ts';
import { surfacePainters } from './surface-painter.ts';
import type { View } from './view.ts';

const ofGlass = memoFilter(({ look }: Picture['objects'][number]) => look.material === 'glass');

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
  private readonly materials: Materials;
  private readonly exact: ExactLayer;
  private readonly shadows: Shadows;
  private readonly ground: FloorLayer;
  private readonly lit: ReturnType<typeof lightingScope>;
  private readonly painterFor: ReturnType<typeof surfacePainters>;
  private anaglyph?: Anaglyph;
  private board?: BoardLayer;

  constructor(gl: WebGLRenderingContext) {
    this.gpu = openGpu(gl);
    const { regl } = this.gpu;
    this.splines = new SplineLayer(this.gpu);
    this.materials = new Materials(this.gpu);
    this.meshes = new MeshLayer(regl, this.materials);
    this.exact = new ExactLayer(this.gpu, this.materials);
    this.shadows = new Shadows(regl);
    this.ground = new FloorLayer(regl);
    this.lit = lightingScope(regl);
    this.painterFor = surfacePainters(regl, this.materials);
    this.bounds = new MarkOverlay(regl);
    this.floor = new MarkOverlay(regl);
    this.curves = new MarkOverlay(regl);
    this.nets = new NetOverlay(regl);
    this.tools = new MarkOverlay(regl);
    this.pointers = new MarkOverlay(regl);
    this.paint = overlayPainter(regl);
    this.inView = regl(fromProps(regl, 'viewport'));
  }

  /** Whether an exact view is still coarse, or waits for its shader. */
  get unfinished(): boolean {
    return this.exact.unfinished;
  }

  /** Does a little of that, off the screen; with `patient`, only once it has rested. Returns whether to draw again. */
  refine(patient: boolean): boolean {
    this.gpu.regl.poll();
    return this.exact.refine(patient);
  }

  /** Geometry is prepared and uploaded once, for all views. With `mixed`, the two eyes become an anaglyph. */
  draw(picture: Picture, views: readonly View[], mixed = false): DrawReport {
    const { regl } = this.gpu;
    const shaders = regl.stats.shaderCount;
    const report = this.splines.prepare(picture, views);
    const { lighting } = picture;
    this.materials.prepare(picture);
    let triangles = 0;
    this.bounds.show(picture.bounds);
    this.floor.show(picture.floor);
    this.curves.show(picture.curves);
    this.nets.show(picture.nets);
    this.tools.show(picture.tools);
    this.pointers.show(picture.pointers ?? NO_MARKS);
    if (picture.board) this.board ??= new BoardLayer(regl);
    this.board?.show(picture.board);

    const [red, green, blue, opacity] = lighting.background;
    const drawAll = (some: readonly View[]): void => {
      regl.clear({ color: [red * opacity, green * opacity, blue * opacity, opacity], depth: 1 });
      for (const view of some) this.inView({ viewport: view.viewport }, () => this.drawView(picture, view));
    };
    regl.poll();
    this.lit(lighting, this.shadows.map, () => {
      const isExact = (mesh: ShownMesh): boolean => this.exact.draws(mesh);
      this.exact.follow(picture.meshes, views, picture.antialiased ?? false);
      triangles = this.meshes.prepare(picture.meshes, isExact, views);
      this.castShadows(picture);
      this.exact.trace([lighting, this.shadows.version, picture.images]);
      if (mixed)
        (this.anaglyph ??= new Anaglyph(regl)).draw((eye) =>
          drawAll(views.filter((view) => view.eye === eye)),
        );
      else drawAll(views);
    });
    const problems = [...this.materials.problems, ...this.exact.problems];
    return { ...report, triangles, problems, compiled: regl.stats.shaderCount > shaders };
  }

  private castShadows(picture: Picture): void {
    const { lighting, objects, meshes, style, analysis, evaluation } = picture;
    const inputs = [
      objects,
      style.shaded,
      analysis.shading,
      evaluation,
      lighting.phase,
      ...meshes.flatMap(({ parts, look, outer }) => [...parts, look, outer[3]]),
    ];
    this.shadows.update(lighting, inputs, (view) => {
      this.splines.draw(view, this.painterFor(picture, 'shadow'));
      this.meshes.drawShadows(view);
    });
  }

  /** What is solid comes first, then what can be seen through, then the handles. */
  private drawView(picture: Picture, view: View): void {
    const [splines, meshes] = [view.omits !== 'splines', view.omits !== 'meshes'];
    if (splines) this.splines.draw(view, this.painterFor(picture, 'solid'));
    if (meshes) {
      this.meshes.drawSolid(view);
      this.exact.draw(view, false);
    }
    this.ground.draw(view, picture.lighting);
    this.paint(this.floor, view, 'hidden');
    if (splines && (!picture.style.shaded || ofGlass(picture.objects).length > 0))
      this.splines.draw(view, this.painterFor(picture, 'seeThrough'));
    if (meshes) {
      this.paint(this.bounds, view, 'hidden');
      this.exact.draw(view, true);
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
