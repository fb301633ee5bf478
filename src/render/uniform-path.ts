import type { DrawCommand } from 'regl';
import pathSource from '../../shaders/path-uniforms.glsl?raw';
import sumSource from '../../shaders/surface-sum.glsl?raw';
import { memoByIdentity } from '../base/index.ts';
import {
  bernsteinBasis,
  bernsteinSlopes,
  firstPointOf,
  patchSpans,
  perDirection,
  type Structure,
} from '../spline/index.ts';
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
import { vertexCount } from './density.ts';
import { fromProps, type Gpu } from './gpu.ts';
import type { Grid } from './grid.ts';

/** The highest degree that fits in a `mat4`. */
export const UNIFORM_DEGREE = 3;

interface CubicBasis {
  readonly values: Float32Array;
  readonly slopes: Float32Array;
}

interface Patch {
  readonly patchIndex: number;
  readonly patchShares: readonly number[];
  readonly trimFace: readonly number[];
  readonly points: Float32Array;
  readonly structure: Structure;
  readonly first: number;
  readonly u: CubicBasis;
  readonly v: CubicBasis;
}

/** Bernstein coefficient vectors of `order` values each, raised to `count` vectors, as the columns of a mat4. */
function toMatrix(coefficients: Float64Array, order: number, count: number, divisor: number): Float32Array {
  const matrix = new Float64Array(16);
  coefficients.forEach((value, at) => (matrix[4 * Math.floor(at / order) + (at % order)] = value / divisor));
  for (let degree = coefficients.length / order; degree < count; degree++) {
    for (let at = 4 * degree + 3; at >= 4; at--) {
      const share = Math.floor(at / 4) / degree;
      matrix[at] = share * matrix[at - 4] + (1 - share) * matrix[at];
    }
  }
  return Float32Array.from(matrix);
}

function cubicBasis(knots: readonly number[], degree: number, span: number): CubicBasis {
  const slopes = bernsteinSlopes(knots, degree, span);
  return {
    values: toMatrix(bernsteinBasis(knots, degree, span), degree + 1, 4, 1),
    slopes: toMatrix(slopes, degree + 1, 3, steepest(slopes)).fill(1 / steepest(slopes), 12, 13),
  };
}

function listPatches({ points, members }: BatchSource): Patch[] {
  const patches: Patch[] = [];
  for (const { structure, first, trimFace } of members) {
    const spans = patchSpans(structure);
    const bases = perDirection((d) =>
      spans[d].map((span) => cubicBasis(structure.knots[d], structure.degree[d], span)),
    );
    bases[0].forEach((u, i) => {
      bases[1].forEach((v, j) => {
        const corner = first + firstPointOf(structure, spans[0][i], spans[1][j]);
        const patchShares = [0, 1].flatMap((end) =>
          perDirection((d) =>
            domainShare(
              structure.knots[d],
              structure.degree[d],
              structure.knots[d][spans[d][d === 0 ? i : j] + end],
            ),
          ),
        );
        patches.push({
          patchIndex: patches.length,
          patchShares,
          trimFace,
          points: points.values,
          structure,
          first: corner,
          u,
          v,
        });
      });
    });
  }
  return patches;
}

/** Row i of a patch's submatrix. Below degree 3, the last row and column are repeated as padding. */
function rowUniform(i: number): (context: unknown, patch: Patch) => Float32Array {
  const row = new Float32Array(16);
  return (_context, { points, structure: { degree, size }, first }) => {
    const start = first + Math.min(i, degree[0]) * size[1];
    for (let j = 0; j < 4; j++) {
      const at = 4 * (start + Math.min(j, degree[1]));
      for (let c = 0; c < 4; c++) row[4 * j + c] = points[at + c];
    }
    return row;
  };
}

/** The default path: one draw per patch, with its control points and basis as uniforms. */
export function uniformPath({ regl }: Gpu): (source: BatchSource) => Batch {
  const withGrid = regl({
    attributes: fromProps(regl, 'gridPoint'),
    ...fromProps(regl, 'elements'),
  });
  const commandFor = memoByIdentity(
    ({ vert, frag, curvature = false, sketch = false }: SurfaceProgram): DrawCommand =>
      regl({
        vert: [
          'precision highp float;',
          defines({ NUDGE, CURVATURE: curvature, SKETCH: sketch }),
          sumSource,
          pathSource,
          vert,
        ].join('\n'),
        frag,
        uniforms: {
          ...fromProps(regl, 'patchIndex', 'patchShares', 'trimFace'),
          ...Object.fromEntries([0, 1, 2, 3].map((i) => [`row${i}`, rowUniform(i)])),
          valuesU: (_context: unknown, patch: Patch) => patch.u.values,
          slopesU: (_context: unknown, patch: Patch) => patch.u.slopes,
          valuesV: (_context: unknown, patch: Patch) => patch.v.values,
          slopesV: (_context: unknown, patch: Patch) => patch.v.slopes,
        },
      }),
  );

  return (source) => {
    const patches = listPatches(source);
    let [grid, sketch]: Grid[] = [];
    return {
      prepare(segments, grids) {
        [grid, sketch] = [
          grids.get(segments),
          grids.get(
            segments,
            perDirection((d) => sketchStride(segments[d])),
          ),
        ];
        return { drawCalls: patches.length, vertices: vertexCount(patches.length, segments) };
      },
      draw: (program) => withGrid(program.sketch ? sketch : grid, () => commandFor(program)(patches)),
      destroy: () => undefined,
    };
  };
}
