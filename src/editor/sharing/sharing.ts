import { InputError, LIMITS } from '../../base/index.ts';
import type { Captions } from '../../gallery/index.ts';
import { tr } from '../../language/index.ts';
import type { Editor } from '../editor.ts';
import { drawThumbnail } from '../pictures/thumbnail.ts';
import { fragmentFor, wantedBy, type Wanted } from './addresses.ts';
import { deleteScene, fetchScene, Gone, postScene, putScene } from './gallery-client.ts';
import { forgetPublication, rememberPublication, type Publication } from './publications.ts';
import type { Shared } from './shared-scene.ts';

/** In characters. Browsers take more, but mail and chat programs cut a link long before this. */
export const LONGEST_LINK = 64_000;

const setFragment = (fragment: string): void =>
  history.replaceState(null, '', location.pathname + location.search + fragment);

/** Sends the open scene out as a link or to the gallery, and opens what others have sent. */
export class Sharing {
  private readonly editor: Editor;
  /** The gallery's entry that a scene came from or went to. `opened` is the state's count for that scene. */
  private entry?: { readonly id: string; readonly opened: number };

  constructor(editor: Editor) {
    this.editor = editor;
    // The address names a received scene for as long as that is what the page shows, so that a reload shows it again.
    editor.subscribe((before) => {
      const { started, history, title } = editor.state;
      const changed =
        history !== before.history ||
        title !== before.title ||
        editor.state.opened !== before.opened ||
        editor.state.link !== before.link;
      if (changed && started === before.started && !editor.embedding && wantedBy(location.hash))
        setFragment('');
    });
  }

  get entryId(): string | undefined {
    return this.entry?.opened === this.editor.state.opened ? this.entry.id : undefined;
  }

  /** Resolves to `undefined` if the scene does not fit in a link. */
  async link(): Promise<Wanted | undefined> {
    const value = await this.editor.files.run('packLink', { shared: this.shared(), longest: LONGEST_LINK });
    return value === undefined ? undefined : { kind: 'scene', value };
  }

  open(wanted: Wanted): Promise<void> {
    const { editor } = this;
    const { kind, value } = wanted;
    const isAddressed = wantedBy(location.hash) !== undefined;
    return editor.jobs.run(tr('Opening the scene'), async (options) => {
      const received =
        kind === 'scene'
          ? await editor.files.run('unpackLink', value, options)
          : await editor.files.run('readEntry', await fetchScene(value, options.signal), options);
      await editor.documents.visit(received);
      this.entry = kind === 'gallery' ? { id: value, opened: editor.state.opened } : undefined;
      // On a live link, a reload comes back to that.
      if (editor.state.link) setFragment('');
      // Back then returns to the visitor's own work.
      else history[isAddressed ? 'replaceState' : 'pushState'](null, '', fragmentFor(wanted));
    });
  }

  thumbnail(): Promise<string | null> {
    return drawThumbnail(this.editor);
  }

  /** Publishes the open scene, anew or in place of an earlier one. */
  async publish(captions: Captions, thumbnail: string | null, earlier?: Publication): Promise<Publication> {
    const { editor } = this;
    const { opened } = editor.state;
    const body = await editor.files.run('writeEntry', { ...this.shared(), ...captions, thumbnail });
    if (body.length > LIMITS.messageBytes)
      throw new InputError(
        tr("The scene is past the gallery's limit of {0} MB.", LIMITS.messageBytes / 2 ** 20),
      );
    if (earlier)
      await putScene(earlier.id, earlier.token, body).catch((error: unknown) => {
        if (error instanceof Gone) forgetPublication(earlier.id);
        throw error;
      });
    const { id, token } = earlier ?? (await postScene(body));
    const publication = { id, token, ...captions, updated: Date.now() };
    rememberPublication(publication);
    this.entry = { id, opened };
    return publication;
  }

  async withdraw({ id, token }: Publication): Promise<void> {
    await deleteScene(id, token).catch((error: unknown) => {
      if (!(error instanceof Gone)) throw error;
    });
    forgetPublication(id);
  }

  private shared(): Shared {
    const { title, camera, time, playing, compared } = this.editor.state;
    return { name: title, scene: this.editor.committedScene, view: { camera, time, playing, compared } };
  }
}
