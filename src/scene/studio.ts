/** A scene's lights, background and floor. */
import * as v from 'valibot';
import type { Light, Studio } from './file-types.ts';
import { between, color, finite } from './schema.ts';

/** Each takes two of a fragment shader's uniforms, and each shadow a pass over the whole scene. */
export const MOST_LIGHTS = 8;
export const MOST_SHADOWS = 4;

export const STUDIO_RANGES = {
  azimuth: { min: -180, max: 180 },
  elevation: { min: -90, max: 90 },
  strength: { min: 0, max: 5 },
  ambient: { min: 0, max: 5 },
} as const;

export const NEW_LIGHT: Light = {
  azimuth: 100,
  elevation: 35,
  color: '#ffffff',
  strength: 0.6,
  on: true,
  shadow: true,
  followsCamera: false,
};

/** Lights that travel with the camera leave no view dark. */
export const DEFAULT_STUDIO: Studio = {
  lights: [
    {
      azimuth: -49,
      elevation: 41,
      color: '#fffaf2',
      strength: 1,
      on: true,
      shadow: true,
      followsCamera: true,
    },
    {
      azimuth: 72,
      elevation: -10,
      color: '#c2d6ff',
      strength: 0.2,
      on: true,
      shadow: false,
      followsCamera: true,
    },
  ],
  ambient: 1,
  background: '#1b1d22',
  shadows: true,
  floor: true,
  floorColor: '#3a3e48',
  floorHeight: null,
};

const light = v.object({
  azimuth: between(STUDIO_RANGES.azimuth),
  elevation: between(STUDIO_RANGES.elevation),
  color: v.optional(color, NEW_LIGHT.color),
  strength: v.optional(between(STUDIO_RANGES.strength), 1),
  on: v.optional(v.boolean(), true),
  shadow: v.optional(v.boolean(), true),
  followsCamera: v.optional(v.boolean(), false),
});

export const studioSchema = v.object({
  lights: v.optional(v.pipe(v.array(light), v.maxLength(MOST_LIGHTS)), () => [...DEFAULT_STUDIO.lights]),
  ambient: v.optional(between(STUDIO_RANGES.ambient), DEFAULT_STUDIO.ambient),
  background: v.optional(color, DEFAULT_STUDIO.background),
  shadows: v.optional(v.boolean(), DEFAULT_STUDIO.shadows),
  floor: v.optional(v.boolean(), DEFAULT_STUDIO.floor),
  floorColor: v.optional(color, DEFAULT_STUDIO.floorColor),
  floorHeight: v.nullish(finite, null),
});
