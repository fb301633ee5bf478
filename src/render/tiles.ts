import { firstPointOf, patchSpans, perDirection, type Direction, type Pair } from '../spline/index.ts';
import type { BatchSource } from './batch.ts';

/** The most cells along a tile of several patches. Larger tiles save few vertices more, and waste more at a net's edge. */
const TILE_CELLS = 48;

/** What starting another tile costs, in rows of vertices. */
const TILE_COST = 1;

export interface Span {
  readonly knots: readonly number[];
  readonly span: number;
}

/** Consecutive spans that meet smoothly, at single knots: their control points follow one by one. */
interface Run {
  readonly start: number;
  length: number;
}

interface Member {
  readonly source: BatchSource['members'][number];
  readonly spans: Pair<readonly number[]>;
  readonly runs: Pair<readonly Run[]>;
  /** Where its spans stand in the batch's lists. */
  readonly firstSpan: Pair<number>;
}

export interface Tiling {
  /** Patches per tile. Those at the end of a run use only a part of it. */
  readonly side: Pair<number>;
  /** Twelve numbers per tile, as `shaders/path-texture.glsl` reads them. */
  readonly records: Float32Array;
  readonly count: number;
  readonly vertices: number;
}

function runsOf(spans: readonly number[], degree: number): Run[] {
  const runs: Run[] = [];
  spans.forEach((span, s) => {
    if (degree > 1 && span === spans[s - 1] + 1) runs[runs.length - 1].length++;
    else runs.push({ start: s, length: 1 });
  });
  return runs;
}

/** Cuts a batch into tiles: rectangles of patches that share their vertices, and are drawn as one instance. */
export class Tiler {
  /** All spans of the batch. Equal knot vectors share theirs. */
  readonly spans: Pair<Span[]> = [[], []];
  private readonly members: Member[];

  constructor({ members }: BatchSource) {
    const known = perDirection(() => new Map<string, number>());
    this.members = members.map((source) => {
      const { knots, degree } = source.structure;
      const spans = patchSpans(source.structure);
      const firstSpan = perDirection((d) => {
        const key = knots[d].join();
        const first = known[d].get(key) ?? this.spans[d].length;
        known[d].set(key, first);
        if (first === this.spans[d].length)
          for (const span of spans[d]) this.spans[d].push({ knots: knots[d], span });
        return first;
      });
      return { source, spans, firstSpan, runs: perDirection((d) => runsOf(spans[d], degree[d])) };
    });
  }

  tile(segments: Pair<number>): Tiling {
    const side = perDirection((d) => this.cheapestSide(d, segments[d]));
    const records: number[] = [];
    let [vertices, firstPatch] = [0, 0];
    for (const { source, spans, runs, firstSpan } of this.members) {
      const [piecesU, piecesV] = perDirection((d) =>
        runs[d].flatMap(({ start, length }) =>
          Array.from({ length: Math.ceil(length / side[d]) }, (_, n) => ({
            start: start + n * side[d],
            length: Math.min(side[d], length - n * side[d]),
          })),
        ),
      );
      for (const u of piecesU) {
        for (const v of piecesV) {
          const first = source.first + firstPointOf(source.structure, spans[0][u.start], spans[1][v.start]);
          records.push(first, source.structure.size[1], firstSpan[0] + u.start, firstSpan[1] + v.start);
          records.push(
            u.length,
            v.length,
            firstPatch + u.start * spans[1].length + v.start,
            spans[1].length,
            ...source.trimFace,
          );
          vertices += (u.length * segments[0] + 1) * (v.length * segments[1] + 1);
        }
      }
      firstPatch += spans[0].length * spans[1].length;
    }
    return { side, records: new Float32Array(records), count: records.length / 12, vertices };
  }

  private cheapestSide(d: Direction, segments: number): number {
    const costs = Array.from({ length: Math.max(1, Math.floor(TILE_CELLS / segments)) }, (_, n) => {
      let tiles = 0;
      for (const { runs, spans } of this.members) {
        for (const { length } of runs[d]) tiles += Math.ceil(length / (n + 1)) * spans[1 - d].length;
      }
      return tiles * ((n + 1) * segments + 1 + TILE_COST);
    });
    return 1 + costs.indexOf(Math.min(...costs));
  }
}
