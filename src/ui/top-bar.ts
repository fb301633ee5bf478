import {
  Glasses,
  Images,
  Languages,
  Layers,
  Menu as MenuIcon,
  Redo2,
  Search,
  Share2,
  SlidersHorizontal,
  Undo2,
  type IconNode,
} from 'lucide';
import type { EditorState } from '../editor/index.ts';
import { tr } from '../language/index.ts';
import { actionButton } from './action-button.ts';
import type { App } from './app.ts';
import { h, iconButton, setText } from './dom.ts';
import { headsetButton, linkButton } from './headset-buttons.ts';
import logo from './logo.svg';
import { menuOwner, toggleMenu } from './menu.ts';
import { MENUS, SETTINGS_ENTRIES, STEREO_ENTRIES } from './menus.ts';

const BRAND = 'Loftline';

const AUTOSAVE_TEXT: Readonly<Record<EditorState['autosave'], string>> = {
  none: '',
  saving: tr('Autosaved'),
  saved: tr('Autosaved'),
  failed: tr('Not autosaved'),
};

function menuBar({ editor }: App): HTMLElement {
  const toggle = (n: number): void =>
    toggleMenu(editor, MENUS[n].entries, buttons[n], (way) =>
      toggle((n + way + MENUS.length) % MENUS.length),
    );
  // Sliding onto another menu opens it. The click that may follow must not close it again.
  let slidOnto: HTMLElement | undefined;
  const buttons: HTMLElement[] = MENUS.map(({ label }, n) =>
    h(
      'button',
      {
        'aria-haspopup': 'menu',
        'aria-expanded': 'false',
        onmousedown: (event) => event.preventDefault(),
        onclick() {
          if (slidOnto !== buttons[n] || menuOwner() !== buttons[n]) toggle(n);
          slidOnto = undefined;
        },
        onpointerenter() {
          if (!buttons.some((other, k) => k !== n && other === menuOwner())) return;
          toggle(n);
          slidOnto = buttons[n];
        },
      },
      label,
    ),
  );
  return h('nav', { class: 'menu-bar', 'aria-label': tr('Menus') }, ...buttons);
}

/** On a narrow screen the side panels take turns below the viewport. */
function panelButton(panel: string, shape: IconNode, label: string): HTMLElement {
  const { dataset } = document.body;
  const button = iconButton(shape, label, () => (dataset.panel = dataset.panel === panel ? '' : panel));
  const showState = (): void => void (button.ariaPressed = String(dataset.panel === panel));
  new MutationObserver(showState).observe(document.body, { attributeFilter: ['data-panel'] });
  showState();
  button.classList.add('narrow-only');
  return button;
}

function stereoButton({ editor, stage }: App): HTMLElement {
  const button = iconButton(Glasses, tr('Stereo'), () => toggleMenu(editor, STEREO_ENTRIES, button));
  button.append(h('span', {}, tr('Stereo')));
  button.ariaHasPopup = 'menu';
  button.classList.add('roomy-only');
  stage.watch(
    ({ preferences }) => [preferences.stereo],
    ({ preferences }) => button.classList.toggle('on', preferences.stereo !== 'off'),
  );
  return button;
}

function settingsButton({ editor }: App): HTMLElement {
  const button = iconButton(Languages, tr('Language and theme · Idioma'), () =>
    toggleMenu(editor, SETTINGS_ENTRIES, button),
  );
  button.ariaHasPopup = 'menu';
  button.classList.add('roomy-only');
  return button;
}

/** What gives way, in this order, until the bar holds all. How wide its words are depends on the language and the font. */
const ECONOMIES = ['few-words', 'no-brand', 'no-words', 'one-menu'];

function fitToWidth(bar: HTMLElement): void {
  const fit = (): void => {
    bar.classList.remove(...ECONOMIES);
    for (const economy of ECONOMIES) if (bar.scrollWidth > bar.clientWidth) bar.classList.add(economy);
  };
  new ResizeObserver(fit).observe(bar);
}

export function topBar(app: App): HTMLElement {
  const allMenus = iconButton(MenuIcon, tr('Menu'), () => toggleMenu(app.editor, MENUS, allMenus));
  allMenus.classList.add('all-menus');
  allMenus.ariaHasPopup = 'menu';

  const [name, saved] = [h('span', { class: 'name' }), h('span', { class: 'saved' })];
  app.stage.watch(
    ({ title, autosave }) => [title, autosave],
    ({ title, autosave }) => {
      setText(name, title);
      setText(saved, AUTOSAVE_TEXT[autosave]);
      saved.dataset.state = autosave;
      document.title = `${title} · ${BRAND}`;
    },
  );
  const share = actionButton(app, 'file.share', Share2, tr('Share'));
  share.classList.add('shares');
  const gallery = actionButton(app, 'gallery.open', Images, tr('Gallery'));
  gallery.classList.add('browses');
  const bar = h(
    'header',
    {},
    allMenus,
    h('h1', { 'aria-label': BRAND }, h('img', { src: logo, alt: '' }), h('span', {}, BRAND)),
    menuBar(app),
    h('div', { class: 'document' }, name, saved),
    actionButton(app, 'edit.undo', Undo2),
    actionButton(app, 'edit.redo', Redo2),
    stereoButton(app),
    linkButton(app),
    headsetButton(app),
    gallery,
    share,
    settingsButton(app),
    actionButton(app, 'help.palette', Search),
    panelButton('objects', Layers, tr('Objects')),
    panelButton('inspector', SlidersHorizontal, tr('Inspector')),
  );
  fitToWidth(bar);
  return bar;
}
