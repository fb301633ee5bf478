import type { Vec3 } from '../base/index.ts';
import { NO_MARKS, rgba, type Marks, type Picture, type View } from '../render/index.ts';
import { positionOf } from '../spline/index.ts';
import { comparedPair, nettedObjects, posedSplines, shownObjects, shownPosition } from './derived.ts';
import { boundsMarks, shownMeshes } from './equations/equation-picture.ts';
import { floorMarks } from './floor.ts';
import { gizmoLines, guideLines } from './gizmo.ts';
import { shownNets } from './shown-nets.ts';
import type { Deviation, EditorState } from './state.ts';

const HOVERED_HANDLE = { diameter: 13, color: rgba('#ffe38a') };
const ACTIVE_HANDLE = { diameter: 13, color: rgba('#ffb02e') };

const PINNED_HANDLE = { diameter: 10, color: rgba('#f2566b') };
const WORST_POINT = { diameter: 12, color: rgba('#ff4fd8') };
const NO_MAPS: Picture['maps'] = new Map();

const shownDeviation = (state: EditorState): Deviation | null =>
  comparedPair(state) ? state.deviation : null;

function toolMarks(state: EditorState, view: View): Marks {
  const { drag, hover, selection, preferences } = state;
  const [active, hovered] = [shownPosition(state, selection.active), shownPosition(state, hover?.point)];
  const worst = shownDeviation(state)?.summary?.worst;
  const pins = nettedObjects(state).flatMap(({ net, pinned }) =>
    pinned.map((index) => ({ at: positionOf(net, index), ...PINNED_HANDLE })),
  );
  if (!active && !hovered && !worst && pins.length === 0) return NO_MARKS;
  const gizmo =
    active && preferences.gizmo && !drag && !state.headset ? gizmoLines(view, active, hover?.lock) : [];
  return {
    lines: drag ? guideLines(view, drag.from, drag.lock) : gizmo,
    dots: [
      ...pins,
      ...(worst ? [{ at: worst, ...WORST_POINT }] : []),
      ...(active ? [{ at: active, ...ACTIVE_HANDLE }] : []),
      ...(hovered ? [{ at: hovered, ...HOVERED_HANDLE }] : []),
    ],
  };
}

function towardLight({ preferences }: EditorState): Vec3 {
  const [around, up] = [preferences.lightAzimuth, preferences.lightElevation].map(
    (angle) => (angle * Math.PI) / 180,
  );
  return [Math.cos(up) * Math.sin(around), Math.sin(up), Math.cos(up) * Math.cos(around)];
}

/** All that a picture and its view depend on. While these keep their identities, nothing is drawn. */
export function pictureInputs(state: EditorState): unknown[] {
  const { scene, selection, hover, drag, camera, viewport, preferences } = state;
  const parts = Array.from(state.meshes.values(), (mesh) => mesh.parts);
  return [
    ...parts,
    shownDeviation(state),
    state.compared,
    shownObjects(state),
    scene.up,
    selection,
    hover,
    drag,
    camera,
    viewport,
    preferences,
  ];
}

export function composePicture(state: EditorState, view: View): Picture {
  const { selection, preferences } = state;
  return {
    objects: posedSplines(state),
    selected: selection.objects,
    maps: shownDeviation(state)?.maps ?? NO_MAPS,
    meshes: shownMeshes(state),
    bounds: boundsMarks(state) ?? NO_MARKS,
    style: preferences,
    evaluation: preferences,
    floor: preferences.floor ? floorMarks(state) : NO_MARKS,
    nets: shownNets(state, view),
    tools: toolMarks(state, view),
    light: towardLight(state),
  };
}
