import type { Buffer, DrawCommand, Elements, Regl } from 'regl';
import dotsFrag from '../../shaders/dots.frag?raw';
import dotsVert from '../../shaders/dots.vert?raw';
import linesFrag from '../../shaders/lines.frag?raw';
import linesVert from '../../shaders/lines.vert?raw';
import overlaySource from '../../shaders/overlay.glsl?raw';
import type { Rgba } from './color.ts';
import { BLEND, fromProps } from './gpu.ts';
import { StaleRanges } from './stale-ranges.ts';
import { liftedProjection, type Frame, type View } from './view.ts';

/** A corner holds its own end with the width, the other end with the side, and a colour. */
const CORNER_FLOATS = 12;
const LINE_FLOATS = 4 * CORNER_FLOATS;
const DOT_FLOATS = 8;

/** As many quads as 16-bit indices reach. */
const LINES_PER_DRAW = 16_384;

/** Marks are tested against surfaces from this many CSS pixels closer, so that one on a surface is whole. */
const LIFT_PIXELS = 12;

/** How marks behind a surface show. */
export type Occlusion = 'hidden' | 'dimmed' | 'shown';
const DIMMED_OPACITY = 0.28;

/** In lines or dots: sending this many unchanged ones costs about as much as another call. */
const MERGED_GAP = 128;

/** A vertex buffer with a copy in memory, which sends only the ranges that were written. */
class Vertices {
  readonly buffer: Buffer;
  values = new Float32Array(0);
  count = 0;
  private readonly floats: number;
  private readonly stale = new StaleRanges(MERGED_GAP);

  constructor(regl: Regl, floats: number) {
    this.buffer = regl.buffer({ usage: 'dynamic', type: 'float', length: 0 });
    this.floats = floats;
  }

  /** The content is lost if it has to grow. */
  resize(count: number): void {
    this.count = count;
    if (count * this.floats <= this.values.length) return;
    this.values = new Float32Array(Math.ceil(1.25 * count) * this.floats);
    this.buffer({ usage: 'dynamic', type: 'float', length: this.values.byteLength });
  }

  /** Marks an item as written, and returns where it starts in `values`. */
  claim(item: number): number {
    this.stale.add(item, item + 1);
    return item * this.floats;
  }

  upload(): void {
    const { buffer, values, floats } = this;
    this.stale.drain((start, end) =>
      buffer.subdata(values.subarray(start * floats, end * floats), 4 * start * floats),
    );
  }
}

/** Numbered lines and dots of constant size on the screen. Places are given as an offset into x, y, z values. */
export class Overlay {
  frame: Frame = { centre: [0, 0, 0], scale: 1 };
  readonly lines: Vertices;
  readonly dots: Vertices;

  constructor(regl: Regl) {
    this.lines = new Vertices(regl, LINE_FLOATS);
    this.dots = new Vertices(regl, DOT_FLOATS);
  }

  /** One end of a line: 0 for its start, 1 for its end. */
  setLineEnd(
    line: number,
    end: number,
    source: ArrayLike<number>,
    at: number,
    width: number,
    color: Rgba,
  ): void {
    const { values } = this.lines;
    const first = this.lines.claim(line);
    for (let side = 0; side < 2; side++) {
      const own = first + (2 * end + side) * CORNER_FLOATS;
      const far = first + (2 - 2 * end + side) * CORNER_FLOATS;
      this.place(values, own, source, at);
      for (let c = 0; c < 3; c++) values[far + 4 + c] = values[own + c];
      values[own + 3] = width;
      values[own + 7] = (2 * side - 1) * (end + 1);
      for (let c = 0; c < 4; c++) values[own + 8 + c] = color[c];
    }
  }

  setDot(dot: number, source: ArrayLike<number>, at: number, diameter: number, color: Rgba): void {
    const { values } = this.dots;
    const first = this.dots.claim(dot);
    this.place(values, first, source, at);
    values[first + 3] = diameter;
    for (let c = 0; c < 4; c++) values[first + 4 + c] = color[c];
  }

  private place(values: Float32Array, out: number, source: ArrayLike<number>, at: number): void {
    const { centre, scale } = this.frame;
    for (let c = 0; c < 3; c++) values[out + c] = (source[at + c] - centre[c]) / scale;
  }
}

function quadElements(regl: Regl): Elements {
  const corners = [0, 1, 2, 2, 1, 3];
  return regl.elements(
    Uint16Array.from({ length: 6 * LINES_PER_DRAW }, (_, n) => 4 * Math.floor(n / 6) + corners[n % 6]),
  );
}

export function overlayPainter(regl: Regl): (overlay: Overlay, view: View, occlusion: Occlusion) => void {
  const command = (vert: string, frag: string, attributes: string[], shape: object): DrawCommand =>
    regl({
      vert: `precision highp float;\n${overlaySource}\n${vert}`,
      frag,
      attributes: fromProps(regl, ...attributes),
      uniforms: fromProps(
        regl,
        'clipFromBody',
        'nearerDepth',
        'nearerW',
        'viewportSize',
        'pixelRatio',
        'opacity',
      ),
      depth: { mask: false, ...fromProps(regl, 'func') },
      blend: BLEND,
      ...fromProps(regl, 'count'),
      ...shape,
    });
  const drawLines = command(linesVert, linesFrag, ['position', 'other', 'color'], {
    elements: quadElements(regl),
  });
  const drawDots = command(dotsVert, dotsFrag, ['position', 'color'], { primitive: 'points' });

  return ({ lines, dots, frame }, view, occlusion) => {
    if (lines.count + dots.count === 0) return;
    lines.upload();
    dots.upload();
    const shared = {
      ...liftedProjection(view, frame, occlusion === 'dimmed' ? LIFT_PIXELS : 0),
      viewportSize: [view.viewport.width, view.viewport.height],
      pixelRatio: view.pixelRatio,
    };
    const passes = [{ ...shared, func: occlusion === 'shown' ? 'always' : 'lequal', opacity: 1 }];
    if (occlusion === 'dimmed') passes.unshift({ ...shared, func: 'greater', opacity: DIMMED_OPACITY });

    for (const pass of passes) {
      for (let first = 0; first < lines.count; first += LINES_PER_DRAW) {
        const [position, other, color] = [0, 4, 8].map((float) => ({
          buffer: lines.buffer,
          stride: 4 * CORNER_FLOATS,
          offset: 4 * (first * LINE_FLOATS + float),
        }));
        drawLines({
          ...pass,
          position,
          other,
          color,
          count: 6 * Math.min(LINES_PER_DRAW, lines.count - first),
        });
      }
      const [position, color] = [0, 4].map((float) => ({
        buffer: dots.buffer,
        stride: 4 * DOT_FLOATS,
        offset: 4 * float,
      }));
      if (dots.count > 0) drawDots({ ...pass, position, color, count: dots.count });
    }
  };
}
