import { language, tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { deleteButton } from '../delete-button.ts';
import { h } from '../dom.ts';
import { showDialog } from './dialog.ts';

export function openRecent({ editor }: App): void {
  const { documents, autosave } = editor;
  const list = h('ul');
  const problem = h('p', { class: 'problem', role: 'alert' });
  const report = (error: unknown): void => editor.report(error);
  const dialog = showDialog(
    tr('Recent work'),
    'recent',
    h('p', {}, tr('Scenes that you have edited stay in this browser until you delete them.')),
    list,
    problem,
  );

  async function remove(id: string, row: HTMLElement): Promise<void> {
    if (await autosave.remove(id)) row.remove();
    else problem.textContent = tr('That scene is open in another tab.');
  }

  function rowFor({
    id,
    title,
    updated,
    open,
    contents,
  }: Awaited<ReturnType<typeof autosave.list>>[number]): HTMLElement {
    const onclick = (): void => {
      dialog.close();
      documents.resume(id).catch(report);
    };
    const when = new Date(updated).toLocaleString(language(), { dateStyle: 'medium', timeStyle: 'medium' });
    const bin = deleteButton(title, () => void remove(id, row).catch(report));
    bin.disabled = open;
    const row: HTMLElement = h(
      'li',
      {},
      h(
        'button',
        { class: 'entry', onclick },
        h('span', { class: 'label' }, title === tr('Untitled') && contents ? `${title}: ${contents}` : title),
        h('small', {}, open ? tr('Open now') : when),
      ),
      bin,
    );
    return row;
  }

  autosave
    .list()
    .then((all) => {
      const rows = all.filter(({ edited }) => edited).map(rowFor);
      list.replaceChildren(
        ...(rows.length > 0 ? rows : [h('li', { class: 'none' }, tr('Nothing has been edited yet.'))]),
      );
    })
    .catch(report);
}
