import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ACTIONS } from '../../src/editor/actions/table.ts';
import { MENUS } from '../../src/ui/menus.ts';

const ids = ACTIONS.map(({ id }) => id);

it('each action has its own id and label', () => {
  expect(new Set(ids).size).toBe(ids.length);
  expect(new Set(ACTIONS.map(({ label }) => label)).size).toBe(ids.length);
});

it('a shortcut is shared only with an earlier action that can step aside', () => {
  const shadowed = ACTIONS.filter((action, n) =>
    ACTIONS.slice(0, n).some(
      (earlier) =>
        !earlier.enabled && earlier.shortcuts?.some((shortcut) => action.shortcuts?.includes(shortcut)),
    ),
  );
  expect(shadowed).toEqual([]);
});

it('the menus name only actions that exist', () => {
  const named = (entry) => (typeof entry === 'string' ? [entry] : entry.entries.flatMap(named));
  expect(MENUS.flatMap(named).filter((id) => id !== '-' && !ids.includes(id))).toEqual([]);
});

it('the manual lists exactly the ids that scripts can run', () => {
  const manual = readFileSync(new URL('../../docs/scripting.md', import.meta.url), 'utf8');
  const rows = [...manual.matchAll(/^\| `(\w+)\.` +\|(.*)\|$/gm)];
  const listed = rows.flatMap(([, prefix, names]) =>
    [...names.matchAll(/`([\w-]+)`/g)].map(([, name]) => `${prefix}.${name}`),
  );
  expect(listed.sort()).toEqual(ids.toSorted());
});
