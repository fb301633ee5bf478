import fc from 'fast-check';
import { mat4, vec4 } from 'gl-matrix';
import { describe, expect, it } from 'vitest';
import { add, distance, normalize, scale } from '../../src/base/index.ts';
import { viewOf } from '../../src/editor/camera.ts';
import { DEFAULT_PREFERENCES } from '../../src/editor/preferences.ts';
import { eyeView, rayThrough, screenProjector } from '../../src/render/index.ts';
import { EMPTY_SCENE } from '../../src/scene/index.ts';
import { Locomotion } from '../../src/xr/locomotion.ts';
import { carried, eyeMatrices, onTheTable, toRoom, toScene } from '../../src/xr/placement.ts';
import { about, fromLocal, toLocal, UP } from '../../src/xr/pose.ts';
import { expectNear } from '../support/checks.ts';
import { share } from '../support/surfaces.ts';

const signed = share.map((value) => 2 * value - 1);
const vector = fc.tuple(signed, signed, signed);
const pose = fc.tuple(vector, vector, signed).map(([position, [x, y, z], angle]) => ({
  position,
  rotation: about(normalize([x, y, z + 2]), 3 * angle),
}));
const BOX = { min: [-1, -2, -2], max: [1, 2, 2] };
const HEAD = { position: [0, 1.6, 0], rotation: about(UP, 0) };

describe.each(['perspective', 'orthographic'])('a pair of eyes in %s', (kind) => {
  const rigs = fc
    .tuple(vector, signed, signed, signed, share, share)
    .map(([target, yaw, pitch, roll, a, b]) => {
      const camera = {
        target,
        distance: 10,
        yaw: 3 * yaw,
        pitch,
        roll,
        orthographic: kind === 'orthographic',
      };
      const viewport = { width: 400, height: 300, aspect: 4 / 3, spread: 1, pixelRatio: 1 };
      const centre = viewOf({ camera, viewport, scene: EMPTY_SCENE, preferences: DEFAULT_PREFERENCES }, BOX);
      const eyes = { separation: 0.1 + a, convergence: 5 + 10 * b };
      const inWorld = (x, y, depth) =>
        [...vec4.transformMat4([], [x, y, -depth, 1], mat4.invert([], centre.view))].slice(0, 3);
      return { ...eyes, centre, inWorld, views: ['left', 'right'].map((eye) => eyeView(centre, eye, eyes)) };
    });

  it('has no vertical parallax, none at all at the convergence distance, and the parallax of similar triangles elsewhere', () => {
    fc.assert(
      fc.property(rigs, vector, ({ centre, views, inWorld, separation, convergence }, [x, y, z]) => {
        for (const depth of [convergence, 10 + 8 * z]) {
          const point = inWorld(3 * x, 3 * y, depth);
          const [left, right, middle] = [...views, centre].map((view) => screenProjector(view)(...point));
          const perUnit = 200 * centre.projection[0];
          const parallax =
            separation *
            perUnit *
            (kind === 'perspective' ? 1 / convergence - 1 / depth : depth / convergence - 1);
          expectNear(
            [left[1], right[1], left[0], right[0]],
            [middle[1], middle[1], middle[0] - parallax / 2, middle[0] + parallax / 2],
            1e-8,
          );
        }
      }),
    );
  });

  it('picks along rays that go through what each eye sees', () => {
    fc.assert(
      fc.property(rigs, vector, ({ views, inWorld }, [x, y, z]) => {
        const point = inWorld(3 * x, 3 * y, 10 + 8 * z);
        for (const view of views) {
          const { origin, direction } = rayThrough(view, ...screenProjector(view)(...point));
          expectNear(add(origin, scale(direction, distance(origin, point))), point, 1e-8);
        }
      }),
    );
  });
});

describe('the model in the room', () => {
  it.each([1e-9, 1, 1e9])(
    'of size %d stands upright, at table size and arm’s length, before any head',
    (size) => {
      fc.assert(
        fc.property(pose, signed, fc.constantFrom('y', 'z'), (head, yaw, up) => {
          const [min, max] = [BOX.min, BOX.max].map((corner) => scale(add(corner, [1e3, 0, 0]), size));
          const placement = onTheTable(head, { min, max }, up, yaw);
          const [a, b] = [toRoom(placement, min), toRoom(placement, max)];
          expect(distance(a, b)).toBeCloseTo(0.62, 6);
          expect(distance(scale(add(a, b), 0.5), head.position)).toBeCloseTo(0.62, 1);
          expectNear(
            toRoom(placement, add(min, up === 'z' ? [0, 0, 6 * size] : [0, 6 * size, 0])),
            add(a, [0, 0.62, 0]),
            1e-6,
          );
        }),
      );
    },
  );

  it('is drawn where the headset’s own matrices would put it, also 1e6 from the origin', () => {
    const projection = mat4.frustum([], -0.04, 0.03, -0.03, 0.035, 0.03, 1000);
    fc.assert(
      fc.property(pose, vector, (eye, offset) => {
        const placement = onTheTable(
          eye,
          { min: add(BOX.min, [1e6, 1e6, 0]), max: add(BOX.max, [1e6, 1e6, 0]) },
          'z',
          1,
        );
        const point = add(offset, [1e6, 1e6, 0]);
        const own = eyeMatrices(placement, eye, projection);
        const clip = vec4.transformMat4([], [...point, 1], mat4.multiply([], own.projection, own.view));
        expectNear(
          clip.map((part) => part * placement.scale),
          vec4.transformMat4([], [...toLocal(eye, toRoom(placement, point)), 1], projection),
          1e-8,
        );
      }),
    );
  });

  it('stays fixed to one hand, and under each of two', () => {
    const placement = onTheTable(HEAD, BOX, 'z', 0);
    fc.assert(
      fc.property(pose, pose, pose, pose, vector, (a, b, c, d, spot) => {
        expectNear(
          toRoom(carried(placement, [a], [b]), spot),
          fromLocal(b, toLocal(a, toRoom(placement, spot))),
          1e-9,
        );
        fc.pre(Math.min(distance(a.position, b.position), distance(c.position, d.position)) > 0.2);
        const both = carried(placement, [a, b], [c, d]);
        expectNear(toScene(both, c.position), toScene(placement, a.position), 1e-8);
        expectNear(toScene(both, d.position), toScene(placement, b.position), 1e-8);
      }),
    );
  });

  it('comes closer as the stick goes forward, and snaps by 30° about the head, once per push', () => {
    const [start, locomotion] = [onTheTable(HEAD, BOX, 'z', 0), new Locomotion()];
    expectNear(locomotion.step(start, HEAD, [0, -1], [0, 0], 0.5).position, add(start.position, [0, 0, 0.4]));
    const end = [1, 1, 0.5, 1, 0, 1].reduce(
      (placement, x) => locomotion.step(placement, HEAD, [0, 0], [x, 0], 0.1),
      start,
    );
    // After two turns to the right, what was ahead lies 60° to the left.
    const reach = -start.position[2];
    expectNear(end.position, [-reach * Math.sin(Math.PI / 3), start.position[1], -reach / 2], 1e-9);
  });
});
