import {
  add,
  addScaled,
  cross,
  diagonalOf,
  distance,
  dot,
  InputError,
  length,
  meanOf,
  normalize,
  rotated,
  subtract,
  tangentsOf,
  type Vec3,
} from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { jetAt } from '../derivatives.ts';
import { COINCIDENT, netBounds } from '../net.ts';
import { parametersAlong } from '../samples.ts';
import type { Surface } from '../surface.ts';
import { mapPositions, reversed } from '../turn.ts';
import { outlineOf, skin } from './loft.ts';

/** Copies of the profile per span of the rail, and the bounds on their number. */
const STATIONS = { perSpan: 6, least: 16, most: 400 };

interface Frame {
  readonly origin: Vec3;
  readonly tangent: Vec3;
  readonly side: Vec3;
}

const reflect = (vector: Vec3, across: Vec3): Vec3 =>
  addScaled(vector, across, (-2 * dot(vector, across)) / dot(across, across) || 0);

/** Frames that twist as little as they can, by Wang's double reflection. A closed rail shares out the twist that is left. */
function framesAlong(rail: Surface): Frame[] {
  const jets = parametersAlong(rail, 0, STATIONS.perSpan, STATIONS.least, STATIONS.most).map((t) =>
    jetAt(rail, [t, 0]),
  );
  const frames: Frame[] = [];
  jets.forEach(({ point: origin, first }, n) => {
    const chord = subtract((jets.at(n + 1) ?? jets[n]).point, jets[Math.max(0, n - 1)].point);
    const tangent = normalize(length(first[0]) > 0 ? first[0] : chord);
    const before = frames.at(-1);
    const step = subtract(origin, before?.origin ?? origin);
    const side = before
      ? reflect(reflect(before.side, step), subtract(tangent, reflect(before.tangent, step)))
      : tangentsOf(tangent)[0];
    frames.push({ origin, tangent, side });
  });
  const [start, end] = [frames[0], frames[frames.length - 1]];
  const closed =
    distance(start.origin, end.origin) <= COINCIDENT * diagonalOf(netBounds(rail.net)) &&
    dot(start.tangent, end.tangent) > 1 - 1e-9;
  if (!closed) return frames;
  const twist = Math.atan2(dot(cross(end.side, start.side), start.tangent), dot(end.side, start.side));
  const untwisted = frames.map((frame, n) => ({
    ...frame,
    side: rotated(frame.side, frame.tangent, (twist * n) / (frames.length - 1)),
  }));
  return untwisted.with(-1, start);
}

const axesOf = ({ tangent, side }: Frame): Vec3[] => [side, cross(tangent, side), tangent];

/**
 * Carries the profile along the rail from its nearer end, and skins the copies. With `placed`, the profile, whose plane has the
 * given normal, is first set square on the rail's start.
 */
export function sweep(profile: Surface, rail: Surface, placed?: { normal: Vec3 }): Surface {
  if (diagonalOf(netBounds(rail.net)) === 0) throw new InputError(tr('the rail has no length'));
  const [middle, ends] = [meanOf(outlineOf(profile).slice(1)), outlineOf(rail)];
  const frames = framesAlong(
    distance(middle, ends[ends.length - 1]) < 0.999 * distance(middle, ends[0]) ? reversed(rail, 0) : rail,
  );
  const home = placed
    ? { origin: middle, tangent: placed.normal, side: tangentsOf(placed.normal)[0] }
    : frames[0];
  const sections = frames.map((frame) => ({
    ...profile,
    net: mapPositions(profile.net, (point) => {
      const local = axesOf(home).map((axis) => dot(axis, subtract(point, home.origin)));
      return add(
        frame.origin,
        axesOf(frame).reduce<Vec3>((sum, axis, k) => addScaled(sum, axis, local[k]), [0, 0, 0]),
      );
    }),
  }));
  return skin(sections, 3);
}
