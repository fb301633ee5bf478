import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  applyPatch,
  diff,
  Hub,
  isEmptyPatch,
  NO_DOCUMENT,
  Replica,
  writeMessage,
} from '../../src/link/index.ts';
import {
  applyEdits,
  editsBetween,
  equationObject,
  readSceneFile,
  writeSceneFile,
} from '../../src/scene/index.ts';
import { controlPoint } from '../../src/spline/index.ts';
import { flatNet, sceneOf, sphere, wavy } from '../support/surfaces.ts';

const CLOCK = { time: 0, playing: false };
const wire = (value) => JSON.parse(JSON.stringify(value));
const contentOf = ({ id, title, scene }) => ({ id, title, file: writeSceneFile(scene) });
const documentOf = (scene, id = 'first') => ({ id, title: 'Title', scene });
const edited = (document, ...edits) => ({ ...document, scene: applyEdits(document.scene, edits).scene });
const move = (id, index, point, key = null) => ({
  op: 'points',
  id,
  key,
  indices: Uint32Array.of(index),
  values: Float64Array.from(point),
});

function withSomeEdit(document, [kind, a, b], serial) {
  const { objects } = document.scene;
  const object = objects[a % objects.length];
  const at = b % (objects.length + 1);
  const set = (values) => edited(document, { op: 'set', id: object.id, values });
  if (!object || kind === 0) {
    const made =
      a % 2
        ? equationObject('x^2 + y = k', { id: `n${serial}`, name: 'E' })
        : { ...sceneOf([flatNet(4)]).objects[0], id: `n${serial}` };
    return edited(document, { op: 'insert', at, object: made });
  }
  if (kind === 1) return edited(document, { op: 'remove', id: object.id });
  if (kind === 2) return set({ name: `${b}`, hidden: b % 2 === 0, group: a % 3 ? null : 'G' });
  if (kind === 3)
    return edited({ ...document, title: `${a}` }, { op: 'settings', values: { units: b % 2 ? 'mm' : null } });
  if (kind === 4)
    return a % 4
      ? { ...document, scene: { ...document.scene, objects: objects.toReversed() } }
      : documentOf(sceneOf([flatNet(4)]), `d${serial}`);
  if (object.kind === 'equation')
    return set({ source: `x = ${b} k`, meshing: { ...object.meshing, budget: a % 2 ? 100 : null } });
  if (kind === 5)
    return set({
      keys: [0, 1, 2]
        .filter((time) => (b >> time) & 1)
        .map((time) => ({ time, easing: 'hold', net: object.net })),
    });
  if (kind === 6) return set({ ...flatNet(4, 4 + (b % 3)), keys: [] });
  return edited(
    document,
    move(
      object.id,
      b % object.net.count,
      [a / 7, b / 3, 0.1, 1 + a],
      object.keys.length > 0 && b % 2 ? 0 : null,
    ),
  );
}

/** Pages and a hub, with a queue each way that the test empties when it likes. */
class Network {
  runs = 0;
  hub = undefined;

  constructor(document, count) {
    this.pages = Array.from({ length: count }, () => ({
      shown: document,
      replica: new Replica(document),
      up: [],
      down: [],
    }));
    for (const page of this.pages) this.connect(page);
    this.settle();
  }

  connect(page) {
    Object.assign(page, {
      member: false,
      linked: false,
      up: [{ snapshot: wire(page.replica.snapshot(CLOCK)) }],
      down: [],
    });
  }

  restart() {
    this.hub = undefined;
    for (const page of this.pages) this.connect(page);
  }

  show(page, document) {
    page.shown = document;
    const patch = page.linked && page.replica.take(document);
    if (patch) page.up.push({ patch: wire(patch) });
  }

  upward(page) {
    const { snapshot, patch } = page.up.shift() ?? {};
    const others = this.pages.filter((other) => other !== page && other.member);
    if (snapshot) {
      const recovered = this.hub?.recover(snapshot);
      this.hub ??= new Hub(`run ${this.runs++}`, snapshot, 0);
      page.member = true;
      for (const each of [page, ...(recovered ? others : [])])
        each.down.push({ snapshot: wire(this.hub.snapshot(0)) });
    } else if (patch) {
      const { accepted, reasons } = wire(this.hub.change(patch, undefined, 0));
      page.down.push({ applied: true, accepted: reasons.length > 0 ? accepted : undefined });
      for (const other of others) other.down.push({ patch: accepted });
    }
  }

