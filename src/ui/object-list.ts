import {
  Box,
  Bubbles,
  ChevronDown,
  ChevronRight,
  Eye,
  EyeOff,
  Plus,
  Radical,
  Scroll,
  Shapes,
  Spline,
  Triangle,
} from 'lucide';
import { rename, selectObjects, setHidden, type EditorState } from '../editor/index.ts';
import { tr } from '../language/index.ts';
import { isSurface, type SceneObject } from '../scene/index.ts';
import type { App } from './app.ts';
import { h, icon, iconButton } from './dom.ts';
import { openMenu, toggleMenu } from './menu.ts';
import { ADD_ENTRIES, OBJECT_ENTRIES } from './menus.ts';

const ICONS = {
  spline: Spline,
  equation: Radical,
  shape: Shapes,
  blobs: Bubbles,
  mesh: Triangle,
  solid: Box,
};

interface Row {
  readonly key: string;
  readonly name: string;
  readonly kind: 'object' | 'group' | 'member';
  readonly objects: readonly SceneObject[];
}

function rowsOf(objects: readonly SceneObject[], unfolded: ReadonlySet<string>): Row[] {
  const entries = new Map<string, SceneObject[]>();
  for (const object of objects) {
    const key = object.group === null ? `object ${object.id}` : `group ${object.group}`;
    if (!entries.get(key)?.push(object)) entries.set(key, [object]);
  }
  return [...entries].flatMap(([key, members]): Row[] => {
    const [{ group, name }] = members;
    if (group === null) return [{ key, name, kind: 'object', objects: members }];
    const listed = unfolded.has(key) ? members : [];
    return [
      { key, name: group, kind: 'group', objects: members },
      ...listed.map((member): Row => ({
        key: `object ${member.id}`,
        name: member.name,
        kind: 'member',
        objects: [member],
      })),
    ];
  });
}

const isSelected = ({ selection }: EditorState, row: Row): boolean =>
  row.objects.every(({ id }) => selection.objects.has(id));

