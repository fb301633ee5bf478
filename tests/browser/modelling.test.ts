import fc from 'fast-check';
import { expect, it } from 'vitest';
import { distance, dot, subtract } from '../../src/base/index.ts';
import { ACTIONS } from '../../src/editor/actions/table.ts';
import { evaluateSurface, readScene } from '../../src/index.ts';
import { circle, curveByPoints } from '../../src/spline/index.ts';
import { expectNear } from '../support/checks.ts';
import { changedPoints, useEditor } from '../support/editor-page.ts';
import { fileOf, flatNet, moved, periodicRing, sphere, wavy } from '../support/surfaces.ts';

const start = useEditor({ reuses: true });
const first = async (editor) => (await editor.scene()).objects[0];

it('the knot bar moves, repeats and removes knots, and a preview is shown before it counts', async () => {
  const editor = await start({ draws: false });
  await editor.open([wavy([6, 6])]);
  const before = await first(editor);
  const bar = await editor.page.getByRole('slider', { name: 'Knots in u' }).boundingBox();
  const at = (t) => [bar.x + t * bar.width, bar.y + 8];

  await editor.pull(at(1 / 3), 0.9 * bar.width, 0);
  await editor.mouse.up();
  expect((await first(editor)).knots[0][4]).toBeCloseTo(0.98 * (2 / 3), 9);
  expect(await editor.points()).toEqual(before.points);
  await editor.run('edit.undo');

  await editor.mouse.click(...at(2 / 3));
  for (const standing of ['2 times: C1', '3 times: a crease']) {
    await editor.button('Repeat').click();
    await expect.poll(() => editor.field('It stands').inputValue()).toBe(standing);
  }
  await editor.button('Repeat').click();
  expect(await editor.text('.notice')).toContain('a crease already');
  const creased = await first(editor);
  expectNear(evaluateSurface(creased, 0.7, 0.4).point, evaluateSurface(before, 0.7, 0.4).point);

  await editor.button('Remove…').click();
  expect(await editor.text('.card [role=status]')).toBe('Largest deviation: none.');
  await editor.page.getByLabel('Knot', { exact: true }).selectOption({ index: 0 });
  expect(await editor.text('.card [role=status]')).toMatch(/^Largest deviation: 0\.0\d+, or /);
  await editor.keyboard.press('Escape');
  expect(await first(editor)).toEqual(creased);

  await editor.menu('Surface', 'Rebuild…');
  await editor.page.getByLabel('Points in u').fill('3');
  await editor.keyboard.press('Enter');
  expect(await editor.text('.card .problem')).toContain('degree 3 needs a whole number of at least 4 points');
  await editor.page.getByLabel('Points in u').fill('5');
  await editor.keyboard.press('Enter');
  await expect
    .poll(async () => [(await first(editor)).size, await editor.page.locator('.card:visible').count()])
    .toEqual([[5, 6], 0]);
  await editor.run('edit.undo');
  expect(await first(editor)).toEqual(creased);

  await editor.button('Surface').first().click();
  await editor.page.getByRole('menuitem', { name: 'Loft…' }).hover({ force: true });
  expect(await editor.text('.reason')).toBe('Select two or more section curves.');
});

