import { diff, isEmptyPatch, type LinkStep, type SharedDocument } from '../../link/index.ts';
import { editsBetween, record, travel, type History, type Scene } from '../../scene/index.ts';
import type { Editor } from '../editor.ts';
import { randomName } from './random-name.ts';

const sameScene = (a: Scene, b: Scene): boolean =>
  isEmptyPatch(diff({ id: '', title: '', scene: a }, { id: '', title: '', scene: b }));

/** The editor as a shared document. What comes from other devices enters the history, a step for each of their gestures. */
export class Mirror {
  private readonly editor: Editor;
  private named: { opened: number; id: string };
  /** The latest step from elsewhere: what it started from, and the history that it led to. */
  private latest?: { id: string; scene: Scene; before: History; history: History };
  private showing = false;

  constructor(editor: Editor, id = randomName()) {
    this.editor = editor;
    this.named = { opened: editor.state.opened, id };
  }

  /** Whether the editor is changing because of `show`. */
  get busy(): boolean {
    return this.showing;
  }

  get document(): SharedDocument {
    const { opened, title, scene } = this.editor.state;
    if (opened !== this.named.opened) this.named = { opened, id: randomName() };
    return { id: this.named.id, title, scene };
  }

  show(document: SharedDocument, step: LinkStep | undefined): void {
    const { editor, document: shown } = this;
    if (document.id === shown.id && document.title === shown.title && document.scene === shown.scene) return;
    this.showing = true;
    try {
      if (document.id !== shown.id) {
        editor.documents.replace(document.title, document.scene);
        this.named = { opened: editor.state.opened, id: document.id };
        return;
      }
      if (document.title !== shown.title) editor.set({ title: document.title }, 'link');
      if (!sameScene(shown.scene, document.scene))
        editor.receive(document.scene, (before, after) => this.historyAfter(before, after, step));
    } finally {
      this.showing = false;
    }
  }

  private historyAfter(before: Scene, after: Scene, step: LinkStep | undefined): History {
    const { history } = this.editor.state;
    // An undo there is an undo here too, if it takes back the same thing.
    const travelled = step?.travel && travel(before, history, step.travel);
    if (travelled && sameScene(travelled.scene, after)) return travelled.history;

    const goesOn = this.latest?.id === step?.id && this.latest?.history === history;
    const start =
      goesOn && this.latest ? this.latest : { id: step?.id ?? '', scene: before, before: history };
    const label = step?.label ?? 'Changes from the link';
    const result = sameScene(start.scene, after)
      ? start.before
      : record(start.before, label, editsBetween(after, start.scene));
    this.latest = { ...start, history: result };
    return result;
  }
}
