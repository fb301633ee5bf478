import { describe, expect, it } from 'vitest';
import { expectNear } from '../support/checks.ts';
import { useEditor } from '../support/editor-page.ts';
import { flatNet, moved, wavy } from '../support/surfaces.ts';

const start = useEditor({ reuses: true });
const names = async (editor) => (await editor.scene()).objects.map(({ name }) => name);

describe('the first visit', () => {
  it('shows a surface with its net, and a hint', async () => {
    const editor = await start();
    expect(await editor.covered()).toBeGreaterThan(0.1);
    expect(await editor.text('.banner')).toContain('Drag');
    const before = await editor.points();
    await editor.drag(before[0], 0, -30);
    expect(await editor.points()).not.toEqual(before);
    expect(await editor.page.locator('.banner').isHidden()).toBe(true);
  });

  it('fits a phone, with the panels and menus a tap away', async () => {
    const editor = await start({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });
    const outside = () =>
      [...document.querySelectorAll('button, input, canvas')].filter(
        (element) => element.getBoundingClientRect().right > 390,
      ).length;
    expect(await editor.page.evaluate(outside)).toBe(0);
    await editor.menu('Menu', 'Examples', 'Vase');
    await editor.button('Inspector').tap();
    expect(await editor.field('Name').inputValue()).toBe('Vase');
    expect(await editor.page.evaluate(outside)).toBe(0);
  });
});

describe('the camera', () => {
  it('orbits, pans, and zooms to the cursor', async () => {
    const editor = await start({ draws: false });
    await editor.open([flatNet()]);
    const [centre, corner] = [await editor.screenPoint([2, 2, 0]), await editor.screenPoint([0, 0, 0])];
    await editor.pull([300, 140], 60, 20);
    await editor.mouse.up();
    expectNear(await editor.screenPoint([2, 2, 0]), centre, 1e-6);
    expect(await editor.screenPoint([0, 0, 0])).not.toEqual(corner);

    await editor.pull([300, 140], 40, -25, { button: 'right' });
    await editor.mouse.up({ button: 'right' });
    expectNear(await editor.screenPoint([2, 2, 0]), [centre[0] + 40, centre[1] - 25], 1e-6);

    const spread = async () =>
      Math.abs((await editor.screenPoint([3, 1, 0]))[0] - (await editor.screenPoint([2, 2, 0]))[0]);
    const [cursor, before] = [await editor.screenPoint([3, 1, 0]), await spread()];
    // A wheel event has whole pixels.
    await editor.mouse.move(...cursor.map(Math.round));
    await editor.mouse.wheel(0, -300);
    await expect.poll(spread).toBeGreaterThan(1.3 * before);
    expectNear(await editor.screenPoint([3, 1, 0]), cursor, 1);
  });

  it('has standard views, roll, and another up axis that leaves the coordinates alone', async () => {
    const editor = await start({ draws: false });
    await editor.open([flatNet()]);
    const direction = async (axis) => {
      const [from, to] = [
        await editor.screenPoint([2, 2, 0]),
        await editor.screenPoint([2, 2, 0].with(axis, 3)),
      ];
      return to.map((value, k) => (value - from[k]) / Math.hypot(to[0] - from[0], to[1] - from[1]));
    };
    await editor.menu('View', 'Look from', 'Top');
    expectNear([...(await direction(0)), ...(await direction(1))], [1, 0, 0, -1], 1e-9);
    await editor.button('Look from +X').click();
    expectNear([...(await direction(1)), ...(await direction(2))], [1, 0, 0, -1], 1e-9);
    for (let n = 0; n < 6; n++) await editor.keyboard.press('e');
    expectNear(await direction(2), [1, 0], 1e-9);

    const before = await editor.points();
    await editor.field('Up axis').selectOption('Y');
    await editor.run('view.front');
    expectNear([...(await direction(0)), ...(await direction(1))], [1, 0, 0, -1], 1e-9);
    expect(await editor.scene()).toMatchObject({ up: 'y', objects: [{ points: before }] });
  });

  it('has a field of view that is kept', async () => {
    const editor = await start({ draws: false });
    await editor.button('Camera').click();
    await editor.type('Field of view', 60);
    await editor.reload();
    await editor.open([flatNet()]);
    await editor.run('view.top');
    // Seen from the distance d, a point 1 closer is d / (d − 1) times as far from the middle.
    const [middle, flat, raised] = await Promise.all(
      [
        [2, 2, 0],
        [2, 3, 0],
        [2, 3, 1],
      ].map(editor.screenPoint),
    );
    const distance = 1 / (1 - (middle[1] - flat[1]) / (middle[1] - raised[1]));
    const { height } = await editor.page.locator('#viewport').boundingBox();
    expect(height / 2 / (middle[1] - flat[1]) / distance).toBeCloseTo(Math.tan(Math.PI / 6), 6);
  });
});

