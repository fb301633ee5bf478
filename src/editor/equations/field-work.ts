import { centreOf, clamp, diagonalOf, messageOf } from '../../base/index.ts';
import { checkTriangles, type Meshing } from '../../mesh/index.ts';
import { fieldAt, type EquationObject } from '../../scene/index.ts';
import { comparedPair, visibleEquations } from '../derived.ts';
import type { Editor } from '../editor.ts';
import type { EquationMesh } from '../state.ts';
import { Pool, type TaskOptions } from '../workers/pool.ts';
import { deviationFrom } from './deviation-map.ts';
import { Follower, type Passes } from '../workers/follower.ts';
import type { FieldSpec, Tasks } from './tasks.ts';

const MOST_WORKERS = 8;

/** A coarse mesh should take about this long. Its cells follow from how long the one before took. */
const COARSE = { milliseconds: 25, first: 40, least: 16, most: 80 };

/** A block is about this many slabs: small enough to show progress and to be dropped, large enough to be worth its overlap. */
const BLOCK_SLABS = 48;

const DEVIATION_SAMPLES = { coarse: 900, fine: 6400 };

export const specOf = (object: EquationObject, time: number): FieldSpec => ({
  source: object.source,
  parameters: fieldAt(object, time).parameters,
});

/** Keeps the meshes of the visible equations, and the deviation map, up to date in a pool of workers. */
export class FieldWork {
  readonly pool = new Pool<Tasks>(
    () => new Worker(new URL('./field-worker.ts', import.meta.url), { type: 'module' }),
    clamp(navigator.hardwareConcurrency, 2, MOST_WORKERS),
  );
  private readonly editor: Editor;
  private readonly meshers = new Map<string, { follower: Follower; coarseCells: number }>();
  private readonly comparer: Follower;

  constructor(editor: Editor) {
    this.editor = editor;
    this.comparer = new Follower((error) => editor.report(error));
  }

  /** Call this once per frame. */
  update(): void {
    const { state } = this.editor;
    const equations = visibleEquations(state);
    for (const [id, { follower }] of this.meshers) {
      if (equations.some((object) => object.id === id)) continue;
      follower.follow([], () => undefined);
      this.meshers.delete(id);
      this.editor.set({ meshes: new Map([...this.editor.state.meshes].filter(([other]) => other !== id)) });
    }
    for (const object of equations) {
      const field = specOf(object, state.time);
      const mesher = this.meshers.get(object.id) ?? this.addMesher(object.id);
      mesher.follower.follow([object.source, object.meshing, ...Object.values(field.parameters)], () =>
        this.meshPasses(object, field, mesher),
      );
    }

    const pair = comparedPair(state);
    const field = pair && specOf(pair.equation, state.time);
    const inputs =
      pair && field
        ? [field.source, ...Object.values(field.parameters), ...pair.splines.map(({ net }) => net)]
        : [];
    this.comparer.follow(inputs, () => {
      if (!pair || !field) return undefined;
      const surfaces = pair.splines.map(({ degree, size, knots, net }) => ({ degree, size, knots, net }));
      const measure = async (samples: number, options: TaskOptions): Promise<void> => {
        const measured = await this.pool.run('deviations', { field, surfaces, samples }, options);
        this.editor.set({ deviation: deviationFrom(pair.splines, measured) });
      };
      return {
        coarse: () => measure(DEVIATION_SAMPLES.coarse, { urgent: true }).then(() => false),
        fine: (signal) => measure(DEVIATION_SAMPLES.fine, { signal }),
      };
    });
  }

  async settled(): Promise<void> {
    this.update();
    await Promise.all([
      this.comparer.settled,
      ...[...this.meshers.values()].map(({ follower }) => follower.settled),
    ]);
  }

  private addMesher(id: string): { follower: Follower; coarseCells: number } {
    const onError = (error: unknown): void =>
      this.publish(id, mesher, {
        progress: null,
        problem: { reason: messageOf(error).replace(/^./, (first) => first.toUpperCase()) },
      });
    const mesher = { follower: new Follower(onError), coarseCells: COARSE.first };
    this.meshers.set(id, mesher);
    return mesher;
  }

  /** A result for an equation that has gone, or whose id another now has, is dropped. */
  private publish(id: string, mesher: object, changes: Partial<EquationMesh>): void {
    if (this.meshers.get(id) !== mesher) return;
    const { meshes } = this.editor.state;
    const before = meshes.get(id) ?? {
      parts: [],
      frame: { centre: [0, 0, 0], scale: 1 },
      progress: null,
      problem: null,
    };
    this.editor.set({ meshes: new Map(meshes).set(id, { ...before, ...changes }) });
  }

  private meshPasses(
    { id, meshing }: EquationObject,
    field: FieldSpec,
    mesher: { coarseCells: number },
  ): Passes {
    const frame = { centre: centreOf(meshing.bounds), scale: diagonalOf(meshing.bounds) / 2 };
    const mesh = async (
      own: Meshing,
      count: number,
      options: TaskOptions,
      onBlock?: () => void,
    ): Promise<EquationMesh['parts']> => {
      const blocks = Array.from({ length: count }, (_, index) =>
        this.pool
          .run('mesh', { field, meshing: own, frame, block: { index, count } }, options)
          .finally(onBlock),
      );
      return (await Promise.all(blocks)).filter(({ indices }) => indices.length > 0);
    };
    return {
      coarse: async () => {
        const [start, cells] = [performance.now(), Math.min(meshing.cells, mesher.coarseCells)];
        const parts = await mesh({ ...meshing, cells, refinement: null, budget: null }, 1, { urgent: true });
        const room = Math.sqrt(COARSE.milliseconds / (performance.now() - start));
        mesher.coarseCells = clamp(
          Math.round(mesher.coarseCells * clamp(room, 0.85, 1.15)),
          COARSE.least,
          COARSE.most,
        );
        const done = cells === meshing.cells && !meshing.refinement && !meshing.budget && parts.length > 0;
        this.publish(id, mesher, {
          parts,
          frame,
          progress: done ? null : 0,
          ...(parts.length > 0 && { problem: null }),
        });
        return done;
      },
      fine: async (signal) => {
        // Simplifying needs the whole mesh.
        const count = meshing.budget ? 1 : Math.max(this.pool.size, Math.ceil(meshing.cells / BLOCK_SLABS));
        let finished = 0;
        const parts = await mesh(meshing, count, { signal }, () => {
          if (!signal.aborted && ++finished < count) this.publish(id, mesher, { progress: finished / count });
        });
        checkTriangles(parts.reduce((sum, { indices }) => sum + indices.length / 3, 0));
        const problem =
          parts.length > 0
            ? null
            : await this.pool.run('diagnose', { field, bounds: meshing.bounds }, { signal });
        this.publish(id, mesher, { parts, frame, progress: null, problem });
      },
    };
  }
}
