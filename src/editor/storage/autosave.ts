import { messageOf } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import type { Cause, Editor } from '../editor.ts';
import type { EditorState } from '../state.ts';
import { canClaim, claim, newDocumentId, rememberDocument, type Release } from './claims.ts';
import { DocumentStore, type DocumentInfo, type StoredDocument } from './document-store.ts';

/** An edit is stored at once. A moved camera can wait until the hand has rested this long. */
const VIEW_DELAY_MS = 600;

/** The stored document that this tab writes to. */
interface Slot {
  readonly id: string;
  readonly release: Promise<Release | undefined>;
}

/** Keeps the open scene in the browser's storage, and every edited scene that it has replaced. */
export class Autosave {
  private readonly editor: Editor;
  private readonly store = new DocumentStore();
  /** Documents whose latest state could not be stored. They last until the page closes. */
  private readonly unsaved = new Map<string, StoredDocument>();
  /** Without a slot, the scene is stored in a new one when it is first edited. */
  private slot?: Slot;
  private edited = false;
  private updated = 0;
  private queue = Promise.resolve();
  private waiting?: StoredDocument;
  private viewTimer?: number;
  /** Whether the timer runs for an edit, which a moving camera must not put off. */
  private editWaits = false;

  constructor(editor: Editor) {
    this.editor = editor;
    editor.subscribe((before, cause) => this.notice(before, cause));
    window.addEventListener('beforeunload', (event) => {
      if (this.isAtRisk) event.preventDefault();
    });
    document.addEventListener('visibilitychange', () => void this.settled());
  }

  /** The id of the open scene, if it has been edited. */
  get editedId(): string | undefined {
    return this.edited ? this.slot?.id : undefined;
  }

  /** Whether there is edited work that only this page has. */
  get isAtRisk(): boolean {
    return [...this.unsaved.values()].some(({ edited }) => edited);
  }

  /** Resolves once all edits so far are stored. It does not wait for later ones, which a held stick makes on every frame. */
  async settled(): Promise<void> {
    if (this.viewTimer !== undefined) this.save();
    await this.queue;
  }

  /** The newest first. */
  async list(): Promise<(DocumentInfo & { open: boolean; contents?: string })[]> {
    await this.settled();
    const stored = await this.store.list().catch((): Awaited<ReturnType<DocumentStore['list']>> => []);
    const all: typeof stored = [
      ...this.unsaved.values(),
      ...stored.filter(({ id }) => !this.unsaved.has(id)),
    ];
    return all.map(({ id, title, updated, edited, contents }) => ({
      id,
      contents,
      title,
      updated,
      edited,
      open: id === this.slot?.id,
    }));
  }

  /** Returns false, and removes nothing, if another tab has it open. */
  async remove(id: string): Promise<boolean> {
    const release = await claim(id);
    if (!release && canClaim()) return false;
    const wasUnsaved = this.unsaved.delete(id);
    await this.store
      .remove(id)
      .catch((error: unknown) => {
        if (!wasUnsaved) throw error;
      })
      .finally(release);
    return true;
  }

  /** Goes on with a stored document, in place if it is free and otherwise as a copy. `show` puts it in the editor. */
  async resume(id: string, show: (stored: StoredDocument) => void): Promise<boolean> {
    if (id === this.slot?.id) return true;
    await this.settled();
    const release = await claim(id);
    let stored: StoredDocument | undefined;
    try {
      stored = this.unsaved.get(id) ?? (await this.store.read(id));
    } finally {
      if (!stored) release?.();
    }
    if (!stored) return false;
    this.leave();
    show(stored);
    this.slot = release && { id, release: Promise.resolve(release) };
    this.edited = stored.edited;
    this.updated = stored.updated;
    rememberDocument(id);
    this.editor.set({ autosave: this.unsaved.has(id) ? 'failed' : 'saved' });
    return true;
  }

  /** Starts a new document. `show` puts it in the editor. */
  startNew(show: () => void): void {
    this.leave();
    show();
    this.updated = Date.now();
    this.save();
  }

  /** Like `startNew`, but it is stored only once it is edited, and the document that it follows stays the latest. */
  lookAt(show: () => void): void {
    this.leave(true);
    show();
    this.editor.set({ autosave: 'none' });
  }

  /** An unedited document is only a copy of its file, and is not kept. */
  private leave(keepsUnedited = false): void {
    this.editor.interrupt();
    if (this.viewTimer !== undefined) this.save();
    const { slot, edited } = this;
    this.slot = undefined;
    this.edited = false;
    this.waiting = undefined;
    if (!slot) return;
    this.queue = this.queue.then(async () => {
      if (!edited && !keepsUnedited) {
        this.unsaved.delete(slot.id);
        await this.store.remove(slot.id).catch(() => undefined);
      }
      (await slot.release)?.();
    });
  }

  private notice(before: EditorState, cause: Cause): void {
    const { history, title, camera, time, playing } = this.editor.state;
    // A new document comes with a new selection and an empty history, and is no edit.
    const retitled = title !== before.title && this.editor.state.selection === before.selection;
    if (retitled || (history !== before.history && (cause === 'link' || (history.undo ?? history.redo)))) {
      this.edited = true;
      this.updated = Date.now();
      // Another device's drag arrives as many edits, and is safe there meanwhile.
      if (cause !== 'link') this.save();
      else if (!this.editWaits) this.saveSoon();
      this.editWaits = cause === 'link';
    } else if (
      this.slot &&
      !this.editWaits &&
      (camera !== before.camera || (!playing && (time !== before.time || before.playing)))
    ) {
      this.saveSoon();
    }
  }

  private saveSoon(): void {
    clearTimeout(this.viewTimer);
    this.viewTimer = window.setTimeout(() => this.save(), VIEW_DELAY_MS);
  }

  private save(): void {
    clearTimeout(this.viewTimer);
    this.viewTimer = undefined;
    this.editWaits = false;
    if (this.editor.embedding) return;
    if (!this.slot) {
      const id = newDocumentId();
      this.slot = { id, release: claim(id) };
      rememberDocument(id);
    }
    const { title, camera, time, autosave } = this.editor.state;
    const { edited, updated, slot } = this;
    const latest = {
      id: slot.id,
      title,
      edited,
      updated,
      scene: this.editor.committedScene,
      view: { camera, time },
    };
    if (autosave !== 'failed') this.editor.set({ autosave: 'saving' });

    // While a write is under way, only the latest state waits for its turn.
    if (this.waiting) {
      Object.assign(this.waiting, latest);
      return;
    }
    this.waiting = latest;
    this.queue = this.queue.then(() => {
      if (this.waiting === latest) this.waiting = undefined;
      return this.write(latest);
    });
  }

  private async write(document: StoredDocument): Promise<void> {
    try {
      await this.store.write(document);
      this.unsaved.delete(document.id);
      if (!this.waiting) this.editor.set({ autosave: 'saved' });
    } catch (error) {
      this.unsaved.set(document.id, document);
      if (this.editor.state.autosave === 'failed') return;
      this.editor.set({ autosave: 'failed' });
      const cause =
        error instanceof DOMException && error.name === 'QuotaExceededError'
          ? tr("the browser's storage is full")
          : messageOf(error);
      this.editor.shell.notify({
        kind: 'warning',
        text: tr('Autosave is not working ({0}). Use File › Save to keep your work.', cause),
      });
    }
  }
}
