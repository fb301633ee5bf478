import { centreOf, excerpt, InputError, type Bounds } from '../../base/index.ts';
import {
  enclosureOf,
  evaluatorOf,
  kernelOf,
  type Field,
  type FieldKernel,
  type Lanes,
} from '../../field/index.ts';
import { tr } from '../../language/index.ts';
import { capped, clipRadius, flattenCaps, type Clip } from './caps.ts';
import { cubesTable, tetrahedraTable } from './case-tables.ts';
import { clipToSphere } from './clip-to-sphere.ts';
import { checkTriangles } from './draft.ts';
import { contourByCells } from './dual-contouring.ts';
import { blockOf, gridOver, padded, type Block, type Grid } from './grid.ts';
import type { Mesher } from './job.ts';
import { march } from './marching.ts';
import { gradientNormals } from './normals.ts';
import { paintVertices } from './paint.ts';
import { isAccurate, mayFitFloat32 } from './precision.ts';
import { refine, type Refinement } from './refine.ts';
import { Scratch } from './scratch.ts';
import { simplify } from './simplify.ts';
import { slicesFor, sweep } from './sweep.ts';

export type MesherName = 'cubes' | 'tetrahedra' | 'nets' | 'dual';

/** `overlap` is how many slabs beyond its own a block must look at, to place its vertices as its neighbours do. */
const MESHERS: Readonly<Record<MesherName, { run: Mesher; overlap: number }>> = {
  cubes: { run: (job) => march(job, cubesTable(), false), overlap: 0 },
  tetrahedra: { run: (job) => march(job, tetrahedraTable(), true), overlap: 0 },
  nets: { run: (job) => contourByCells(job, false), overlap: 2 },
  dual: { run: (job) => contourByCells(job, true), overlap: 2 },
};

export const MESHER_NAMES = Object.keys(MESHERS) as readonly MesherName[];

export interface Meshing {
  readonly bounds: Bounds;
  /** Along the longest side. */
  readonly cells: number;
  readonly mesher: MesherName;
  readonly clip?: Clip;
  /** Closes the mesh where the bounds cut it. */
  readonly cap?: boolean;
  readonly refinement?: Refinement | null;
  /** The most triangles, or `null` for any number. */
  readonly budget?: number | null;
}

export interface FieldMesh {
  readonly positions: Float64Array;
  /** Unit vectors along the gradient. */
  readonly normals: Float32Array;
  /** Triangles, counter-clockwise seen from the positive side. */
  readonly indices: Uint32Array;
  /** As a `Mesh` has it. */
  readonly paint?: Uint8Array;
}

/** A large grid is tried coarsely first, so that a mesh that is clearly past the limit is refused before it is made. */
const TRIAL = { fromCells: 300, cells: 64, certainty: 0.85 };

/** The choice of lanes looks at the whole grid, so that all blocks make the same. */
async function kernelFor(field: Field, grid: Grid): Promise<{ kernel: FieldKernel; broken: boolean }> {
  const box = [0, 1].flatMap((end) => grid.coordinates.map((along) => along[end * (along.length - 1)]));
  const overall = enclosureOf({ ...field, sums: undefined })(box);
  const { sliceValues, sliceWords } = slicesFor(grid);
  const create = (lanes: Lanes): Promise<FieldKernel> =>
    kernelOf(field, lanes, { values: 2 * sliceValues, words: 2 * sliceWords });
  const narrow = !field.sums && mayFitFloat32(overall, grid) ? await create('float32') : undefined;
  const kernel = narrow && isAccurate(narrow, grid, evaluatorOf(field)) ? narrow : await create('float64');
  return { kernel, broken: overall.broken };
}

/**
 * A field's zero set, on the calling thread. A surface that closes within the bounds gives a closed mesh.
 * The meshes of a grid's blocks meet vertex for vertex.
 */
export async function meshField(
  original: Field,
  { bounds, cells, mesher, clip = 'box', cap = false, refinement, budget }: Meshing,
  {
    block = { index: 0, count: 1 },
    onProgress,
  }: { block?: Block; onProgress?: (share: number) => void } = {},
): Promise<FieldMesh & { lanes: Lanes }> {
  if (!Object.hasOwn(MESHERS, mesher))
    throw new InputError(
      tr('there is no mesher {0}; choose one of {1}', excerpt(mesher), MESHER_NAMES.join(', ')),
    );
  const plain = gridOver(bounds, cells);
  // Blobs that are smaller than the trial's cells would make it wrong by far.
  if (cells > TRIAL.fromCells && !original.sums && block.index === 0) {
    const { indices } = await meshField(original, { bounds, cells: TRIAL.cells, mesher });
    checkTriangles((indices.length / 3) * (cells / TRIAL.cells) ** 2 * TRIAL.certainty);
  }
  const [field, whole] = cap ? [capped(original, bounds, plain, clip), padded(plain)] : [original, plain];
  const { kernel, broken } = await kernelFor(field, whole);
  const { grid, own } = blockOf(whole, block, MESHERS[mesher].overlap);
  const enclose = enclosureOf(field);

  const scratch = new Scratch();
  const draft = MESHERS[mesher].run({
    scratch,
    grid,
    own,
    kernel,
    broken,
    sweep: (visit) =>
      sweep(kernel, grid, enclose, (slab) => {
        visit(slab);
        onProgress?.((slab.z + 1) / grid.cells[2]);
      }),
  });
  checkTriangles(draft.cornerCount / 3);
  if (clip === 'sphere' && !cap) clipToSphere(draft, centreOf(bounds), clipRadius(bounds));
  if (refinement) refine(kernel, draft, refinement, grid.cell);
  if (budget) await simplify(draft, budget);
  const normals = gradientNormals(kernel, draft);
  if (clip === 'box' && cap) flattenCaps(draft, bounds);
  const [positions, indices] = [
    draft.positions.slice(0, 3 * draft.vertexCount),
    draft.indices.slice(0, draft.cornerCount),
  ];
  scratch.release();
  return {
    positions,
    normals,
    indices,
    paint: await paintVertices(original, kernel.lanes, positions),
    lanes: kernel.lanes,
  };
}
