import { Check, ChevronRight } from 'lucide';
import { clamp } from '../base/index.ts';
import { perform, requireAction, type Action, type Editor } from '../editor/index.ts';
import { firstShortcut } from './action-button.ts';
import { h, icon } from './dom.ts';
import type { Menu, MenuEntry } from './menus.ts';

/** In CSS pixels, from the edges of the window. */
const MARGIN = 6;

interface MenuOptions {
  /** The button that it hangs from. */
  readonly owner?: HTMLElement;
  /** Called with −1 or 1 for the left and right arrow keys. */
  readonly onSideways?: (way: number) => void;
}

/** The open menu and its open submenus. */
let open: { lists: HTMLElement[]; options: MenuOptions; focusBefore: Element | null } | undefined;

export const menuOwner = (): HTMLElement | undefined => open?.options.owner;

export function closeMenu(): void {
  if (!open) return;
  const { lists, options, focusBefore } = open;
  open = undefined;
  for (const list of lists) list.remove();
  options.owner?.setAttribute('aria-expanded', 'false');
  if (focusBefore instanceof HTMLElement) focusBefore.focus({ preventScroll: true });
}

const closeBelow = (depth: number): void => open?.lists.splice(depth + 1).forEach((list) => list.remove());
const itemsOf = (list: HTMLElement): HTMLElement[] => [
  ...list.querySelectorAll<HTMLElement>('button:enabled'),
];

function actionItem(editor: Editor, action: Action): HTMLElement {
  const { state } = editor;
  const checked = action.checked?.(state);
  const step =
    action.id === 'edit.undo' ? state.history.undo : action.id === 'edit.redo' ? state.history.redo : null;
  const obstacle = action.obstacle?.(state);
  const onclick = (): void => {
    closeMenu();
    perform(editor, action);
  };
  return h(
    'button',
    {
      role: checked === undefined ? 'menuitem' : 'menuitemcheckbox',
      'aria-checked': checked === undefined ? false : String(checked),
      disabled: action.enabled?.(state) === false,
      'aria-disabled': obstacle !== undefined && 'true',
      'aria-description': obstacle,
      onclick,
    },
    h('span', { class: 'mark' }, checked && icon(Check)),
    h('span', { class: 'label' }, step ? `${action.label} ${step.label.toLowerCase()}` : action.label),
    h('kbd', { 'aria-hidden': 'true' }, firstShortcut(action)),
  );
}

function submenuItem(editor: Editor, { label, entries }: Menu, depth: number): HTMLElement {
  const unfold = (): HTMLElement => {
    closeBelow(depth);
    const { right, top, left } = item.getBoundingClientRect();
    return showList(editor, entries, depth + 1, { x: right, y: top - 5, flipX: left }, item);
  };
  const item = h(
    'button',
    {
      role: 'menuitem',
      'aria-haspopup': 'menu',
      onclick: () => itemsOf(unfold())[0]?.focus(),
      onpointerenter({ pointerType }) {
        if (pointerType === 'mouse') unfold();
      },
    },
    h('span', { class: 'mark' }),
    h('span', { class: 'label' }, label),
    icon(ChevronRight),
  );
  return item;
}

function onListKey(event: KeyboardEvent, list: HTMLElement, depth: number, parent?: HTMLElement): void {
  const items = itemsOf(list);
  const at = items.indexOf(document.activeElement as HTMLElement);
  const target = (
    { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 } as Partial<Record<string, number>>
  )[event.key];
  if (target !== undefined) items.at(target % items.length)?.focus();
  else if (event.key === 'ArrowRight' && at >= 0 && items[at].ariaHasPopup) items[at].click();
  else if (parent && (event.key === 'ArrowLeft' || event.key === 'Escape')) {
    closeBelow(depth - 1);
    parent.focus();
  } else if (event.key === 'ArrowLeft' || event.key === 'ArrowRight')
    open?.options.onSideways?.(event.key === 'ArrowLeft' ? -1 : 1);
  else if (event.key === 'Escape' || event.key === 'Tab') closeMenu();
  else return;
  event.preventDefault();
}

interface Place {
  readonly x: number;
  readonly y: number;
  /** Where it ends instead, if there is no room to the right or below. */
  readonly flipX?: number;
  readonly flipY?: number;
}

function showList(
  editor: Editor,
  entries: readonly MenuEntry[],
  depth: number,
  place: Place,
  parent?: HTMLElement,
): HTMLElement {
  const list = h('div', {
    class: 'menu',
    role: 'menu',
    tabindex: '-1',
    onkeydown: (event) => onListKey(event, list, depth, parent),
    oncontextmenu: (event) => event.preventDefault(),
  });
  for (const entry of entries) {
    const item =
      entry === '-'
        ? h('hr')
        : typeof entry === 'string'
          ? actionItem(editor, requireAction(entry))
          : submenuItem(editor, entry, depth);
    item.addEventListener('pointermove', () => {
      if (entry === '-') return;
      if (typeof entry === 'string') closeBelow(depth);
      (item.matches(':enabled') ? item : list).focus();
    });
    list.append(item);
  }
  if (list.querySelector('[aria-description]')) {
    const reason = h('p', { class: 'reason' });
    list.addEventListener(
      'focusin',
      ({ target }) => (reason.textContent = target instanceof Element ? target.ariaDescription : ''),
    );
    list.append(reason);
  }
  document.body.append(list);
  open?.lists.push(list);

  const fit = (start: number, flip: number | undefined, size: number, room: number): string => {
    const flipped = flip !== undefined && start + size > room && flip - size > 0;
    return `${clamp(flipped ? flip - size : start, MARGIN, Math.max(MARGIN, room - size - MARGIN))}px`;
  };
  list.style.left = fit(place.x, place.flipX, list.offsetWidth, innerWidth);
  list.style.top = fit(place.y, place.flipY, list.offsetHeight, innerHeight);
  return list;
}

export function openMenu(
  editor: Editor,
  entries: readonly MenuEntry[],
  place: Place,
  options: MenuOptions = {},
): void {
  closeMenu();
  open = { lists: [], options, focusBefore: document.activeElement };
  options.owner?.setAttribute('aria-expanded', 'true');
  showList(editor, entries, 0, place).focus();
}

/** Opens a menu that hangs from a button, or closes it if it is open. */
export function toggleMenu(
  editor: Editor,
  entries: readonly MenuEntry[],
  owner: HTMLElement,
  onSideways?: MenuOptions['onSideways'],
): void {
  const { left, top, bottom } = owner.getBoundingClientRect();
  if (menuOwner() === owner) closeMenu();
  else openMenu(editor, entries, { x: left, y: bottom + 4, flipY: top - 4 }, { owner, onSideways });
}

window.addEventListener(
  'pointerdown',
  (event) => {
    const { target } = event;
    if (!open || !(target instanceof Element) || target.closest('.menu') || menuOwner()?.contains(target))
      return;
    closeMenu();
    // A click that only dismisses the menu must not change the selection too.
    if (target.matches('canvas') && event.button === 0) event.stopPropagation();
  },
  true,
);
window.addEventListener('resize', closeMenu);
