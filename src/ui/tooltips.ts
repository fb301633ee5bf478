/** Shows an element's `data-tip` while the pointer rests on it, or the Tab key has brought the focus there. */
import { clamp } from '../base/index.ts';
import { h } from './dom.ts';

/** Once one has shown, its neighbours show at once. */
const DELAY_MS = 450;

/** In CSS pixels, from the element and from the window's edges. */
const GAP = 6;

function place(tip: HTMLElement, owner: Element): void {
  const box = owner.getBoundingClientRect();
  Object.assign(tip.style, { left: '0', top: '0' });
  const { offsetWidth: width, offsetHeight: height } = tip;
  // Below a button of the upright toolbar lies the next.
  const [left, top] = owner.closest('.upright')
    ? [box.right + 2 * GAP, box.top + (box.height - height) / 2]
    : [
        box.left + (box.width - width) / 2,
        box.bottom + GAP + height < innerHeight - GAP ? box.bottom + GAP : box.top - GAP - height,
      ];
  Object.assign(tip.style, { left: `${clamp(left, GAP, innerWidth - width - GAP)}px`, top: `${top}px` });
}

export function listenForTooltips(): void {
  const tip = h('div', { class: 'tooltip', id: 'tooltip', role: 'tooltip' });
  let owner: HTMLElement | null = null;
  let timer: number | undefined;
  let hidden = -Infinity;

  function hide(): void {
    clearTimeout(timer);
    if (tip.isConnected) hidden = performance.now();
    tip.remove();
    owner?.removeAttribute('aria-describedby');
  }

  function show(): void {
    if (!owner?.isConnected || owner.ariaExpanded === 'true') return;
    tip.textContent = owner.dataset.tip ?? '';
    // Nothing outside a modal dialog shows above it.
    (owner.closest('dialog') ?? document.body).append(tip);
    owner.setAttribute('aria-describedby', tip.id);
    place(tip, owner);
  }

  function attend(target: EventTarget | null): void {
    const found = target instanceof Element ? target.closest<HTMLElement>('[data-tip]') : null;
    if (found === owner) return;
    hide();
    owner = found;
    if (owner) timer = window.setTimeout(show, performance.now() - hidden < DELAY_MS ? 0 : DELAY_MS);
  }

  document.addEventListener('pointerover', ({ target, pointerType, buttons }) =>
    attend(pointerType === 'touch' || buttons > 0 ? null : target),
  );
  document.addEventListener('keyup', ({ key, target }) => key === 'Tab' && attend(target));
  document.addEventListener('focusout', ({ target }) => target === owner && attend(null));
  document.documentElement.addEventListener('pointerleave', () => attend(null));
  for (const type of ['pointerdown', 'keydown', 'scroll']) document.addEventListener(type, hide, true);
}
