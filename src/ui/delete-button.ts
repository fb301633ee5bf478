import { Trash2 } from 'lucide';
import { tr } from '../language/index.ts';
import { h, iconButton } from './dom.ts';

/** For what cannot be undone: it takes a second click. */
export function deleteButton(name: string, remove: () => void): HTMLButtonElement {
  const bin = iconButton(Trash2, tr('Delete {0}', name), () => {
    const confirm: HTMLElement = h(
      'button',
      {
        class: 'link danger',
        // It stands where the bin stood, and must not take the second half of a double click.
        onclick: ({ detail }) => detail < 2 && remove(),
        onmousedown: (event) => event.preventDefault(),
        onblur: () => setTimeout(() => confirm.replaceWith(bin)),
      },
      tr('Delete for good'),
    );
    bin.replaceWith(confirm);
    confirm.focus();
  });
  return bin;
}
