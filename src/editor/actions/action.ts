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
  /** Whether it runs alongside a gesture. Any other action commits the gesture first. */
  readonly duringGesture?: boolean;
  /** A person gets this dialog instead of `run`, which takes the defaults. */
  readonly dialog?: DialogName;
  enabled?(state: EditorState): boolean;
  checked?(state: EditorState): boolean;
  run(editor: Editor, how: Invocation): void | Promise<void>;
}

export interface Invocation {
  /** Set if it came from a shortcut. */
  readonly key?: 'pressed' | 'held';
}

export async function runAction(editor: Editor, action: Action, how: Invocation): Promise<void> {
  if (action.enabled?.(editor.state) === false) return;
  if (!action.duringGesture) editor.gesture?.commit();
  await action.run(editor, how);
}

/** Runs an action for a person: with its dialog, and with a failure shown on the page. */
export function perform(editor: Editor, action: Action, how: Invocation = {}): void {
  if (action.dialog) editor.shell.openDialog(action.dialog);
  else runAction(editor, action, how).catch((error: unknown) => editor.report(error));
}

export const hasObjects = ({ selection }: EditorState): boolean => selection.objects.size > 0;
export const hasPoints = ({ selection }: EditorState): boolean => selection.active !== null;
