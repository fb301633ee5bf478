import { devices } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { add } from '../../src/base/index.ts';
import { expectNear } from '../support/checks.ts';
import { changedPoints, useEditor } from '../support/editor-page.ts';
import { AS_QUEST, EYE, inRoom, PANEL, Quest, RED, UNIT_IN_METRES } from '../support/quest.ts';
import { flatNet } from '../support/surfaces.ts';

const start = useEditor();

async function startInVr() {
  const editor = await start({ before: AS_QUEST });
  await editor.open([flatNet()], RED);
  await editor.run('display.floor');
  await editor.run('view.front');
  const quest = new Quest(editor);
  await quest.enter();
  await quest.point('left', [-0.5, -0.5, 0], [-1, -1, 0]);
  return [editor, quest, await editor.points()];
}

describe('on a Quest', () => {
  it('both eyes get the model in the layer’s framebuffer, on late frames and after an offscreen pass; grips and sticks move it', async () => {
    const [editor, quest, before] = await startInVr();
    const [left, right] = await quest.redInEyes();
    for (const { share, y } of [left, right]) {
      expect(share).toBeGreaterThan(0.015);
      expect(y).toBeLessThan(EYE.height / 2);
    }
    // Eyes 63 mm apart, with a focal length of 160 pixels, see something 0.37 to 0.8 m away so far apart.
    expect(left.x - right.x).toBeGreaterThan((160 * 0.063) / 0.8);
    expect(left.x - right.x).toBeLessThan((160 * 0.063) / 0.37);
    expect(left.y).toBeCloseTo(right.y, 0);

    // As regl does: a pass into a framebuffer of its own, and then back to `null`.
    await quest.act(() => {
      const gl = document.querySelector('#viewport').getContext('webgl');
      const { viewport } = gl;
      gl.viewport = (...box) => {
        gl.bindFramebuffer(gl.FRAMEBUFFER, window.quest.offscreen);
        gl.clear(gl.COLOR_BUFFER_BIT);
        gl.bindFramebuffer(gl.FRAMEBUFFER, null);
        viewport.apply(gl, box);
      };
    });
    await editor.run('path.texture');
    await quest.point('left', [-0.1, -0.3, -0.2], [-1, -0.3, -0.2]);
    await quest.point('right', [0.1, -0.3, -0.2], [1, -0.3, -0.2]);
    await quest.button('right', 'squeeze', 1);
    await quest.point('right', [0.1, -0.35, -0.2], [1, -0.35, -0.2]);
    for (const eye of await quest.redInEyes()) expect(eye.y).toBeLessThan(left.y - 8);
    await quest.point('right', [0.1, -0.3, -0.2], [1, -0.3, -0.2]);
    await quest.button('left', 'squeeze', 1);
    // Halving the hands' distance halves the model.
    await quest.point('right', [0.05, -0.3, -0.58], [1, -0.3, -0.58]);
    await quest.point('left', [-0.05, -0.3, -0.58], [-1, -0.3, -0.58]);
    expect((await quest.redInEyes())[0].share).toBeLessThan(left.share / 3);
    for (const side of ['left', 'right']) await quest.button(side, 'squeeze', 0);

    await quest.click('left', 'thumbstick');
    expect((await quest.redInEyes())[0].x).toBeCloseTo(left.x, -0.5);
    await quest.stick('right', 1, 0);
    expect((await quest.redInEyes())[1].x).toBeLessThan(right.x - 30);
    await quest.stick('right', 0, 0);
    await quest.stick('left', 0, 1);
    await expect.poll(async () => (await quest.redInEyes())[0].share).toBeLessThan(left.share / 2);
    expect(await editor.points()).toEqual(before);
  });

  it('a trigger drags from afar and a pinch from near, as one undo step each; the panel runs actions', async () => {
    const [editor, quest, before] = await startInVr();
    const [hand, point] = [[0.2, -0.1, -0.1], inRoom([3, 1, 0])];
    await quest.point('right', hand, point);
    await quest.button('right', 'trigger', 1);
    expect(await editor.page.evaluate(() => window.quest.pulses.at(-1))).toEqual(['right', 0.6]);
    for (const rise of [0.03, 0.1])
      await quest.point('right', add(hand, [0, rise, 0]), add(point, [0, rise, 0]));
    await quest.button('right', 'trigger', 0);
    const dragged = await editor.points();
    expect(changedPoints(before, dragged)).toEqual([16]);
    expectNear(dragged[16], [3, 1, 0.1 / UNIT_IN_METRES, 1], 1e-4);

    const press = async (button) => {
      await quest.point('right', hand, PANEL[button]);
      await quest.click('right');
    };
    await press('undo');
    expect(await editor.points()).toEqual(before);
    await press('redo');
    expect(await editor.points()).toEqual(dragged);

    await quest.act((device) => (device.primaryInputMode = 'hand'));
    await quest.point('right', [0, 0, -0.2]);
    const tips = await quest.pinchPlace('right');
    const wrist = add(
      [0, 0, -0.2],
      inRoom([0, 0, 0]).map((value, axis) => value - tips[axis]),
    );
    await quest.point('right', wrist);
    await quest.act((device) => device.hands.right.updatePinchValue(1));
    await quest.point('right', add(wrist, [0.05, 0, 0]));
    expectNear(inRoom((await editor.points())[0]), await quest.pinchPlace('right'), 1e-4);
    await quest.act((device) => device.hands.right.updatePinchValue(0));
    expect(changedPoints(dragged, await editor.points())).toEqual([0]);
    await editor.run('edit.undo');
    expect(await editor.points()).toEqual(dragged);

    // A wave goes on, and an equation is meshed.
    await quest.act((device) => (device.primaryInputMode = 'controller'));
    await editor.run('animation.add-wave');
    const still = (await quest.redInEyes())[0];
    await expect.poll(async () => (await quest.redInEyes())[0]).not.toEqual(still);
    await press('next');
    expect((await editor.scene()).objects[0].name).toBe('Sheet');
    await editor.openText(
      'ball.loft',
      JSON.stringify({
        format: 'loftline',
        version: 1,
        objects: [{ kind: 'equation', id: 'e', name: 'Ball', source: 'x^2+y^2+z^2=8', cells: 24, ...RED }],
      }),
    );
    await editor.idle();
    for (const { share } of await quest.redInEyes()) expect(share).toBeGreaterThan(0.03);
    await press('exit');
    await expect.poll(() => editor.page.evaluate(() => window.quest.device.activeSession)).toBeFalsy();
    expect(await editor.covered()).toBeGreaterThan(0);
  });

  it('a lost controller, a hidden session, its end and a refusal all leave a sound editor, with what was dragged', async () => {
    const [editor, quest, before] = await startInVr();
    const hand = [0.2, -0.1, -0.1];
    const interruptions = [
      [
        (device) => (device.controllers.right.connected = false),
        (device) => (device.controllers.right.connected = true),
      ],
      [
        (device) => device.updateVisibilityState('hidden'),
        (device) => device.updateVisibilityState('visible'),
      ],
      [(device) => device.activeSession.end(), () => undefined],
    ];
    for (const [n, [interrupt, resume]] of interruptions.entries()) {
      await quest.point('right', hand, inRoom([n + 1, 0, 0]));
      await quest.button('right', 'trigger', 1);
      await quest.point('right', add(hand, [0, 0.05, 0]), add(inRoom([n + 1, 0, 0]), [0, 0.05, 0]));
      await quest.act(interrupt);
      await quest.point('right', [0, 0, 0]);
      await quest.act(resume);
      await quest.button('right', 'trigger', 0);
      expectNear((await editor.points())[5 * (n + 1)], [n + 1, 0, 0.05 / UNIT_IN_METRES, 1], 1e-4);
    }

    await editor.run('view.three-quarter');
    const pointer = await editor.drag([4, 4, 0], 10, -20);
    expectNear(await editor.screenPoint((await editor.points())[24]), pointer, 0.01);
    const picture = await editor.picture();
    await editor.page.evaluate(() => {
      navigator.xr.requestSession = () => Promise.reject(new DOMException('', 'NotAllowedError'));
    });
    await editor.run('xr.enter');
    expect(await editor.text('.notice')).toContain('VR was not allowed');
    for (let step = 0; step < 4; step++) await editor.run('edit.undo');
    expect(await editor.points()).toEqual(before);
    expect(await editor.changedSince(picture)).toBeGreaterThan(0.005);
  });
});

