import { Trash2 } from 'lucide';
import { tr } from '../language/index.ts';
import { h, iconButton } from './dom.ts';

/** For what cannot be undone: it takes a second click. */
export function deleteButton(name: string, remove: () => void): HTMLButtonElement {
  const bin = iconButton(Trash2, tr('Delete {0}', name), () => {
    const confirm = h('button', { class: 'link danger', onclick: remove }, tr('Delete for good'));
    bin.replaceWith(confirm);
    confirm.focus();
  });
  return bin;
}
