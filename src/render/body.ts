import type { Regl } from 'regl';
import { diagonalOf, sameItems, type Bounds, memoByRuns } from '../base/index.ts';
import type { SplineObject } from '../scene/index.ts';
import {
  isTrimmed,
  netBounds,
  patchCount,
  patchSpans,
  perDirection,
  type Direction,
  type Pair,
} from '../spline/index.ts';
import type { Batch, BatchSource } from './batch.ts';
import { BodyPoints } from './body-points.ts';
import type { GridNeed } from './density.ts';
import type { Path } from './picture.ts';
import { trimTable, type TrimTable } from './trim-table.ts';

export interface BodyBatch {
  readonly batch: Batch;
  readonly path: Path;
  /** If its faces are trimmed. */
  readonly trims?: TrimTable;
  /** An object of the batch, whose look they all share. */
  readonly sample: SplineObject;
}

/** Whether the two differ at most in where their points stand and how they look. */
export function sameStructure(a: SplineObject, b: SplineObject): boolean {
  return (
    a === b ||
    (a.id === b.id &&
      a.knots === b.knots &&
      a.degree === b.degree &&
      a.trims === b.trims &&
      a.group === b.group)
  );
}

/** The widest span's share of the domain, though no more than a few times an even share. */
function widestSpan(object: SplineObject, d: Direction): number {
  const knots = object.knots[d];
  const spans = patchSpans(object)[d];
  const widest = spans.reduce((most, span) => Math.max(most, knots[span + 1] - knots[span]), 0);
  return Math.min(widest / (knots[object.size[d]] - knots[object.degree[d]]), 3 / spans.length);
}

const spansByKnots = new WeakMap<object, Pair<number>>();

function widestSpans(object: SplineObject): Pair<number> {
  const spans = spansByKnots.get(object.knots) ?? perDirection((d) => widestSpan(object, d));
  spansByKnots.set(object.knots, spans);
  return spans;
}

const longestPatches = memoByRuns((run: readonly SplineObject[]) =>
  Math.max(...run.map((object) => diagonalOf(netBounds(object.net)) * Math.max(...widestSpans(object)))),
);

/** Surfaces that are drawn in one frame of reference, on one grid. Their structure never changes. */
export class Body implements GridNeed {
  readonly points: BodyPoints;
  readonly patches: number;
  objects: readonly SplineObject[];
  batches: readonly BodyBatch[] = [];
  private partition: readonly (string | number)[] = [];
  private leaders: readonly number[] = [];

  constructor(objects: readonly SplineObject[]) {
    this.objects = objects;
    this.points = new BodyPoints(objects.map(({ net }) => net.count));
    this.patches = objects.reduce((sum, object) => sum + patchCount(object), 0);
  }

  get bounds(): Bounds {
    return this.points.bounds;
  }

  /** One surface's u may run along another's v, so several surfaces take one density for both directions. */
  get patchShare(): Pair<number> {
    if (this.objects.length === 1) return widestSpans(this.objects[0]);
    const share = Math.max(...longestPatches(this.objects)) / diagonalOf(this.bounds);
    return [share, share];
  }

  move(objects: readonly SplineObject[]): void {
    this.objects = objects;
    this.points.update(objects);
  }

  /** Sorts the objects into batches. They are built anew only if their members or paths change. */
  sort(
    pathOf: (object: SplineObject) => Path,
    lookOf: (object: SplineObject) => string,
    build: Record<Path, (source: BatchSource) => Batch>,
    regl: Regl,
  ): void {
    const lists = new Map<string, number[]>();
    const partition = this.objects.flatMap((object, n) => {
      const look = `${object.degree.join()} ${isTrimmed(object)} ${lookOf(object)}`;
      const list = lists.get(look) ?? [];
      lists.set(look, list);
      list.push(n);
      return [list[0], pathOf(object)];
    });
    if (sameItems(partition, this.partition)) {
      this.batches = this.batches.map((entry, b) => ({ ...entry, sample: this.objects[this.leaders[b]] }));
      return;
    }
    this.destroy();
    this.partition = partition;
    this.leaders = [...lists.values()].map(([leader]) => leader);
    this.batches = [...lists.values()].map((list) => {
      const sample = this.objects[list[0]];
      const trims = isTrimmed(sample)
        ? trimTable(
            regl,
            list.map((n) => this.objects[n]),
          )
        : undefined;
      const members = list.map((n, k) => {
        const { degree, size, knots } = this.objects[n];
        return {
          structure: { degree, size, knots },
          first: this.points.firsts[n],
          trimFace: trims?.faces[k] ?? [0, 0, 0, 0],
        };
      });
      return {
        batch: build[pathOf(sample)]({ points: this.points, members }),
        path: pathOf(sample),
        sample,
        trims,
      };
    });
  }

  destroy(): void {
    for (const { batch, trims } of this.batches) {
      batch.destroy();
      trims?.uniforms.trims.destroy();
    }
    this.points.dropTexture();
  }
}
