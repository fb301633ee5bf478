import { describe, expect, it } from 'vitest';
import { expectNear } from '../support/checks.ts';
import { changedPoints, useEditor } from '../support/editor-page.ts';
import { flatNet, moved, sphere, wavy } from '../support/surfaces.ts';

const start = useEditor({ reuses: true });

/** Point (i, j) stands at (i, j, 0), and has the index 5i + j. */
async function startWithNet(options = {}) {
  const editor = await start(options);
  await editor.open([flatNet()]);
  return [editor, await editor.points()];
}

describe('dragging', () => {
  it.each(['perspective', 'orthographic'])(
    'keeps the point under the pointer, in %s, as one undo step',
    async (projection) => {
      const [editor, before] = await startWithNet();
      if (projection === 'orthographic') await editor.keyboard.press('o');
      const picture = await editor.picture();
      const pointer = await editor.drag([2, 2, 0], 30, -90);
      const after = await editor.points();
      expect(changedPoints(before, after)).toEqual([12]);
      expectNear(await editor.screenPoint(after[12]), pointer, 0.01);
      expect(await editor.changedSince(picture)).toBeGreaterThan(0.01);

      await editor.keyboard.press('Control+z');
      expect(await editor.points()).toEqual(before);
      await editor.idle();
      expect(await editor.button('Undo').isDisabled()).toBe(true);
      await editor.button('Redo').click();
      expect(await editor.points()).toEqual(after);
    },
  );

  it('is cancelled by Escape, and a click is no edit', async () => {
    const [editor, before] = await startWithNet({ draws: false });
    const [x, y] = await editor.pull(await editor.screenPoint([2, 2, 0]), 30, -60);
    expect(await editor.points()).not.toEqual(before);
    await editor.keyboard.press('Escape');
    await editor.mouse.move(x + 20, y);
    await editor.mouse.up();
    await editor.click([1, 1, 0]);
    expect(await editor.points()).toEqual(before);
    expect(await editor.button('Undo').isDisabled()).toBe(true);
  });

  it('locks to an axis or a plane, and snaps', async () => {
    const [editor] = await startWithNet({ draws: false });
    await editor.pull(await editor.screenPoint([2, 2, 0]), 5, 5);
    await editor.mouse.move(...(await editor.screenPoint([2, 2, 0.77])));
    await editor.keyboard.press('z');
    expect((await editor.points())[12]).toEqual([2, 2, expect.closeTo(0.77, 3), 1]);
    await editor.keyboard.press('Shift+Z');
    await editor.mouse.move(...(await editor.screenPoint([2.43, 1.07, 0])));
    expect((await editor.points())[12]).toEqual([expect.closeTo(2.43, 3), expect.closeTo(1.07, 3), 0, 1]);
    await editor.mouse.up();

    await editor.button('Editing').click();
    await editor.type('Grid step', 0.3);
    await editor.button('Snap to the grid').click();
    await editor.menu(/Lock drags to an axis or a plane$/, 'Move along X');
    await editor.pull(await editor.screenPoint([4, 4, 0]), 5, 5);
    await editor.mouse.move(...(await editor.screenPoint([3.25, 4, 0])));
    await editor.mouse.up();
    expect((await editor.points())[24]).toEqual([3.3, 4, 0, 1]);
  });

  it("by the gizmo's arrow moves along that axis alone", async () => {
    const [editor] = await startWithNet({ draws: false });
    await editor.click([4, 4, 0]);
    const [x, y] = await editor.screenPoint([4, 4, 0]);
    await editor.pull([x + 2, y - 45], 30, -30);
    await editor.mouse.up();
    const [px, py, pz] = (await editor.points())[24];
    expect([px, py]).toEqual([4, 4]);
    expect(pz).toBeGreaterThan(0.2);
  });

  it('works with a finger and with a pen', async () => {
    const [editor] = await startWithNet({ hasTouch: true });
    const devices = await editor.page.context().newCDPSession(editor.page);
    let [x, y] = await editor.screenPoint([0, 0, 0]);
    for (const [type, ...touchPoints] of [
      ['touchStart', { x: x - 12, y }],
      ['touchMove', { x: x - 12, y: y - 50 }],
      ['touchEnd'],
    ]) {
      await devices.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await expect
      .poll(async () => (await editor.screenPoint((await editor.points())[0]))[1])
      .toBeCloseTo(y - 50, 1);

    [x, y] = await editor.screenPoint([4, 0, 0]);
    for (const [type, lift] of [
      ['mousePressed', 0],
      ['mouseMoved', 40],
      ['mouseReleased', 40],
    ]) {
      await devices.send('Input.dispatchMouseEvent', {
        type,
        x,
        y: y - lift,
        button: 'left',
        buttons: 1,
        clickCount: 1,
        pointerType: 'pen',
      });
    }
    expectNear(await editor.screenPoint((await editor.points())[20]), [x, y - 40], 0.01);
  });

  it('by a finger outlasts the menu that holding still, or a slow frame, has opened', async () => {
    const [editor, before] = await startWithNet({ hasTouch: true });
    const devices = await editor.page.context().newCDPSession(editor.page);
    const touch = (type, timestamp, ...touchPoints) =>
      devices.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
    const menus = () => editor.page.getByRole('menu').count();
    const [x, y] = await editor.screenPoint([0, 0, 0]);
    const now = Date.now() / 1000;

    await touch('touchStart', now, { x, y });
    await expect.poll(menus).toBe(1);
    await touch('touchMove', now + 1, { x, y: y - 50 });
    await touch('touchEnd', now + 1);
    await expect.poll(async () => changedPoints(before, await editor.points())).toEqual([0]);
    expect(await menus()).toBe(0);

    // A tap whose lift arrives late is still a tap. A real hold leaves the menu open.
    for (const [seconds, left] of [
      [0.1, 0],
      [1, 1],
    ]) {
      await touch('touchStart', now + 2 * (1 + left), { x, y: y - 50 });
      await expect.poll(menus).toBe(1);
      await touch('touchEnd', now + 2 * (1 + left) + seconds);
      await editor.idle();
      expect(await menus()).toBe(left);
    }
  });

  it('is exact on a model 1e6 from the origin, which looks the same as at the origin', async () => {
    const editor = await start();
    await editor.run('display.floor');
    await editor.open([sphere()]);
    const near = await editor.picture();
    await editor.open([moved(sphere(), [1e6, 1e6, 1e6])]);
    expect(await editor.changedSince(near)).toBeLessThan(1e-4);
    const pointer = await editor.drag([1e6, 1e6, 1e6 + 1], 10, -20);
    expectNear(await editor.screenPoint((await editor.points())[4]), pointer, 0.01);
  });

  it('takes a point of any patch in a crowd, which does not bury the surface in handles', async () => {
    const editor = await start();
    const patches = Array.from({ length: 400 }, (_, n) =>
      moved(flatNet(4), [3 * (n % 20), 3 * Math.floor(n / 20), 0]),
    );
    await editor.open(patches, { group: 'Crowd' });
    const withNet = await editor.covered();
    await editor.drag([31, 31, 0], 0, -30);
    expect((await editor.points(210))[5][2]).toBeGreaterThan(0);
    await editor.run('display.net');
    expect(withNet).toBeGreaterThan(0.95 * (await editor.covered()));
  });

  it('takes any one point of a dense net', async () => {
    const editor = await start({ draws: false });
    await editor.open([wavy([100, 100])]);
    const before = await editor.points();
    await editor.drag(before[7321], 0, -80);
    expect(changedPoints(before, await editor.points())).toEqual([7321]);
  });
});

describe('coincident points', () => {
  it('move together at a pole, unless that is turned off', async () => {
    const editor = await start({ draws: false });
    await editor.open([sphere()]);
    const before = await editor.points();
    await editor.drag([0, 0, 1], 0, -20);
    expect(changedPoints(before, await editor.points())).toEqual([4, 9, 14, 19, 24, 29, 34, 39, 44]);
    await editor.run('edit.undo');
    await editor.button('Move coincident points together').click();
    await editor.keyboard.press('Escape');
    await editor.drag([0, 0, 1], 0, -20);
    expect(changedPoints(before, await editor.points())).toHaveLength(1);
  });

  it('move together across surfaces that are not selected', async () => {
    const editor = await start({ draws: false });
    await editor.open([flatNet(), moved(flatNet(), [4, 0, 0])]);
    await editor.drag([4, 0, 0], 0, -40);
    expect((await editor.points(1))[0]).toEqual((await editor.points(0))[20]);
    expect((await editor.points(1))[0][2]).toBeGreaterThan(0);
  });
});

describe('selecting', () => {
  /** A nudge shows which points are selected. */
  async function selected(editor) {
    const before = await editor.points();
    await editor.keyboard.press('PageUp');
    const changed = changedPoints(before, await editor.points());
    await editor.keyboard.press('Control+z');
    return changed;
  }

  it('by shift-click, box, row, column and keyboard', async () => {
    const [editor] = await startWithNet({ draws: false });
    await editor.keyboard.press('Shift+Digit3');
    await editor.keyboard.press('f');
    await editor.click([0, 0, 0]);
    await editor.click([3, 1, 0], 'Shift');
    await editor.click([1, 4, 0], 'Shift');
    expect(await selected(editor)).toEqual([0, 9, 16]);
    await editor.click([0, 0, 0], 'Shift');
    expect(await selected(editor)).toEqual([9, 16]);
    await editor.keyboard.press('c');
    expect(await selected(editor)).toEqual([5, 6, 7, 8, 9, 15, 16, 17, 18, 19]);

    await editor.keyboard.press('Escape');
    const [from, to] = [await editor.screenPoint([1.5, 1.5, 0]), await editor.screenPoint([3.5, 3.5, 0])];
    await editor.keyboard.down('Shift');
    await editor.pull(from, to[0] - from[0], to[1] - from[1]);
    await editor.mouse.up();
    await editor.keyboard.up('Shift');
    expect(await selected(editor)).toEqual([12, 13, 17, 18]);
    expect(await editor.text('footer')).toContain('4 of 25 points');

    await editor.mouse.click(...(await editor.screenPoint([0, 1, 0])), { button: 'right' });
    await editor.page.getByRole('menuitem', { name: 'Select the row' }).click();
    expect(await selected(editor)).toEqual([1, 6, 11, 16, 21]);
    await editor.keyboard.press('Alt+ArrowRight');
    await editor.keyboard.press('Alt+ArrowUp');
    expect(await selected(editor)).toEqual([7]);
  });
});

describe('the keyboard', () => {
  it('nudges along the axes of the view, and a held key is one step', async () => {
    const [editor, before] = await startWithNet({ draws: false });
    await editor.click([2, 2, 0]);
    await editor.keyboard.press('Shift+Digit1');
    for (let n = 0; n < 3; n++) await editor.keyboard.down('ArrowUp');
    await editor.keyboard.up('ArrowUp');
    const [x, y, z] = (await editor.points())[12];
    expect([x, y, z > 0]).toEqual([2, 2, true]);
    await editor.keyboard.press('Shift+ArrowLeft');
    expectNear((await editor.points())[12], [2 - (10 * z) / 3, 2, z, 1]);
    await editor.run('edit.undo');
    await editor.run('edit.undo');
    expect(await editor.points()).toEqual(before);
  });

  it('takes a decimal comma or a sum, explains what is no number, and gives up on Escape', async () => {
    const [editor] = await startWithNet({ draws: false });
    await editor.click([1, 3, 0]);
    await editor.type('X', '−1,5');
    await editor.type('Y', '3 * (1 + 0.5)');
    await editor.type('Z', '5mm');
    expect(await editor.text('.notice')).toBe('Z: "5mm" is not a number');
    await editor.field('Z').fill('9');
    await editor.keyboard.press('Escape');
    expect([(await editor.points())[8], await editor.field('Z').inputValue()]).toEqual([
      [-1.5, 4.5, 0, 1],
      '0',
    ]);

    await editor.keyboard.press('Delete');
    await editor.field('Z').fill('7');
    const { bytes } = await editor.download(() => editor.keyboard.press('Control+s'));
    expect(JSON.parse(bytes).objects[0].points[8]).toEqual([-1.5, 4.5, 7, 1]);
    expect(await editor.text('.notice.error')).toBe('');
  });

  it('types coordinates and a weight exactly, and refuses a weight of zero', async () => {
    const [editor, before] = await startWithNet({ draws: false });
    await editor.click([1, 3, 0]);
    await editor.type('X', 0.1234567891);
    await editor.type('Z', '-1e-3');
    await editor.type('Weight', 2.5);
    expect((await editor.points())[8]).toEqual([0.1234567891, 3, -0.001, 2.5]);
    await editor.type('Weight', 0);
    expect(await editor.text('.notice.error')).toContain('greater than zero');
    expect(await editor.field('Weight').inputValue()).toBe('2.5');
    for (let n = 0; n < 3; n++) await editor.keyboard.press('Control+z');
    expect(await editor.points()).toEqual(before);
  });
});
