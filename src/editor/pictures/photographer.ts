import { mat4 } from 'gl-matrix';
import { InputError } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { NO_MARKS, Renderer, type Picture, type View } from '../../render/index.ts';
import { fieldMoves, meshPlanAt } from '../../scene/index.ts';
import { composePicture } from '../compose-picture.ts';
import { currentView, isAnimated, posedSurfaces, visibleFields, visibleSplines } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { frameOfPlan, meshParts } from '../fields/meshing.ts';
import { closuresOf, FINENESS } from '../modelling/closures.ts';
import { selectObjects } from '../selection.ts';
import type { EditorState } from '../state.ts';
import { Cancelled } from '../workers/pool.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** In pixels from the picture's top left. */
export interface Tile extends Size {
  readonly left: number;
  readonly top: number;
}

const SHADOW_SIDE = 1024;

/** A timer would be slowed to one a second in a tab that is out of sight. */
function nextTurn(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/** Draws the scene as it was when this was made, without handles or grid, on a canvas of its own. Editing can go on meanwhile. */
export class Photographer {
  readonly canvas = document.createElement('canvas');
  readonly problems = new Set<string>();
  private readonly editor: Editor;
  private readonly gl: WebGLRenderingContext;
  private readonly renderer: Renderer;
  private readonly signal?: AbortSignal;
  private readonly transparent: boolean;
  private state: EditorState;
  private posed = false;

  constructor(editor: Editor, { width, height }: Size, transparent: boolean, signal?: AbortSignal) {
    const gl = this.canvas.getContext('webgl', {
      antialias: true,
      alpha: transparent,
      preserveDrawingBuffer: true,
    });
    if (!gl) throw new InputError(tr('Pictures are drawn with WebGL, which is not available.'));
    const { state } = editor;
    const pixelRatio = Math.min(width, height) / Math.min(state.viewport.width, state.viewport.height);
    const viewport = {
      width: width / pixelRatio,
      height: height / pixelRatio,
      aspect: width / height,
      spread: 1,
      pixelRatio,
    };
    const plain = {
      selection: selectObjects([]),
      tool: null,
      probe: null,
      sideBySide: false,
      headset: null,
      stepDown: 0,
      wobble: null,
    };
    [this.editor, this.gl, this.signal, this.transparent] = [editor, gl, signal, transparent];
    this.state = { ...state, ...plain, viewport };
    this.renderer = new Renderer(gl);
  }

  /** Meshes what has changed with the clock. The camera goes on by `turn`, in radians about its target. */
  async pose(time: number, turn: number): Promise<void> {
    const { editor, signal } = this;
    const changed = (moves: boolean): boolean => !this.posed || (moves && time !== this.state.time);
    const state = {
      ...this.state,
      time,
      camera: { ...this.state.camera, yaw: this.state.camera.yaw - turn },
    };
    const meshes = new Map(state.meshes);
    for (const object of visibleFields(state).filter((each) => changed(fieldMoves(each)))) {
      const plan = meshPlanAt(object, time);
      meshes.set(object.id, {
        parts: await meshParts(editor.fields.pool, plan, { signal }),
        frame: frameOfPlan(plan),
        progress: null,
        problem: null,
      });
    }
    const closures = changed(isAnimated(visibleSplines(state)))
      ? await closuresOf(editor.workbench.pool, posedSurfaces(state), FINENESS.fine, { signal })
      : state.closures;
    await editor.images.settled;
    this.state = { ...state, meshes, closures, bitmaps: this.posed ? state.bitmaps : editor.state.bitmaps };
    this.posed = true;
  }

  /** Leaves a part of the picture on the canvas. */
  async draw(tile: Tile, antialiased: boolean): Promise<void> {
    const { renderer, canvas, state } = this;
    if (canvas.width !== tile.width || canvas.height !== tile.height)
      Object.assign(canvas, { width: tile.width, height: tile.height });
    const whole = currentView(state);
    const own = composePicture(state, whole);
    const [red, green, blue] = own.lighting.background;
    const picture: Picture = {
      ...own,
      ...{ bounds: NO_MARKS, floor: NO_MARKS, tools: NO_MARKS, nets: [], antialiased },
      lighting: {
        ...own.lighting,
        shadowSide: SHADOW_SIDE,
        background: [red, green, blue, Number(!this.transparent)],
      },
    };
    const views = [tileView(whole, tile)];
    let report = renderer.draw(picture, views);
    do {
      await nextTurn();
      if (this.signal?.aborted) throw new Cancelled(tr('Cancelled.'));
      if (this.gl.isContextLost())
        throw new InputError(tr('The graphics were reset while the picture was drawn. Try a smaller one.'));
      if (renderer.refine(false)) report = renderer.draw(picture, views);
    } while (renderer.unfinished);
    for (const problem of report.problems) this.problems.add(problem);
  }

  /** Premultiplied, from the bottom row up. */
  pixels(): Uint8Array {
    const { gl, canvas } = this;
    const pixels = new Uint8Array(4 * canvas.width * canvas.height);
    gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels;
  }

  /** A page may have only a few contexts, and would lose its oldest. */
  close(): void {
    this.renderer.destroy();
    this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

function tileView(whole: View, { left, top, width, height }: Tile): View {
  const all = whole.viewport;
  const crop = mat4.fromScaling(new Float64Array(16), [
    all.width / width,
    all.height / height,
    1,
  ]) as Float64Array;
  crop[12] = (all.width - 2 * left - width) / width;
  crop[13] = (2 * top + height - all.height) / height;
  return {
    ...whole,
    viewport: { x: 0, y: 0, width, height },
    projection: mat4.multiply(crop, crop, whole.projection) as Float64Array,
  };
}
