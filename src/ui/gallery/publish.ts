import { asSentence, InputError, messageOf } from '../../base/index.ts';
import {
  Gone,
  listScenes,
  perform,
  publications,
  requireAction,
  type Publication,
} from '../../editor/index.ts';
import { LONGEST } from '../../gallery/index.ts';
import { tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { copyField } from '../copying.ts';
import { showDialog, showForm } from '../dialogs/dialog.ts';
import { linkFields } from '../dialogs/share.ts';
import { h } from '../dom.ts';

const labelled = (label: string, control: HTMLElement): HTMLElement =>
  h('label', { class: 'stacked' }, h('span', {}, label), control);

function showPublished({ editor }: App, { id, token }: Publication, wasUpdate: boolean): void {
  const browse = (): void => perform(editor, requireAction('gallery.open'));
  const dialog = showDialog(
    wasUpdate ? tr('Updated') : tr('Published'),
    'share',
    h(
      'div',
      { class: 'stack' },
      h('p', {}, tr('Anyone who reaches this server can find it. This browser can update or delete it.')),
      ...linkFields({ kind: 'gallery', value: id }, editor.state),
      h(
        'details',
        {},
        h('summary', {}, tr('For scripts')),
        copyField(tr('Edit token: keep it secret'), token),
      ),
    ),
    h('div', { class: 'foot' }, h('button', { class: 'button', onclick: browse }, tr('Show the gallery'))),
  );
  dialog.querySelector<HTMLElement>('.primary')?.focus();
}

/** Publishes the open scene. With `replacing`, it is offered in place of that one. */
export function openPublish(app: App, replacing?: Publication): void {
  const { editor } = app;
  const own = publications();
  const known = replacing ?? own.find(({ id }) => id === editor.sharing.entryId);
  // After a reload, only the name tells which it was. That is too little to replace it unasked.
  const earlier = known ?? own.find(({ name }) => name === editor.state.title);

  const text = (value: string, maxlength: number): HTMLInputElement =>
    h('input', { value, maxlength, autocomplete: 'off' });
  const name = text(replacing?.name ?? editor.state.title, LONGEST.name);
  const author = text((earlier ?? own.at(0))?.author ?? '', LONGEST.author);
  const description = h('textarea', { rows: 3, maxlength: LONGEST.description }, earlier?.description);
  const replaces = h('input', { type: 'checkbox', checked: known !== undefined });
  const preview = h('div', { class: 'thumbnail' });
  // A scene without a picture is better than none.
  const thumbnail = editor.sharing.thumbnail().catch(() => null);
  void thumbnail.then((src) => src !== null && preview.append(h('img', { src, alt: tr('Its thumbnail') })));

  const content = [
    preview,
    labelled(tr('Name'), name),
    labelled(tr('Author'), author),
    labelled(tr('Description'), description),
    ...(earlier
      ? [h('label', { class: 'choice' }, replaces, tr('Replace “{0}” in the gallery', earlier.name))]
      : []),
  ];
  const { problem, button } = showForm(tr('Publish to the gallery'), tr('Publish'), content, async () => {
    const captions = {
      name: name.value.trim(),
      author: author.value.trim(),
      description: description.value.trim(),
    };
    if (captions.name === '') throw new InputError(tr('Give the scene a name.'));
    const target = replaces.checked ? earlier : undefined;
    button.textContent = tr('Publishing…');
    try {
      const published = await editor.sharing.publish(captions, await thumbnail, target);
      // The scene takes the name that was typed for it, but not that of another which it replaces.
      if (!replacing && editor.sharing.entryId === published.id) editor.set({ title: captions.name });
      showPublished(app, published, target !== undefined);
    } catch (error) {
      if (error instanceof Gone) Object.assign(replaces, { checked: false, disabled: true });
      const failure = new InputError(
        tr('{0} Your work is still here, and File › Save keeps it.', asSentence(messageOf(error))),
      );
      // The dialog may have been closed meanwhile.
      if (button.isConnected) throw failure;
      editor.report(failure);
    } finally {
      nameButton();
    }
  });
  const nameButton = (): string => (button.textContent = replaces.checked ? tr('Update') : tr('Publish'));
  replaces.addEventListener('change', nameButton);
  nameButton();
  // Better to hear of it before the description has been typed.
  listScenes('', null).catch((error: unknown) => (problem.textContent ||= messageOf(error)));
}
