import { readPoints, withPoints } from '../spline/index.ts';
import type { Scene, SceneObject, SceneSettings } from './scene.ts';
import { storedNet, type SplineObject } from './spline-object.ts';

type ValuesOf<Kind> = Kind extends SceneObject ? Partial<Omit<Kind, 'kind' | 'id'>> : never;
export type ObjectValues = ValuesOf<SceneObject>;

/** New values for some points of a key's net, or with `key: null` of the rest pose. */
export interface PointsEdit {
  readonly op: 'points';
  readonly id: string;
  readonly key: number | null;
  readonly indices: Uint32Array;
  readonly values: Float64Array;
}

/** A change of the scene as data, no larger than what it changes. */
export type Edit =
  | PointsEdit
  | { readonly op: 'set'; readonly id: string; readonly values: ObjectValues }
  | { readonly op: 'insert'; readonly at: number; readonly object: SceneObject }
  | { readonly op: 'remove'; readonly id: string }
  | { readonly op: 'settings'; readonly values: Partial<SceneSettings> };

function valuesBefore<T extends object>(whole: T, changed: Partial<T>): Partial<T> {
  return Object.fromEntries(Object.keys(changed).map((name) => [name, whole[name as keyof T]])) as Partial<T>;
}

function withEditedPoints(object: SplineObject, { key, indices, values }: PointsEdit): SceneObject {
  const net = withPoints(storedNet(object, key), indices, values);
  return key === null
    ? { ...object, net }
    : { ...object, keys: object.keys.with(key, { ...object.keys[key], net }) };
}

/** The scene after the edits, and the edits that lead back. Untouched objects keep their identity. */
export function applyEdits(scene: Scene, edits: readonly Edit[]): { scene: Scene; inverse: Edit[] } {
  const objects = scene.objects.slice();
  let settings: SceneSettings = scene;
  const inverse: Edit[] = [];

  // Edits mostly come in the scene's order or its reverse, so the search spreads from the last place.
  let at = 0;
  const seek = (id: string): SceneObject => {
    for (let step = 0; step <= objects.length; step++) {
      if (objects[at + step]?.id === id) return objects[(at += step)];
      if (at >= step && objects[at - step]?.id === id) return objects[(at -= step)];
    }
    throw new Error(`The scene has no object with the id ${id}`);
  };

  for (const edit of edits) {
    if (edit.op === 'settings') {
      inverse.push({ op: 'settings', values: valuesBefore(settings, edit.values) });
      settings = { ...settings, ...edit.values };
    } else if (edit.op === 'insert') {
      inverse.push({ op: 'remove', id: edit.object.id });
      objects.splice(edit.at, 0, edit.object);
    } else {
      const object = seek(edit.id);
      if (edit.op === 'remove') {
        inverse.push({ op: 'insert', at, object });
        objects.splice(at, 1);
      } else if (edit.op === 'set') {
        inverse.push({ ...edit, values: valuesBefore<ObjectValues>(object, edit.values) });
        objects[at] = { ...object, ...edit.values } as SceneObject;
      } else if (object.kind === 'spline') {
        inverse.push({ ...edit, values: readPoints(storedNet(object, edit.key), edit.indices) });
        objects[at] = withEditedPoints(object, edit);
      }
    }
  }
  return { scene: { ...settings, objects }, inverse: inverse.reverse() };
}

/** Edits that lead from one scene to another. They hold whole values, which the two scenes share in any case. */
export function editsBetween(from: Scene, to: Scene): Edit[] {
  const old = new Map(from.objects.map((object, at) => [object.id, { object, at }]));
  const { objects, ...settings } = to;
  const [changes, staying]: [Edit[], Set<string>] = [[], new Set()];
  let last = -1;
  objects.forEach((object, at) => {
    const known = old.get(object.id);
    if (known?.object.kind !== object.kind || known.at < last) {
      changes.push({ op: 'insert', at, object });
      return;
    }
    last = known.at;
    staying.add(object.id);
    if (known.object === object) return;
    const values = Object.entries(object).filter(
      ([name, value]) => known.object[name as keyof SceneObject] !== value,
    );
    changes.push({ op: 'set', id: object.id, values: Object.fromEntries(values) });
  });
  const removals = [...old.keys()].filter((id) => !staying.has(id)).map((id): Edit => ({ op: 'remove', id }));
  return [{ op: 'settings', values: settings }, ...removals, ...changes];
}

/** Whether edits that suit one scene suit another too: their objects are there, with nets of the same layout. */
export function stillFit(edits: readonly Edit[], from: Scene, to: Scene): boolean {
  const [old, now] = [from, to].map(({ objects }) => new Map(objects.map((object) => [object.id, object])));
  const layoutOf = (object: SceneObject | undefined): string =>
    JSON.stringify([
      object?.kind,
      object?.keys.map(({ time }) => time),
      object?.kind === 'spline' && [object.degree, object.knots],
      object?.kind === 'blobs' && object.blobs.length,
    ]);
  return edits.every(
    (edit) =>
      edit.op === 'settings' ||
      (edit.op === 'insert'
        ? !now.has(edit.object.id)
        : layoutOf(old.get(edit.id)) === layoutOf(now.get(edit.id))),
  );
}
