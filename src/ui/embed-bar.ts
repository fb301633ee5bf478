import { ExternalLink, Focus, Maximize, Waypoints } from 'lucide';
import { addressFor, isAnimated, wantedBy } from '../editor/index.ts';
import { tr } from '../language/index.ts';
import { actionButton } from './action-button.ts';
import type { App } from './app.ts';
import { h, icon } from './dom.ts';
import { playButton } from './timeline.ts';

/** All the controls that an embedded editor has. */
export function embedBar(app: App): HTMLElement {
  const { editor, stage } = app;
  const [play, net] = [playButton(app), actionButton(app, 'display.net', Waypoints)];
  const label = tr('Open in Loftline');
  const open = h(
    'a',
    { class: 'tool', target: '_blank', rel: 'noopener' },
    icon(ExternalLink),
    h('span', {}, label),
  );
  stage.watch(
    ({ opened, history }) => [opened, history],
    ({ scene: { objects }, history }) => {
      play.hidden = !isAnimated(objects);
      net.hidden = !objects.some(({ kind }) => kind === 'spline');
      open.href = addressFor(wantedBy(location.hash));
      if (!history.undo) return;
      // What the reader has changed goes along, if it fits in a link.
      editor.sharing.link().then(
        (wanted) => wanted && history === editor.state.history && (open.href = addressFor(wanted)),
        (error: unknown) => editor.report(error),
      );
    },
  );
  // The page around it scrolls on past it, until a person has clicked into it.
  window.addEventListener(
    'wheel',
    (event) => {
      if (!document.hasFocus() && !event.ctrlKey) event.stopPropagation();
    },
    { capture: true, passive: true },
  );
  // A finger's swipe likewise. One that scrolls ends in no pointerup.
  window.addEventListener('pointerup', () => document.body.classList.add('entered'));
  window.addEventListener('blur', () => document.body.classList.remove('entered'));
  return h(
    'div',
    { class: 'toolbar embed-bar' },
    h(
      'div',
      {},
      play,
      net,
      actionButton(app, 'view.frame-all', Focus),
      document.fullscreenEnabled && actionButton(app, 'view.full-screen', Maximize),
      open,
    ),
  );
}
