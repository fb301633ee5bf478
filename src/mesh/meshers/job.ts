import type { FieldKernel } from '../../field/index.ts';
import type { Draft } from './draft.ts';
import type { Grid } from './grid.ts';
import type { Scratch } from './scratch.ts';
import type { Slab } from './sweep.ts';

/** What a mesher works with. */
export interface Job {
  readonly grid: Grid;
  /** The slabs whose triangles are wanted. */
  readonly own: readonly [start: number, end: number];
  readonly kernel: FieldKernel;
  readonly scratch: Scratch;
  /** Whether the field may jump or be undefined, so that a change of sign need not be a root. */
  readonly broken: boolean;
  sweep(visit: (slab: Slab) => void): void;
}

export type Mesher = (job: Job) => Draft;