  downward(page) {
    const { snapshot, patch, applied, accepted } = page.down.shift() ?? {};
    const { replica, shown, linked } = page;
    page.linked ||= Boolean(snapshot);
    if (snapshot) this.show(page, replica.restart(shown, snapshot, !linked));
    else if (patch) this.show(page, replica.receive(shown, patch));
    else if (applied) this.show(page, replica.acknowledge(shown, accepted));
  }

  settle(pages = this.pages) {
    while (pages.some(({ up, down }) => up.length + down.length > 0))
      for (const page of pages) {
        this.upward(page);
        this.downward(page);
      }
  }
}

const edit = fc.tuple(fc.nat(10), fc.nat(999), fc.nat(999));

describe('a patch', () => {
  it('leads from any document to any other, twice as once; and so do the edits between them', () => {
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 8 }), fc.array(edit, { maxLength: 8 }), (first, second) => {
        const from = first.reduce(withSomeEdit, documentOf(sceneOf([wavy([5, 6]), sphere()])));
        const to = second.reduce((document, plan, n) => withSomeEdit(document, plan, 100 + n), from);
        const patch = wire(diff(from, to));
        const { document, reasons } = applyPatch(from, patch);
        expect([contentOf(document), reasons]).toEqual([contentOf(to), []]);
        expect(isEmptyPatch(diff(document, to))).toBe(true);
        expect(contentOf(applyPatch(document, patch).document)).toEqual(contentOf(to));
        expect(writeSceneFile(applyEdits(from.scene, editsBetween(from.scene, to.scene)).scene)).toEqual(
          contentOf(to).file,
        );
      }),
      { numRuns: 200 },
    );
  });

  it('of a drag does not grow with the net, even where it makes a key; and leaves all else as it is', () => {
    const lengths = [8, 300].map((size) => {
      const before = documentOf(sceneOf([flatNet(size)]));
      const [{ net, knots }] = before.scene.objects;
      const key = { op: 'set', id: 's0', values: { keys: [{ time: 1, easing: 'hold', net }] } };
      const patch = diff(before, edited(before, move('s0', 9, [1, 2, 3, 1])));
      const [after] = applyPatch(before, patch).document.scene.objects;
      expect(after.knots).toBe(knots);
      expect(after.net.blocks.filter((block, b) => block !== net.blocks[b])).toHaveLength(1);
      // Only the digits of the net's count differ.
      return [patch, diff(before, edited(before, key, move('s0', 9, [1, 2, 3, 1], 0)))].map(
        (each) => JSON.stringify(each).replaceAll(`${size ** 2}`, '').length,
      );
    });
    expect(lengths[1]).toEqual(lengths[0]);
  });

  it.each([
    [
      { points: [{ from: 'rest', count: 25, indices: [25], values: [0, 0, 0, 1] }] },
      'indices[0] names no point',
    ],
    [{ points: [{ from: 'rest', count: 25, indices: [1], values: [0, 0, 0, -1] }] }, 'the weight is -1'],
    [{ points: [{ from: 'rest', count: 25, indices: [1], values: [0, '0', 0, 1] }] }, 'not a finite number'],
    [{ points: [{ from: 'rest', count: 25, indices: [1], values: [0] }] }, 'need 4 values'],
    [{ points: [{ from: null, count: 2e6 }] }, 'count: expected <=1048576'],
    [{ points: [{ from: 3, count: 25 }] }, 'changed meanwhile'],
    [{ degree: [16, 3] }, 'the limit is a whole number from 1 to 15'],
    [{ color: 'url(x)' }, 'color: expected a colour'],
    [{ name: null }, 'name is missing'],
    [{ script: 'x' }, 'there is no field "script"'],
    [{ kind: 'equation', name: 'E', source: 'x +' }, 'source: line 1'],
  ])('with %j is dropped with its reason, and the rest is kept', (fields, reason) => {
    const before = documentOf(sceneOf([flatNet(), flatNet()]));
    const good = { id: 's1', fields: { name: 'Good' } };
    const { document, accepted, reasons } = applyPatch(before, {
      document: 'first',
      objects: [{ id: 's0', fields }, good],
    });
    expect(reasons).toEqual([expect.stringContaining(reason)]);
    expect(accepted.objects).toEqual([good]);
    expect(document.scene.objects[0]).toBe(before.scene.objects[0]);
    expect(document.scene.objects[1].name).toBe('Good');
  });

  it('cannot multiply a net by keys, or add up past the limit of a message', () => {
    const start = documentOf(sceneOf([flatNet(100)]));
    const hub = new Hub('run', { patch: diff(NO_DOCUMENT, start), run: '', revision: 0, clock: CLOCK }, 0);
    const change = (fields, bytes) =>
      hub.change({ document: 'first', objects: [{ id: 's0', fields }] }, undefined, 0, bytes).reasons;
    const keys = Array.from({ length: 300 }, (_, time) => ({
      time,
      points: [{ from: 'rest', count: 10_000 }],
    }));
    expect(change({ keys }, 0)).toEqual([expect.stringContaining("3,010,000 points, past the link's limit")]);
    expect(change({ name: 'n'.repeat(9e6) }, 9e6)).toEqual([]);
    expect(change({ group: 'g'.repeat(9e6) }, 9e6)).toEqual([expect.stringContaining('limit of 16 MB')]);
    expect(() => writeMessage(hub.snapshot(0))).not.toThrow();
  });
});

