import type { Editor } from '../editor.ts';
import type { LinkSession, Origin } from './link-session.ts';
import { rememberedLink } from './remembered.ts';

/** The editor's link to other devices. The code that keeps them in step loads on first use. */
export class LiveLink {
  private readonly editor: Editor;
  private session?: Promise<LinkSession>;

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** Starts a link if there is none, and resolves once the state has a pairing code. */
  async invite(): Promise<void> {
    await (
      await (this.editor.state.link && this.session ? this.session : this.start({ kind: 'host' }))
    ).invite();
  }

  /** Rejects, and leaves the scene as it is, if the code is refused. */
  async join(code: string): Promise<void> {
    await this.start({ kind: 'join', code });
  }

  /** Joins with the code in the page's address, or else comes back to the link that this tab had. */
  async resume(): Promise<void> {
    const [code, remembered] = [/^#link=(.*)$/.exec(location.hash)?.[1], rememberedLink()];
    if (code !== undefined) {
      history.replaceState(null, '', location.pathname + location.search);
      await this.join(code);
    } else if (remembered && !this.session) await this.start({ kind: 'return', ...remembered });
  }

  async leave(): Promise<void> {
    (await this.session?.catch(() => undefined))?.leave();
  }

  private start(origin: Origin): Promise<LinkSession> {
    const earlier = this.leave();
    const made = Promise.all([import('./link-session.ts'), earlier, this.editor.documents.restored]).then(
      ([{ LinkSession }]) => new LinkSession(this.editor, origin),
    );
    this.session = made;
    return made.then((session) => session.linked.then(() => session));
  }
}
