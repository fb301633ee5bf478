import { asSentence, messageOf } from '../../base/index.ts';
import { listScenes, Offline, perform, requireAction } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { showDialog } from '../dialogs/dialog.ts';
import { h } from '../dom.ts';
import { entryTiles, exampleTiles, type Shelf } from './tiles.ts';

/** A search waits for a pause in the typing. */
const TYPING_MS = 150;

/** Browses and searches the server's scenes, and the built-in examples. */
export function openGallery(app: App): void {
  const { editor } = app;
  let tab: 'published' | 'examples' = 'published';
  let cursor: string | null = null;
  let asking = new AbortController();
  let timer: number | undefined;
  let offline = false;
  let isFirst = true;

  const [tiles, status] = [h('ul', { class: 'tiles' }), h('p', { class: 'gallery-status', role: 'status' })];
  const tell = (text: string, className = ''): void =>
    void Object.assign(status, { textContent: text, className: `gallery-status ${className}` });
  const shelf: Shelf = {
    ...app,
    close: () => dialog.close(),
    tell,
    fail: (error) => (dialog.open ? tell(asSentence(messageOf(error)), 'problem') : editor.report(error)),
  };

  function showExamples(note = ''): void {
    tab = 'examples';
    tiles.replaceChildren(...exampleTiles(shelf, search.value));
    if (offline)
      tell(
        tr('The gallery is offline, since no Loftline server answers here. These are the built-in examples.'),
        'advice',
      );
    else tell(tiles.children.length > 0 ? note : tr('Nothing matches.'));
  }

  async function showPublished(signal: AbortSignal): Promise<void> {
    const { items, nextCursor } = await listScenes(search.value, cursor, signal);
    if (signal.aborted) return;
    const added = entryTiles(shelf, items);
    if (cursor === null) tiles.replaceChildren(...added);
    else tiles.append(...added);
    if (cursor !== null) added.at(0)?.querySelector('button')?.focus({ preventScroll: true });
    [cursor, offline] = [nextCursor, false];
    if (tiles.children.length > 0) tell('');
    else if (search.value.trim() !== '')
      tell(
        exampleTiles(shelf, search.value).length > 0
          ? tr('No published scene matches, but there are some under Examples.')
          : tr('Nothing matches.'),
      );
    else if (isFirst)
      showExamples(tr('Nothing has been published here yet. These are the built-in examples.'));
    else tell(tr('Nothing has been published here yet.'));
  }

  /** From the start, unless it `continues` with the next page. */
  async function load(continues = false): Promise<void> {
    asking.abort();
    const { signal } = (asking = new AbortController());
    if (!continues) cursor = null;
    more.hidden = true;
    try {
      if (tab === 'examples') showExamples();
      else await showPublished(signal);
    } catch (error) {
      if (signal.aborted) return;
      offline = error instanceof Offline;
      if (!continues) showExamples();
      if (continues || !offline) shelf.fail(error);
    }
    if (signal.aborted) return;
    isFirst = false;
    more.hidden = cursor === null;
    for (const [name, button] of Object.entries(tabs)) button.ariaPressed = String(name === tab);
    if (!continues) scroller.scrollTop = 0;
  }

  const tabButton = (name: typeof tab, label: string): HTMLElement =>
    h(
      'button',
      { class: 'tool', 'aria-pressed': String(name === tab), onclick: () => ((tab = name), void load()) },
      h('span', {}, label),
    );
  const tabs = {
    published: tabButton('published', tr('Published::scenes')),
    examples: tabButton('examples', tr('Examples')),
  };
  const search = h('input', {
    type: 'search',
    'aria-label': tr('Search the gallery'),
    placeholder: tr('Search by name, author or description'),
    autocomplete: 'off',
    oninput() {
      clearTimeout(timer);
      timer = window.setTimeout(() => void load(), TYPING_MS);
    },
  });
  const more = h(
    'button',
    { class: 'button more', hidden: true, onclick: () => void load(true) },
    tr('Show more'),
  );
  const publish = h(
    'button',
    { class: 'button primary', onclick: () => perform(editor, requireAction('gallery.publish')) },
    tr('Publish yours…'),
  );
  publish.disabled = editor.state.scene.objects.length === 0;
  const scroller = h('div', { class: 'scroller' }, tiles, more);
  const bar = h('div', { class: 'gallery-bar' }, search, ...Object.values(tabs), publish);
  const dialog = showDialog(tr('Gallery'), 'gallery', bar, status, scroller);
  dialog.addEventListener('close', () => asking.abort());
  void load();
}
