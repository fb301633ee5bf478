/** Small panels, for what is switched on right now. */
import { X } from 'lucide';
import { excerpt, rounded } from '../../base/index.ts';
import type { EditorState, Value } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { h, iconButton } from '../dom.ts';
import { typedNumber } from '../typing.ts';

export interface CardContent {
  readonly title: string;
  readonly close: () => void;
  /** The name of the button that closes it. */
  readonly closing?: string;
  readonly parts: readonly (Node | false)[];
  /** Runs on every change of the state. */
  readonly sync?: (state: EditorState) => void;
}

/** It is built anew when `layout` changes, and hidden while `build` gives nothing. */
export function card(
  { stage }: App,
  layout: (state: EditorState) => unknown[],
  build: (state: EditorState) => CardContent | undefined,
): HTMLElement {
  const element = h('section', { class: 'card', hidden: true });
  let content: CardContent | undefined;
  stage.watch(layout, (state) => {
    if (element.contains(document.activeElement)) stage.canvas.focus({ preventScroll: true });
    content = build(state);
    element.hidden = !content;
    element.ariaLabel = content?.title ?? null;
    const heading =
      content &&
      h(
        'div',
        { class: 'line' },
        h('h2', { class: 'name' }, content.title),
        iconButton(X, content.closing ?? tr('Close'), content.close),
      );
    element.replaceChildren(...[heading, ...(content?.parts ?? [])].filter((part) => part instanceof Node));
  });
  stage.watch(
    (state) => [content && state],
    (state) => content?.sync?.(state),
  );
  // Enter and Escape mean the same in a field as in the viewport.
  element.addEventListener('keydown', (event) => {
    if (!(event.key === 'Escape' || (event.key === 'Enter' && event.target instanceof HTMLInputElement)))
      return;
    event.preventDefault();
    stage.canvas.focus({ preventScroll: true });
    if (event.key === 'Escape') content?.close();
    else element.querySelector<HTMLElement>('.accepts')?.click();
  });
  return element;
}

function numberControl(label: string, value: number, set: (value: number) => void): HTMLInputElement {
  const input = h('input', {
    value: String(rounded(value, 12)),
    inputmode: 'decimal',
    autocomplete: 'off',
    onfocus: () => input.select(),
  });
  input.addEventListener('input', () => {
    try {
      const typed = typedNumber(label, input.value);
      input.setCustomValidity('');
      set(typed);
    } catch {
      input.setCustomValidity(tr('{0} is not a number that {1} can take', excerpt(input.value), label));
    }
  });
  return input;
}

/** A labelled control that suits the value's type. `set` hears each change at once, and may throw to refuse a number. */
export function field<Kind extends Value>(
  label: string,
  value: Kind,
  set: (value: Kind) => void,
  choices?: Readonly<Record<string, Kind>>,
): HTMLElement {
  let control: HTMLElement;
  if (choices) {
    const values = Object.values(choices);
    const select = h(
      'select',
      { onchange: () => set(values[select.selectedIndex]) },
      ...Object.keys(choices).map((name) => h('option', {}, name)),
    );
    control = Object.assign(select, { selectedIndex: values.indexOf(value) });
  } else if (typeof value === 'boolean') {
    const box = h('input', { type: 'checkbox', checked: value, onchange: () => set(box.checked as Kind) });
    control = box;
  } else control = numberControl(label, Number(value), (typed) => set(typed as Kind));
  control.ariaLabel = label;
  return h('label', { class: 'field' }, h('span', {}, label), control);
}

/** Whether every field of the card around `part` holds a value, and if not, says so at the first that does not. */
export const fieldsAreValid = (part: HTMLElement): boolean =>
  [...(part.closest('.card')?.querySelectorAll('input') ?? [])].every((input) => input.reportValidity());

export function scaleBar(colors: readonly string[]): HTMLElement {
  const bar = h('div', { class: 'scale' });
  bar.style.background = `linear-gradient(90deg, ${colors.join()})`;
  return bar;
}

export function swatch(color: string, text: Node | string): HTMLElement {
  const mark = h('i');
  mark.style.background = color;
  return h('div', { class: 'swatch' }, mark, text);
}
