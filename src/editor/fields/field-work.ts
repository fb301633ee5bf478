import { capitalised, clamp, messageOf } from '../../base/index.ts';
import { fieldInputs, meshPlanAt, specAt, type FieldObject } from '../../scene/index.ts';
import { comparedPair, visibleFields } from '../derived.ts';
import type { Editor } from '../editor.ts';
import type { ShownField } from '../state.ts';
import { Pool, type TaskOptions } from '../workers/pool.ts';
import { deviationFrom } from './deviation-map.ts';
import { Follower, type Passes } from '../workers/follower.ts';
import { frameOfPlan, meshParts } from './meshing.ts';
import type { Tasks } from './tasks.ts';

const MOST_WORKERS = 8;

/** A coarse mesh should take about this long. Its cells follow from how long the one before took. */
const COARSE = { milliseconds: 25, first: 40, least: 16, most: 80 };

const DEVIATION_SAMPLES = { coarse: 900, fine: 6400 };

/** Keeps the meshes of the visible fields, and the deviation map, up to date in a pool of workers. */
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
    const fields = visibleFields(state);
    for (const [id, { follower }] of this.meshers) {
      if (fields.some((object) => object.id === id)) continue;
      follower.follow([], () => undefined);
      this.meshers.delete(id);
      this.editor.set({ meshes: new Map([...this.editor.state.meshes].filter(([other]) => other !== id)) });
    }
    for (const object of fields) {
      const mesher = this.meshers.get(object.id) ?? this.addMesher(object.id);
      mesher.follower.follow([object.meshing, ...fieldInputs(object, state.time)], () =>
        this.meshPasses(object, state.time, mesher),
      );
    }

    const pair = comparedPair(state);
    const inputs = pair
      ? [...fieldInputs(pair.equation, state.time), ...pair.splines.map(({ net }) => net)]
      : [];
    this.comparer.follow(inputs, () => {
      if (!pair) return undefined;
      const field = specAt(pair.equation, state.time);
      const surfaces = pair.splines.map(({ degree, size, knots, net, trims }) => ({
        degree,
        size,
        knots,
        net,
        trims,
      }));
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
        problem: { reason: capitalised(messageOf(error)) },
      });
    const mesher = { follower: new Follower(onError), coarseCells: COARSE.first };
    this.meshers.set(id, mesher);
    return mesher;
  }

  /** A result for an object that has gone, or whose id another now has, is dropped. */
  private publish(id: string, mesher: object, changes: Partial<ShownField>): void {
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

  private meshPasses(object: FieldObject, time: number, mesher: { coarseCells: number }): Passes {
    const [{ id }, plan, field] = [object, meshPlanAt(object, time), specAt(object, time)];
    const [{ meshing }, frame] = [plan, frameOfPlan(plan)];
    return {
      coarse: async () => {
        const [start, cells] = [performance.now(), Math.min(meshing.cells, mesher.coarseCells)];
        const parts = await meshParts(
          this.pool,
          { meshing, pieces: [{ field, meshing: { ...meshing, cells, refinement: null, budget: null } }] },
          { urgent: true },
          false,
        );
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
        const parts = await meshParts(this.pool, plan, {
          signal,
          onProgress: (progress) => this.publish(id, mesher, { progress }),
        });
        const problem =
          parts.length > 0
            ? plan.warning === undefined
              ? null
              : { reason: plan.warning }
            : await this.pool.run('diagnose', { field, bounds: meshing.bounds }, { signal });
        this.publish(id, mesher, { parts, frame, progress: null, problem });
      },
    };
  }
}
