import type { DrawCommand, Framebuffer2D, Regl, Texture2D } from 'regl';
import { clamp, sameItems } from '../../base/index.ts';
import type { Traced } from '../picture.ts';
import type { View } from '../view.ts';
import { parameterProps } from './programs.ts';
import { boxAround, rayProps, type Box } from './rays.ts';

/** In milliseconds: the rays of one moving frame; a strip at rest; and all strips, if they are to be antialiased. */
const BUDGET = { moving: 22, strip: 40, antialiased: 900 };

/** Rays per device pixel, along each side. A new field starts at `first`, since its cost is not known. */
const SCALES = { all: [1, 0.7, 0.5, 0.35, 0.25, 0.18, 0.125], first: 0.25 };

/** A texture that can be drawn into. */
class Sheet {
  readonly texture: Texture2D;
  readonly framebuffer: Framebuffer2D;

  constructor(regl: Regl, filter: 'nearest' | 'linear') {
    this.texture = regl.texture({ radius: 1, min: filter, mag: filter });
    this.framebuffer = regl.framebuffer({ color: this.texture, depthStencil: false });
  }

  get whole(): Box {
    return { x: 0, y: 0, width: this.texture.width, height: this.texture.height };
  }

  clear(regl: Regl, width: number, height: number): void {
    this.framebuffer.resize(width, height);
    regl.clear({ framebuffer: this.framebuffer, color: [0, 0, 0, 0] });
  }

  destroy(): void {
    this.framebuffer.destroy();
    this.texture.destroy();
  }
}

interface Subject {
  readonly view: View;
  readonly traced: Traced;
  readonly findHits: DrawCommand;
}

/** One field in one view: where its rays hit, and their colours. Few rays while anything moves, and all of them at rest, in strips. */
export class Tracing {
  /** When the rays last changed. */
  changed = 0;
  private readonly regl: Regl;
  private readonly colors: Sheet;
  private shown: Sheet;
  private next: Sheet;
  private subject?: Subject;
  private inputs: unknown[] = [];
  private shadedFor: unknown[] = [];
  private version = 0;
  private scale = 0;
  /** Milliseconds per ray, as last measured. */
  private cost?: number;
  private strips?: { scale: number; left: Box };

  constructor(regl: Regl) {
    this.regl = regl;
    [this.shown, this.next, this.colors] = (['nearest', 'nearest', 'linear'] as const).map(
      (filter) => new Sheet(regl, filter),
    );
  }

  /** `share` is of the frame's budget. */
  aim(subject: Subject, share: number): void {
    const { view, traced, findHits } = subject;
    const { bounds, values, isSphere, capped } = traced;
    const inputs = [
      findHits,
      view.viewport.width,
      view.viewport.height,
      ...view.view,
      ...view.projection,
      ...bounds.min,
      ...bounds.max,
      ...values,
      isSphere,
      capped,
    ];
    if (sameItems(inputs, this.inputs)) return;
    const isNew = findHits !== this.subject?.findHits;
    [this.inputs, this.subject, this.strips] = [inputs, subject, undefined];
    const fitting =
      SCALES.all.find((scale) => this.millisecondsAt(scale) <= share * BUDGET.moving) ??
      Math.min(...SCALES.all);
    this.scale = this.cost === undefined ? SCALES.first : fitting;
    const box = this.cleared(this.shown, this.scale);
    // The first draw with a program may still have to compile it.
    if (isNew) this.trace(this.shown, { ...box, width: 1, height: 1 });
    this.cost = this.trace(this.shown, box) ?? this.cost;
    this.version++;
    this.changed = performance.now();
  }

  /** Whether more rays are to come. With `antialiased` there are four per pixel, however long they take. */
  wants(antialiased: boolean): boolean {
    return (
      this.strips !== undefined ||
      this.scale < (antialiased ? 2 : 1) ||
      (this.scale === 1 && this.restScale(false) > 1)
    );
  }

  /** Traces one more strip. Returns whether that was the last, so that there is something new to show. */
  refine(antialiased: boolean): boolean {
    const scale = this.strips?.scale ?? this.restScale(antialiased);
    const left = this.strips?.left ?? this.cleared(this.next, scale);
    // Rows differ in cost, so a strip is never a large part of the whole.
    const rows = Math.min(
      left.height,
      clamp(
        Math.floor(BUDGET.strip / ((this.cost ?? 1) * left.width)),
        4,
        Math.ceil(this.next.whole.height / 6),
      ),
    );
    this.trace(this.next, { ...left, height: rows });
    this.strips =
      rows < left.height
        ? { scale, left: { ...left, y: left.y + rows, height: left.height - rows } }
        : undefined;
    if (this.strips) return false;
    [this.shown, this.next, this.scale] = [this.next, this.shown, scale];
    this.next.clear(this.regl, 1, 1);
    this.version++;
    return true;
  }

  /** Unless the hits and `inputs` are those of last time. */
  shade(inputs: readonly unknown[], draw: (props: object) => void): void {
    const all = [this.version, ...inputs];
    if (sameItems(all, this.shadedFor)) return;
    this.shadedFor = all;
    const box = this.cleared(this.colors, this.scale);
    draw({ ...this.propsFor(this.colors, box), hits: this.shown.texture });
  }

  /** For `shaders/ray-show.frag`. */
  get result(): object {
    const { width, height } = this.shown.whole;
    return { hits: this.shown.texture, colors: this.colors.texture, texel: [1 / width, 1 / height] };
  }

  destroy(): void {
    for (const sheet of [this.shown, this.next, this.colors]) sheet.destroy();
  }

  private millisecondsAt(scale: number): number {
    const { view, traced } = this.subject as Subject;
    const { width, height } = boxAround(view, traced.bounds, view.viewport);
    return (this.cost ?? Infinity) * width * height * scale ** 2;
  }

  private restScale(antialiased: boolean): number {
    const { view } = this.subject as Subject;
    const fits = 2 * Math.max(view.viewport.width, view.viewport.height) <= this.regl.limits.maxTextureSize;
    return antialiased || (fits && view.pixelRatio < 1.5 && this.millisecondsAt(2) < BUDGET.antialiased)
      ? 2
      : 1;
  }

  /** Returns the part of it that can hold hits. */
  private cleared(sheet: Sheet, scale: number): Box {
    const { view, traced } = this.subject as Subject;
    sheet.clear(this.regl, Math.ceil(scale * view.viewport.width), Math.ceil(scale * view.viewport.height));
    return boxAround(view, traced.bounds, sheet.whole);
  }

  private propsFor({ framebuffer, whole }: Sheet, box: Box): object {
    const { view, traced } = this.subject as Subject;
    return {
      ...rayProps(view, traced, whole.width),
      ...parameterProps(traced.values),
      framebuffer,
      viewport: whole,
      box,
    };
  }

  /** Returns the milliseconds per ray, if there were enough to tell. WebGL 1 has no other way to know than to wait. */
  private trace(sheet: Sheet, box: Box): number | undefined {
    const { traced, findHits } = this.subject as Subject;
    const wait = (): unknown =>
      this.regl.read({ framebuffer: sheet.framebuffer, x: 0, y: 0, width: 1, height: 1 });
    wait();
    const start = performance.now();
    findHits({ ...this.propsFor(sheet, box), capped: Number(traced.capped) });
    wait();
    return box.width * box.height > 256 ? (performance.now() - start) / (box.width * box.height) : undefined;
  }
}
