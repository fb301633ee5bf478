import { CircleAlert, Info, TriangleAlert, X } from 'lucide';
import { capitalised } from '../base/index.ts';
import type { Notice } from '../editor/index.ts';
import { tr } from '../language/index.ts';
import { h, icon, iconButton } from './dom.ts';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };
const SECONDS_SHOWN = { info: 7, warning: 20, error: 20 };
const MOST_SHOWN = 3;

/** A file's name, a field's or a variable's, which keeps its case. */
const STARTS_WITH_NAME = /^([^:]*\.\w+[: ]|\S+:|[b-z] )/;

/** Messages over the viewport. Only their buttons take the pointer, so they never get in the way of a drag. */
export function notices(): {
  element: HTMLElement;
  show: (notice: Notice) => void;
  dismiss: (kind?: Notice['kind']) => void;
} {
  const element = h('div', { class: 'notices', 'aria-live': 'polite' });
  const show = ({ kind, text, remedy }: Notice): void => {
    const close = (): void => notice.remove();
    const onclick = (): void => {
      close();
      remedy?.run();
    };
    const notice: HTMLElement = h(
      'div',
      { class: `notice ${kind}`, role: kind === 'info' ? 'status' : 'alert' },
      icon(ICONS[kind]),
      h('p', {}, STARTS_WITH_NAME.test(text) ? text : capitalised(text)),
      remedy && h('button', { class: 'link', onclick }, remedy.label),
      iconButton(X, tr('Dismiss'), close),
    );
    // Only warnings stack, since one file can bring several. They leave the word on what it came to.
    for (const other of [...element.children])
      if (
        other.matches(kind === 'warning' ? '.error' : '.info, .error') ||
        other.textContent === notice.textContent
      )
        other.remove();
    element.append(notice);
    if (element.children.length > MOST_SHOWN) element.firstElementChild?.remove();
    setTimeout(close, 1000 * SECONDS_SHOWN[kind]);
  };
  const dismiss = (kind = 'notice'): void =>
    element.querySelectorAll(`.${kind}`).forEach((notice) => notice.remove());
  return { element, show, dismiss };
}
