import { centreOf, diagonalOf, distance, dot, subtract, type Ray, type Vec3 } from '../base/index.ts';
import { handlesOf, nettedObjects, type EditorState, type PointRef } from '../editor/index.ts';
import { searchNet } from '../spline/index.ts';
import type { Hand } from './hands.ts';
import { rayInScene, toRoom, toScene, type Placement } from './placement.ts';

/** In metres from the tip. A point this close is touched, wherever the ray goes. */
const NEAR_REACH = 0.035;

/** The tangent of the angle by which a ray may miss: about 2.5°, as far as a hand or a head trembles. */
const CONE = 0.044;

/** What a hand would press. `at` is in the room. */
export type Aim =
  | { readonly at: Vec3; readonly point: PointRef; readonly touched: boolean; readonly button?: undefined }
  /** `button` is an action's id, or `null` between the buttons. */
  | { readonly at: Vec3; readonly button: string | null; readonly point?: undefined };

/** The control point or handle with the least miss, if that is below 1. `miss` is given a ball, and must never overrate it. */
function bestPoint(
  state: EditorState,
  miss: (centre: Vec3, radius: number) => number,
): { point: PointRef; at: Vec3 } | undefined {
  let [best, least]: [ReturnType<typeof bestPoint>, number] = [undefined, 1];
  for (const { id, net } of nettedObjects(state)) {
    searchNet(
      net,
      (box) => miss(centreOf(box), diagonalOf(box) / 2) < least,
      (index, ...at) => {
        const own = miss(at, 0);
        if (own < least) [best, least] = [{ point: { id, index }, at }, own];
      },
    );
  }
  for (const { point, at } of handlesOf(state))
    if (miss(at, 0) < least) [best, least] = [{ point, at }, miss(at, 0)];
  return best;
}

function missOfRay({ origin, direction }: Ray, centre: Vec3, radius: number): number {
  const offset = subtract(centre, origin);
  const along = dot(offset, direction);
  const across = Math.sqrt(Math.max(0, dot(offset, offset) - along * along));
  return along + radius > 0 ? (across - radius) / (CONE * (along + radius)) : Infinity;
}

export function aimAtPoints(state: EditorState, placement: Placement, { pose, tip }: Hand): Aim | undefined {
  const inScene = tip && toScene(placement, tip);
  const near =
    inScene &&
    bestPoint(
      state,
      (centre, radius) => ((distance(centre, inScene) - radius) * placement.scale) / NEAR_REACH,
    );
  const ray = rayInScene(placement, pose);
  const found = near ?? bestPoint(state, (centre, radius) => missOfRay(ray, centre, radius));
  return found && { point: found.point, at: toRoom(placement, found.at), touched: near !== undefined };
}
