import jsQR from 'jsqr';
import { expect, it, onTestFinished } from 'vitest';
import { add } from '../../src/base/index.ts';
import { expectNear } from '../support/checks.ts';
import { scratchFolder, serve } from '../support/command.ts';
import { changedPoints, useEditor } from '../support/editor-page.ts';
import { AS_QUEST, inRoom, Quest, RED, UNIT_IN_METRES } from '../support/quest.ts';
import { flatNet } from '../support/surfaces.ts';

const start = useEditor();
const folder = scratchFolder();

/** Opens the link's dialog, and scans its QR code. */
async function invite(desk) {
  await desk.button('Link a headset or another device…').click();
  const { side, pixels } = await desk.page.locator('.qr-code').evaluate((code) => {
    const side = 4 * code.width;
    const pen = Object.assign(new OffscreenCanvas(side, side).getContext('2d'), {
      imageSmoothingEnabled: false,
    });
    pen.drawImage(code, 0, 0, side, side);
    return { side, pixels: pen.getImageData(0, 0, side, side).data };
  });
  const code = await desk.page.locator('.pairing-code').textContent();
  await desk.button('Done').click();
  return { url: jsQR(pixels, side, side).data, code };
}

const agree = (a, b) =>
  expect.poll(async () => JSON.stringify(await a.scene()) === JSON.stringify(await b.scene())).toBe(true);

it("over HTTPS, the desk's drag shows in both eyes of a Quest while it goes on, and a grab shows at the desk", async () => {
  const server = await serve(undefined, { args: ['--https'], env: { LOFTLINE_DATA: folder } });
  onTestFinished(server.stop);
  const desk = await start({ url: server.url, ignoreHTTPSErrors: true });
  await desk.open([flatNet()], RED);
  const before = await desk.points();
  const headset = await start({ url: (await invite(desk)).url, before: AS_QUEST, ignoreHTTPSErrors: true });
  await agree(desk, headset);
  await headset.run('display.floor');
  await headset.run('view.front');
  const quest = new Quest(headset);
  await quest.enter();

  const eyes = await quest.redInEyes();
  await desk.pull(await desk.screenPoint([0, 4, 0]), 0, -120);
  await agree(desk, headset);
  await headset.idle();
  (await quest.redInEyes()).forEach(({ y }, n) => expect(y).toBeGreaterThan(eyes[n].y + 3));
  await desk.mouse.up();
  const dragged = await desk.points();

  const [hand, point] = [[0.2, -0.1, -0.1], inRoom([4, 0, 0])];
  await quest.point('right', hand, point);
  await quest.button('right', 'trigger', 1);
  for (const rise of [0.04, 0.1]) {
    await quest.point('right', add(hand, [0, rise, 0]), add(point, [0, rise, 0]));
    await agree(desk, headset);
    expectNear((await desk.points())[20], [4, 0, rise / UNIT_IN_METRES, 1], 1e-4);
  }
  await quest.button('right', 'trigger', 0);

  // Each gesture is one step of a history that both sides share.
  await desk.run('edit.undo');
  await expect.poll(headset.points).toEqual(dragged);
  await quest.click('right', 'b-button');
  await expect.poll(desk.points).toEqual(before);
});

it('two pages edit at once, share the clock, and catch up after a restart and a reload', async () => {
  let server = await serve();
  onTestFinished(() => server.stop());
  const [desk, other] = [
    await start({ draws: false, url: server.url }),
    await start({ draws: false, url: server.url }),
  ];
  await desk.open([flatNet()]);
  const before = await desk.points();
  const { code } = await invite(desk);

  await other.run('animation.add-ripple');
  await other.run('animation.pause');
  await other.run('link.join');
  const enter = async (text) => {
    await other.page.getByLabel('Pairing code').fill(text);
    await other.keyboard.press('Enter');
  };
  await enter(code.replace(/\d/, (digit) => (Number(digit) + 1) % 10));
  await expect.poll(() => other.text('.problem')).toContain('That code is wrong');
  await enter(code);
  await agree(desk, other);
  expect(await other.text('.notice')).toContain('Your work on "Sheet" is kept');

  await desk.pull(await desk.screenPoint([0, 0, 0]), 0, -30);
  await other.drag([4, 0, 0], 0, -30);
  await agree(desk, other);
  await desk.keyboard.press('Escape');
  await desk.mouse.up();
  await agree(desk, other);
  expect(changedPoints(before, await desk.points())).toEqual([20]);

  // Gestures that overlap are still one step each.
  const settled = await desk.points();
  await desk.pull(await desk.screenPoint([1, 3, 0]), 0, -20);
  const [x, y] = await other.pull(await other.screenPoint([3, 3, 0]), 0, -20);
  await agree(desk, other);
  await desk.mouse.up();
  await other.mouse.move(x, y - 20);
  await other.mouse.up();
  await agree(desk, other);
  await desk.run('edit.undo');
  expect(changedPoints(settled, await desk.points())).toEqual([8]);
  await desk.run('edit.undo');
  await expect.poll(other.points).toEqual(settled);

  const time = (page) => page.text('.clock');
  await desk.run('animation.play');
  await expect.poll(() => time(other)).not.toMatch(/^0\.00/);
  await other.run('animation.pause');
  await expect.poll(async () => (await time(desk)) === (await time(other))).toBe(true);

  await server.stop();
  await expect.poll(() => desk.text('header')).toContain('Offline');
  await desk.drag([0, 4, 0], 0, -30);
  await other.drag([2, 0, 0], 0, -30);
  for (const page of [desk, other]) await page.run('object.duplicate');
  server = await serve(undefined, { port: new URL(server.url).port });
  await agree(desk, other);
  expect(changedPoints(before, await desk.points())).toEqual([4, 10, 20]);
  expect((await desk.scene()).objects).toHaveLength(3);

  await other.idle();
  await other.reload();
  await desk.run('example.ellipsoid');
  await agree(desk, other);
  // A change from elsewhere leaves the caret where it was.
  await desk.page.locator('.cm-content').fill('x + y = 1');
  await agree(desk, other);
  await other.page.locator('.cm-content').press('Home');
  await other.keyboard.type('2');
  await expect.poll(() => desk.text('.cm-content')).toBe('2x + y = 1');
  await desk.keyboard.type('5');
  await expect.poll(async () => (await other.scene()).objects[0].source).toBe('2x + y = 15');
  await desk.run('link.leave');
  await expect.poll(() => other.text('.notice')).toContain('The link was ended');
  expect(await other.scene()).toEqual(await desk.scene());
});
