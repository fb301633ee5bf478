import { tr } from '../../language/index.ts';
import { applyPatch, diff, isEmptyPatch, type LinkStep, type SharedDocument } from '../../link/index.ts';
import { editsBetween, record, travel, type History, type Scene } from '../../scene/index.ts';
import type { Editor } from '../editor.ts';
import { randomName } from './random-name.ts';

const untitled = (scene: Scene): SharedDocument => ({ id: '', title: '', scene });
const sameScene = (a: Scene, b: Scene): boolean => isEmptyPatch(diff(untitled(a), untitled(b)));

/** A gesture from elsewhere: the scene and the history before it, and after as much of it as has arrived. */
interface RemoteStep {
  readonly id: string | undefined;
  readonly start: { readonly scene: Scene; readonly history: History };
  readonly end: { readonly scene: Scene; readonly history: History };
}

/** Where a gesture that goes on starts from. A step that was made here meanwhile goes before it, so that it stays one step. */
function startOf(
  { start, end }: RemoteStep,
  scene: Scene,
  history: History,
): RemoteStep['start'] | undefined {
  if (history === end.history) return start;
  if (!history.undo || history.redo || history.undo.next !== end.history.undo) return undefined;
  const own = applyPatch(untitled(start.scene), diff(untitled(end.scene), untitled(scene))).document.scene;
  return { scene: own, history: record(start.history, history.undo.label, editsBetween(own, start.scene)) };
}

/** The editor as a shared document. What comes from other devices enters the history, a step for each of their gestures. */
export class Mirror {
  private readonly editor: Editor;
  private named: { opened: number; id: string };
  private latest?: RemoteStep;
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

    const { latest } = this;
    const start = (step && latest?.id === step.id ? startOf(latest, before, history) : undefined) ?? {
      scene: before,
      history,
    };
    const label = step?.label ?? tr('Changes from the link');
    const result = sameScene(start.scene, after)
      ? start.history
      : record(start.history, label, editsBetween(after, start.scene));
    this.latest = { id: step?.id, start, end: { scene: after, history: result } };
    return result;
  }
}
