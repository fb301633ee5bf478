import type { Editor } from '../editor/index.ts';

/** Colours the panels. The viewport's background belongs to the scene. */
export function followTheme(editor: Editor): void {
  const system = matchMedia('(prefers-color-scheme: light)');
  const apply = (): void => {
    const { theme } = editor.state.preferences;
    document.documentElement.dataset.theme = theme === 'auto' ? (system.matches ? 'light' : 'dark') : theme;
  };
  system.addEventListener('change', apply);
  editor.subscribe((before) => before.preferences.theme !== editor.state.preferences.theme && apply());
  apply();
}