/** The left panel. A group is one row until it is unfolded. */
export function objectList(app: App): { element: HTMLElement; renameSelection: () => void } {
  const { editor, stage } = app;
  const list = h('div', { role: 'tree', 'aria-label': tr('Objects'), 'aria-multiselectable': 'true' });
  const unfolded = new Set<string>();
  let rows: Row[] = [];
  let elements = new Map<string, HTMLElement>();
  let anchor = 0;

  function choose(n: number, event: MouseEvent | KeyboardEvent): void {
    const { state } = editor;
    const picked = (
      event.shiftKey ? rows.slice(Math.min(n, anchor), Math.max(n, anchor) + 1) : [rows[n]]
    ).flatMap(({ objects }) => objects);
    const ids = new Set(event.ctrlKey || event.metaKey ? state.selection.objects : []);
    const removing = ids.size > 0 && isSelected(state, rows[n]);
    for (const { id } of picked) ids[removing ? 'delete' : 'add'](id);
    if (!event.shiftKey) anchor = n;
    editor.set({ selection: selectObjects(state.scene.objects.filter(({ id }) => ids.has(id))) });
  }

  function fold(row: Row, open: boolean): void {
    unfolded[open ? 'add' : 'delete'](row.key);
    build();
  }

  function startRename(row: Row): void {
    const element = elements.get(row.key);
    let done = false;
    const finish = (keep: boolean, refocus: boolean): void => {
      if (done) return;
      done = true;
      if (keep) rename(editor, row.objects, input.value, row.kind === 'group');
      build();
      if (refocus) stage.canvas.focus();
    };
    const input = h('input', {
      value: row.name,
      'aria-label': tr('Name'),
      onblur: () => finish(true, false),
      onclick: (event) => event.stopPropagation(),
      ondblclick: (event) => event.stopPropagation(),
      onkeydown(event) {
        event.stopPropagation();
        if (event.key === 'Enter' || event.key === 'Escape') finish(event.key === 'Enter', true);
      },
    });
    element?.querySelector('.name')?.replaceWith(input);
    input.select();
    input.focus();
  }

  function onRowKey(event: KeyboardEvent, n: number): void {
    const next =
      event.key === 'ArrowDown' ? n + 1 : event.key === 'ArrowUp' ? n - 1 : event.key === 'Enter' ? n : -1;
    if (event.altKey) return;
    if (next >= 0 && next < rows.length) {
      choose(next, event);
      elements.get(rows[next].key)?.focus();
    } else if (rows[n].kind === 'group' && /^Arrow(Left|Right)$/.test(event.key))
      fold(rows[n], event.key === 'ArrowRight');
    else return;
    event.preventDefault();
  }

  function rowElement(row: Row, n: number): HTMLElement {
    const hidden = row.objects.every((object) => object.hidden);
    const open = unfolded.has(row.key);
    const button = (shape: typeof Eye, label: string, run: () => void): HTMLElement => {
      const element = iconButton(shape, label, (event) => {
        event.stopPropagation();
        run();
      });
      return Object.assign(element, { tabIndex: -1 });
    };
    return h(
      'div',
      {
        role: 'treeitem',
        class: `row ${row.kind}${hidden ? ' unseen' : ''}`,
        tabindex: n === 0 ? '0' : '-1',
        'aria-label': row.name,
        'aria-level': row.kind === 'member' ? 2 : 1,
        'aria-expanded': row.kind === 'group' && String(open),
        onclick(event) {
          choose(n, event);
          // After a click, the keys belong to the viewport again.
          stage.canvas.focus({ preventScroll: true });
        },
        ondblclick({ target }) {
          if (target instanceof Element && !target.closest('button')) startRename(row);
        },
        onkeydown: (event) => onRowKey(event, n),
        oncontextmenu(event) {
          event.preventDefault();
          if (!isSelected(editor.state, row)) choose(n, event);
          openMenu(editor, OBJECT_ENTRIES, { x: event.clientX, y: event.clientY });
        },
      },
      row.kind === 'group'
        ? button(open ? ChevronDown : ChevronRight, open ? tr('Fold') : tr('Unfold'), () => fold(row, !open))
        : icon(isSurface(row.objects[0]) ? Scroll : ICONS[(row.objects[0] as SceneObject).kind]),
      h('span', { class: 'name', title: row.name }, row.name),
      row.kind === 'group' && h('span', { class: 'count' }, String(row.objects.length)),
      button(hidden ? EyeOff : Eye, tr(hidden ? 'Show {0}' : 'Hide {0}', row.name), () =>
        setHidden(editor, row.objects, !hidden),
      ),
    );
  }

  function markSelection(state: EditorState): void {
    for (const row of rows)
      elements.get(row.key)?.setAttribute('aria-selected', String(isSelected(state, row)));
  }

  function build(): void {
    const focused = rows.find(({ key }) => elements.get(key) === document.activeElement);
    rows = rowsOf(editor.state.scene.objects, unfolded);
    elements = new Map(rows.map((row, n) => [row.key, rowElement(row, n)]));
    const fragment = document.createDocumentFragment();
    for (const element of elements.values()) fragment.append(element);
    list.replaceChildren(fragment);
    if (focused) elements.get(focused.key)?.focus();
    markSelection(editor.state);
  }

  // Rows show nothing that a gesture changes, so they wait for its end.
  stage.watch(
    () => editor.committedScene.objects.flatMap(({ id, name, group, hidden }) => [id, name, group, hidden]),
    build,
  );
  stage.watch(({ selection }) => [selection.objects], markSelection);

  function renameSelection(): void {
    document.body.dataset.panel = 'objects';
    stage.flush();
    const row = rows.find(
      (candidate) =>
        candidate.objects.some(({ id }) => editor.state.selection.objects.has(id)) &&
        isSelected(editor.state, candidate),
    );
    const folded = rows.find(({ objects }) =>
      objects.some(({ id }) => editor.state.selection.objects.has(id)),
    );
    if (row) startRename(row);
    else if (folded) {
      fold(folded, true);
      renameSelection();
    }
  }

  const add = iconButton(Plus, tr('Add an object'), () => toggleMenu(editor, ADD_ENTRIES, add));
  add.ariaHasPopup = 'menu';
  const heading = h('div', { class: 'heading' }, h('h2', {}, tr('Objects')), add);
  return {
    element: h('aside', { class: 'objects', 'aria-label': tr('Objects') }, heading, list),
    renameSelection,
  };
}
