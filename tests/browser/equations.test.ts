import { expect, it } from 'vitest';
import { useEditor } from '../support/editor-page.ts';
import { readSample } from '../support/samples.ts';
import { fileOf, flatNet } from '../support/surfaces.ts';

const start = useEditor({ reuses: true });

/** Few cells, since every triangle is drawn in software. */
const sceneText = (...equations) =>
  JSON.stringify({
    format: 'loftline',
    version: 1,
    objects: equations.map((own, n) => ({ kind: 'equation', id: `e${n}`, name: `E${n}`, cells: 32, ...own })),
  });

const paste = (editor, text) =>
  editor.page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);

const largestDistance = async (editor) => Number(/Max (\S+)/.exec(await editor.text('.figures'))[1]);

it('a dropped SURFER file shows in its colours', async (context) => {
  const bytes = readSample(context, 'jsurf/record_barthsextic.jsurf');
  const editor = await start();
  await editor.drop('barth.jsurf', bytes);
  const pink = (pixels) =>
    pixels.filter(
      (red, at) => at % 4 === 0 && red > 100 && pixels[at + 1] < red / 2 && pixels[at + 2] > pixels[at + 1],
    ).length;
  expect(await (await editor.picture()).evaluate(pink)).toBeGreaterThan(3000);
  expect(await editor.text('.meshes')).toMatch(/\d\d,\d\d\d triangles/);
});

it('a LaTeX torus is pasted and tuned, and a sheet is laid over it, measured while dragged, and fitted', async () => {
  const editor = await start();
  await editor.run('file.new');
  await paste(editor, String.raw`\left(\sqrt{x^2+y^2}-R\right)^2+z^2=r^2`);
  await editor.type('Cells', 32);
  await editor.type('R', 0.4);
  const small = await editor.picture();
  await editor.type('r', 2);
  expect(await editor.changedSince(small)).toBeGreaterThan(0.03);
  expect(await editor.page.locator('.typeset msqrt').count()).toBe(1);

  await editor.menu('Equation', 'Lay a sheet over the equation');
  const laid = await largestDistance(editor);
  await editor.pull(await editor.screenPoint((await editor.points(1))[90]), 0, -70);
  expect(await largestDistance(editor)).toBeGreaterThan(laid);
  await editor.mouse.up();
  const before = await editor.scene();
  await editor.button('Fit').click();
  expect(await largestDistance(editor)).toBeLessThan(laid / 20);
  await editor.run('edit.undo');
  expect(await editor.scene()).toEqual(before);
});

it('typing shows at once, and an error is marked while the last good surface and the text stay', async () => {
  const editor = await start();
  await editor.openText('a.loft', sceneText({ source: 'x^2 + y^2 + z^2 = 1' }));
  const ball = await editor.picture();
  await editor.page.getByRole('textbox', { name: 'Equation' }).click();
  await editor.keyboard.press('End');
  await editor.keyboard.insertText(' + 3');
  expect(await editor.changedSince(ball)).toBeGreaterThan(0.02);
  const larger = await editor.picture();
  await editor.keyboard.insertText(' + y2');
  expect(await editor.changedSince(larger)).toBe(0);
  await editor.reload();
  await editor.page.locator('.misread').waitFor();
  expect([await editor.text('.misread'), await editor.text('.note')]).toEqual([
    'y2',
    expect.stringContaining('column 27'),
  ]);
});

it('an empty view says why and offers bounds, and a dragged box zooms them', async () => {
  const editor = await start();
  await editor.openText('a.loft', sceneText({ source: 'x^2 + y^2 + z^2 = 400' }));
  expect(await editor.text('.note')).toContain('outside the bounds');
  await editor.button('Use bounds that show it').click();
  expect(await editor.text('.meshes')).toMatch(/,\d\d\d triangles/);
  await editor.menu('Equation', 'Zoom the bounds to a box');
  const [x, y] = await editor.screenPoint([0, 0, 0]);
  await editor.pull([x - 15, y - 15], 30, 30);
  await editor.mouse.up();
  const { min, max } = (await editor.scene()).objects[0].bounds;
  expect(max[0] - min[0]).toBeLessThan(15);
  expect(Math.hypot(...min.map((low, axis) => (low + max[axis]) / 2))).toBeCloseTo(20, 0);
});