it('the surface follows a pull by the least change, under pins and symmetry; gizmos, normals and snapping move points', async () => {
  const editor = await start({ draws: false });
  await editor.open([flatNet()], { pinned: [12] });
  const before = await first(editor);
  const undo = async () => {
    await editor.run('edit.undo');
    expect(await first(editor)).toEqual(before);
  };

  await editor.button('Pull the surface itself').click();
  const spot = (object) => evaluateSurface(object, 0.35, 0.3).point;
  const pointer = await editor.drag(spot(before), 10, -40);
  let after = await first(editor);
  expectNear(await editor.screenPoint(spot(after)), pointer, 0.05);
  // The least change moves each free point in proportion to its share of the spot.
  const shareOf = (index) =>
    spot({ ...before, points: before.points.map((_, n) => [Number(n === index), 0, 0, 1]) })[0];
  const moves = after.points.map((point, n) => distance(point, before.points[n]));
  expectNear(
    moves,
    moves.map((_, n) => (n === 12 ? 0 : (shareOf(n) * moves[6]) / shareOf(6))),
    1e-4,
  );
  await undo();

  await editor.button('Live symmetry').click();
  await editor.drag(spot(before), 10, -40);
  after = await first(editor);
  expectNear(await editor.screenPoint(spot(after)), pointer, 0.05);
  expectNear(evaluateSurface(after, 0.65, 0.3).point, spot(after).with(0, 4 - spot(after)[0]));
  await editor.run('edit.undo');
  await undo();
  await editor.keyboard.press('Escape');

  await editor.drag([2, 2, 0], 0, -30);
  expect([await first(editor), await editor.text('.hint')]).toEqual([
    before,
    'This point is pinned: press P to free it',
  ]);
  await editor.run('edit.snap-points');
  const [from, to] = [await editor.screenPoint([4, 0, 0]), await editor.screenPoint([3, 1, 0])];
  await editor.drag([4, 0, 0], to[0] - from[0] + 4, to[1] - from[1] - 3);
  expect((await editor.points())[20]).toEqual([3, 1, 0, 1]);
  await undo();
  await editor.run('edit.snap-points');

  // From above, the outer ring turns the whole object about z, and scales it evenly.
  await editor.keyboard.press('Escape');
  await editor.run('view.top');
  await editor.run('display.net');
  const [x, y] = await editor.screenPoint([2, 2, 0]);
  await editor.button('Rotate with the gizmo').click();
  await editor.pull([x + 65, y - 65], -130, 0);
  await editor.mouse.up();
  expectNear((await editor.points())[0], [4, 0, 0, 1], 1e-4);
  await undo();
  await editor.button('Scale with the gizmo').click();
  await editor.pull([x + 65, y + 65], 65, 65);
  await editor.mouse.up();
  expectNear((await editor.points())[0], [-2, -2, 0, 1], 1e-4);
  await undo();

  await editor.run('display.net');
  await editor.open([sphere()]);
  const ball = await editor.points();
  await editor.run('select.all');
  await editor.run('lock.normal');
  await editor.drag([1, 0, 0], 30, 10);
  const grown = await editor.points();
  const far = distance(grown[0], ball[0]);
  expect(far).toBeGreaterThan(0.05);
  ball.forEach((point, n) =>
    expectNear([distance(grown[n], point), Math.sign(dot(subtract(grown[n], point), point))], [far, 1], 1e-9),
  );
});

it('analysis stays live in a drag on both paths, the patch inspector shows the worked example, and copies reach another tab', async () => {
  const editor = await start();
  const knots = [0, 0, 0, 0, 0.2, 0.4, 0.6, 0.8, 1, 1, 1, 1];
  await editor.open([{ ...flatNet(8), knots: [knots, knots] }]);
  const object = await first(editor);
  await editor.menu('Analyse', 'Patch inspector');
  await editor.run('display.net');
  await editor.mouse.move(...(await editor.screenPoint(evaluateSurface(object, 0.5, 1 / 3).point)));
  expect(await editor.text('.patch .line')).toBe(
    'u = 0.5span 5: 0.4 to 0.6\nv = 0.3333span 4: 0.2 to 0.4\nS(u, v)(3.5, 2.664, 0)',
  );
  expect((await editor.text('.submatrix th')).split('\n').slice(1)).toEqual(
    [1 / 108, 119 / 324, 31 / 54, 4 / 81, 1 / 48, 23 / 48, 23 / 48, 1 / 48].map((value) => value.toFixed(3)),
  );
  await editor.keyboard.press('Escape');
  await editor.run('display.net');

  /** The share of pixels that are clearly orange, and clearly blue. */
  const tints = async () =>
    (await editor.picture()).evaluate((pixels) =>
      [1, -1].map(
        (sign) =>
          pixels.filter((red, at) => at % 4 === 0 && sign * (red - pixels[at + 2]) > 70).length /
          (pixels.length / 4),
      ),
    );
  await editor.click([1, 1, 0]);
  const [plain] = await tints();
  await editor.run('analysis.influence');
  expect((await tints())[0]).toBeGreaterThan(plain + 0.003);
  await editor.run('analysis.influence');
  await editor.run('analysis.gaussian');
  for (const path of ['uniforms', 'texture']) {
    await editor.run(`path.${path}`);
    const flat = await tints();
    await editor.pull(await editor.screenPoint([4, 3, 0]), 0, -130);
    (await tints()).forEach((share, n) => expect(share).toBeGreaterThan(flat[n] + 0.002));
    await editor.keyboard.press('Escape');
    await editor.mouse.up();
  }
  await editor.run('analysis.measures');
  expect(await editor.text('.card b')).toBe('49\nopen\n7 × 7 × 0 ');

  await editor.keyboard.press('Control+c');
  const other = await start({ beside: editor });
  await other.run('file.new');
  await other.keyboard.press('Control+v');
  await expect.poll(async () => (await other.scene()).objects.length).toBe(1);
  await other.menu('Edit', 'Paste');
  await other.idle();
  const copies = (await other.scene()).objects;
  expect(copies[0].points).toEqual(object.points);
  expect(changedPoints(copies[0].points, copies[1].points)).toHaveLength(64);
});

