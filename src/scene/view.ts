import * as v from 'valibot';
import { finite, positive } from './schema.ts';

/** A turntable around `target`, with angles in radians. Autosaves, share links and galleries hold it in this form. */
const cameraSchema = v.object({
  target: v.pipe(v.tuple([finite, finite, finite]), v.readonly()),
  distance: positive,
  yaw: finite,
  pitch: finite,
  roll: finite,
  orthographic: v.boolean(),
});

/** How a scene was being looked at. */
export const viewSchema = v.object({
  camera: cameraSchema,
  time: v.optional(v.pipe(finite, v.minValue(0)), 0),
  playing: v.optional(v.boolean(), false),
  /** The id of the equation whose deviation map is on. */
  compared: v.nullish(v.string(), null),
});

export type SceneView = v.InferOutput<typeof viewSchema>;
