/** Help, language and theme: about the page, and not the scene. */
import { InputError } from '../../base/index.ts';
import { language, LANGUAGES, tr, type Language } from '../../language/index.ts';
import type { Editor } from '../editor.ts';
import { handOver } from '../storage/handover.ts';
import type { Action } from './action.ts';

async function switchLanguage(editor: Editor, wanted: Language): Promise<void> {
  if (wanted === language()) return;
  await editor.jobs.settled();
  await editor.autosave.settled();
  if (editor.autosave.isAtRisk)
    throw new InputError(
      tr('Another language reloads the page, and autosave is not working. Save your work, and reload first.'),
    );
  await handOver(editor);
  editor.shell.reloadIn(wanted);
}

const THEMES = [
  ['auto', tr("The system's theme")],
  ['light', tr('Light theme')],
  ['dark', tr('Dark theme')],
] as const;

export const PAGE_ACTIONS: readonly Action[] = [
  {
    id: 'help.palette',
    label: tr('Search commands…'),
    shortcuts: ['Mod+K', 'F3'],
    run: ({ shell }) => shell.openDialog('palette'),
  },
  {
    id: 'help.controls',
    label: tr('Shortcuts and controls…'),
    keywords: 'keyboard keys mouse touch gamepad',
    shortcuts: ['?'],
    run: ({ shell }) => shell.openDialog('controls'),
  },
  {
    id: 'help.context-menu',
    label: tr('Open the context menu'),
    shortcuts: ['Shift+F10', 'ContextMenu'],
    run: ({ shell, state }) =>
      shell.openContextMenu({ x: state.viewport.width / 2, y: state.viewport.height / 3 }),
  },
  {
    id: 'help.tour',
    label: tr('Take the tour'),
    keywords: 'tutorial introduction start',
    run: (editor) => editor.prefer({ tourStep: 0 }),
  },
  ...(Object.keys(LANGUAGES) as Language[]).map((code): Action => ({
    id: `language.${code}`,
    label: LANGUAGES[code].name,
    keywords: `language idioma ${code === 'es' ? 'spanish castellano' : 'inglés'}`,
    checked: () => language() === code,
    run: (editor) => switchLanguage(editor, code),
  })),
  ...THEMES.map(([theme, label]): Action => ({
    id: `theme.${theme}`,
    label,
    keywords: 'appearance colours',
    checked: ({ preferences }) => preferences.theme === theme,
    run: (editor) => editor.prefer({ theme }),
  })),
];
