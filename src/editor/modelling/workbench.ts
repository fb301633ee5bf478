import { InputError, messageOf } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { asNewcomers, type SceneObject } from '../../scene/index.ts';
import { insertion, selectNewcomers } from '../actions/object.ts';
import type { Editor, Gesture } from '../editor.ts';
import { Follower } from '../workers/follower.ts';
import { frameAll } from '../framing.ts';
import { withoutPoints } from '../selection.ts';
import type { EditorState, Preview } from '../state.ts';
import { Pool } from '../workers/pool.ts';
import type { Tasks } from './tasks.ts';
import type { Outcome, Parameter, Tool, Value, Values, Work } from './tool.ts';

function valuesOf(parameters: readonly Parameter[]): Values {
  for (const { label, value, range } of parameters) {
    if (range === 'whole' && !(Number.isInteger(value) && Number(value) > 0))
      throw new InputError(tr('{0} must be a whole number above zero', label));
    if (range === 'positive' && !(Number(value) > 0))
      throw new InputError(tr('{0} must be above zero', label));
  }
  const find = (wanted: string): Value | undefined => parameters.find(({ name }) => name === wanted)?.value;
  return { number: (name) => Number(find(name)), flag: (name) => find(name) === true };
}

/** Runs tools: at once, or as a preview that is accepted or cancelled. Either way a tool is one undo step. */
export class Workbench {
  /** Two, so that a long measurement does not hold a tool up. */
  readonly pool = new Pool<Tasks>(
    () => new Worker(new URL('./modelling-worker.ts', import.meta.url), { type: 'module' }),
    2,
  );
  private readonly editor: Editor;
  private readonly follower: Follower;
  private open?: { gesture: Gesture; start: EditorState; added: readonly SceneObject[]; framed: boolean };

  constructor(editor: Editor) {
    this.editor = editor;
    this.follower = new Follower((error) => editor.report(error));
  }

  get settled(): Promise<void> {
    return this.follower.settled;
  }

  /** With the values that its parameters start as. */
  apply(tool: Tool): Promise<void> {
    const { editor } = this;
    return editor.jobs.run(tool.label, async (options) => {
      editor.interrupt();
      const { state } = editor;
      if (tool.obstacle?.(state)) return;
      const outcome = await tool.plan(state, valuesOf(tool.parameters?.(state) ?? []), (name, job) =>
        this.pool.run(name, job, options),
      );
      if (editor.state.scene !== state.scene)
        throw new InputError(tr('The scene changed meanwhile, so nothing was done. Try again.'));
      const gesture = editor.begin(tool.label);
      const added = this.show(gesture, state, outcome);
      this.commit(gesture, added);
      if (outcome.frames) frameAll(editor);
      if (outcome.note) editor.shell.notify({ kind: 'info', text: outcome.note });
    });
  }

  preview(tool: Tool): void {
    const { editor } = this;
    const gesture = editor.begin(tool.label, {
      tentative: true,
      onEnd: (committed) => {
        const { selection } = this.open?.start ?? editor.state;
        this.open = undefined;
        editor.set({ preview: null, ...(!committed && { selection, history: editor.state.history }) });
      },
    });
    this.open = { gesture, start: editor.state, added: [], framed: false };
    editor.set({
      tool: null,
      probe: null,
      hover: null,
      preview: { tool, parameters: tool.parameters?.(editor.state) ?? [], note: '', problem: null },
    });
    this.replan();
  }

  change(name: string, value: Value): void {
    this.update({
      parameters: this.editor.state.preview?.parameters.map((each) =>
        each.name === name ? { ...each, value } : each,
      ),
    });
    this.replan();
  }

  /** Waits for the latest values' result. If those were refused, the preview stays open. */
  async accept(): Promise<void> {
    const { open } = this;
    await this.settled;
    if (open && open === this.open && !this.editor.state.preview?.problem)
      this.commit(open.gesture, open.added);
  }

  private update(changes: Partial<Preview>): void {
    const { preview } = this.editor.state;
    if (preview) this.editor.set({ preview: { ...preview, ...changes } });
  }

  private replan(): void {
    const { editor, open } = this;
    const { preview } = editor.state;
    if (!open || !preview) return;
    const work: Work = (name, job) => this.pool.run(name, job, { urgent: true });
    const plan = async (): Promise<boolean> => {
      // Another device may have moved points since the start.
      const state = { ...open.start, scene: editor.committedScene };
      try {
        const outcome = await preview.tool.plan(state, valuesOf(preview.parameters), work);
        if (open !== this.open) return true;
        open.added = this.show(open.gesture, state, outcome);
        this.update({ note: outcome.note ?? '', problem: null });
        if (outcome.frames && !open.framed) frameAll(editor);
        open.framed = true;
      } catch (error) {
        if (!(error instanceof InputError)) console.error(error);
        if (open === this.open) this.update({ note: '', problem: messageOf(error) });
      }
      return true;
    };
    this.follower.follow([open, preview.parameters], () => ({ coarse: plan }));
  }

  private show(
    gesture: Gesture,
    state: EditorState,
    { edits = [], added = [], joins }: Outcome,
  ): readonly SceneObject[] {
    const { objects, inserts } = insertion(state, asNewcomers(state.scene, added, joins));
    // The numbers of selected points mean nothing in a net of another layout.
    if (edits.some((edit) => edit.op === 'remove' || (edit.op === 'set' && 'knots' in edit.values)))
      this.editor.set({ selection: withoutPoints(this.editor.state.selection), probe: null, hover: null });
    gesture.update([...inserts, ...edits]);
    return objects;
  }

  private commit(gesture: Gesture, added: readonly SceneObject[]): void {
    gesture.commit();
    const { objects } = this.editor.state.scene;
    const groups = new Set(added.map(({ group }) => group));
    const mates = objects.filter(({ group }) => group !== null && groups.has(group));
    if (added.length > 0) selectNewcomers(this.editor, [...mates, ...added]);
  }
}
