import { X } from 'lucide';
import { asSentence, InputError } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { h, iconButton } from '../dom.ts';

/** A modal dialog that Escape or a click outside closes. It replaces one that is open. */
export function showDialog(title: string, className: string, ...content: Node[]): HTMLDialogElement {
  document.querySelector<HTMLDialogElement>('dialog[open]')?.close();
  const heading = h(
    'div',
    { class: 'heading' },
    h('h2', {}, title),
    iconButton(X, tr('Close'), () => dialog.close()),
  );
  const dialog: HTMLDialogElement = h(
    'dialog',
    {
      class: className,
      'aria-label': title,
      onclose: () => dialog.remove(),
      onpointerdown({ target }) {
        if (target === dialog) dialog.close();
      },
    },
    heading,
    h('div', { class: 'content', tabindex: className.includes('controls') && '0' }, ...content),
  );
  document.body.append(dialog);
  dialog.showModal();
  const input = dialog.querySelector<HTMLInputElement>('input:not([readonly])');
  // On a phone, the keyboard would cover what there is to browse.
  if (input?.type !== 'search' || matchMedia('(hover: hover)').matches) input?.focus();
  if (input === document.activeElement) input?.select();
  return dialog;
}

/** A dialog with fields and one button. If `submit` throws an input error, it stays open and shows the reason. */
export function showForm(
  title: string,
  label: string,
  content: Node[],
  submit: () => void | Promise<void>,
): { problem: HTMLElement; button: HTMLElement } {
  const problem = h('p', { class: 'problem', role: 'alert' });
  const button = h('button', { class: 'button primary' }, label);
  const attempt = async (): Promise<void> => {
    button.ariaDisabled = 'true';
    problem.textContent = '';
    try {
      await submit();
      dialog.close();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problem.textContent = asSentence(error.message);
    } finally {
      button.ariaDisabled = null;
    }
  };
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    if (!button.ariaDisabled) void attempt();
  };
  const form = h('form', { onsubmit }, ...content, problem, button);
  const dialog = showDialog(title, 'form', form);
  return { problem, button };
}
