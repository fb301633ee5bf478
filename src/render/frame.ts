import { centreOf, diagonalOf, distance, type Bounds } from '../base/index.ts';
import type { Frame } from './view.ts';

/** A frame is kept until it would waste about two bits of float32, since a new one means a full upload. */
const SLACK = 4;

/** `current` while it still suits the box, or else a frame in which the box has a radius of about 1. */
export function frameFor(box: Bounds, current?: Frame): Frame {
  const centre = centreOf(box);
  const radius = diagonalOf(box) / 2 || 1;
  const suits =
    current &&
    distance(centre, current.centre) < SLACK * radius &&
    Math.max(radius / current.scale, current.scale / radius) < SLACK;
  return suits ? current : { centre, scale: 2 ** Math.round(Math.log2(radius)) };
}
