import { asSentence, messageOf } from '../../base/index.ts';
import {
  addressFor,
  embedAddressFor,
  LONGEST_LINK,
  perform,
  requireAction,
  type EditorState,
  type Wanted,
} from '../../editor/index.ts';
import { formatCount, tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { copyField } from '../copying.ts';
import { h } from '../dom.ts';
import { showDialog } from './dialog.ts';

/** In characters. Chat programs take two to four thousand in a message. */
const SAFE_LENGTH = 4000;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function embedCode(wanted: Wanted, { title, preferences }: EditorState): string {
  const address = escaped(embedAddressFor(wanted, preferences));
  return `<iframe src="${address}" title="${escaped(title)}" width="720" height="480" style="border:0;max-width:100%" allow="fullscreen"></iframe>`;
}

/** The link to a scene, and the code that embeds it. */
export function linkFields(wanted: Wanted, state: EditorState): HTMLElement[] {
  const isLocal = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
  const fields = [
    copyField(tr('Link::address'), addressFor(wanted), true),
    copyField(tr('Embed in a page'), embedCode(wanted, state)),
  ];
  const warning = tr(
    'This address works only on this computer. For others, send a file, or put Loftline on a server.',
  );
  return isLocal ? [...fields, h('p', { class: 'advice' }, warning)] : fields;
}

export function openShare({ editor }: App): void {
  const button = (id: string, label: string): HTMLElement => {
    const onclick = (): void => {
      dialog.close();
      perform(editor, requireAction(id));
    };
    return h('button', { class: 'button', onclick }, label);
  };
  const offer = h('div', { class: 'stack', role: 'status' }, h('p', {}, tr('Making the link…')));
  const publish = button('gallery.publish', tr('Publish to the gallery…'));
  const dialog = showDialog(
    tr('Share'),
    'share',
    offer,
    h('div', { class: 'foot' }, publish, button('file.save', tr('Save a file'))),
  );

  function show(wanted: Wanted | undefined): void {
    if (wanted) {
      const { length } = addressFor(wanted);
      const note = tr(
        'It has {0} characters, and some chat programs cut that short. The gallery gives a short one.',
        formatCount(length),
      );
      offer.role = null;
      offer.replaceChildren(
        h('p', {}, tr('The link holds the scene and the view as they are now. Nothing is uploaded.')),
        ...linkFields(wanted, editor.state),
        ...(length > SAFE_LENGTH ? [h('p', {}, note)] : []),
      );
    } else {
      const text = tr(
        'This scene needs more than the {0} characters that a link may have. Publish it to the gallery, or send it as a file.',
        formatCount(LONGEST_LINK),
      );
      offer.replaceChildren(h('p', { class: 'advice' }, text));
      publish.classList.add('primary');
    }
    dialog.querySelector<HTMLElement>('.primary')?.focus();
  }
  editor.sharing
    .link()
    .then(show, (error: unknown) =>
      offer.replaceChildren(h('p', { class: 'problem' }, asSentence(messageOf(error)))),
    );
}
