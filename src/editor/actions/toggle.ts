import type { Preferences } from '../preferences.ts';
import type { Action } from './action.ts';

type Flag = {
  [Name in keyof Preferences]: Preferences[Name] extends boolean ? Name : never;
}[keyof Preferences];

/** An action that turns a preference on and off. */
export function toggle(id: string, label: string, flag: Flag, shortcut?: string): Action {
  return {
    id,
    label,
    shortcuts: shortcut === undefined ? [] : [shortcut],
    checked: ({ preferences }) => preferences[flag],
    run: (editor) => editor.prefer({ [flag]: !editor.state.preferences[flag] }),
  };
}
