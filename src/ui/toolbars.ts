import {
  Box,
  Circle,
  CircleDotDashed,
  FlipHorizontal2,
  Focus,
  Globe,
  Grid3x3,
  Hand,
  Link2,
  Magnet,
  Move,
  Move3d,
  PenTool,
  Rainbow,
  RotateCw,
  Scaling,
  SquareDashed,
  Waypoints,
} from 'lucide';
import { tr, type Phrase } from '../language/index.ts';
import { actionButton } from './action-button.ts';
import type { App } from './app.ts';
import { h, iconButton, setWords } from './dom.ts';
import { toggleMenu } from './menu.ts';
import { LOCK_ENTRIES } from './menus.ts';

const group = (label: Phrase, ...buttons: HTMLElement[]): HTMLElement =>
  h('div', { role: 'group', class: label.toLowerCase(), 'aria-label': tr(label) }, ...buttons);

function lockButton({ editor, stage }: App): HTMLElement {
  const label = tr('Lock drags to an axis or a plane');
  const button = iconButton(Move3d, label, () => toggleMenu(editor, LOCK_ENTRIES, button));
  button.ariaHasPopup = 'menu';
  stage.watch(
    (state) => [(state.drag ?? state).lock],
    (state) => {
      const { lock } = state.drag ?? state;
      setWords(
        button,
        label,
        lock === 'view' ? tr('Free') : lock === 'normal' ? tr('Normal') : lock.toUpperCase(),
      );
      button.classList.toggle('on', lock !== 'view');
    },
  );
  return button;
}

function topBar(app: App): HTMLElement {
  return h(
    'div',
    { class: 'toolbar' },
    group(
      'Editing',
      lockButton(app),
      actionButton(app, 'select.box', SquareDashed),
      actionButton(app, 'edit.snap', Magnet),
      actionButton(app, 'edit.weld', Link2),
    ),
    group(
      'Display',
      actionButton(app, 'display.shaded', Circle),
      actionButton(app, 'display.wireframe', Grid3x3),
      actionButton(app, 'display.isocurves', Globe),
      actionButton(app, 'display.net', Waypoints),
      actionButton(app, 'analysis.zebra', Rainbow),
    ),
    group(
      'Camera',
      actionButton(app, 'view.frame-selection', Focus),
      actionButton(app, 'view.orthographic', Box),
    ),
  );
}

function shapingBar(app: App): HTMLElement {
  return h(
    'div',
    { class: 'toolbar upright' },
    group(
      'Gizmo',
      actionButton(app, 'shape.move', Move),
      actionButton(app, 'shape.rotate', RotateCw),
      actionButton(app, 'shape.scale', Scaling),
    ),
    group(
      'Shaping',
      actionButton(app, 'shape.soft', CircleDotDashed),
      actionButton(app, 'shape.symmetry', FlipHorizontal2),
      actionButton(app, 'shape.pull', Hand),
      actionButton(app, 'object.draw-curve', PenTool),
    ),
  );
}

export const toolbars = (app: App): HTMLElement =>
  h('div', { class: 'toolbars' }, topBar(app), shapingBar(app));
