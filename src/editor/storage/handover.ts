/** Carries the undo history across a reload that the editor itself asks for. The autosave carries the scene. */
import { deleteDB, openDB } from 'idb';
import type { Editor } from '../editor.ts';
import type { EditorState } from '../state.ts';
import { rememberedDocument } from './claims.ts';

const TAB_KEY = 'loftline.handover';
const STORE = 'state';

type Carried = Pick<EditorState, 'history' | 'selection' | 'compared'>;

const open = (name: string): ReturnType<typeof openDB> =>
  openDB(name, 1, { upgrade: (database) => database.createObjectStore(STORE) });

export async function handOver({ state }: Editor): Promise<void> {
  const { history, selection, compared, link } = state;
  // A link goes on without this page, so its steps would no longer fit.
  if (link || !(history.undo ?? history.redo)) return;
  try {
    const name = `${TAB_KEY}.${rememberedDocument() ?? ''}`;
    const database = await open(name);
    await database
      .put(STORE, { history, selection, compared } satisfies Carried, 0)
      .finally(() => database.close());
    sessionStorage.setItem(TAB_KEY, name);
  } catch {
    // The history then starts afresh, as after any reload.
  }
}

/** Call this once the autosave has been restored. */
export async function takeOver(editor: Editor): Promise<void> {
  try {
    const name = sessionStorage.getItem(TAB_KEY);
    if (name === null) return;
    sessionStorage.removeItem(TAB_KEY);
    const database = await open(name);
    const carried = (await database.get(STORE, 0).finally(() => database.close())) as Carried | undefined;
    if (carried && name === `${TAB_KEY}.${rememberedDocument() ?? ''}`) editor.set(carried);
    await deleteDB(name);
  } catch {
    // Likewise.
  }
}
