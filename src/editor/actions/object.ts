import { add, diagonalOf, isEmpty, rounded, sameItems, type Vec3 } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import {
  asNewcomers,
  freeName,
  isSpline,
  listedNames,
  splineObject,
  type BlobsObject,
  type Edit,
  type SceneObject,
} from '../../scene/index.ts';
import { perDirection, sheet, type Pair } from '../../spline/index.ts';
import { boundsOf, selectedObjects, visibleObjects } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { frameAll } from '../framing.ts';
import { selectObjects } from '../selection.ts';
import { mappedObject } from '../shaping/transform.ts';
import type { EditorState } from '../state.ts';
import { hasObjects, type Action, type Invocation } from './action.ts';

/** A new object stands beside the others, this share of its width away: on top of them, its points would weld to theirs. */
const SPACING = 0.15;

type SheetPlan = Record<'size' | 'degree' | 'extent', Pair<number>>;

/** About as large as what is there already. */
export function suggestedSheet(state: EditorState): SheetPlan {
  const side = rounded(diagonalOf(boundsOf(visibleObjects(state))) / Math.sqrt(3), 1) || 4;
  return { size: [6, 6], degree: [3, 3], extent: [side, side] };
}

/** The edits that add objects whose ids are free here. On a link, the ids are made free on the other devices too. */
export function insertion(
  { scene, link }: EditorState,
  newcomers: readonly SceneObject[],
): { objects: readonly SceneObject[]; inserts: Edit[] } {
  const ids = new Set(scene.objects.map(({ id }) => id));
  const objects = link
    ? newcomers.map((object) => ({ ...object, id: freeName(`${object.id}-${link.tag}`, ids) }))
    : newcomers;
  return {
    objects,
    inserts: objects.map((object, n): Edit => ({ op: 'insert', at: scene.objects.length + n, object })),
  };
}

export function selectNewcomers(editor: Editor, objects: readonly SceneObject[]): void {
  const [selection, { isolated }] = [selectObjects(objects), editor.state];
  editor.set({ selection, isolated: isolated && new Set([...isolated, ...selection.objects]) });
}

/** Adds objects whose ids are free, selects them, and brings everything into view. */
export function insertObjects(
  editor: Editor,
  label: string,
  newcomers: readonly SceneObject[],
  also: readonly Edit[] = [],
): void {
  const { objects, inserts } = insertion(editor.state, newcomers);
  editor.edit(label, [...also, ...inserts]);
  selectNewcomers(editor, objects);
  editor.shell.layOut();
  frameAll(editor);
}

/** How far something that spans from `left` to `right` in x must move to stand clear of what is shown. */
export function clearance(state: EditorState, left: number, right: number): number {
  const others = boundsOf(visibleObjects(state));
  return isEmpty(others) ? 0 : rounded(others.max[0] - left + SPACING * (right - left || 1), 3);
}

/** A flat sheet on the floor. A degree that is too high for the size is lowered. */
export function addSheet(editor: Editor, { size, degree, extent }: SheetPlan): void {
  const { scene } = editor.state;
  const shift = clearance(editor.state, -extent[0] / 2, extent[0] / 2);
  const surface = sheet(
    size,
    perDirection((d) => Math.max(1, Math.min(degree[d], Math.floor(size[d]) - 1))),
    (u, v) => {
      const [x, depth] = [shift + (u - 0.5) * extent[0], (v - 0.5) * extent[1]];
      return scene.up === 'z' ? [x, depth, 0] : [x, 0, 0 - depth];
    },
  );
  insertObjects(
    editor,
    tr('New sheet'),
    asNewcomers(scene, [splineObject(surface, { id: '', name: tr('Sheet') })]),
  );
  if (!sameItems(surface.degree, degree)) {
    editor.shell.notify({
      kind: 'info',
      text: tr('With so few points, the degree is {0}.', surface.degree.join(' × ')),
    });
  }
}