it('without a headset, the button says why and what to do, and no polyfill loads', async () => {
  const editor = await start();
  await editor.button('VR').click();
  await expect.poll(() => editor.text('.notice')).toMatch(/No headset was found.*Link a headset/);
  const scripts = await editor.page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name }) => name),
  );
  expect(scripts.filter((name) => /polyfill|cardboard|immersion|link-session/.test(name))).toEqual([]);
});

it('on a phone, Cardboard shows two distorted eyes, follows the head, and grabs by gaze and tap', async () => {
  const size = { width: 640, height: 300 };
  const { userAgent } = devices['Pixel 7'];
  const editor = await start({
    userAgent,
    viewport: size,
    screen: size,
    deviceScaleFactor: 2.5,
    isMobile: true,
    hasTouch: true,
  });
  await editor.open([flatNet()], RED);
  await editor.run('display.floor');
  await editor.run('view.front');
  const before = await editor.points();
  const canvasSize = () => editor.page.locator('#viewport').evaluate(({ width, height }) => [width, height]);
  const deskSize = await canvasSize();

  await editor.run('xr.enter');
  expect(await editor.text('.notice')).toContain('no motion data');
  await editor.reload();
  await editor.run('view.front');

  const devtools = await editor.page.context().newCDPSession(editor.page);
  await devtools.send('Emulation.setSensorOverrideEnabled', { type: 'relative-orientation', enabled: true });
  /** The phone lies on its left side, with its back to the front, and is then tilted up. */
  const tilt = async (angle) => {
    const half = (Math.PI / 2 + angle) / 2;
    const [s, c] = [Math.sin(half) * Math.SQRT1_2, Math.cos(half) * Math.SQRT1_2];
    await devtools.send('Emulation.setSensorOverrideReadings', {
      type: 'relative-orientation',
      reading: { quaternion: { x: s, y: -s, z: c, w: c } },
    });
  };
  /** For each half of the screen, the mean height of its red pixels, as a share from the top; and the corner's brightness. */
  const seen = async () =>
    (await editor.picture()).evaluate((pixels) => {
      const { width } = document.querySelector('#viewport');
      const rows = [[], []];
      for (let n = 0; n < pixels.length / 4; n++)
        if (pixels[4 * n] > 60 && pixels[4 * n] > 2.6 * pixels[4 * n + 1])
          rows[Number(n % width >= width / 2)].push((4 * n) / pixels.length);
      return {
        corner: pixels[2],
        heights: rows.map((all) => all.reduce((sum, row) => sum + row, 0) / all.length),
      };
    });

  await tilt(0);
  await editor.button('VR').tap();
  await expect.poll(async () => (await seen()).corner).toBe(0);
  expect(await editor.page.locator('#viewport').boundingBox()).toMatchObject(size);
  for (let frame = 0; frame < 4; frame++) await editor.idle();
  const level = await seen();
  for (const height of level.heights) expect(height).toBeGreaterThan(0.55);

  const [, down, ahead] = inRoom([2, 2, 0]);
  await tilt(Math.atan2(down, -ahead));
  await expect.poll(async () => (await seen()).heights[0]).toBeLessThan(level.heights[0] - 0.1);
  await editor.page.touchscreen.tap(200, 150);
  await tilt(0);
  await expect.poll(async () => (await editor.points())[12][2]).toBeGreaterThan(1.5);
  await editor.page.touchscreen.tap(200, 150);
  const dropped = await editor.points();
  await tilt(-0.1);
  await expect.poll(async () => (await seen()).heights[0]).toBeLessThan(level.heights[0] - 0.03);
  expect(await editor.points()).toEqual(dropped);
  expect(changedPoints(before, dropped)).toEqual([12]);

  await editor.run('xr.exit');
  await expect.poll(canvasSize).toEqual(deskSize);
  await expect.poll(async () => (await seen()).corner).toBe(0x22);
  expect((await seen()).heights[0]).toBeGreaterThan(0);
  await editor.button('Undo').tap();
  expect(await editor.points()).toEqual(before);
});
