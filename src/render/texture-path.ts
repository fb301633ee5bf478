import type { Buffer, DrawCommand } from 'regl';
import pathSource from '../../shaders/path-texture.glsl?raw';
import sumSource from '../../shaders/surface-sum.glsl?raw';
import { memoByIdentity, sameItems } from '../base/index.ts';
import { basisAt, bernsteinSlopes, perDirection, type Pair } from '../spline/index.ts';
import {
  defines,
  domainShare,
  NUDGE,
  sketchStride,
  steepest,
  type Batch,
  type BatchSource,
  type SurfaceProgram,
} from './batch.ts';
import { fromProps, type Gpu } from './gpu.ts';
import { listData, ListTexture } from './list-texture.ts';
import { Tiler, type Span, type Tiling } from './tiles.ts';

/** The shader sums a patch in blocks of 4×4 points. */
const blocksFor = (degree: number): number => Math.ceil((degree + 1) / 4);

/** The layout is that of `basisU` in `shaders/path-texture.glsl`. */
function tabulateBasis(spans: readonly Span[], degree: number, segments: number): Float32Array {
  const blocks = blocksFor(degree);
  const table = listData(spans.length * (segments + 1) * 8 * blocks);
  const [values, slopes, bends] = [0, 1, 2].map(() => new Float64Array(4 * blocks));
  let at = 0;
  for (const { knots, span } of spans) {
    const divisor = steepest(bernsteinSlopes(knots, degree, span));
    for (let step = 0; step <= segments; step++) {
      for (const nudge of [0, 2 * step < segments ? NUDGE : -NUDGE]) {
        const share = step / segments + nudge;
        const t = knots[span] * (1 - share) + knots[span + 1] * share;
        basisAt(knots, degree, span, t, 0, values);
        basisAt(knots, degree, span, t, 1, slopes);
        basisAt(knots, degree, span, t, 2, bends);
        for (let first = 0; first < values.length; first += 4, at += 16) {
          table[at + 12] = domainShare(knots, degree, t);
          for (let k = 0; k < 4; k++) {
            table[at + k] = values[first + k];
            table[at + 4 + k] = slopes[first + k] / divisor;
            table[at + 8 + k] = bends[first + k] / divisor ** 2;
          }
        }
      }
    }
  }
  return table;
}

/** What depends on the grid's density. */
interface Tables {
  readonly segments: Pair<number>;
  readonly bases: Pair<ListTexture>;
  readonly tiling: Tiling;
  readonly tiles: Buffer;
}

function textureBatch(
  gpu: Gpu,
  source: BatchSource,
  commandFor: (program: SurfaceProgram) => DrawCommand,
): Batch {
  const { degree } = source.members[0].structure;
  const tiler = new Tiler(source);
  let tables: Tables | undefined;
  let [props, sketch] = [{}, {}];

  function destroy(): void {
    tables?.tiles.destroy();
    for (const basis of tables?.bases ?? []) basis.destroy();
  }

  function tablesFor(segments: Pair<number>): Tables {
    if (tables && sameItems(tables.segments, segments)) return tables;
    destroy();
    const tiling = tiler.tile(segments);
    const bases = perDirection(
      (d) => new ListTexture(gpu, tabulateBasis(tiler.spans[d], degree[d], segments[d])),
    );
    return (tables = { segments, bases, tiling, tiles: gpu.regl.buffer(tiling.records) });
  }

  return {
    prepare(segments, grids) {
      const { bases, tiling, tiles } = tablesFor(segments);
      const net = source.points.asTexture(gpu);
      const cells = perDirection((d) => tiling.side[d] * segments[d]);
      sketch = grids.get(
        cells,
        perDirection((d) => sketchStride(segments[d])),
      );
      props = {
        ...grids.get(cells),
        tileStart: { buffer: tiles, divisor: 1, stride: 48 },
        tileExtent: { buffer: tiles, divisor: 1, stride: 48, offset: 16 },
        trimFace: { buffer: tiles, divisor: 1, stride: 48, offset: 32 },
        instances: tiling.count,
        degree,
        net: net.texture,
        netScale: net.scale,
        basisU: bases[0].texture,
        basisUScale: bases[0].scale,
        basisV: bases[1].texture,
        basisVScale: bases[1].scale,
      };
      return { drawCalls: 1, vertices: tiling.vertices };
    },
    draw: (program) => commandFor(program)(program.sketch ? { ...props, ...sketch } : props),
    destroy,
  };
}

/** The path for large nets and high degrees: the net is a float texture, and one instanced call draws it. */
export function texturePath(gpu: Gpu): (source: BatchSource) => Batch {
  const { regl } = gpu;
  const commandsOf = memoByIdentity<SurfaceProgram, (DrawCommand | undefined)[]>(() => []);
  const commandFor = (program: SurfaceProgram, degree: Pair<number>): DrawCommand => {
    const [BLOCKS_U, BLOCKS_V] = perDirection((d) => blocksFor(degree[d]));
    return (commandsOf(program)[4 * BLOCKS_U + BLOCKS_V] ??= regl({
      vert: [
        'precision highp float;',
        defines({
          NUDGE,
          BLOCKS_U,
          BLOCKS_V,
          CURVATURE: program.curvature ?? false,
          SKETCH: program.sketch ?? false,
        }),
        sumSource,
        pathSource,
        program.vert,
      ].join('\n'),
      frag: program.frag,
      attributes: fromProps(regl, 'gridPoint', 'tileStart', 'tileExtent', 'trimFace'),
      ...fromProps(regl, 'elements', 'instances'),
      uniforms: fromProps(
        regl,
        'degree',
        ...['net', 'basisU', 'basisV'].flatMap((name) => [name, `${name}Scale`]),
      ),
    }));
  };
  return (source) =>
    textureBatch(gpu, source, (program) => commandFor(program, source.members[0].structure.degree));
}
