import { tr } from '../language/index.ts';
import { h } from './dom.ts';

const CONFIRMATION_MS = 2000;

/** A text to take away, and a button that copies it. Without a clipboard, as over plain HTTP, it is selected instead. */
export function copyField(label: string, text: string, isPrimary = false): HTMLElement {
  const input = h('input', {
    readonly: true,
    value: text,
    'aria-label': label,
    onclick: () => input.select(),
  });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = tr('Copied');
    } catch {
      input.focus();
      input.select();
      button.textContent = tr('Selected');
    }
    setTimeout(() => (button.textContent = tr('Copy')), CONFIRMATION_MS);
  };
  const button = h(
    'button',
    {
      type: 'button',
      class: isPrimary ? 'button primary' : 'button',
      'aria-live': 'polite',
      onclick: () => void copy(),
    },
    tr('Copy'),
  );
  return h(
    'div',
    { class: 'copy-field', role: 'group', 'aria-label': label },
    h('span', {}, label),
    input,
    button,
  );
}