it('see-through surfaces are sorted where they cross, and are switched and combined', async () => {
  const editor = await start();
  const plane = (source, color) => ({ source, color, innerColor: color, opacity: 0.8 });
  await editor.openText('a.loft', sceneText(plane('y = 0.3x', '#ff0000'), plane('y = -0.3x', '#0000ff')));
  await editor.run('view.front');
  const [left, right] = [await editor.colorAt([-1, 0, 1]), await editor.colorAt([1, 0, 1])];
  expect([left[0] > 2 * left[2], right[2] > 2 * right[0]]).toEqual([true, true]);
  await editor.keyboard.press('2');
  const alone = await editor.colorAt([-1, 0, 1]);
  expect(alone[2]).toBeGreaterThan(2 * alone[0]);
  await editor.keyboard.press('0');
  await editor.run('select.objects');
  await editor.menu('Equation', 'Difference of equations');
  expect((await editor.scene()).objects).toMatchObject([
    { hidden: true },
    { hidden: true },
    { source: expect.stringContaining('max(Part1, -Part2)') },
  ]);
});

it('parameters take keys, and the meshers are compared', async () => {
  const editor = await start();
  await editor.openText('a.loft', sceneText({ source: 'x^2 + y^2 + z^2 = r^2' }));
  await editor.button('Add a key').click();
  const time = editor.page.getByLabel('Time', { exact: true });
  await time.fill('2');
  await editor.type('r', 2);
  const large = await editor.picture();
  await time.fill('1');
  expect(await editor.changedSince(large)).toBeGreaterThan(0.01);
  expect(await editor.field('r').inputValue()).toBe('1.5');

  await editor.menu('Equation', 'Compare the meshers…');
  await expect.poll(() => editor.text('dialog tr:last-child')).toMatch(/^Dual contouring[\d.]+ ms[\d,]+0\.0/);
  await editor.page.locator('dialog tr:last-child button').click();
  expect((await editor.scene()).objects[0].mesher).toBe('dual');
});

it('a sheet comes from a formula, keeps its pins in a fit, and stands beside the equation', async () => {
  const editor = await start({ draws: false });
  await editor.openText('a.loft', sceneText({ source: 'z = 1' }));
  await editor.menu('Object', 'New sheet from z = f(x, y)…');
  await editor.page.getByLabel('Formula for z').fill('sqrt(x)');
  await editor.keyboard.press('Enter');
  expect(await editor.text('dialog .problem')).toContain('At (-3, -3): z is NaN');
  await editor.page.getByLabel('Formula for z').fill('z = xy/9 - 1');
  await editor.keyboard.press('Enter');
  await editor.run('select.next-u');
  await editor.run('compare.pin');
  await editor.run('compare.fit');
  const points = await editor.points(1);
  expect([points[0][2], points[78][2]]).toEqual([expect.closeTo(0, 12), expect.closeTo(1, 1)]);

  await editor.run('compare.side-by-side');
  const pointer = await editor.drag(points[132], 0, -30);
  expect((await editor.screenPoint((await editor.points(1))[132]))[1]).toBeCloseTo(pointer[1], 1);
});

it('a formula moves a net', async () => {
  const editor = await start();
  await editor.openText('a.loft', JSON.stringify(fileOf([flatNet()])));
  const still = await editor.picture();
  await editor.run('animation.add-formula');
  await editor.run('animation.pause');
  await editor.type('By f(x, y, z, t)', 'x y / 8');
  await editor.type('By f(x, y, z, t)', 'x +');
  expect(await editor.text('.notice')).toContain('a value must follow');
  expect((await editor.scene()).objects[0].motions).toEqual([
    { kind: 'formula', axis: 'z', source: 'x y / 8' },
  ]);
  expect(await editor.changedSince(still)).toBeGreaterThan(0.05);
});
