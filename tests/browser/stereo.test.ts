import { expect, it } from 'vitest';
import { distance } from '../../src/base/index.ts';
import { expectNear } from '../support/checks.ts';
import { changedPoints, useEditor } from '../support/editor-page.ts';
import { flatNet, sceneOf } from '../support/surfaces.ts';
import { DEFAULT_STUDIO, equationObject, writeSceneFile } from '../../src/scene/index.ts';

const start = useEditor({ reuses: true });

/** The middle of the active point's orange handle in each part of the canvas, from that part's corner; and where that corner is. */
async function handles(editor, columns, rows) {
  const box = await editor.page.locator('#viewport').boundingBox();
  const found = await (
    await editor.picture()
  ).evaluate(
    (pixels, [columns, rows]) => {
      const canvas = document.querySelector('#viewport');
      const [width, height] = [canvas.width / columns, canvas.height / rows];
      const sums = Array.from({ length: columns * rows }, () => [0, 0, 0]);
      for (let n = 0; n < pixels.length / 4; n++) {
        if (pixels[4 * n] < 240 || pixels[4 * n + 2] > 70) continue;
        const [x, y] = [n % canvas.width, Math.floor(n / canvas.width)];
        const sum = sums[Math.floor(y / height) * columns + Math.floor(x / width)];
        [(x % width) + 0.5, (y % height) + 0.5, 1].forEach((value, k) => (sum[k] += value));
      }
      return sums.map(([x, y, count]) => [x / count, y / count]);
    },
    [columns, rows],
  );
  return found.map((at, n) => ({
    at,
    corner: [
      box.x + ((n % columns) * box.width) / columns,
      box.y + (Math.floor(n / columns) * box.height) / rows,
    ],
  }));
}

it('each split mode shows two eyes with the right parallax, and a point can be dragged in either', async () => {
  const editor = await start({ deviceScaleFactor: 1 });
  await editor.open([flatNet()]);
  await editor.run('display.gizmo');
  const before = await editor.points();
  for (const [mode, columns, rows, leftEye] of [
    ['side-by-side', 2, 1, 0],
    ['cross-eyed', 2, 1, 1],
    ['top-bottom', 1, 2, 0],
  ]) {
    await editor.run(`stereo.${mode}`);
    // The camera looks at the middle point, and the corner (4, 0) is nearer than that.
    await editor.click([2, 2, 0]);
    await editor.mouse.move(0, 0);
    const middle = await handles(editor, columns, rows);
    expectNear(middle[0].at, middle[1].at, 0.3);
    await editor.click([4, 0, 0]);
    await editor.mouse.move(0, 0);
    const near = await handles(editor, columns, rows);
    expect(near[0].at[1]).toBeCloseTo(near[1].at[1], 0);
    expect(near[leftEye].at[0] - near[1 - leftEye].at[0]).toBeGreaterThan(3);

    await editor.pull(
      near[1].at.map((value, axis) => value + near[1].corner[axis]),
      -20,
      -30,
    );
    await editor.mouse.up();
    await editor.mouse.move(0, 0);
    expect(changedPoints(before, await editor.points())).toEqual([20]);
    expectNear((await handles(editor, columns, rows))[1].at, [near[1].at[0] - 20, near[1].at[1] - 30], 0.6);
    await editor.run('edit.undo');
  }

  await editor.type('Separation', 0);
  const flat = await handles(editor, 1, 2);
  expectNear(flat[0].at, flat[1].at, 0.1);
  await editor.keyboard.press('Escape');
  await editor.run('view.full-screen');
  await expect
    .poll(() => editor.page.locator('#viewport').boundingBox())
    .toMatchObject({ x: 0, y: 0, ...editor.page.viewportSize() });
  await editor.button('Full screen').click();
  await expect.poll(() => editor.page.locator('.inspector').isVisible()).toBe(true);
});

