import { tr } from '../../language/index.ts';
import { interrupts, isEnabled, perform, type Action } from '../actions/action.ts';
import { ACTIONS } from '../actions/table.ts';
import type { Editor } from '../editor.ts';

const onApple = (): boolean => /Mac|iPhone|iPad/.test(navigator.userAgent);

const KEY_LABELS: Readonly<Partial<Record<string, string>>> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  Space: tr('Space'),

  Enter: tr('Enter'),
  Backspace: tr('Backspace'),
  Home: tr('Home'),
  Arrows: tr('Arrows'),
  Delete: tr('Del'),
  PageUp: tr('PgUp'),
  PageDown: tr('PgDn'),
};

/** These still work while a text field has the focus. */
const ANYWHERE = ['Mod+S', 'Mod+O', 'Mod+K'];
const HISTORY = ['Mod+Z', 'Mod+Shift+Z', 'Mod+Y'];

export function shortcutLabel(shortcut: string): string {
  const named = shortcut.replace(/\w+$/, (key) => KEY_LABELS[key] ?? key);
  return onApple()
    ? named.replace('Mod+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥')
    : named.replace('Mod', 'Ctrl').replace('Shift', tr('Shift'));
}

/** Letters follow the keyboard's layout. Digits, and letters that the layout or Alt turns into others, go by position. */
function shortcutOf(event: KeyboardEvent): string {
  const position = /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  const printable = event.key.length === 1;
  const byPosition = event.code.startsWith('Digit') || (printable && event.key > '~');
  const key =
    event.key === ' '
      ? 'Space'
      : byPosition && position
        ? position
        : printable
          ? event.key.toUpperCase()
          : event.key;
  // For a sign such as "?", Shift is only how it is typed.
  const shift = event.shiftKey && /^\w/.test(key);
  return `${event.ctrlKey || event.metaKey ? 'Mod+' : ''}${event.altKey ? 'Alt+' : ''}${shift ? 'Shift+' : ''}${key}`;
}

/** Looking, playing and moving points. The rest needs panels, or reaches what the browser has stored. */
const WHEN_EMBEDDED = /^(view|display|stereo|select|lock|nudge|edit\.(un|re)do|animation\.(play|rewind))/;

/** Many layouts type "/" with Shift and a digit, and "[" with AltGr. */
function signOf(event: KeyboardEvent): string {
  const plain = event.getModifierState('AltGraph') || !(event.ctrlKey || event.metaKey);
  return plain && /^[^\w ]$/.test(event.key) ? event.key : '';
}

const boundTo = (shortcut: string): Action[] =>
  ACTIONS.filter(({ shortcuts, byBrowser }) => shortcuts?.includes(shortcut) && !byBrowser);

function belongsToControl(target: Element, shortcut: string, typing: boolean): boolean {
  if (target.closest('dialog, [role=menu]')) return true;
  if (ANYWHERE.includes(shortcut)) return false;
  if (target.closest('[contenteditable]')) return true;
  // A field keeps its own undo only while it holds text that has not been entered yet.
  if (target.matches('input:not([type=checkbox]), textarea, select'))
    return typing || !HISTORY.includes(shortcut);
  const operatesControls = /^(Shift\+)?(Space|Enter|Arrow\w+|Page\w+|Home)$/.test(shortcut);
  return operatesControls && !target.matches('body, canvas');
}

export function listenToKeyboard(editor: Editor): void {
  let typing = false;
  window.addEventListener('input', () => (typing = true), true);
  for (const type of ['change', 'focusin']) window.addEventListener(type, () => (typing = false), true);

  window.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing || !event.key) return;
    let shortcut = shortcutOf(event);
    // Ctrl is held during a drag to snap, and the keys that lock or cancel it must still work.
    if (editor.state.drag && !HISTORY.includes(shortcut)) shortcut = shortcut.replace('Mod+', '');
    if (event.target instanceof Element && belongsToControl(event.target, shortcut, typing)) return;

    const all = [shortcut, signOf(event)].map(boundTo).find(({ length }) => length > 0) ?? [];
    const bound = editor.embedding ? all.filter(({ id }) => WHEN_EMBEDDED.test(id)) : all;
    if (bound.length === 0) return;
    event.preventDefault();
    // Leaving a field enters its text, so that Save writes what is on the screen.
    if (typing && event.target instanceof HTMLElement) event.target.blur();
    const action =
      bound.find((candidate) => isEnabled(candidate, editor.state)) ?? bound.find(({ obstacle }) => obstacle);
    if (!action || (event.repeat && !action.repeats) || (editor.gesture && interrupts(action, editor.state)))
      return;
    perform(editor, action, { key: event.repeat ? 'held' : 'pressed' });
  });
}
