import * as v from 'valibot';
import { excerpt, InputError, within } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { controlPoints, type PointLattice } from '../spline/index.ts';
import { blobsSchema, readBlobs, writeBlobs } from './blobs-file.ts';
import type { SceneFile } from './file-types.ts';
import { imagesSchema, imagesUsedBy, lookSchema, readLook, usedImages, writeLook } from './look.ts';
import { meshEntries, readPolyhedron, solidEntries, writePolyhedron } from './polyhedra.ts';
import {
  AXIS_NAMES,
  DEFAULT_COLOR,
  DURATION_RANGE,
  EMPTY_SCENE,
  isPolyhedron,
  SPEED_RANGE,
  UNITS,
  type Scene,
  type SceneObject,
} from './scene.ts';
import { between, byKind, collectUnknownKeys, color, finite, keyword, parseWith } from './schema.ts';
import {
  curveSchema,
  readCurve,
  readSpline,
  splineSchema,
  writeSpline,
  type NetReader,
  type NetWriter,
} from './spline-file.ts';
import { studioSchema } from './studio.ts';
import { equationSchema, readText, shapeSchema, writeText } from './text-file.ts';

/** A file of a higher version is refused. Raising this takes a migration and a frozen fixture. */
const VERSION = 1;

export interface Reading {
  readonly scene: Scene;
  readonly warnings: string[];
  /** Of a file of measured points: the points that its one surface passes through. */
  readonly measured?: PointLattice;
}

const headerSchema = v.object({ format: keyword(['loftline']), version: v.pipe(v.number(), v.minValue(1)) });

const { timeline } = EMPTY_SCENE;
const sceneSchema = v.object({
  format: v.string(),
  version: v.literal(VERSION),
  units: v.nullish(keyword(UNITS), null),
  up: v.optional(keyword(['y', 'z']), EMPTY_SCENE.up),
  timeline: v.optional(
    v.object({
      duration: v.optional(between(DURATION_RANGE), timeline.duration),
      loop: v.optional(v.boolean(), timeline.loop),
      speed: v.optional(between(SPEED_RANGE), timeline.speed),
    }),
    {},
  ),
  symmetry: v.nullish(v.object({ axis: keyword(AXIS_NAMES), at: v.optional(finite, 0) }), null),
  studio: v.optional(studioSchema, {}),
  images: v.optional(imagesSchema, {}),
  objects: v.array(v.unknown()),
});

const common = {
  id: v.string(),
  name: v.string(),
  group: v.nullish(v.string(), null),
  hidden: v.optional(v.boolean(), false),
  color: v.optional(color, DEFAULT_COLOR),
  ...lookSchema.entries,
};

const objectSchema = byKind(
  v.variant('kind', [
    v.object({ kind: v.literal('spline'), ...common, ...splineSchema.entries }),
    v.object({ kind: v.literal('curve'), ...common, ...curveSchema.entries }),
    v.object({ kind: v.literal('equation'), ...common, ...equationSchema.entries }),
    v.object({ kind: v.literal('shape'), ...common, ...shapeSchema.entries }),
    v.object({ kind: v.literal('blobs'), ...common, ...blobsSchema.entries }),
    v.object({ kind: v.literal('mesh'), ...common, ...meshEntries }),
    v.object({ kind: v.literal('solid'), ...common, ...solidEntries }),
  ]),
);

/** Adds the names of fields that it does not know to `unknownKeys`. */
export function readObject(input: unknown, readNet: NetReader, unknownKeys: Set<string>): SceneObject {
  const data = parseWith(objectSchema, input);
  collectUnknownKeys(input, data, unknownKeys);
  const { id, name, group, hidden, color } = data;
  const base = { id, name, group, hidden, color, look: readLook(data) };
  if (data.kind === 'blobs') return readBlobs(base, data);
  if (data.kind === 'mesh' || data.kind === 'solid') return readPolyhedron(base, data);
  if (data.kind === 'curve') return readCurve(base, data, readNet);
  return data.kind === 'spline' ? readSpline(base, data, readNet) : readText(base, data);
}

