import { Box, Link2, Upload } from 'lucide';
import {
  addressFor,
  ALL_EXAMPLES,
  perform,
  publications,
  requireAction,
  type Publication,
} from '../../editor/index.ts';
import { matches, type Entry } from '../../gallery/index.ts';
import { language, tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { deleteButton } from '../delete-button.ts';
import { h, icon, iconButton } from '../dom.ts';
import { openPublish } from './publish.ts';

const PICTURES = import.meta.glob<string>('./examples/*.webp', { eager: true, import: 'default' });

/** What a tile asks of the gallery around it. */
export interface Shelf extends App {
  readonly close: () => void;
  readonly tell: (text: string) => void;
  readonly fail: (error: unknown) => void;
}

function tile(name: string, picture: string | null, lines: Node[], open: () => void): HTMLElement {
  return h(
    'li',
    { class: 'tile' },
    h(
      'button',
      { class: 'opens', onclick: open },
      h(
        'span',
        { class: 'thumbnail' },
        picture ? h('img', { src: picture, alt: '', loading: 'lazy' }) : icon(Box),
      ),
      h('b', { class: 'name', dir: 'auto' }, name),
      ...lines,
    ),
  );
}

export function exampleTiles({ editor, close }: Shelf, query: string): HTMLElement[] {
  return ALL_EXAMPLES.filter(({ id, title, group }) =>
    matches({ name: title, author: group, description: id }, query),
  ).map(({ id, title, group }) =>
    tile(title, PICTURES[`./examples/${id}.webp`], [h('small', { class: 'name' }, group)], () => {
      close();
      perform(editor, requireAction(`example.${id}`));
    }),
  );
}

function ownTools(shelf: Shelf, own: Publication, element: HTMLElement): HTMLElement[] {
  const withdraw = async (): Promise<void> => {
    await shelf.editor.sharing.withdraw(own);
    element.closest('dialog')?.querySelector('input')?.focus();
    element.remove();
    shelf.tell(tr('“{0}” was deleted from the gallery.', own.name));
  };
  return [
    iconButton(Upload, tr('Update {0} with the open scene', own.name), () => openPublish(shelf, own)),
    deleteButton(own.name, () => void withdraw().catch(shelf.fail)),
  ];
}

export function entryTiles(shelf: Shelf, entries: readonly Entry[]): HTMLElement[] {
  const owned = new Map(publications().map((own) => [own.id, own]));
  return entries.map(({ id, name, author, description, thumbnail, updated }) => {
    const wanted = { kind: 'gallery', value: id } as const;
    const date = new Date(updated).toLocaleDateString(language(), { dateStyle: 'medium' });
    const element = tile(
      name,
      thumbnail,
      [
        h('small', { class: 'name' }, ...(author ? [h('bdi', {}, author), ' · '] : []), date),
        h('small', { class: 'about', dir: 'auto' }, description),
      ],
      () => void shelf.editor.sharing.open(wanted).then(shelf.close, shelf.fail),
    );
    if (description) element.dataset.tip = description;
    const copy = async (): Promise<void> => navigator.clipboard.writeText(addressFor(wanted));
    const link = iconButton(Link2, tr('Copy the link to {0}', name), () => {
      copy().then(
        () => shelf.tell(tr('The link was copied.')),
        () => shelf.tell(addressFor(wanted)),
      );
    });
    const own = owned.get(id);
    element.append(
      h(
        'div',
        { class: 'tile-tools' },
        link,
        ...(own ? ownTools(shelf, { ...own, name, author, description }, element) : []),
      ),
    );
    return element;
  });
}
