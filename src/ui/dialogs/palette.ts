import { ACTIONS, isEnabled, perform, type Action } from '../../editor/index.ts';
import { firstShortcut } from '../action-button.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { showDialog } from './dialog.ts';

const categoryOf = ({ id }: Action): string => id.slice(0, id.indexOf('.'));

/** Every word must occur. Enabled actions come first, and of those the ones with a word that starts as typed. */
function search(query: string, enabled: (action: Action) => boolean): Action[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const rank = (action: Action): number => {
    const starts = action.label.toLowerCase().split(' ');
    return (
      (enabled(action) ? 0 : 2) +
      (words.every((word) => starts.some((start) => start.startsWith(word))) ? 0 : 1)
    );
  };
  return ACTIONS.filter(({ id, label, keywords = '' }) =>
    words.every((word) => `${label} ${id} ${keywords}`.toLowerCase().includes(word)),
  ).sort((a, b) => rank(a) - rank(b));
}

export function openPalette({ editor }: App): void {
  const enabled = (action: Action): boolean => isEnabled(action, editor.state);
  const list = h('div', { id: 'commands', role: 'listbox', 'aria-label': 'Commands' });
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
      ...(options.length > 0 ? options : [h('p', { class: 'none' }, 'No command matches.')]),
    );
    mark(0);
  }

  const input = h('input', {
    role: 'combobox',
    'aria-label': 'Search commands',
    'aria-controls': 'commands',
    'aria-expanded': 'true',
    placeholder: 'Search commands',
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
  const dialog = showDialog('Commands', 'palette', input, list);
  fill();
}
