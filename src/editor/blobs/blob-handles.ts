import { add, addScaled, AXES, dot, rounded, scale, withCoordinate } from '../../base/index.ts';
import { axesOf } from '../../field/index.ts';
import { tr } from '../../language/index.ts';
import { rgba, type Line } from '../../render/index.ts';
import { blobsAt, shownShare } from '../../scene/index.ts';
import { cameraAxes } from '../camera.ts';
import type { Handle } from '../handles.ts';
import { AXIS_COLORS, ringAround } from '../shaping/gizmo.ts';
import type { EditorState } from '../state.ts';
import { activeBlob, changeBlob } from './blob-edits.ts';

const COLORS = { positive: '#ffffff', negative: '#6fb1ff', active: '#ffab2e', size: '#7fe0c3' };

/** Of the radius before the drag. */
const LEAST_SIZE = 0.02;

/** One at the centre of each of the selected object's blobs, and on the active one those that size it. */
export function blobHandles(state: EditorState): Handle[] {
  const active = state.preferences.net ? activeBlob(state) : undefined;
  if (!active) return [];
  const { object, index, blob } = active;
  const centres = blobsAt(object, state.time).map(({ centre, strength }, n): Handle => ({
    point: { id: object.id, index: n },
    at: centre,
    color: n === index ? COLORS.active : strength < 0 ? COLORS.negative : COLORS.positive,
    diameter: n === index ? 13 : 10,
    label: tr('Move the blob'),
    chooses: { blob: n },
    moved: (offset) => changeBlob(state, object, n, (own) => ({ centre: add(own.centre, offset) })),
  }));
  const share = shownShare(blob, object);
  const ways = blob.shape === 'sphere' ? [cameraAxes(state).right] : axesOf(blob);
  const sizes = ways.map((way, n): Handle => {
    const axis = AXES[n];
    return {
      point: { id: object.id, index: -1 - n },
      at: addScaled(blob.centre, way, share * blob.radii[axis]),
      color: blob.shape === 'sphere' ? COLORS.size : AXIS_COLORS[axis],
      diameter: 10,
      label: tr('Size the blob'),
      along: way,
      moved: (offset) =>
        changeBlob(state, object, index, ({ shape, radii }) => {
          const radius = rounded(Math.max(LEAST_SIZE * radii[axis], radii[axis] + dot(offset, way) / share));
          return {
            radii: shape === 'sphere' ? scale([1, 1, 1], radius) : withCoordinate(radii, axis, radius),
          };
        }),
    };
  });
  return [...centres, ...sizes];
}

/** Spokes to the sizing handles, and around a sphere its outline by itself. */
export function blobLines(state: EditorState, handles: readonly Handle[]): Line[] {
  const { object, blob } = activeBlob(state) ?? {};
  if (!object || !blob || !state.preferences.net) return [];
  const spokes = handles
    .filter(({ along }) => along)
    .map(({ at, color }) => ({ from: blob.centre, to: at, color: rgba(color, 0.85), width: 1.5 }));
  const ring =
    blob.shape === 'sphere'
      ? ringAround(blob.centre, cameraAxes(state).back, shownShare(blob, object) * blob.radii[0], 1.2)
      : [];
  return [...spokes, ...ring.map((line) => ({ ...line, color: rgba(COLORS.size, 0.6) }))];
}