describe('objects', () => {
  it('are made, renamed, duplicated, hidden, isolated and deleted, each undoably', async () => {
    const editor = await start();
    await editor.menu('File', 'New scene');
    expect(await editor.text('.blank')).toContain('The scene is empty');
    await editor.menu('Object', 'New sheet…');
    await editor.page.getByLabel('Points along u').fill('2000');
    await editor.page.getByLabel('Points along v').fill('2000');
    await editor.keyboard.press('Enter');
    expect(await editor.text('dialog .problem')).toContain('1,048,576');
    await editor.page.getByLabel('Points along u').fill('7');
    await editor.page.getByLabel('Points along v').fill('3');
    await editor.keyboard.press('Enter');
    expect((await editor.scene()).objects).toMatchObject([{ size: [7, 3], degree: [3, 2] }]);

    const hostile = '<img src=x onerror=alert(1)>';
    await editor.row('Sheet').dblclick();
    await editor.keyboard.type(hostile);
    await editor.keyboard.press('Enter');
    await editor.keyboard.press('Control+d');
    expect(await names(editor)).toEqual([hostile, `${hostile} 2`]);
    expect(await editor.text('[role=treeitem]')).toBe(`${hostile}\n${hostile} 2`);
    expect((await editor.points(1))[0][0]).toBeGreaterThan((await editor.points(0)).at(-1)[0]);

    await editor.keyboard.press('i');
    expect(await editor.text('footer')).toContain('4 patches');
    await editor.button('End isolation').click();
    expect(await editor.text('footer')).toContain('8 patches');
    await editor.button(`Hide ${hostile}`).click();
    expect(await editor.text('footer')).toContain('4 patches');
    await editor.keyboard.press('Delete');
    expect((await editor.scene()).objects).toMatchObject([{ name: hostile, hidden: true }]);
    for (let n = 0; n < 4; n++) await editor.keyboard.press('Control+z');
    expect((await editor.scene()).objects).toEqual([expect.not.objectContaining({ hidden: true })]);
    expect(await names(editor)).toEqual(['Sheet']);
  });

  it('are selected by a click on the surface', async () => {
    const editor = await start({ draws: false });
    await editor.open([flatNet(), moved(flatNet(), [5, 0, 0])]);
    await editor.click([7.5, 1.5, 0]);
    expect(await editor.text('[aria-selected=true]')).toBe('Surface 1');
    await editor.click([1.5, 1.5, 0], 'Shift');
    expect(await editor.text('[aria-selected=true]')).toBe('Surface 0\nSurface 1');
  });
});

describe('commands', () => {
  it('each way of display changes the picture', async () => {
    const editor = await start();
    await editor.open([wavy([6, 6])]);
    for (const name of ['Control net', 'Isocurves', 'Wireframe', 'Shaded']) {
      const before = await editor.picture();
      await editor.button(name).click();
      expect(await editor.changedSince(before), name).toBeGreaterThan(0.005);
    }
  });

  it('are found in the palette and the menus by keyboard alone', async () => {
    const editor = await start({ draws: false });
    await editor.keyboard.press('Control+k');
    await editor.keyboard.type('bonn');
    await editor.keyboard.press('Enter');
    expect(await names(editor)).toEqual(['Car bonnet']);
    await editor.button('Animate').focus();
    for (const key of ['Enter', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter'])
      await editor.keyboard.press(key);
    expect(await names(editor)).toEqual(['Vase']);
  });

  it('refuse an unknown id', async () => {
    await expect((await start({ draws: false })).run('edit.conjure')).rejects.toThrow(
      'no action with the id "edit.conjure"',
    );
  });
});
