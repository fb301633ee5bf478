/** Lights are dragged over a ball around the camera's target. Dragged past its rim, one goes round to the other side. */
import { add, addScaled, dot, length, normalize, scale, subtract, type Vec3 } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { rgba, type Line } from '../../render/index.ts';
import type { Edit, Light } from '../../scene/index.ts';
import { cameraAxes, visibleHeight } from '../camera.ts';
import { currentView } from '../derived.ts';
import type { Handle } from '../handles.ts';
import { ringAround, sightThrough } from '../shaping/gizmo.ts';
import type { EditorState } from '../state.ts';
import { anglesToward, towardLight, type Axes } from './light-directions.ts';
import { activeLight, changeLight } from './studio-edits.ts';

/** Of the viewport's shorter side. */
const BALL = 0.39;
const OFF_COLOR = '#596070';

const radiusOf = (state: EditorState): number =>
  BALL * visibleHeight(state) * Math.min(1, state.viewport.aspect);

function axesOfCamera(state: EditorState): Axes {
  const { right, up, back } = cameraAxes(state);
  return [right, up, back];
}

const directionOf = (state: EditorState, light: Light): Vec3 =>
  towardLight(light, axesOfCamera(state), state.scene.up);

function pointedAt(state: EditorState, n: number, way: Vec3, followsCamera: boolean): Edit[] {
  return changeLight(state, n, {
    followsCamera,
    ...anglesToward(way, followsCamera, axesOfCamera(state), state.scene.up),
  });
}

/** The light stays where it is. */
export const setFollowing = (state: EditorState, n: number, follows: boolean): Edit[] =>
  pointedAt(state, n, directionOf(state, state.scene.studio.lights[n]), follows);

export function lightHandles(state: EditorState): Handle[] {
  if (!state.showsLights || state.headset) return [];
  const [radius, { target }] = [radiusOf(state), state.camera];
  return state.scene.studio.lights.map((light, n) => {
    const at = addScaled(target, directionOf(state, light), radius);
    const moved = (offset: Vec3): Edit[] => {
      const [view, point] = [currentView(state), add(at, offset)];
      const sight = sightThrough(view, point);
      const side = dot(subtract(at, target), sightThrough(view, at)) > 0 ? 1 : -1;
      const aside = addScaled(subtract(point, target), sight, -dot(subtract(point, target), sight));
      const out = length(aside) / radius;
      const sine = out > 1 ? Math.max(0, 2 - out) : out;
      const way = addScaled(
        scale(normalize(aside), sine),
        sight,
        (out > 1 ? -side : side) * Math.sqrt(1 - sine * sine),
      );
      return pointedAt(state, n, way, light.followsCamera);
    };
    return {
      point: { id: '', index: -10 - n },
      at,
      color: light.on ? light.color : OFF_COLOR,
      diameter: n === activeLight(state) ? 22 : 16,
      label: tr('Move the light'),
      chooses: { light: n },
      along: 'view',
      moved,
    };
  });
}

export function lightLines(state: EditorState): Line[] {
  const handles = lightHandles(state);
  if (handles.length === 0) return [];
  const { target } = state.camera;
  return [
    ...ringAround(target, cameraAxes(state).back, radiusOf(state), 1).map((line) => ({
      ...line,
      color: rgba('#9aa5ba', 0.3),
    })),
    ...handles.map(({ at, color }) => ({
      from: at,
      to: addScaled(at, subtract(target, at), 0.5),
      color: rgba(color, 0.9),
      endColor: rgba(color, 0),
      width: 2,
    })),
  ];
}