it('any run of actions leaves a valid scene, which saves and opens the same, and which undoing restores exactly', async () => {
  const editor = await start({ draws: false });
  const line = (...points) => curveByPoints(points, { degree: 3, closed: false, through: false });
  const corners = [
    [9, 0, 0],
    [12, 0, 1],
    [12, 3, 0],
    [9, 3, 1],
  ];
  const curves = [
    ...corners.map((corner, n) => line(corner, [10.5, 1.5, n], corners[(n + 1) % 4])),
    circle({ foot: [15, 0, 0], up: 1 }, 1),
  ];
  const file = fileOf([
    wavy([5, 4]),
    moved(periodicRing(), [0, 8, 0]),
    moved(sphere(), [5, 0, 0]),
    ...curves,
  ]);
  file.objects[0].keys = [0, 1].map((time) => ({ time, easing: 'hold', points: file.objects[0].points }));

  const ids = ACTIONS.map(({ id }) => id);
  const tools = ids.filter((id) =>
    /^(surface|shape)\.|^object\.(new-(sphere|cone|torus|cyl|circle)|duplicate|delete|hide|show-all)/.test(
      id,
    ),
  );
  const others = ids.filter((id) =>
    /^(select\.(?!box)|nudge|edit\.(undo|redo|copy|weld)|compare\.pin|animation\.(add-key|add-wave|delete-key))/.test(
      id,
    ),
  );
  const step = fc.oneof(
    { arbitrary: fc.constantFrom(...tools), weight: 6 },
    { arbitrary: fc.constantFrom(...others), weight: 3 },
    { arbitrary: fc.record({ row: fc.nat(20), count: fc.constantFrom(1, 1, 2, 4) }), weight: 3 },
    { arbitrary: fc.constant({ knot: true }), weight: 1 },
  );
  const applied = new Set();
  for (const steps of fc.sample(fc.array(step, { minLength: 45, maxLength: 45 }), 8)) {
    await editor.openText('start.loft', JSON.stringify(file));
    const original = await editor.scene();
    let latest = JSON.stringify(original);
    for (const each of steps) {
      // A tool may refuse, with its reason. Any other error is logged by the page, and fails the test.
      const text = await editor.page.evaluate(async (each) => {
        const rows = document.querySelectorAll('.objects [role=treeitem]');
        if (each.knot)
          document
            .querySelector('.track-of-knots')
            ?.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
        for (let n = 0; n < each.count; n++)
          rows[(each.row + n) % rows.length]?.dispatchEvent(new MouseEvent('click', { ctrlKey: n > 0 }));
        await window.loftline.run(typeof each === 'string' ? each : 'file.cancel').catch(() => undefined);
        return JSON.stringify(window.loftline.scene());
      }, each);
      if (text === latest) continue;
      latest = text;
      applied.add(each);
      const { scene, warnings } = await readScene('saved.loft', text);
      expect([JSON.stringify(scene) === text, warnings], JSON.stringify(steps)).toEqual([true, []]);
      if (text.length > 3e5) break;
    }
    await editor.page.evaluate(async () => {
      while (!document.querySelector('[aria-label=Undo]').disabled) await window.loftline.run('edit.undo');
    });
    expect(await editor.scene(), JSON.stringify(steps)).toEqual(original);
  }
  expect(tools.filter((id) => applied.has(id)).length).toBeGreaterThan(20);
});
