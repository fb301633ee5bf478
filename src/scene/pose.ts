import type { Net } from '../spline/index.ts';
import type { Motion } from './file-types.ts';
import { blendAt, type Blend } from './keys.ts';
import { displace, followsClock } from './motions.ts';
import type { SplineObject } from './spline-object.ts';

interface Pose extends Blend {
  readonly motions: readonly Motion[];
  readonly time: number;
  readonly net: Net;
  readonly source: SplineObject;
  readonly posed: SplineObject;
}

function blendBlocks(from: Float64Array, to: Float64Array, share: number): Float64Array {
  return from === to ? from : from.map((value, at) => value + (to[at] - value) * share);
}

/** Blocks whose inputs are those of `before` are taken from it, so a drag at a standing clock stays cheap. */
function computePose(object: SplineObject, time: number, before?: Pose): Pose {
  const { from, to, share } = blendAt(object.net, object.keys, time);
  const { motions } = object;
  const moving = motions.some(followsClock);
  const reusable = before?.share === share && before.motions === motions && (!moving || before.time === time);
  if (reusable && before.source === object && before.from === from && before.to === to) return before;

  let net = from;
  if (moving || from !== to) {
    const blocks = from.blocks.map((block, b) => {
      if (reusable && before.from.blocks[b] === block && before.to.blocks[b] === to.blocks[b])
        return before.net.blocks[b];
      const keyed = blendBlocks(block, to.blocks[b], share);
      if (!moving) return keyed;
      const posed = keyed.slice();
      displace(motions, time, keyed, posed);
      return posed;
    });
    net = { count: from.count, blocks };
  }
  return { from, to, share, motions, time, net, source: object, posed: { ...object, net } };
}

/** Poses objects frame after frame. What did not move keeps its identity from the call before. */
export class Poser {
  private poses = new Map<string, Pose>();

  /** The objects, each with the net that it has at `time` in place of its rest pose. */
  pose(objects: readonly SplineObject[], time: number): SplineObject[] {
    const before = this.poses;
    this.poses = new Map();
    return objects.map((object) => {
      if (object.keys.length === 0 && object.motions.length === 0) return object;
      const pose = computePose(object, time, before.get(object.id));
      this.poses.set(object.id, pose);
      return pose.posed;
    });
  }
}
