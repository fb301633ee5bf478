import { Minimize } from 'lucide';
import { actionButton } from './action-button.ts';
import type { App } from './app.ts';
import { h } from './dom.ts';

/** Leaves only the viewport. Where the browser refuses the whole screen, as on an iPhone, it fills the page. Returns the way back. */
export function fullScreen(app: App): HTMLElement {
  const { editor } = app;
  const wayBack = h('div', { class: 'way-back' }, actionButton(app, 'view.full-screen', Minimize));
  editor.subscribe((before) => {
    const { fullScreen: on, headset } = editor.state;
    if (on === before.fullScreen && headset === before.headset) return;
    wayBack.hidden = headset === 'cardboard';
    document.body.classList.toggle('bare', on || headset === 'cardboard');
    if (on === before.fullScreen || !document.fullscreenEnabled || on === Boolean(document.fullscreenElement))
      return;
    (on ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(() => undefined);
  });
  document.addEventListener('fullscreenchange', () => {
    if (!document.fullscreenElement) editor.set({ fullScreen: false });
  });
  return wayBack;
}
