import type { SplineObject } from '../../scene/index.ts';
import { analysedSurfaces } from '../inspection/settings.ts';
import { posedSurfaces } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { Follower } from '../workers/follower.ts';
import type { TaskOptions } from '../workers/pool.ts';
import { closable, closedSets, closuresOf, FINENESS } from './closures.ts';
import { bare } from './reshape.ts';

/** The tolerance of the mesh that is measured, as a share of the diagonal. The fine one gives about four digits. */
const MEASURED = { coarse: 1 / 1000, fine: 1 / 30_000 };

const inputsOf = (surfaces: readonly SplineObject[]): unknown[] =>
  surfaces.flatMap(({ net, knots, trims, capped, thickness }) => [net, knots, trims, capped, thickness]);

/** Keeps what is derived from the surfaces in the workers up to date: closures, measures and shared edges. */
export class SolidWork {
  private readonly editor: Editor;
  private readonly closer: Follower;
  private readonly measurer: Follower;
  private readonly seamFinder: Follower;

  constructor(editor: Editor) {
    this.editor = editor;
    [this.closer, this.measurer, this.seamFinder] = [0, 1, 2].map(
      () => new Follower((error) => editor.report(error)),
    );
  }

  /** Call this once per frame. */
  update(): void {
    const { editor } = this;
    const {
      state,
      workbench: { pool },
    } = editor;
    const sets = [...closedSets(posedSurfaces(state))];
    this.closer.follow(inputsOf(sets.flatMap(([, surfaces]) => surfaces)), () => {
      const close = async (fineness: number, options: TaskOptions): Promise<boolean> => {
        const closures = await closuresOf(pool, posedSurfaces(state), fineness, options);
        if (editor.state.opened === state.opened) editor.set({ closures });
        return sets.length === 0;
      };
      return {
        coarse: () => close(FINENESS.coarse, {}),
        fine: (signal) => close(FINENESS.fine, { signal }),
      };
    });

    const measured = state.analysis.measures ? analysedSurfaces(state) : [];
    this.measurer.follow(inputsOf(measured), () => {
      const measure = async (fineness: number, options: TaskOptions): Promise<boolean> => {
        editor.set({
          measures:
            measured.length > 0
              ? await pool.run('measure', { surfaces: measured.map(closable), fineness }, options)
              : null,
        });
        return measured.length === 0;
      };
      return {
        coarse: () => measure(MEASURED.coarse, {}),
        fine: (signal) => measure(MEASURED.fine, { signal }),
      };
    });

    const joined = state.analysis.seams ? posedSurfaces(state) : [];
    this.seamFinder.follow(inputsOf(joined), () => ({
      async coarse() {
        editor.set({
          seams: joined.length > 0 ? await pool.run('seams', { surfaces: joined.map(bare) }) : null,
        });
        return true;
      },
    }));
  }

  async settled(): Promise<void> {
    this.update();
    await Promise.all([this.closer, this.measurer, this.seamFinder].map(({ settled }) => settled));
  }
}
