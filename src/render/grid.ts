import type { Buffer, Elements, Regl } from 'regl';
import { perDirection, type Pair } from '../spline/index.ts';

/** Whole steps along u and v. It never changes: shaders make a surface of it. */
export interface Grid {
  readonly gridPoint: Buffer;
  readonly elements: Elements;
}

/** Cells are listed in strips this wide, so that the row before is still in the GPU's vertex cache. */
const STRIP_CELLS = 7;

/**
 * Each strip has its own vertices, numbered in the order of their use. A row of cells starts with the
 * triangles that bring in its new vertices, turned so that these stand in fours: software GL shades four
 * consecutive corners at a time, and would otherwise shade each vertex about four times.
 */
export function gridGeometry([inU, inV]: Pair<number>): { points: number[]; corners: number[] } {
  const points: number[] = [];
  const corners: number[] = [];
  for (let left = 0; left < inV; left += STRIP_CELLS) {
    const cells = Math.min(STRIP_CELLS, inV - left);
    for (let i = 0; i <= inU; i++) {
      const far = points.length / 2;
      const near = far - cells - 1;
      for (let j = 0; j <= cells; j++) points.push(i, left + j);
      if (i === 0) continue;
      for (let j = 0; j < cells; j += 2) {
        if (j % 4 === 0) corners.push(near + j, far + j, far + j + 1);
        else corners.push(far + j, far + j + 1, near + j);
      }
      for (let j = 1; j < cells; j += 2) corners.push(near + j, far + j, far + j + 1);
      for (let j = 0; j < cells; j++) corners.push(near + j, far + j + 1, near + j + 1);
    }
  }
  return { points, corners };
}

function buildGrid(regl: Regl, cells: Pair<number>, strides: Pair<number>): Grid {
  const { points, corners } = gridGeometry(perDirection((d) => Math.ceil(cells[d] / strides[d])));
  return {
    gridPoint: regl.buffer(
      Float32Array.from(points, (step, at) => Math.min(cells[at % 2], step * strides[at % 2])),
    ),
    elements: regl.elements({ primitive: 'triangles', data: new Uint16Array(corners) }),
  };
}

/** Grids, shared between bodies, for as long as some frame uses them. */
export class Grids {
  private readonly regl: Regl;
  private used = new Map<string, Grid>();
  private idle = new Map<string, Grid>();

  constructor(regl: Regl) {
    this.regl = regl;
  }

  get(cells: Pair<number>, strides: Pair<number> = [1, 1]): Grid {
    const key = [cells, strides].join();
    const grid = this.used.get(key) ?? this.idle.get(key) ?? buildGrid(this.regl, cells, strides);
    this.idle.delete(key);
    this.used.set(key, grid);
    return grid;
  }

  /** Frees those that were not asked for since the call before. */
  sweep(): void {
    for (const { gridPoint, elements } of this.idle.values()) {
      gridPoint.destroy();
      elements.destroy();
    }
    this.idle = this.used;
    this.used = new Map();
  }
}