it("an anaglyph mixes the eyes by Dubois's matrices, for splines and equations, and both can be picked", async () => {
  const editor = await start();
  const scene = sceneOf([flatNet()], { color: '#d04030' });
  const ball = equationObject('(x-2)^2 + (y-2)^2 + (z-2)^2 = 1', {
    id: 'e',
    name: 'Ball',
    opacity: 0.6,
    meshing: { cells: 24, bounds: { min: [0, 0, 0], max: [4, 4, 4] } },
  });
  await editor.openText(
    'both.loft',
    JSON.stringify(writeSceneFile({ ...scene, objects: [...scene.objects, ball] })),
  );
  const mono = await editor.picture();
  await editor.run('stereo.anaglyph');
  const apart = await editor.picture();
  await editor.type('Separation', 0);
  expect(await editor.changedSince(apart)).toBeGreaterThan(0.005);

  // With both eyes alike, the result is the sum of the two published matrices, on linear light.
  const worst = await (
    await editor.picture()
  ).evaluate((mixed, mono) => {
    const sum = [
      [0.426, 0.417, 0.157],
      [0.315, 0.699, -0.015],
      [-0.074, -0.143, 1.217],
    ];
    const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
    const encoded = (light) =>
      light <= 0.0031308 ? 12.92 * Math.max(0, light) : 1.055 * Math.min(1, light) ** (1 / 2.4) - 0.055;
    let most = 0;
    for (let at = 0; at < mono.length; at += 28)
      sum.forEach((row, c) => {
        const light = row.reduce((all, weight, k) => all + weight * linear(mono[at + k] / 255), 0);
        most = Math.max(most, Math.abs(255 * encoded(light) - mixed[at + c]));
      });
    return most;
  }, mono);
  expect(worst).toBeLessThan(2);

  await editor.run('stereo.reset');
  const pointer = await editor.drag([4, 0, 0], 10, -30);
  expectNear(await editor.screenPoint((await editor.points())[20]), pointer, 0.01);
  await editor.run('stereo.side-by-side');
  const [x, y] = await editor.screenPoint([2, 2, 2]);
  await editor.mouse.click(x + (await editor.page.locator('#viewport').boundingBox()).width / 2, y);
  await expect.poll(() => editor.row('Ball').getAttribute('aria-selected')).toBe('true');
});

it('flight, a gamepad and the turntable move the camera and a light, and never the model', async () => {
  const editor = await start({
    before: () => {
      window.pad = {
        index: 0,
        mapping: 'standard',
        axes: [0, 0, 0, 0],
        buttons: Array.from({ length: 17 }, () => ({ pressed: false, value: 0 })),
      };
      navigator.getGamepads = () => [null, window.pad];
    },
  });
  await editor.open([flatNet()]);
  const scene = await editor.scene();
  const middle = () => editor.screenPoint([2, 2, 0]);
  const size = async () =>
    distance([...(await editor.screenPoint([2.1, 2, 0])), 0], [...(await middle()), 0]);
  const [[x, y], first] = [await middle(), await size()];
  const frames = () =>
    editor.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );

  await editor.menu('View', 'Fly');
  await expect.poll(() => editor.page.evaluate(() => document.pointerLockElement?.id)).toBe('viewport');
  for (const [key, arrived] of [
    ['s', async () => (await size()) < 0.95 * first],
    ['d', async () => (await middle())[0] < x - 10],
    ['r', async () => (await middle())[1] > y + 10],
  ]) {
    await editor.keyboard.down(key);
    await expect.poll(arrived).toBe(true);
    await editor.keyboard.up(key);
  }
  await editor.keyboard.press('Escape');
  await expect.poll(() => editor.page.evaluate(() => document.pointerLockElement)).toBe(null);
  expect(await editor.button('Snap to the grid').getAttribute('aria-pressed')).toBe('false');

  const hold = async (axes, ...buttons) => {
    await editor.page.evaluate(
      ([axes, down]) =>
        Object.assign(window.pad, {
          axes,
          buttons: window.pad.buttons.map((_, n) => ({
            pressed: down.includes(n),
            value: Number(down.includes(n)),
          })),
        }),
      [axes, buttons],
    );
    await frames();
  };
  await editor.page.evaluate(() =>
    dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad: window.pad })),
  );
  await frames();
  await hold([0.1, 0.1, 0, 0], 12);
  expectNear([...(await middle()), await size()], [x, y, first], 1e-6);
  const lit = await editor.picture();
  await hold([1, 1, 0, 0], 4);
  await expect.poll(() => editor.changedSince(lit)).toBeGreaterThan(0.1);
  expect(await size()).toBeCloseTo(first, 6);
  await hold([0, 0, 0, 0], 6);
  await expect.poll(size).toBeLessThan(0.95 * first);
  await hold([0, 0, 0, 0]);

  const corner = await editor.screenPoint([4, 0, 0]);
  await hold([0, 0, 0, 0], 13);
  await expect.poll(async () => (await editor.screenPoint([4, 0, 0]))[0]).not.toBeCloseTo(corner[0], 0);
  expectNear(await middle(), [x, y], 1e-6);
  const { studio, ...model } = await editor.scene();
  expect(model).toEqual(scene);
  expect(studio.lights[0].azimuth).toBeGreaterThan(DEFAULT_STUDIO.lights[0].azimuth);
});
