import type { Editor } from '../editor.ts';
import type { DialogName } from '../shell.ts';
import type { EditorState } from '../state.ts';

/** Menus, shortcuts, toolbars, the palette and scripts all read this. An id is promised to stay. */
export interface Action {
  readonly id: string;
  readonly label: string;
  /** As in `Mod+Shift+Z`, where Mod is Ctrl or ⌘. The first is the one that is shown. */
  readonly shortcuts?: readonly string[];
  /** Other words by which the palette finds it. */
  readonly keywords?: string;
  /** Whether a held key runs it again and again. */
  readonly repeats?: boolean;
  /** Whether it runs alongside a gesture. Any other action ends the gesture first. */
  readonly duringGesture?: boolean;
  /** A person gets this dialog instead of `run`, which takes the defaults. */
  readonly dialog?: DialogName;
  /** Likewise, for one that shows its result first. */
  readonly ask?: (editor: Editor) => void;
  /** Whether the browser handles its shortcut, as an event of its own. */
  readonly byBrowser?: boolean;
  /** Disables it, with the reason. */
  readonly obstacle?: (state: EditorState) => string | undefined;
  enabled?(state: EditorState): boolean;
  checked?(state: EditorState): boolean;
  run(editor: Editor, how: Invocation): void | Promise<void>;
}

export interface Invocation {
  /** Set if it came from a shortcut. */
  readonly key?: 'pressed' | 'held';
}

export const isEnabled = (action: Action, state: EditorState): boolean =>
  (action.enabled?.(state) ?? true) && action.obstacle?.(state) === undefined;

/** A preview can be looked at in any way, without ending it. */
export const interrupts = ({ id, duringGesture }: Action, { preview }: EditorState): boolean =>
  !duringGesture &&
  !(preview && /^(view\.(?!.-up)|display|stereo|studio\.(lights|step)|analysis\.(?!inspect))/.test(id));

export async function runAction(editor: Editor, action: Action, how: Invocation): Promise<void> {
  if (!isEnabled(action, editor.state)) return;
  if (interrupts(action, editor.state)) editor.interrupt();
  if (isEnabled(action, editor.state)) await action.run(editor, how);
}

/** Runs an action for a person: with its dialog or preview, and with an obstacle or a failure shown on the page. */
export function perform(editor: Editor, action: Action, how: Invocation = {}): void {
  if (action.ask) editor.interrupt();
  const obstacle = action.obstacle?.(editor.state);
  if (obstacle) editor.shell.notify({ kind: 'info', text: `${action.label.replace('…', '')}: ${obstacle}` });
  else if (action.ask) action.ask(editor);
  else if (action.dialog) editor.shell.openDialog(action.dialog);
  else runAction(editor, action, how).catch((error: unknown) => editor.report(error));
}

export const hasObjects = ({ selection }: EditorState): boolean => selection.objects.size > 0;
export const hasPoints = ({ selection }: EditorState): boolean => selection.active !== null;
