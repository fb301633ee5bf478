import { centreOf, diagonalOf } from '../../base/index.ts';
import { polyhedronBounds, type Polyhedron } from '../../scene/index.ts';
import { visiblePolyhedra } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { Follower } from '../workers/follower.ts';
import { Pool } from '../workers/pool.ts';
import type { Inspection } from './inspection.ts';
import type { PolyhedronTasks } from './polyhedron-worker.ts';

/** A line that no longer gives a shape keeps the one that it had, so that its fault can be shown there. */
function withLastShapes(now: Inspection, before: Inspection | undefined): Inspection {
  const elements = new Map(now.elements);
  for (const { line } of now.errors) {
    const [own, former] = [elements.get(line), before?.elements.get(line)];
    if (former && !own?.paths.length)
      elements.set(line, { ...(own ?? former), paths: former.paths, at: former.at });
  }
  return { ...now, elements };
}

/** Keeps the meshes of reference meshes and solids, and the checks of solids, up to date in a worker. */
export class PolyhedronWork {
  readonly pool = new Pool<PolyhedronTasks>(
    () => new Worker(new URL('./polyhedron-worker.ts', import.meta.url), { type: 'module' }),
    1,
  );
  private readonly editor: Editor;
  private readonly followers = new Map<string, Follower>();

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** Call this once per frame. */
  update(): void {
    const { editor, followers } = this;
    const { opened, checksPaused, polyhedra } = editor.state;
    const objects = visiblePolyhedra(editor.state);
    for (const id of followers.keys()) {
      if (objects.some((object) => object.id === id)) continue;
      followers.delete(id);
      editor.set({ polyhedra: new Map([...editor.state.polyhedra].filter(([other]) => other !== id)) });
    }
    for (const object of objects) {
      if (checksPaused && object.kind === 'solid' && polyhedra.has(object.id)) continue;
      const follower = followers.get(object.id) ?? new Follower((error) => editor.report(error));
      followers.set(object.id, follower);
      const inputs = object.kind === 'mesh' ? [object.data] : [object.source, object.tolerance];
      follower.follow([opened, ...inputs], () => ({ coarse: () => this.show(object, follower, opened) }));
    }
  }

  async settled(): Promise<void> {
    this.update();
    await Promise.all([...this.followers.values()].map(({ settled }) => settled));
  }

  private async show(object: Polyhedron, follower: Follower, opened: number): Promise<boolean> {
    const box = polyhedronBounds(object);
    const frame = { centre: centreOf(box), scale: diagonalOf(box) / 2 || 1 };
    const { inspection, ...part } = await this.pool.run('show', { object, frame });
    const { state } = this.editor;
    if (this.followers.get(object.id) !== follower || state.opened !== opened) return true;
    const shown = {
      frame,
      parts: part.indices.length > 0 ? [part] : [],
      inspection: inspection && withLastShapes(inspection, state.polyhedra.get(object.id)?.inspection),
    };
    this.editor.set({ polyhedra: new Map(state.polyhedra).set(object.id, shown) });
    return true;
  }
}