describe('linked pages', () => {
  it('end up with the same valid scene, whatever the edits, delays, drops and restarts', () => {
    const kinds = [
      'edit',
      'edit',
      'edit',
      'upward',
      'upward',
      'upward',
      'downward',
      'downward',
      'downward',
      'connect',
      'restart',
    ];
    const events = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(2), edit), {
      minLength: 20,
      maxLength: 80,
    });
    fc.assert(
      fc.property(events, (plan) => {
        const network = new Network(documentOf(sceneOf([flatNet(4), flatNet(4)])), 3);
        plan.forEach(([kind, n, change], serial) => {
          const page = network.pages[n];
          if (kind === 'edit') network.show(page, withSomeEdit(page.shown, change, serial));
          else network[kind](page);
        });
        network.settle();
        const expected = contentOf(applyPatch(NO_DOCUMENT, network.hub.snapshot(0).patch).document);
        for (const { shown } of network.pages) expect(contentOf(shown)).toEqual(expected);
        expect(writeSceneFile(readSceneFile(expected.file).scene)).toEqual(expected.file);
      }),
      { numRuns: 150 },
    );
  });

  it('lose no move of different points, through delays, drops and a restart', () => {
    const events = fc.array(
      fc.tuple(fc.constantFrom('edit', 'upward', 'downward', 'upward', 'downward', 'connect'), fc.nat(1)),
      { minLength: 20, maxLength: 60 },
    );
    fc.assert(
      fc.property(events, fc.nat(60), (plan, restartAt) => {
        const network = new Network(documentOf(sceneOf([flatNet(8)])), 2);
        plan.forEach(([kind, n], index) => {
          const page = network.pages[n];
          if (index === restartAt) network.restart();
          if (kind === 'edit') network.show(page, edited(page.shown, move('s0', index, [0, 0, 7, 1])));
          else network[kind](page);
        });
        network.settle();
        for (const { shown } of network.pages)
          expect(plan.map((_, index) => controlPoint(shown.scene.objects[0].net, index)[2])).toEqual(
            plan.map(([kind]) => (kind === 'edit' ? 7 : 0)),
          );
      }),
      { numRuns: 300 },
    );
  });

  it('keep what one of them did while the other was away, whichever finds the new server first', () => {
    const network = new Network(documentOf(sceneOf([flatNet()])), 2);
    const [away, working] = network.pages;
    network.connect(away);
    network.show(working, edited(working.shown, move('s0', 1, [0, 0, 7, 1])));
    network.settle([working]);
    network.show(away, edited(away.shown, move('s0', 2, [0, 0, 8, 1])));
    network.restart();
    network.settle([away]);
    network.settle();
    for (const { shown } of network.pages)
      expect([1, 2].map((index) => controlPoint(shown.scene.objects[0].net, index)[2])).toEqual([7, 8]);
  });
});
