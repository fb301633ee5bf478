import { Trash2 } from 'lucide';
import type { App } from '../app.ts';
import { h, iconButton } from '../dom.ts';
import { showDialog } from './dialog.ts';

export function openRecent({ editor }: App): void {
  const { documents } = editor;
  const list = h('ul');
  const problem = h('p', { class: 'problem', role: 'alert' });
  const report = (error: unknown): void => editor.report(error);
  const dialog = showDialog(
    'Recent work',
    'recent',
    h('p', {}, 'Scenes that you have edited stay in this browser until you delete them.'),
    list,
    problem,
  );

  async function remove(id: string, row: HTMLElement): Promise<void> {
    if (await documents.autosave.remove(id)) row.remove();
    else problem.textContent = 'That scene is open in another tab.';
  }

  function rowFor({
    id,
    title,
    updated,
    open,
    contents,
  }: Awaited<ReturnType<typeof documents.autosave.list>>[number]): HTMLElement {
    const onclick = (): void => {
      dialog.close();
      documents.resume(id).catch(report);
    };
    const when = new Date(updated).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
    // Deleting cannot be undone, so it takes a second click.
    const bin = iconButton(Trash2, `Delete ${title}`, () => {
      const confirm = h(
        'button',
        { class: 'link danger', onclick: () => void remove(id, row).catch(report) },
        'Delete for good',
      );
      bin.replaceWith(confirm);
      confirm.focus();
    });
    bin.disabled = open;
    const row = h(
      'li',
      {},
      h(
        'button',
        { class: 'entry', onclick },
        h('span', { class: 'label' }, title === 'Untitled' && contents ? `${title}: ${contents}` : title),
        h('small', {}, open ? 'Open now' : when),
      ),
      bin,
    );
    return row;
  }

  documents.autosave
    .list()
    .then((all) => {
      const rows = all.filter(({ edited }) => edited).map(rowFor);
      list.replaceChildren(
        ...(rows.length > 0 ? rows : [h('li', { class: 'none' }, 'Nothing has been edited yet.')]),
      );
    })
    .catch(report);
}
