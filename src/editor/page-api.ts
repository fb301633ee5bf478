import { InputError, excerpt, type Vec3 } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { screenProjector } from '../render/index.ts';
import { writeSceneFile, type SceneFile } from '../scene/index.ts';
import { runAction } from './actions/action.ts';
import { actionById } from './actions/table.ts';
import type { Editor } from './editor.ts';
import { paneView } from './panes.ts';
import type { Stage } from './stage.ts';
import { openFiles } from './storage/importing.ts';

/** `window.loftline`. Every member is promised to stay, and none of them prompts. */
export interface PageApi {
  /** Replaces the scene, frames it, and selects its first object with its group. Rejects on bad input. */
  open(fileName: string, textOrBytes: string | Uint8Array | ArrayBuffer): Promise<void>;
  /** What Save would write. */
  scene(): SceneFile;
  /** Where the canvas is split, this is the place in its top left part. */
  screenPoint(point: Vec3): [clientX: number, clientY: number];
  /** An action that is not enabled does nothing. An unknown id rejects. */
  run(actionId: string): Promise<void>;
  /** Resolves once the autosave is restored, and pending work is drawn and autosaved. */
  idle(): Promise<void>;
}

export function pageApi(editor: Editor, stage: Stage): PageApi {
  /** A failure shows on the page, as it would for a person, and reaches the script too. */
  const reported = async (work: () => Promise<void>): Promise<void> => {
    try {
      await editor.documents.restored;
      await work();
    } catch (error) {
      editor.report(error);
      throw error;
    } finally {
      stage.flush();
    }
  };
  return {
    open: (name, content) => reported(() => openFiles(editor, [{ name, content }])),
    scene: () => writeSceneFile(editor.state.scene),
    screenPoint(point) {
      const { left, top } = stage.canvas.getBoundingClientRect();
      const [x, y] = screenProjector(paneView(editor.state))(point[0], point[1], point[2]);
      return [left + x, top + y];
    },
    run: (id) =>
      reported(async () => {
        const action = actionById(id);
        if (!action) throw new InputError(tr('There is no action with the id {0}', excerpt(id)));
        await runAction(editor, action, {});
      }),
    async idle() {
      await editor.jobs.settled();
      await editor.workbench.settled;
      stage.flush();
      // During playback the meshes never rest.
      if (!editor.state.playing) await Promise.all([editor.fields.settled(), editor.solids.settled()]);
      await Promise.all([editor.polyhedra.settled(), editor.images.settled]);
      await editor.autosave.settled();
      await stage.shown();
    },
  };
}
