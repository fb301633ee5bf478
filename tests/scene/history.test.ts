import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  applyEdits,
  asNewcomers,
  EMPTY_HISTORY,
  extend,
  readSceneFile,
  record,
  travel,
  withCoincident,
  writeSceneFile,
} from '../../src/scene/index.ts';
import { controlPoint, netBounds } from '../../src/spline/index.ts';
import { flatNet, moved, periodicRing, sceneOf, sphere, wavy } from '../support/surfaces.ts';

const pointEdit = (id, index, point, key = null) => ({
  op: 'points',
  id,
  key,
  indices: Uint32Array.of(index),
  values: Float64Array.from(point),
});

function someEdit(scene, [kind, a, b]) {
  const object = scene.objects[a % scene.objects.length];
  if (!object || kind === 0)
    return {
      op: 'insert',
      at: b % (scene.objects.length + 1),
      object: asNewcomers(scene, sceneOf([flatNet(4)]).objects)[0],
    };
  if (kind === 1) return { op: 'remove', id: object.id };
  if (kind === 2) return { op: 'set', id: object.id, values: { name: `${b}`, hidden: b % 2 === 0 } };
  if (kind === 3) return { op: 'settings', values: { units: b % 2 ? 'mm' : null, up: 'y' } };
  if (kind === 4)
    return { op: 'set', id: object.id, values: { keys: [{ time: 1, easing: 'hold', net: object.net }] } };
  return pointEdit(
    object.id,
    b % object.net.count,
    [a / 7, b / 3, 0.1, 1 + a],
    object.keys.length > 0 && b % 2 ? 0 : null,
  );
}

describe('history', () => {
  it('walks any run of gestures back and forth exactly, and each scene saves and opens the same', () => {
    const gestures = fc.array(
      fc.array(fc.tuple(fc.nat(6), fc.nat(999), fc.nat(999)), { minLength: 1, maxLength: 4 }),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(gestures, (plans) => {
        let now = { scene: sceneOf([wavy([20, 20]), sphere()]), history: EMPTY_HISTORY };
        const files = [writeSceneFile(now.scene)];
        for (const plan of plans) {
          const edits = [];
          for (const step of plan) edits.push(someEdit(applyEdits(now.scene, edits).scene, step));
          const { scene, inverse } = applyEdits(now.scene, edits);
          now = { scene, history: record(now.history, 'Edit', inverse) };
          files.push(writeSceneFile(scene));
        }
        expect(writeSceneFile(readSceneFile(JSON.parse(JSON.stringify(files.at(-1)))).scene)).toEqual(
          files.at(-1),
        );
        for (const [way, expected] of [
          ['undo', files.toReversed()],
          ['redo', files],
        ]) {
          for (const file of expected.slice(1)) {
            now = travel(now.scene, now.history, way);
            expect(JSON.stringify(writeSceneFile(now.scene))).toBe(JSON.stringify(file));
          }
          expect(now.history[way]).toBeNull();
        }
      }),
      { numRuns: 30 },
    );
  });

  it('keeps only the changed point of a large net, and shares the other blocks', () => {
    const before = sceneOf([wavy([512, 512])]);
    const { scene, inverse } = applyEdits(before, [pointEdit('s0', 99_999, [0, 0, 50, 1])]);
    const [was, is] = [before.objects[0].net, scene.objects[0].net];
    expect(inverse).toEqual([pointEdit('s0', 99_999, controlPoint(was, 99_999))]);
    expect(is.blocks.filter((block, b) => block !== was.blocks[b])).toHaveLength(1);
    expect(netBounds(was).max[2]).toBeLessThan(2);
    expect(netBounds(is).max[2]).toBe(50);
    expect(netBounds(applyEdits(scene, inverse).scene.objects[0].net)).toEqual(netBounds(was));
  });

  it('joins the repeats of a held key into one step', () => {
    let now = { scene: sceneOf([flatNet()]), history: EMPTY_HISTORY };
    for (const x of [1, 2, 3]) {
      const { scene, inverse } = applyEdits(now.scene, [pointEdit('s0', 0, [x, 0, 0, 1])]);
      now = { scene, history: extend(now.history, 'Nudge', inverse) };
    }
    const undone = travel(now.scene, now.history, 'undo');
    expect([controlPoint(undone.scene.objects[0].net, 0), undone.history.undo]).toEqual([[0, 0, 0, 1], null]);
  });
});

describe('coincident points', () => {
  const found = (surfaces, index) =>
    [...withCoincident(sceneOf(surfaces).objects, new Map([['s0', Uint32Array.of(index)]]))].map(
      ([id, indices]) => [id, [...indices]],
    );

  it('are found at a pole, along a seam, and where a periodic net wraps', () => {
    expect(found([sphere()], 0)).toEqual([['s0', [0, 5, 10, 15, 20, 25, 30, 35, 40]]]);
    expect(found([sphere()], 2)).toEqual([['s0', [2, 42]]]);
    expect(found([periodicRing()], 1)).toEqual([['s0', [1, 6, 49, 54]]]);
  });

  it.each([1e-9, 1, 1e9])('are found across surfaces at the scale %d, and near misses are not', (factor) => {
    const patch = (x) => moved(flatNet(4), [x * factor, 0, 0], factor);
    expect(found([patch(0), patch(3 + 1e-8), patch(3.001)], 13)).toEqual([
      ['s0', [13]],
      ['s1', [1]],
    ]);
  });

  it('are told apart far from the origin', () => {
    expect(found([moved(flatNet(4), [1e6, 1e6, 1e6], 1e-3)], 5)).toEqual([['s0', [5]]]);
  });
});
