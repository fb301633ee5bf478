/** The messages, and a table for each kind of element. Choosing a row chooses its line. */
import { capitalised, memoByIdentity } from '../../base/index.ts';
import { inspectionOf, type ElementKind, type Inspection, type ShownElement } from '../../editor/index.ts';
import { formatCount, tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';

type Tab = ElementKind | 'messages';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A table shows so many rows at a time, around the chosen one. */
const PAGE_ROWS = 200;

const TABS: Readonly<Record<Tab, readonly [title: string, ...columns: string[]]>> = {
  messages: [tr('Messages'), tr('Message')],
  object: [tr('Objects'), tr('Name'), 'V', 'E', 'F', 'R', tr('Shells'), tr('Genus')],
  vertex: [tr('Vertices'), tr('Name'), 'X', 'Y', 'Z'],
  edge: [
    tr('Edges'),
    tr('Name'),
    'V1',
    'V2',
    tr('Left'),
    tr('Right'),
    tr('L in'),
    tr('L out'),
    tr('R in'),
    tr('R out'),
  ],
  face: [tr('Faces'), tr('Name'), tr('Part of'), tr('Edges')],
  colour: [tr('Colours'), tr('Name'), 'R', 'G', 'B', tr('Faces')],
};

function cellsOf(
  { kind, name, fields, owner, isHole }: ShownElement,
  n: number,
  { counts }: Inspection,
): string[] {
  if (kind === 'face') return [name, isHole ? tr('hole in {0}', owner) : owner, fields.join(' ')];
  if (kind === 'colour') return [name, ...fields.slice(0, 3), fields.slice(3).join(' ')];
  const own = counts.at(n);
  return [
    name,
    ...(kind === 'object' && own
      ? [own.vertices, own.edges, own.faces, own.innerLoops, own.shells, own.genus].map(String)
      : fields),
  ];
}

const rowsOf = memoByIdentity((inspection: Inspection): Record<Tab, Row[]> => {
  const { errors, warnings, elements } = inspection;
  const messages = [...errors, ...warnings].map(({ line, message }, n) => ({
    line,
    cells: [n < errors.length ? capitalised(message) : tr('Warning: {0}', message)],
  }));
  const rows: Record<Tab, Row[]> = { messages, object: [], vertex: [], edge: [], face: [], colour: [] };
  for (const element of elements.values())
    rows[element.kind].push({
      line: element.line,
      cells: cellsOf(element, rows[element.kind].length, inspection),
    });
  return rows;
});

export function solidTables({ editor, stage }: App): HTMLElement {
  const [tabs, scroller] = [
    h('div', { role: 'tablist' }),
    h('div', { class: 'rows', role: 'tabpanel', tabindex: '0', 'aria-label': tr('Elements') }),
  ];
  let [tab, page, shown]: [Tab, number, { inspection?: Inspection; line: number }] = [
    'messages',
    0,
    { line: 0 },
  ];
  const rowsNow = (): Row[] => (shown.inspection ? rowsOf(shown.inspection)[tab] : []);

  function turnTo(wanted: Tab, wantedPage?: number): void {
    tab = wanted;
    page =
      wantedPage ??
      Math.max(0, Math.floor(rowsNow().findIndex(({ line }) => line === shown.line) / PAGE_ROWS));
    const faulty = new Set(shown.inspection?.errors.map(({ line }) => line));
    const rowOf = ({ line, cells }: Row): HTMLElement =>
      h(
        'tr',
        {
          class: faulty.has(line) && 'faulty',
          'aria-selected': String(line === shown.line),
          onclick: () => editor.set({ solidLine: line }),
        },
        ...[String(line), ...cells].map((text) => h('td', {}, text)),
      );
    const pager = (to: number): HTMLElement | false =>
      to >= 0 &&
      to * PAGE_ROWS < rowsNow().length &&
      h(
        'button',
        { class: 'link', onclick: () => turnTo(tab, to) },
        tr('Rows from {0}', formatCount(to * PAGE_ROWS + 1)),
      );
    const head = h(
      'thead',
      {},
      h('tr', {}, ...[tr('Line'), ...TABS[tab].slice(1)].map((text) => h('th', {}, text))),
    );
    const table = h(
      'table',
      { class: tab },
      head,
      h(
        'tbody',
        {},
        ...rowsNow()
          .slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS)
          .map(rowOf),
      ),
    );
    scroller.replaceChildren(
      h(
        'div',
        {},
        pager(page - 1),
        rowsNow().length > 0
          ? table
          : h('p', {}, tab === 'messages' ? tr('No errors or warnings.') : tr('None.')),
        pager(page + 1),
      ),
    );
    scroller.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
    buttons.forEach((button, n) => (button.ariaSelected = String(Object.keys(TABS)[n] === tab)));
  }

  const buttons = (Object.keys(TABS) as Tab[]).map((name) =>
    h('button', { role: 'tab', onclick: () => turnTo(name) }, TABS[name][0]),
  );
  tabs.append(...buttons);
  scroller.addEventListener('keydown', (event) => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    event.stopPropagation();
    const lines = [...new Set(rowsNow().map(({ line }) => line))];
    editor.set({ solidLine: lines[lines.indexOf(shown.line) + step] ?? shown.line });
  });
  stage.watch(
    (state) => [inspectionOf(state), state.solidLine],
    (state) => {
      const [before, inspection, line] = [shown, inspectionOf(state), state.solidLine];
      shown = { inspection, line };
      const hasNewErrors = inspection !== before.inspection && (inspection?.errors.length ?? 0) > 0;
      const isListed = rowsNow().some((row) => row.line === line);
      turnTo(
        hasNewErrors
          ? 'messages'
          : isListed || line === before.line
            ? tab
            : (inspection?.elements.get(line)?.kind ?? tab),
      );
    },
  );
  return h('div', { class: 'solid-tables' }, tabs, scroller);
}
