import * as v from 'valibot';
import { excerpt, InputError, LIMITS, within } from '../base/index.ts';
import { formatCount, tr } from '../language/index.ts';
import {
  EMPTY_SCENE,
  isSpline,
  readObject,
  readSceneFile,
  writeObject,
  type Scene,
  type SceneObject,
} from '../scene/index.ts';
import { netsOf, readNetPatch, writeNetPatch } from './net-patch.ts';

/** What the linked devices have in common. Opening another scene gives a new `id`. */
export interface SharedDocument {
  readonly id: string;
  readonly title: string;
  readonly scene: Scene;
}

export const NO_DOCUMENT: SharedDocument = { id: '', title: '', scene: EMPTY_SCENE };

const fields = v.record(v.string(), v.unknown());

/** Every part overwrites something, so the last writer wins, and applying a patch twice does no harm. */
export const patchSchema = v.strictObject({
  document: v.pipe(v.string(), v.maxLength(64)),
  /** Whether it starts that document, from nothing. */
  opens: v.optional(v.boolean()),
  title: v.optional(v.string()),
  /** Fields of the scene file. */
  settings: v.optional(
    v.strictObject({
      units: v.optional(v.unknown()),
      up: v.optional(v.unknown()),
      timeline: v.optional(v.unknown()),
      symmetry: v.optional(v.unknown()),
      studio: v.optional(v.unknown()),
      images: v.optional(v.unknown()),
    }),
  ),
  removed: v.optional(v.array(v.string())),
  /** The fields that differ in each object's part of the scene file; `null` for one that is left out. A new object has `kind`. */
  objects: v.optional(v.array(v.strictObject({ id: v.string(), fields }))),
  order: v.optional(v.array(v.string())),
});

export type Patch = v.InferOutput<typeof patchSchema>;

/** A point takes at least eight bytes of a message. This stops keys that copy a large net from multiplying it without end. */
const MOST_POINTS = LIMITS.messageBytes / 8;

/** An object as the scene file has it, with each net told against the nets of `known`. */
export function fieldsOf(object: SceneObject, known: SceneObject | undefined): Record<string, unknown> {
  const [nets, slots] = [netsOf(known), netsOf(object).keys()];
  return { ...writeObject(object, (net) => writeNetPatch(net, slots.next().value ?? 'rest', nets)) };
}

/** Values that are equal keep their identity, by which the renderer and the meshers know that they need not work. */
function reusing(old: SceneObject, object: SceneObject): SceneObject {
  const before: Record<string, unknown> = { ...old };
  const kept = Object.entries(object).map(([name, value]: [string, unknown]) => {
    const holdsNets = isSpline(object) && (name === 'net' || (name === 'keys' && object.keys.length > 0));
    return [
      name,
      !holdsNets && JSON.stringify(value) === JSON.stringify(before[name]) ? before[name] : value,
    ];
  });
  return Object.fromEntries(kept) as SceneObject;
}

function patchedObject(
  id: string,
  old: SceneObject | undefined,
  changes: Record<string, unknown>,
): SceneObject {
  const base = 'kind' in changes || !old ? {} : fieldsOf(old, old);
  const given = Object.entries({ ...base, ...changes, id }).filter(
    ([, value]) => (value as unknown) !== null,
  );
  const [nets, unknown] = [netsOf(old), new Set<string>()];
  // Blobs are refined unless that is turned off, so this `null` is a value.
  if ({ ...base, ...changes }.refinement === null) given.push(['refinement', null as never]);
  const object = readObject(Object.fromEntries(given), (stored) => readNetPatch(stored, nets), unknown);
  if (unknown.size > 0)
    throw new InputError(tr('there is no field {0}', [...unknown].map(excerpt).join(', ')));
  return old ? reusing(old, object) : object;
}

function readSettings(changes: Patch['settings'] = {}): Partial<Scene> {
  const { scene } = readSceneFile({ format: 'loftline', version: 1, ...changes, objects: [] });
  return Object.fromEntries(Object.entries(scene).filter(([name]) => name in changes));
}

export interface Patched {
  readonly document: SharedDocument;
  /** The patch without the parts that were dropped. */
  readonly accepted: Patch;
  readonly reasons: readonly string[];
}

/**
 * The result is always a valid scene: a part that would spoil it is dropped, with its reason. Changes to an
 * object or a document that is gone are passed over.
 */
export function applyPatch(before: SharedDocument, patch: Patch): Patched {
  const nothing = { document: before, accepted: { document: patch.document }, reasons: [] };
  if ((patch.opens ?? false) === (before.id === patch.document)) return nothing;
  const start = patch.opens ? NO_DOCUMENT : before;
  const reasons: string[] = [];
  const succeeds = (place: string, change: () => void): boolean => {
    try {
      within(place, change);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reasons.push(error.message);
      return false;
    }
  };

  let { scene } = start;
  const settled = succeeds('settings', () => (scene = { ...scene, ...readSettings(patch.settings) }));
  const byId = new Map(start.scene.objects.map((object) => [object.id, object]));
  for (const id of patch.removed ?? []) byId.delete(id);
  const changes = patch.objects?.filter(({ id, fields }) => {
    const old = byId.get(id);
    return (
      (old !== undefined || 'kind' in fields) &&
      succeeds(excerpt(old?.name ?? id), () => byId.set(id, patchedObject(id, old, fields)))
    );
  });
  const ids = new Set([...(patch.order ?? []), ...byId.keys()]);
  const objects = [...ids].flatMap((id) => byId.get(id) ?? []);

  const points = objects.reduce(
    (sum, object) => sum + (isSpline(object) ? object.net.count * (1 + object.keys.length) : 0),
    0,
  );
  if (points > MOST_POINTS)
    return {
      ...nothing,
      reasons: [
        tr(
          "the scene would hold {0} points, past the link's limit of {1}",
          formatCount(points),
          formatCount(MOST_POINTS),
        ),
      ],
    };
  return {
    document: { id: patch.document, title: patch.title ?? start.title, scene: { ...scene, objects } },
    accepted: { ...patch, objects: changes, settings: settled ? patch.settings : undefined },
    reasons,
  };
}
