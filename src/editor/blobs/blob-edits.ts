import { add, addScaled, rounded, vectorAt, ZERO, type Vec3 } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import {
  asNewcomers,
  blobAt,
  blobsAt,
  blobsObject,
  checkBlob,
  isBlobs,
  shownShare,
  type BlobPart,
  type BlobShape,
  type BlobsObject,
  type Edit,
} from '../../scene/index.ts';
import { clearance, insertObjects, suggestedSheet } from '../actions/object.ts';
import { editedKeys } from '../animation.ts';
import { cameraAxes } from '../camera.ts';
import { selectedField, visibleFields } from '../derived.ts';
import type { Editor } from '../editor.ts';
import { frameSelection } from '../framing.ts';
import type { EditorState } from '../state.ts';

/** For each new blob in turn. */
const COLORS = ['#f0705a', '#f5c451', '#58b8a0', '#5d8fd6', '#c97fd6'];

const tidy = (point: Vec3): Vec3 =>
  vectorAt(
    point.map((value) => rounded(value, 6) + 0),
    0,
  );

/** If one visible object of blobs is selected, and nothing else. */
export function selectedBlobs(state: EditorState): BlobsObject | undefined {
  const object = selectedField(state);
  return object && isBlobs(object) && visibleFields(state).includes(object) ? object : undefined;
}

/** The one that the inspector shows, as it stands now. */
export function activeBlob(
  state: EditorState,
): { object: BlobsObject; index: number; blob: BlobPart } | undefined {
  const object = selectedBlobs(state);
  if (!object || object.blobs.length === 0) return undefined;
  const index = Math.min(state.blob, object.blobs.length - 1);
  return { object, index, blob: blobsAt(object, state.time)[index] };
}

/** Where there are keys, the change goes to one of them, as that of a dragged point does. */
export function changeBlob(
  state: EditorState,
  object: BlobsObject,
  index: number,
  change: (blob: BlobPart) => Partial<BlobPart>,
): Edit[] {
  const changed = (blobs: readonly BlobPart[]): BlobPart[] =>
    blobs.with(index, checkBlob({ ...blobs[index], ...change(blobs[index]) }));
  const { keys, key } = editedKeys(object, state);
  const values =
    key === null
      ? { blobs: changed(object.blobs) }
      : { keys: keys.with(key, { ...keys[key], blobs: changed(keys[key].blobs) }) };
  return [{ op: 'set', id: object.id, values }];
}

/** What makes a blob one of this shape. Where it was plainer, it changes enough to show. */
export function asShape(
  { shape: before, radii: [r, ...others] }: BlobPart,
  shape: BlobShape,
): Partial<BlobPart> {
  if (shape === 'sphere') return { shape, radii: [r, r, r], exponents: [1, 1], rotation: ZERO };
  if (shape === 'superquadric') return { shape, exponents: [0.4, 0.4] };
  return {
    shape,
    exponents: [1, 1],
    radii: before === 'sphere' ? tidy([1.4 * r, 0.8 * r, 0.8 * r]) : [r, ...others],
  };
}

/** A blob is in every key, or in none. */
const inEveryPose = (
  { id, blobs, keys }: BlobsObject,
  change: (blobs: readonly BlobPart[]) => BlobPart[],
): Edit => ({
  op: 'set',
  id,
  values: {
    blobs: change(blobs),
    ...(keys.length > 0 && { keys: keys.map((key) => ({ ...key, blobs: change(key.blobs) })) }),
  },
});

/** Two, a little apart. */
export function addBlobsObject(editor: Editor): void {
  const { state } = editor;
  const radius = rounded(suggestedSheet(state).extent[0] / 2, 2);
  const shift = clearance(state, -1.5 * radius, 1.5 * radius);
  const blobs = [-1, 1].map((side, n) => {
    const [x, height] = [shift + 0.85 * side * radius, 0.6 * radius];
    return blobAt(tidy(state.scene.up === 'z' ? [x, 0, height] : [x, height, 0]), radius, {
      color: n === 0 ? null : COLORS[n],
    });
  });
  insertObjects(
    editor,
    tr('New blobs'),
    asNewcomers(state.scene, [blobsObject(blobs, { id: '', name: tr('Blobs'), color: COLORS[0] })]),
  );
  editor.set({ blob: 1 });
}

/** Without a place, it goes above the active one; a negative one bites into that from the front. */
export function addBlob(editor: Editor, shape: BlobShape | 'negative', at?: Vec3): void {
  const { state } = editor;
  const object = selectedBlobs(state);
  if (!object) return;
  const beside = activeBlob(state)?.blob ?? blobAt(ZERO, 1);
  const [radius, { up, back }] = [Math.max(...beside.radii), cameraAxes(state)];
  const shown = shownShare(beside, object) * radius;
  const negative = shape === 'negative';
  const centre =
    at ??
    (negative
      ? addScaled(beside.centre, add(back, addScaled(ZERO, up, 0.4)), 0.85 * shown)
      : addScaled(beside.centre, up, 2 * shown));
  const plain = blobAt(tidy(centre), rounded(negative ? 0.5 * radius : radius, 3), {
    strength: (negative ? -2 : 2) * object.threshold,
    color: negative ? null : COLORS[object.blobs.length % COLORS.length],
  });
  const blob = checkBlob(negative || shape === 'sphere' ? plain : { ...plain, ...asShape(plain, shape) });
  editor.edit(tr('Add a blob'), [inEveryPose(object, (blobs) => [...blobs, blob])]);
  editor.set({ blob: object.blobs.length });
  if (!at && !negative) frameSelection(editor);
}

/** The object goes with its last. */
export function deleteBlob(editor: Editor): void {
  const active = activeBlob(editor.state);
  if (!active) return;
  const { object, index } = active;
  editor.edit(tr('Delete the blob'), [
    object.blobs.length > 1
      ? inEveryPose(object, (blobs) => blobs.toSpliced(index, 1))
      : { op: 'remove', id: object.id },
  ]);
}
