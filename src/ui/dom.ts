import { createElement, type IconNode } from 'lucide';

type Child = Node | string | false | null | undefined;
type Listeners = {
  [Type in keyof HTMLElementEventMap as `on${Type}`]?: (event: HTMLElementEventMap[Type]) => void;
};
type Attributes = Listeners & Record<string, unknown>;

/** An element. Strings among the children stay text, whatever they hold. An attribute that is false is left out. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value as EventListener);
    else if (typeof value === 'string' || typeof value === 'number')
      element.setAttribute(name, String(value));
    else element.toggleAttribute(name, value === true);
  }
  element.append(...children.filter((child) => typeof child === 'string' || child instanceof Node));
  return element;
}

export const icon = (shape: IconNode): SVGElement =>
  createElement(shape, { class: 'icon', 'aria-hidden': 'true' });

/** Writing the same text again would still make the browser lay the page out. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** A click on it leaves the focus where it was, so that Space and the arrow keys still reach the viewport. */
export function iconButton(
  shape: IconNode,
  label: string,
  onclick: (event: MouseEvent) => void,
): HTMLButtonElement {
  const onmousedown = (event: Event): void => event.preventDefault();
  return h(
    'button',
    { type: 'button', class: 'tool', 'data-tip': label, 'aria-label': label, onclick, onmousedown },
    icon(shape),
  );
}

/** Puts words beside a button's icon. Its name then holds them, so that a person can say what they see. */
export function setWords(button: HTMLElement, label: string, words: string): void {
  setText(button.querySelector('span') ?? button.appendChild(h('span')), words);
  const spoken = (text: string): string => ` ${text.toLowerCase().replace('…', '')} `;
  button.ariaLabel = spoken(label).includes(spoken(words)) ? label : `${words}: ${label}`;
}
