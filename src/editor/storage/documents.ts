import { excerpt, InputError, messageOf } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { EMPTY_SCENE, EXAMPLES, isSurface, withGroupMates, type Scene } from '../../scene/index.ts';
import { isAnimated } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { FRESH } from '../first-state.ts';
import { frameAll } from '../framing.ts';
import { mayAutoplay } from '../motion-preference.ts';
import { selectObjects } from '../selection.ts';
import type { Wanted } from '../sharing/addresses.ts';
import type { Received } from '../sharing/shared-scene.ts';
import { rememberedDocument } from './claims.ts';
import type { StoredDocument } from './document-store.ts';
import { takeOver } from './handover.ts';

/** Decides which scene is open. Edited work that gives way to another is never lost. */
export class Documents {
  /** Resolves once the autosave, or else the first example, is in the editor. */
  restored = Promise.resolve();
  private readonly editor: Editor;

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** Call this once, when the viewport has its size. What the address asks for comes before the autosave. */
  restore(wanted?: Wanted): void {
    const { editor } = this;
    const failure =
      wanted &&
      editor.sharing.open(wanted).then(
        () => undefined,
        (error: unknown) => ({ error }),
      );
    this.restored = editor.jobs.inTurn(async () => {
      if (!editor.state.started && wanted && editor.embedding) this.show(tr('Untitled'), EMPTY_SCENE);
      else if (!editor.state.started) await this.restoreOwn();
      const failed = await failure;
      if (failed) editor.report(failed.error);
    });
    void this.restored.then(() => editor.files.warm());
  }

  resume(id: string): Promise<void> {
    this.editor.shell.dismissNotices();
    return this.editor.jobs.inTurn(async () => {
      if (!(await this.resumeNow(id)))
        throw new InputError(tr("That scene is not in this browser's storage any more."));
    });
  }

  /** Edited work that this replaces stays in the storage. */
  replace(title: string, scene: Scene): void {
    const { autosave, state, shell } = this.editor;
    const id = autosave.editedId;
    shell.dismissNotices();
    autosave.startNew(() => this.show(title, scene));
    if (id !== undefined) this.offerReturn({ id, title: state.title });
  }

  /** Shows someone else's scene. Nothing is stored or removed until it is edited, and then it is a new document. */
  async visit({ name, description, scene, view, warnings }: Received): Promise<void> {
    const { editor } = this;
    const { autosave, state } = editor;
    const id = autosave.editedId;
    const own =
      id !== undefined
        ? { id, title: state.title }
        : state.started || editor.embedding
          ? undefined
          : (await autosave.list()).find(({ edited }) => edited);
    editor.shell.dismissNotices();
    autosave.lookAt(() => this.show(name, scene, view));
    editor.set({
      playing: (view?.playing ?? isAnimated(scene.objects)) && mayAutoplay(),
      compared: view?.compared ?? null,
    });
    // A deviation map is about the spline.
    const measured = view?.compared
      ? scene.objects.filter((object) => isSurface(object) && !object.hidden)
      : [];
    if (measured.length > 0)
      editor.set({ selection: selectObjects(withGroupMates(scene, measured.slice(0, 1))) });
    if (own) this.offerReturn(own, description);
    else if (description && !editor.embedding) editor.shell.notify({ kind: 'info', text: description });
    editor.warn(warnings);
  }

  /** Leaves a visited scene for what a plain visit to the page would show. */
  endVisit(): Promise<void> {
    this.editor.shell.dismissNotices();
    return this.editor.jobs.inTurn(() => this.restoreOwn());
  }

  private offerReturn({ id, title }: { id: string; title: string }, preface = ''): void {
    this.editor.shell.notify({
      kind: 'info',
      text:
        (preface && `${preface}\n`) +
        tr('Your work on {0} is kept under File › Recent work.', excerpt(title)),
      remedy: {
        label: tr('Go back to it'),
        run: () => void this.resume(id).catch((error: unknown) => this.editor.report(error)),
      },
    });
  }

  private async restoreOwn(): Promise<void> {
    const { editor } = this;
    try {
      if (!editor.embedding && (await this.resumeLatest())) return;
    } catch (error) {
      editor.warn([
        tr('The autosaved scene could not be opened, and was left as it is: {0}', messageOf(error)),
      ]);
    }
    this.show(EXAMPLES[0].title, EXAMPLES[0].create());
  }

  /** This tab's own document, or else the newest. */
  private async resumeLatest(): Promise<boolean> {
    const own = rememberedDocument();
    if (own !== null && (await this.resumeNow(own))) {
      await takeOver(this.editor);
      return true;
    }
    const latest = (await this.editor.autosave.list()).at(0);
    return latest !== undefined && this.resumeNow(latest.id);
  }

  private resumeNow(id: string): Promise<boolean> {
    return this.editor.autosave.resume(id, ({ title, scene, view }) => this.show(title, scene, view));
  }

  private show(title: string, scene: Scene, view?: StoredDocument['view']): void {
    this.editor.tickers.clear();
    this.editor.set({
      ...FRESH,
      ...(view && { camera: view.camera, time: view.time }),
      started: true,
      opened: this.editor.state.opened + 1,
      title,
      scene,
      selection: selectObjects(
        withGroupMates(scene, scene.objects.filter(({ hidden }) => !hidden).slice(0, 1)),
      ),
    });
    // The panels for this scene may leave the viewport another size.
    this.editor.shell.layOut();
    if (!view) frameAll(this.editor);
  }
}