function placeOf(input: unknown, index: number): string {
  return v.is(v.object({ name: v.string() }), input)
    ? `objects[${index}] (${excerpt(input.name)})`
    : `objects[${index}]`;
}

/** Checks parsed JSON, all of it, and makes a scene. */
export function readSceneFile(input: unknown, readNet: NetReader = (points) => points): Reading {
  const { version } = parseWith(headerSchema, input);
  if (version > VERSION) {
    throw new InputError(
      tr(
        'the scene has version {0}, newer than the version {1} that this Loftline reads; update Loftline to open it',
        version,
        VERSION,
      ),
    );
  }
  const data = parseWith(sceneSchema, input);
  const unknownKeys = new Set<string>();
  collectUnknownKeys(input, data, unknownKeys);

  const owners = new Map<string, number>();
  const objects = data.objects.map((entry, index) =>
    within(placeOf(entry, index), () => {
      const object = readObject(entry, readNet, unknownKeys);
      const owner = owners.get(object.id);
      if (owner !== undefined)
        throw new InputError(tr('the id {0} already belongs to objects[{1}]', excerpt(object.id), owner));
      owners.set(object.id, index);
      return object;
    }),
  );
  const warnings =
    unknownKeys.size > 0
      ? [tr('Unknown fields were left out: {0}.', [...unknownKeys].map(excerpt).join(', '))]
      : [];
  const { units, up, timeline, symmetry, studio, images } = data;
  const missing = [...imagesUsedBy(objects)].filter((name) => !Object.hasOwn(images, name));
  if (missing.length > 0)
    warnings.push(
      tr('Textures are not shown, since these images are missing: {0}.', missing.map(excerpt).join(', ')),
    );
  return { scene: { units, up, timeline, symmetry, studio, images, objects }, warnings };
}

export function writeSceneFile(scene: Scene): SceneFile {
  const { images, ...settings } = writeSettings(scene);
  return {
    ...settings,
    objects: scene.objects.map((object) => writeObject(object, controlPoints)),
    ...(images && { images }),
  };
}

/** All but the objects. Values that equal their defaults are left out. */
export function writeSettings(scene: Scene): Omit<SceneFile, 'objects'> {
  const { duration, loop, speed } = scene.timeline;
  const plainTimeline = duration === timeline.duration && loop === timeline.loop && speed === timeline.speed;
  const [studio, images] = [JSON.stringify(scene.studio), usedImages(scene.images, scene.objects)];
  return {
    format: 'loftline',
    version: VERSION,
    units: scene.units,
    ...(scene.up !== EMPTY_SCENE.up && { up: scene.up }),
    ...(!plainTimeline && { timeline: { duration, loop, speed } }),
    ...(scene.symmetry && { symmetry: { ...scene.symmetry } }),
    ...(studio !== JSON.stringify(EMPTY_SCENE.studio) && { studio: JSON.parse(studio) as Scene['studio'] }),
    ...(Object.keys(images).length > 0 && { images }),
  };
}

/** `writeNet` gets the rest pose first, and then the keys in order. */
export function writeObject(object: SceneObject, writeNet: NetWriter): SceneFile['objects'][number] {
  return {
    // The kind comes first in the file.
    ...{ kind: object.kind },
    id: object.id,
    name: object.name,
    ...(object.group !== null && { group: object.group }),
    ...(object.hidden && { hidden: true }),
    ...(object.color !== DEFAULT_COLOR && { color: object.color }),
    ...writeLook(object.look),
    ...(object.kind === 'spline'
      ? writeSpline(object, writeNet)
      : object.kind === 'blobs'
        ? writeBlobs(object)
        : isPolyhedron(object)
          ? writePolyhedron(object)
          : writeText(object)),
  };
}
