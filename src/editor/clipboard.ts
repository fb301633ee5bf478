/** Objects travel as the text of a scene file: through the system's clipboard, and for the menu's Paste through the storage that tabs share. */
import { InputError, within } from '../base/index.ts';
import { looksLikeShape } from '../field/index.ts';
import { tr } from '../language/index.ts';
import { writeSceneFile } from '../scene/index.ts';
import { selectedObjects } from './derived.ts';
import type { Editor } from './editor.ts';
import { addText } from './fields/field-edits.ts';
import { addFiles } from './storage/importing.ts';

const STORAGE_KEY = 'loftline.clipboard';

/** Where the storage is blocked or too small. */
let inMemory: string | undefined;

function keep(text: string): void {
  inMemory = text;
  try {
    localStorage.removeItem(STORAGE_KEY);
    localStorage.setItem(STORAGE_KEY, text);
  } catch {
    // Other tabs can still paste it with the keys.
  }
}

function kept(): string | undefined {
  try {
    return localStorage.getItem(STORAGE_KEY) ?? inMemory;
  } catch {
    return inMemory;
  }
}

export function copySelection({ state }: Editor): string {
  const objects = selectedObjects(state).map((object) => ({ ...object, hidden: false }));
  const text = JSON.stringify(writeSceneFile({ ...state.scene, objects }));
  keep(text);
  return text;
}

/** Several lines of nothing but numbers, as a spreadsheet copies them, perhaps under a header. */
const isTable = (text: string): boolean =>
  /(^|\n)([-+\d.,eE]+[ \t;,]+){2,}[-+\d.,eE]+\r?\n/.test(text) && !text.includes('=');

/** Objects are added, a table of points becomes a surface, and other text an equation or a shape. */
export async function pasteText(editor: Editor, text = kept()): Promise<void> {
  if (text === undefined)
    throw new InputError(tr('Nothing has been copied. Select something, and choose Copy.'));
  if (/^\{\s*"format"/.test(text) || isTable(text))
    await addFiles(editor, [{ name: tr('Pasted'), content: text }], tr('Paste'));
  else
    within(tr('The pasted text is not {0}', looksLikeShape(text) ? tr('a shape') : tr('an equation')), () =>
      addText(editor, text),
    );
}

export function listenToClipboard(editor: Editor): void {
  const isOurs = ({ target }: Event): boolean =>
    !(target instanceof Element && target.closest('input, [contenteditable], dialog'));
  window.addEventListener('copy', (event) => {
    if (!isOurs(event) || getSelection()?.toString() || editor.state.selection.objects.size === 0) return;
    event.clipboardData?.setData('text/plain', copySelection(editor));
    event.preventDefault();
  });
  window.addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain').trim();
    if (text && isOurs(event)) pasteText(editor, text).catch((error: unknown) => editor.report(error));
  });
}
