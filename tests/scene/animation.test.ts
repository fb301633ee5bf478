import { describe, expect, it } from 'vitest';
import {
  applyEdits,
  EASINGS,
  EXAMPLES,
  Poser,
  readSceneFile,
  Spring,
  writeSceneFile,
} from '../../src/scene/index.ts';
import { controlPoints, positionOf } from '../../src/spline/index.ts';
import { expectNear } from '../support/checks.ts';
import { flatNet, moved, sceneOf } from '../support/surfaces.ts';

const wave = { kind: 'wave', axis: 'z', amplitude: 0.5, wavelength: 4, frequency: 0.25, heading: 0 };
const poseScene = ({ objects }, time) => ({ objects: new Poser().pose(objects, time) });
const heightAt = (scene, time, index = 0) => positionOf(poseScene(scene, time).objects[0].net, index)[2];

describe('keys', () => {
  const keyed = (easing, motions = []) =>
    sceneOf([flatNet()], {
      motions,
      keys: [1, 3].map((time) => ({ time, easing, net: moved(flatNet(), [0, 0, time === 1 ? 10 : 18]).net })),
    });

  it.each([
    ['linear', 12],
    ['ease-in', 10.5],
    ['ease-out', 13.5],
    ['ease-in-out', 11.25],
    ['hold', 10],
  ])('%s has its height a quarter of the way', (easing, height) => {
    expect(heightAt(keyed(easing), 1.5)).toBe(height);
  });

  it.each(Object.keys(EASINGS))('%s stands still outside the keys, and passes through them', (easing) => {
    expect([0, 1, 3, 9].map((time) => heightAt(keyed(easing), time))).toEqual([10, 10, 18, 18]);
  });

  it('carry motions on top', () => {
    expect(heightAt(keyed('linear', [wave]), 2, 5)).toBeCloseTo(14 - 0.5, 12);
  });
});

describe('motions', () => {
  it('a wave travels a wavelength per cycle, along its heading', () => {
    const scene = sceneOf([flatNet()], { motions: [wave] });
    expectNear(
      [0, 5, 10, 15].map((index) => heightAt(scene, 0, index)),
      [0, 0.5, 0, -0.5],
    );
    expectNear(
      [0, 5, 10, 15].map((index) => heightAt(scene, 1, index)),
      [-0.5, 0, 0.5, 0],
    );
    expect(heightAt(sceneOf([flatNet()], { motions: [{ ...wave, heading: 90 }] }), 0, 1)).toBeCloseTo(
      0.5,
      12,
    );
  });

  it('a ripple is round, and fades with distance', () => {
    const scene = sceneOf([flatNet()], {
      motions: [{ ...wave, kind: 'ripple', centre: [2, 2, 0], reach: 2 }],
    });
    expectNear(
      [7, 11, 13, 17].map((index) => heightAt(scene, 0, index)),
      Array(4).fill(0.5 * Math.exp(-0.5)),
    );
  });

  it('keep neighbouring patches together', () => {
    const [left, right] = poseScene(
      sceneOf([flatNet(4), moved(flatNet(4), [3, 0, 0])], { motions: [{ ...wave, heading: 33 }] }),
      0.7,
    ).objects;
    expect(controlPoints(left.net).slice(12)).toEqual(controlPoints(right.net).slice(0, 4));
  });

  it('are worked out again only for the block that a drag changed', () => {
    const [poser, scene] = [new Poser(), sceneOf([flatNet(40)], { motions: [wave] })];
    const [before] = poser.pose(scene.objects, 1);
    const edited = applyEdits(scene, [
      {
        op: 'points',
        id: 's0',
        key: null,
        indices: Uint32Array.of(700),
        values: Float64Array.of(1, 2, 3, 1),
      },
    ]).scene;
    const [after] = poser.pose(edited.objects, 1);
    expect(after.net.blocks.filter((block, b) => block !== before.net.blocks[b])).toHaveLength(1);
    expect(after.net).toEqual(poseScene(edited, 1).objects[0].net);
  });
});

describe('a spring', () => {
  const motion = { kind: 'spring', radius: 1, frequency: 2, damping: 0.2, mould: 0 };

  it('overshoots as a damped oscillator does, at any frame rate, and comes to rest', () => {
    const ringing = Math.sqrt(1 - 0.2 ** 2);
    for (const frames of [1, 50]) {
      const spring = new Spring(motion);
      for (let n = 0; n < frames; n++)
        expect(spring.advance([1, 0, 0], 1 / (2 * 2 * ringing) / frames)).toBe(true);
      expectNear(spring.offsetAt(0), [1 + Math.exp((-0.2 * Math.PI) / ringing), 0, 0]);
      expect(spring.advance([1, 0, 0], 20)).toBe(false);
    }
  });
});

it.each(EXAMPLES)('the example $title is a valid scene', ({ create }) => {
  expect(readSceneFile(writeSceneFile(create()))).toEqual({ scene: create(), warnings: [] });
});
