import type { IconNode } from 'lucide';
import { perform, requireAction, shortcutLabel, type Action } from '../editor/index.ts';
import type { App } from './app.ts';
import { iconButton, setWords } from './dom.ts';

export const firstShortcut = ({ shortcuts }: Action): string =>
  shortcuts?.length ? shortcutLabel(shortcuts[0]) : '';

/** A button that runs an action, and shows whether it is enabled and on. */
export function actionButton(
  { editor, stage }: App,
  id: string,
  shape: IconNode,
  text?: string,
): HTMLButtonElement {
  const action = requireAction(id);
  const button = iconButton(shape, action.label, () => perform(editor, action));
  const title = firstShortcut(action) ? `${action.label} (${firstShortcut(action)})` : action.label;
  if (text !== undefined) setWords(button, action.label, text);
  stage.watch(
    (state) => [action.enabled?.(state), action.obstacle?.(state), action.checked?.(state)],
    (state) => {
      button.disabled = action.enabled?.(state) === false;
      // With an obstacle it can still be pressed, and then says what that is.
      const obstacle = action.obstacle?.(state);
      button.ariaDisabled = obstacle ? 'true' : null;
      button.dataset.tip = obstacle ? `${title}. ${obstacle}` : title;
      if (action.checked) button.ariaPressed = String(action.checked(state));
    },
  );
  return button;
}
