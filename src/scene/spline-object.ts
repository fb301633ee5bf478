import type { Net, Surface, Trims } from '../spline/index.ts';
import type { Motion } from './file-types.ts';
import type { Key } from './keys.ts';
import { DEFAULT_LOOK } from './look.ts';
import { followsClock } from './motions.ts';
import { DEFAULT_COLOR, EMPTY_SCENE, type ObjectBase, type Scene } from './scene.ts';

/** A surface, or a curve. `net` is the rest pose. Keys, where there are any, stand in for it, and motions act on top. */
export interface SplineObject extends ObjectBase, Surface {
  readonly kind: 'spline';
  readonly trims: Trims;
  readonly keys: readonly Key[];
  readonly motions: readonly Motion[];
  /** The indices of points that stay where they are. */
  readonly pinned: readonly number[];
  readonly capped: boolean;
  readonly thickness: number;
  /** With `null`, its colour with a warm tint. */
  readonly innerColor: string | null;
}

type Details = Pick<SplineObject, 'id' | 'name'> & Partial<Omit<SplineObject, keyof Surface | 'kind'>>;

export function splineObject(
  { degree, size, knots, net, trims = [] }: Surface,
  details: Details,
): SplineObject {
  const defaults = {
    group: null,
    hidden: false,
    color: DEFAULT_COLOR,
    innerColor: null,
    look: DEFAULT_LOOK,
    keys: [],
    motions: [],
    pinned: [],
    capped: false,
    thickness: 0,
  };
  return { kind: 'spline', ...defaults, ...details, degree, size, knots, net, trims };
}

export const splineMoves = ({ keys, motions }: SplineObject): boolean =>
  keys.length > 0 || motions.some(followsClock);

/** A key's net, or with `null` the rest pose. */
export const storedNet = (object: SplineObject, key: number | null): Net =>
  key === null ? object.net : object.keys[key].net;

/** The scene of a file that holds only surfaces. Several of them form a group called `title`. */
export function sceneOfSurfaces(
  title: string,
  noun: string,
  surfaces: readonly (Surface & { name?: string })[],
): Scene {
  const group = surfaces.length > 1 ? title : null;
  const objects = surfaces.map((surface, n) =>
    splineObject(surface, {
      id: `s${n + 1}`,
      name: surface.name ?? (group === null ? title : `${noun} ${n + 1}`),
      group,
    }),
  );
  return { ...EMPTY_SCENE, objects };
}
