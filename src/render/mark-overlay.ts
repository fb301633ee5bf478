import { boundsOfPoints } from '../base/index.ts';
import { frameFor } from './frame.ts';
import { Overlay } from './overlay.ts';
import type { Marks } from './picture.ts';

export const NO_MARKS: Marks = { lines: [], dots: [] };

/** A few lines and dots, written anew whenever they change. */
export class MarkOverlay extends Overlay {
  private shown?: Marks;

  show(marks: Marks): void {
    if (marks === this.shown) return;
    this.shown = marks;
    const { lines, dots } = marks;
    const places: number[] = [];
    for (const { from, to } of lines) places.push(...from, ...to);
    for (const { at } of dots) places.push(...at);
    this.frame = frameFor(boundsOfPoints(places, 3));
    this.lines.resize(lines.length);
    this.dots.resize(dots.length);
    lines.forEach(({ from, to, width, color, endWidth = width, endColor = color }, n) => {
      this.setLineEnd(n, 0, from, 0, width, color);
      this.setLineEnd(n, 1, to, 0, endWidth, endColor);
    });
    dots.forEach(({ at, diameter, color }, n) => this.setDot(n, at, 0, diameter, color));
  }
}
