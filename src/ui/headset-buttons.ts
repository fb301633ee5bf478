import { Link, RectangleGoggles } from 'lucide';
import { perform, requireAction } from '../editor/index.ts';
import { tr } from '../language/index.ts';
import { headsetObstacle } from '../xr/index.ts';
import type { App } from './app.ts';
import { linkStatus } from './dialogs/link.ts';
import { h, iconButton, setWords } from './dom.ts';

/** Enters VR, or says why it cannot and offers the link. */
export function headsetButton({ editor, stage }: App): HTMLElement {
  const button = iconButton(RectangleGoggles, tr('VR'), () =>
    perform(editor, requireAction(editor.state.headset ? 'xr.exit' : 'xr.enter')),
  );
  button.append(h('span', {}, tr('VR')));
  const explain = (): void =>
    void headsetObstacle().then((obstacle) => (button.dataset.tip = obstacle ?? tr('Enter VR')));
  button.addEventListener('pointerenter', explain);
  explain();
  stage.watch(
    ({ headset }) => [headset],
    ({ headset }) => (button.ariaPressed = String(headset !== null)),
  );
  return button;
}

export function linkButton({ editor, stage }: App): HTMLElement {
  const action = requireAction('link.invite');
  const button = iconButton(Link, action.label, () => perform(editor, action));
  stage.watch(
    ({ link }) => [link],
    ({ link }) => {
      setWords(
        button,
        action.label,
        !link
          ? tr('Link')
          : link.status !== 'linked'
            ? tr('Offline')
            : link.others > 0
              ? tr('Linked')
              : tr('Waiting'),
      );
      button.dataset.tip = link ? linkStatus(link) : action.label;
      button.classList.toggle('on', link?.status === 'linked');
      button.classList.toggle('troubled', link?.status === 'offline');
      button.classList.toggle('roomy-only', link === null);
    },
  );
  return button;
}
