import { folded } from '../../base/index.ts';
import { ACTIONS, isEnabled, perform, type Action } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import { firstShortcut } from '../action-button.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { MENUS, type MenuEntry } from '../menus.ts';
import { showDialog } from './dialog.ts';

/** The menu in which each action is found. */
const idsIn = (entries: readonly MenuEntry[]): string[] =>
  entries.flatMap((entry) => (typeof entry === 'string' ? entry : idsIn(entry.entries)));
const HOMES = MENUS.flatMap(({ label, entries }) => idsIn(entries).map((id) => ({ id, label })));
const categoryOf = ({ id }: Action): string =>
  (HOMES.find((home) => home.id === id) ?? HOMES.find((home) => home.id.startsWith(`${id.split('.')[0]}.`)))
    ?.label ?? '';

const wordsOf = (text: string): string[] => folded(text).split(/\s+/).filter(Boolean);

/** Every word must occur. Enabled actions come first, and of those the ones with a word that starts as typed. */
function search(query: string, enabled: (action: Action) => boolean): Action[] {
  const words = wordsOf(query);
  const rank = (action: Action): number => {
    const starts = wordsOf(action.label);
    return (
      (enabled(action) ? 0 : 2) +
      (words.every((word) => starts.some((start) => start.startsWith(word))) ? 0 : 1)
    );
  };
  return ACTIONS.filter((action) => {
    const text = wordsOf(`${action.label} ${action.id} ${action.keywords ?? ''} ${categoryOf(action)}`).join(
      ' ',
    );
    return words.every((word) => text.includes(word));
  }).sort((a, b) => rank(a) - rank(b));
}

export function openPalette({ editor }: App): void {
  const enabled = (action: Action): boolean => isEnabled(action, editor.state);
  const list = h('div', { id: 'commands', role: 'listbox', 'aria-label': tr('Commands') });
  let found: Action[] = [];
  let current = 0;

  function run(action: Action | undefined): void {
    if (!action || !enabled(action)) return;
    dialog.close();
    perform(editor, action);
  }

  function mark(n: number): void {
    current = (n + found.length) % found.length;
    found.forEach((_, k) => (list.children[k].ariaSelected = String(k === current)));
    list.children.item(current)?.scrollIntoView({ block: 'nearest' });
    input.setAttribute('aria-activedescendant', `command-${current}`);
  }

  function fill(): void {
    found = search(input.value, enabled);
    const options = found.map((action, n) =>
      h(
        'div',
        {
          id: `command-${n}`,
          role: 'option',
          'aria-disabled': String(!enabled(action)),
          onclick: () => run(action),
          onpointermove: () => mark(n),
        },
        h('small', {}, categoryOf(action)),
        h('span', { class: 'label' }, action.label),
        h('kbd', {}, action.obstacle?.(editor.state) ?? firstShortcut(action)),
      ),
    );
    list.replaceChildren(
      ...(options.length > 0 ? options : [h('p', { class: 'none' }, tr('No command matches.'))]),
    );
    mark(0);
  }

  const input = h('input', {
    role: 'combobox',
    'aria-label': tr('Search commands'),
    'aria-controls': 'commands',
    'aria-expanded': 'true',
    placeholder: tr('Search commands'),
    autocomplete: 'off',
    oninput: fill,
    onkeydown(event) {
      if (event.key === 'Enter') run(found.at(current));
      else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
        mark(current + (event.key === 'ArrowDown' ? 1 : -1));
      else return;
      event.preventDefault();
    },
  });
  const dialog = showDialog(tr('Commands'), 'palette', input, list);
  fill();
}
