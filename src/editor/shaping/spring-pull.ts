import { addScaled, boundsOfPoints, clamp, overlap, scale, ZERO, type Vec3 } from '../../base/index.ts';
import {
  isSpring,
  positionsOf,
  Spring,
  type PointsEdit,
  type PointSet,
  type SpringMotion,
} from '../../scene/index.ts';
import { readPoints, searchNet } from '../../spline/index.ts';
import type { Editable } from './point-move.ts';
import type { Wobble } from '../state.ts';

interface Neighbours {
  readonly start: PointsEdit;
  /** The distance from the dragged points, as a share of the radius. */
  readonly reaches: readonly number[];
}

/** A springy surface's answer to a drag: nearby points swing after it, and keep a share of the way. */
export class SpringPull {
  /** How far the dragged points are from where they started. */
  offset: Vec3 = ZERO;
  held = true;
  private readonly motion: SpringMotion;
  private readonly spring: Spring;
  private readonly neighbours = new Map<string, Neighbours>();

  constructor(motion: SpringMotion, objects: readonly Editable[], dragged: PointSet) {
    this.motion = motion;
    this.spring = new Spring(motion);
    const box = boundsOfPoints(positionsOf(objects, dragged), 3);
    for (const { id, key, net, pinned } of objects.filter(({ motions }) => motions.some(isSpring))) {
      const held = new Set([...(dragged.get(id) ?? []), ...pinned]);
      const [found, reaches]: number[][] = [[], []];
      searchNet(
        net,
        (block) => overlap(block, box, motion.radius),
        (index, ...at) => {
          const reach =
            Math.hypot(...at.map((value, axis) => value - clamp(value, box.min[axis], box.max[axis]))) /
            motion.radius;
          if (reach >= 1 || held.has(index)) return;
          found.push(index);
          reaches.push(reach);
        },
      );
      const indices = Uint32Array.from(found);
      if (found.length > 0)
        this.neighbours.set(id, {
          start: { op: 'points', id, key, indices, values: readPoints(net, indices) },
          reaches,
        });
    }
  }

  reaches(id: string): boolean {
    return this.neighbours.has(id);
  }

  /** The part of the pull that stays in the scene. */
  lastingEdits(offset: Vec3): PointsEdit[] {
    if (this.motion.mould === 0) return [];
    return [...this.neighbours.values()].map(({ start, reaches }) => {
      const values = start.values.slice();
      reaches.forEach((reach, n) => {
        const share = this.motion.mould * Spring.falloff(reach);
        for (let axis = 0; axis < 3; axis++) values[4 * n + axis] += share * offset[axis];
      });
      return { ...start, values };
    });
  }

  /** The rest of it, some seconds later. */
  advance(seconds: number): { wobble: Wobble; moving: boolean } {
    const { mould } = this.motion;
    const moving = this.spring.advance(scale(this.offset, this.held ? 1 : mould), seconds);
    const wobble = new Map<string, { indices: Uint32Array; offsets: Float64Array }>();
    for (const [id, { start, reaches }] of this.neighbours) {
      const offsets = new Float64Array(3 * reaches.length);
      reaches.forEach((reach, n) => {
        offsets.set(
          scale(addScaled(this.spring.offsetAt(reach), this.offset, -mould), Spring.falloff(reach)),
          3 * n,
        );
      });
      wobble.set(id, { indices: start.indices, offsets });
    }
    return { wobble, moving };
  }
}
