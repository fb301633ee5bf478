import { sameItems } from '../base/index.ts';
import type { SceneObject } from '../scene/index.ts';
import { fieldsOf, NO_DOCUMENT, type Patch, type SharedDocument } from './patch.ts';

/** The entries of `to` that differ, and `null` for those that it lacks. `undefined` if there are none. */
function changedEntries(
  from: Record<string, unknown>,
  to: Record<string, unknown>,
): Record<string, unknown> | undefined {
  const names = Object.keys({ ...from, ...to }).filter(
    (name) => from[name] !== to[name] && JSON.stringify(from[name]) !== JSON.stringify(to[name]),
  );
  return names.length > 0 ? Object.fromEntries(names.map((name) => [name, to[name] ?? null])) : undefined;
}

function changedFields(
  old: SceneObject | undefined,
  object: SceneObject,
): Record<string, unknown> | undefined {
  if (old === object) return undefined;
  const changes = old && changedEntries(fieldsOf(old, old), fieldsOf(object, old));
  return !old || (changes && 'kind' in changes) ? fieldsOf(object, undefined) : changes;
}

/** The patch that leads from one document to another. Its size follows what differs, not the size of the nets. */
export function diff(before: SharedDocument, to: SharedDocument): Patch {
  const opens = before.id !== to.id;
  const from = opens ? NO_DOCUMENT : before;
  const [old, now] = [from, to].map(
    ({ scene }) => new Map(scene.objects.map((object) => [object.id, object])),
  );
  const removed = [...old.keys()].filter((id) => !now.has(id));
  const objects = to.scene.objects.flatMap((object) => {
    const fields = changedFields(old.get(object.id), object);
    return fields ? [{ id: object.id, fields }] : [];
  });
  const order = [...now.keys()];
  const unsorted = [...new Set([...old.keys(), ...order])].filter((id) => now.has(id));
  const [had, has] = [from, to].map(({ scene }) => ({ ...scene, objects: undefined }));
  const settings = changedEntries(had, has);
  return {
    document: to.id,
    ...(opens && { opens }),
    ...(from.title !== to.title && { title: to.title }),
    ...(settings && { settings }),
    ...(removed.length > 0 && { removed }),
    ...(objects.length > 0 && { objects }),
    ...(!sameItems(order, unsorted) && { order }),
  };
}

export const isEmptyPatch = (patch: Patch): boolean => Object.keys(patch).length === 1;
