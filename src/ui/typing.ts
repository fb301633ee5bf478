import { excerpt, InputError } from '../base/index.ts';
import { tr } from '../language/index.ts';

/** Takes a decimal comma and a typographic minus too. */
export function typedNumber(label: string, text: string): number {
  const value = text.trim() === '' ? NaN : Number(text.replace(',', '.').replaceAll('\u2212', '-'));
  if (!Number.isFinite(value)) throw new InputError(tr('{0}: {1} is not a number', label, excerpt(text)));
  return value;
}

/** A sum such as `3 * (1 + 0.5)`, which Tweakpane works out. */
export const isArithmetic = (text: string): boolean =>
  /^[\d\s.,()*/+-]+$/.test(text) && /[\d)]\s*[*/+-]/.test(text);

/** What each field showed before the first key of text that has not been entered yet. */
const shownBefore = new WeakMap<EventTarget, string>();

export function restoreText(input: HTMLInputElement): void {
  input.value = shownBefore.get(input) ?? input.value;
  shownBefore.delete(input);
}

/** Lets Escape take back what was typed in any field of `panel`, and then calls `leave`. */
export function escapeRestores(panel: HTMLElement, leave: () => void): void {
  panel.addEventListener('beforeinput', ({ target }) => {
    if (target instanceof HTMLInputElement && !shownBefore.has(target)) shownBefore.set(target, target.value);
  });
  for (const type of ['change', 'focusout'])
    panel.addEventListener(type, ({ target }) => target && shownBefore.delete(target));
  panel.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    restoreText(event.target);
    leave();
  });
}