/** Copies that stand clear of what is shown. An equation or a shape has its place by its text. */
export function placedBeside(state: EditorState, originals: readonly SceneObject[]): SceneObject[] {
  const { min, max } = boundsOf(originals);
  const shift = clearance(state, min[0], max[0]);
  const moved = (point: Vec3): Vec3 => add(point, [shift, 0, 0]);
  const withBlobsMoved = <Pose extends Pick<BlobsObject, 'blobs'>>(pose: Pose): Pose => ({
    ...pose,
    blobs: pose.blobs.map((blob) => ({ ...blob, centre: moved(blob.centre) })),
  });
  return originals.map((object) => {
    if (object.kind === 'blobs') return { ...withBlobsMoved(object), keys: object.keys.map(withBlobsMoved) };
    return isSpline(object) ? mappedObject(object, moved) : object;
  });
}

function duplicate(editor: Editor): void {
  const originals = selectedObjects(editor.state);
  const copies = placedBeside(editor.state, originals).map((copy) => ({
    ...copy,
    hidden: false,
    group: originals.length > 1 ? copy.group : null,
  }));
  insertObjects(editor, tr('Duplicate'), asNewcomers(editor.state.scene, copies));
}

function remove(editor: Editor, { key }: Invocation): void {
  // With points selected, the Delete key more likely means those.
  if (key && editor.state.selection.active) {
    const remedy = { label: tr('Delete the whole surface'), run: () => remove(editor, {}) };
    editor.shell.notify({ kind: 'info', text: tr('A net cannot lose single points.'), remedy });
    return;
  }
  editor.edit(
    tr('Delete'),
    selectedObjects(editor.state)
      .map(({ id }): Edit => ({ op: 'remove', id }))
      .reverse(),
  );
}

/** Renames one object, or with `asGroup` the group of these objects. A blank name changes nothing. */
export function rename(
  editor: Editor,
  objects: readonly SceneObject[],
  text: string,
  asGroup: boolean,
): void {
  const name = text.trim();
  if (name === '' || name === (asGroup ? objects[0].group : objects[0].name)) return;
  // Two groups of one name would become one.
  const values = asGroup ? { group: freeName(name, listedNames(editor.state.scene)) } : { name };
  editor.edit(
    tr('Rename'),
    objects.map(({ id }) => ({ op: 'set', id, values })),
  );
}

export function setHidden(editor: Editor, objects: readonly SceneObject[], hidden: boolean): void {
  const edits = objects
    .filter((object) => object.hidden !== hidden)
    .map(({ id }): Edit => ({ op: 'set', id, values: { hidden } }));
  editor.edit(hidden ? tr('Hide') : tr('Show'), edits);
}

export const OBJECT_ACTIONS: readonly Action[] = [
  {
    id: 'object.new-sheet',
    label: tr('New sheet…'),
    shortcuts: ['Shift+N'],
    dialog: 'new-sheet',
    run: (editor) => addSheet(editor, suggestedSheet(editor.state)),
  },
  {
    id: 'object.rename',
    label: tr('Rename'),
    shortcuts: ['F2'],
    enabled: hasObjects,
    run: ({ shell }) => shell.openDialog('rename'),
  },
  {
    id: 'object.duplicate',
    label: tr('Duplicate'),
    shortcuts: ['Mod+D'],
    enabled: hasObjects,
    run: duplicate,
  },
  {
    id: 'object.delete',
    label: tr('Delete object'),
    keywords: 'remove',
    shortcuts: ['Delete', 'Backspace'],
    enabled: hasObjects,
    run: remove,
  },
  {
    id: 'object.hide',
    label: tr('Hide'),
    shortcuts: ['H'],
    enabled: (state) => selectedObjects(state).some(({ hidden }) => !hidden),
    run: (editor) => setHidden(editor, selectedObjects(editor.state), true),
  },
  {
    id: 'object.show-all',
    label: tr('Show all'),
    shortcuts: ['Shift+H'],
    enabled: (state) => visibleObjects(state).length < state.scene.objects.length,
    run(editor) {
      setHidden(editor, editor.state.scene.objects, false);
      editor.set({ isolated: null });
    },
  },
  {
    id: 'object.isolate',
    label: tr('Isolate'),
    shortcuts: ['I'],
    enabled: (state) => state.isolated !== null || hasObjects(state),
    checked: ({ isolated }) => isolated !== null,
    run: (editor) => editor.set({ isolated: editor.state.isolated ? null : editor.state.selection.objects }),
  },
];
