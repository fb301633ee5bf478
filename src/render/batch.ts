import type { Pair, Structure } from '../spline/index.ts';
import type { BodyPoints } from './body-points.ts';
import type { Grids } from './grid.ts';

/** What turns `surfacePoint()` into pixels. `vert` is appended to a path's GLSL. */
export interface SurfaceProgram {
  readonly vert: string;
  readonly frag: string;
  /** Whether it reads a point's curvature. */
  readonly curvature?: boolean;
  /** Whether positions on a coarser grid will do, as for a shadow. */
  readonly sketch?: boolean;
}

/** Surfaces of one body that share a degree and a look, and so can be drawn together. */
export interface BatchSource {
  readonly points: BodyPoints;
  readonly members: readonly {
    readonly structure: Structure;
    readonly first: number;
    readonly trimFace: readonly number[];
  }[];
}

/** A batch on one evaluation path. */
export interface Batch {
  /** Once per frame, whatever the number of views. */
  prepare(segments: Pair<number>, grids: Grids): { drawCalls: number; vertices: number };
  /** Within a regl scope that gives the program's own uniforms. */
  draw(program: SurfaceProgram): void;
  destroy(): void;
}

/** See `shaders/surface-sum.glsl`. */
export const NUDGE = 2 ** -13;

export const defines = (values: Record<string, number | boolean>): string =>
  Object.entries(values)
    .map(([name, value]) => `#define ${name} ${Number(value)}\n`)
    .join('');

/**
 * A span's slopes are divided by this. Only the tangents' directions matter, and it keeps them about as
 * long as the net's edges, however short the span is among its neighbours.
 */
export const steepest = (slopes: Float64Array): number =>
  slopes.reduce((most, slope) => Math.max(most, Math.abs(slope)), 0);

/** How far across its surface's domain a parameter is, from 0 to 1. */
export const domainShare = (knots: readonly number[], degree: number, t: number): number =>
  (t - knots[degree]) / (knots[knots.length - degree - 1] - knots[degree]);

/** A sketch takes every so many of a grid's steps. Its chords then stray by about a texel of a shadow map. */
export const sketchStride = (segments: number): number => (segments < 6 ? 2 : 3);
