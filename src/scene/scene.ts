import type { Axis } from '../base/index.ts';
import { isCurve, type Mirror } from '../spline/index.ts';
import type { BlobsObject } from './blobs-object.ts';
import type { EquationObject } from './equation-object.ts';
import type { AxisName, Studio, Symmetry, Timeline, Units } from './file-types.ts';
import type { Look } from './look.ts';
import type { Polyhedron } from './polyhedra.ts';
import type { ShapeObject } from './shape-object.ts';
import type { SplineObject } from './spline-object.ts';
import { DEFAULT_STUDIO } from './studio.ts';

/** What objects of every kind have. */
export interface ObjectBase {
  readonly id: string;
  readonly name: string;
  readonly group: string | null;
  readonly hidden: boolean;
  readonly color: string;
  readonly look: Look;
}

export type TextObject = EquationObject | ShapeObject;
export type FieldObject = TextObject | BlobsObject;
export type SceneObject = SplineObject | FieldObject | Polyhedron;

export const isSpline = (object: SceneObject): object is SplineObject => object.kind === 'spline';
export const isSurface = (object: SceneObject): object is SplineObject =>
  isSpline(object) && !isCurve(object);
export const isEquation = (object: SceneObject): object is EquationObject => object.kind === 'equation';
export const isField = (object: SceneObject): object is FieldObject => isText(object) || isBlobs(object);
export const isPolyhedron = (object: SceneObject): object is Polyhedron =>
  object.kind === 'mesh' || object.kind === 'solid';
export const isText = (object: SceneObject): object is TextObject =>
  object.kind === 'equation' || object.kind === 'shape';
export const isBlobs = (object: SceneObject): object is BlobsObject => object.kind === 'blobs';

export interface SceneSettings {
  readonly units: Units | null;
  /** Turns the camera and the floor, never the coordinates. */
  readonly up: 'y' | 'z';
  readonly timeline: Readonly<Timeline>;
  readonly symmetry: Readonly<Symmetry> | null;
  readonly studio: Readonly<Studio>;
  /** As `data:` addresses, by the names that textures use. */
  readonly images: Readonly<Record<string, string>>;
}

export interface Scene extends SceneSettings {
  readonly objects: readonly SceneObject[];
}

export const METRES_PER_UNIT: Readonly<Record<Units, number>> = {
  mm: 0.001,
  cm: 0.01,
  m: 1,
  in: 0.0254,
  ft: 0.3048,
};
export const UNITS = Object.keys(METRES_PER_UNIT) as readonly Units[];
export const AXIS_OF: Readonly<Record<AxisName, Axis>> = { x: 0, y: 1, z: 2 };
export const AXIS_NAMES: readonly AxisName[] = ['x', 'y', 'z'];

export const mirrorOf = ({ axis, at }: Symmetry): Mirror => ({ axis: AXIS_OF[axis], at });

export const DEFAULT_COLOR = '#b4bfcf';
export const DURATION_RANGE = { min: 0.1, max: 3600 } as const;
export const SPEED_RANGE = { min: 0.01, max: 100 } as const;

export const EMPTY_SCENE: Scene = {
  units: null,
  up: 'z',
  timeline: { duration: 4, loop: true, speed: 1 },
  symmetry: null,
  studio: DEFAULT_STUDIO,
  images: {},
  objects: [],
};

/** These objects and all that share a group with them, in the scene's order. */
export function withGroupMates(scene: Scene, objects: readonly SceneObject[]): SceneObject[] {
  const ids = new Set(objects.map(({ id }) => id));
  const groups = new Set(objects.map(({ group }) => group));
  return scene.objects.filter(({ id, group }) => ids.has(id) || (group !== null && groups.has(group)));
}
