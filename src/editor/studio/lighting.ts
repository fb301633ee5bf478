/** The scene's studio, as a picture needs it. */
import {
  addScaled,
  centreOf,
  diagonalOf,
  isEmpty,
  linearOf,
  memoFilter,
  memoLatest,
  memoUnion,
  partsOfHex,
  scale,
  unionOf,
  vectorAt,
  withCoordinate,
  type Bounds,
} from '../../base/index.ts';
import { rgba, rotationOf, type Lighting, type View } from '../../render/index.ts';
import {
  AXIS_OF,
  isSpline,
  isSurface,
  materialMoves,
  meshingAt,
  objectBounds,
  MOST_SHADOWS,
  type Scene,
  type SceneObject,
} from '../../scene/index.ts';
import { netBounds } from '../../spline/index.ts';
import { boundsOf, posedSurfaces, visibleFields, visibleObjects } from '../derived.ts';
import type { EditorState } from '../state.ts';
import { axesOfRotation, towardLight } from './light-directions.ts';

/** In radii of the scene: the room that shadows need for their blur, and the floor's size. */
const RADII = { shadows: 1.1, floor: 1.7 };

const SHADOW_SIDE = 256;

/** The materials that move go through one cycle in about this many seconds, and a whole number of them in the timeline. */
const CYCLE_SECONDS = 4;

/** The box that they stay within while the timeline plays, as far as that is plain to see. The floor must not bob. */
const restingBounds = memoUnion((object: SceneObject): Bounds => {
  if (!isSpline(object)) return objectBounds(object);
  if (!isSurface(object)) return unionOf([]);
  const box =
    object.keys.length > 0 ? unionOf(object.keys.map(({ net }) => netBounds(net))) : netBounds(object.net);
  const swing = object.motions.reduce(
    (sum, motion) => sum + ('amplitude' in motion ? Math.abs(motion.amplitude) : 0),
    Math.abs(object.thickness),
  );
  return { min: addScaled(box.min, [1, 1, 1], -swing), max: addScaled(box.max, [1, 1, 1], swing) };
});

/** On the grid, unless the objects go below that, or stand too far above it for their shadows to be seen. */
function heightUnder(box: Bounds, up: Scene['up']): number {
  const lowest = box.min[AXIS_OF[up]];
  return lowest < 0 || lowest > diagonalOf(box) / 4
    ? lowest - diagonalOf(box) / 1000
    : -diagonalOf(box) / 1000;
}

export const floorHeightOf = (state: EditorState): number =>
  state.scene.studio.floorHeight ??
  (isEmpty(restingBounds(visibleObjects(state)))
    ? 0
    : heightUnder(restingBounds(visibleObjects(state)), state.scene.up));

/** All of its arguments but the first two are plain numbers, so that an equal lighting keeps its identity. */
const assemble = memoLatest(
  (
    studio: Scene['studio'],
    ripples: Lighting['ripples'],
    isYUp: number,
    stepDown: number,
    phase: number,
    height: number,
    ...rest: number[]
  ): Lighting => {
    const up = isYUp ? 'y' : 'z';
    const [box, resting] = [0, 6].map((at): Bounds => ({
      min: vectorAt(rest, at),
      max: vectorAt(rest, at + 3),
    }));
    const lit = studio.lights
      .filter(({ on, strength }) => on && strength > 0)
      .sort((a, b) => Number(b.shadow) - Number(a.shadow));
    const floor = {
      frame: {
        centre: withCoordinate(centreOf(resting), AXIS_OF[up], height),
        scale: (RADII.floor * diagonalOf(resting)) / 2,
      },
      color: rgba(studio.floorColor),
    };
    return {
      lamps: lit.map((light) => ({
        toward: towardLight(light, axesOfRotation(rest.slice(12)), up),
        light: scale(vectorAt(partsOfHex(light.color).map(linearOf), 0), light.strength),
      })),
      casters:
        studio.shadows && stepDown < 1
          ? Math.min(MOST_SHADOWS, lit.filter(({ shadow }) => shadow).length)
          : 0,
      shadowSide: SHADOW_SIDE,
      ambient: studio.ambient,
      up,
      background: rgba(studio.background),
      sphere: { centre: centreOf(box), scale: (RADII.shadows * diagonalOf(box)) / 2 || 1 },
      floor: studio.floor && stepDown < 2 && floor.frame.scale > 0 ? floor : undefined,
      phase,
      ripples,
    };
  },
);

const withMovingMaterial = memoFilter(({ look }: SceneObject) => materialMoves(look));

export function lightingOf(state: EditorState, view: View): Lighting {
  const { scene, time, ripples, sideBySide, stepDown } = state;
  const { duration } = scene.timeline;
  const resting = restingBounds(visibleObjects(state));
  const box = unionOf([
    resting,
    boundsOf(posedSurfaces(state)),
    ...visibleFields(state).map((object) => meshingAt(object, time).bounds),
  ]);
  const cycles =
    withMovingMaterial(visibleObjects(state)).length > 0
      ? (time / duration) * Math.max(1, Math.round(duration / CYCLE_SECONDS))
      : 0;
  return assemble(
    scene.studio,
    ripples,
    Number(scene.up === 'y'),
    // Each half would show the shadows of the other.
    sideBySide ? 2 : stepDown,
    2 * Math.PI * (cycles % 1),
    floorHeightOf(state),
    ...[box, resting].flatMap(({ min, max }) => [...min, ...max]),
    ...rotationOf(view),
  );
}
