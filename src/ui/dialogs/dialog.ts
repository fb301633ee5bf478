import { X } from 'lucide';
import { InputError, LIMITS } from '../../base/index.ts';
import { h, iconButton } from '../dom.ts';
import { typedNumber } from '../typing.ts';

/** A modal dialog that Escape or a click outside closes. It replaces one that is open. */
export function showDialog(title: string, className: string, ...content: Node[]): HTMLDialogElement {
  document.querySelector('dialog')?.close();
  const heading = h(
    'div',
    { class: 'heading' },
    h('h2', {}, title),
    iconButton(X, 'Close', () => dialog.close()),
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
    h('div', { class: 'content' }, ...content),
  );
  document.body.append(dialog);
  dialog.showModal();
  dialog.querySelector('input')?.select();
  dialog.querySelector('input')?.focus();
  return dialog;
}

/** A dialog with fields and one button. If `submit` throws an input error, it stays open and shows the reason. */
export function showForm(
  title: string,
  button: string,
  content: Node[],
  submit: () => void | Promise<void>,
): void {
  const problem = h('p', { class: 'problem', role: 'alert' });
  const attempt = async (): Promise<void> => {
    try {
      await submit();
      dialog.close();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problem.textContent = `${error.message[0].toUpperCase()}${error.message.slice(1).replace(/\.?$/, '.')}`;
    }
  };
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    void attempt();
  };
  const form = h('form', { onsubmit }, ...content, problem, h('button', { class: 'button primary' }, button));
  const dialog = showDialog(title, 'form', form);
}

export const numberInput = (label: string, value: number | ''): HTMLInputElement =>
  h('input', { value: String(value), inputmode: 'decimal', 'aria-label': label, autocomplete: 'off' });

export function positiveNumberIn({ value, ariaLabel }: HTMLInputElement): number {
  const label = ariaLabel ?? 'The value';
  const number = typedNumber(label, value);
  if (number > 0 && number <= LIMITS.magnitude) return number;
  throw new InputError(`${label} must be ${number > 0 ? `at most ${LIMITS.magnitude}` : 'above zero'}`);
}
