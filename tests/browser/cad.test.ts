import { expect, it } from 'vitest';
import { writeFile } from '../../src/formats/index.ts';
import { templateText } from '../../src/editor/polyhedra/templates.ts';
import { byOpenCascade, measured, opened, plate, roundLoop, withHoles } from '../support/cad.ts';
import { expectClosed, expectNear, stlTriangles } from '../support/checks.ts';
import { changedPoints, useEditor } from '../support/editor-page.ts';
import { readSample } from '../support/samples.ts';
import { moved, sceneOf } from '../support/surfaces.ts';

const start = useEditor({ reuses: true });
const isGreen = ([red, green]) => green > 2 * red;

it('an IGES wing is dropped and dragged, and Open CASCADE reads the edit from its STEP', async (context) => {
  const bytes = readSample(context, 'iges/occt_wing.iges');
  const editor = await start({ draws: false });
  await editor.drop('wing.iges', bytes);
  const before = await editor.points(1);
  await editor.drag(before[40], 0, -90);
  const after = await editor.points(1);
  expect(changedPoints(before, after).length).toBeGreaterThan(0);
  const file = await editor.download(() => editor.menu('File', 'Export STEP'));
  const [theirs, ours] = [
    // Open CASCADE takes minutes over a fine mesh of the spike.
    await byOpenCascade(file.name, file.bytes, 0.5, 0.005),
    await opened('a.loft', JSON.stringify(await editor.scene())),
  ];
  expect([theirs.faces, ours.max[2] - ours.min[2] > 0.15]).toEqual([4, true]);
  expectNear(
    [...theirs.min, ...theirs.max].map((value) => value / 1000),
    [...ours.min, ...ours.max],
    0.01,
  );
});

it('holes show and are clicked through on both paths, follow a drag, and come back from Rhino and a reload', async () => {
  const editor = await start();
  const faces = [plate(), withHoles(moved(plate(), [5, 0, 0]), roundLoop(0.25, 0.25, 0.1))];
  await editor.drop(
    'plates.3dm',
    (await writeFile('a.3dm', sceneOf(faces, { color: '#00ff00', group: 'Plates' }))).bytes,
  );
  await editor.run('view.top');
  await editor.run('display.net');
  const places = [
    [2.62, 2.62, 0],
    [2.8, 2.8, 0],
    [6, 1, 0],
    [7, 2, 0],
  ];
  for (const path of ['texture', 'uniforms']) {
    await editor.run(`path.${path}`);
    expect((await editor.colorsAt(...places)).map(isGreen)).toEqual([false, true, false, true]);
  }
  await editor.click(places[0]);
  expect(await editor.page.locator('[role=treeitem][aria-selected=true]').count()).toBe(0);
  await editor.click(places[1]);
  await editor.run('display.net');
  await editor.drag([0, 0, 0], -10, 10);
  await editor.reload();
  const { objects } = await opened('a.loft', JSON.stringify(await editor.scene()));
  expect(objects.map(({ trims }) => trims.length)).toEqual([2, 2]);
  expect(measured(objects).min[0]).toBeLessThan(-0.1);

  await editor.drop('cut.step', Buffer.from('ISO-10303-21;\nDATA;\n#1=CARTESIAN_POINT('));
  expect([await editor.text('.notice'), (await editor.scene()).objects.length]).toEqual([
    expect.stringContaining('may be cut off'),
    2,
  ]);
});

it("a solid's text, tables and drawing follow each other, and a broken line is marked in all", async () => {
  const editor = await start();
  const { page, keyboard } = editor;
  await editor.drop('steps.brp', Buffer.from(templateText('steps', [0, 0, 0])));
  const [chosenLine, chosenRow] = [
    () => editor.text('.cm-activeLine'),
    () => editor.text('.solid tr[aria-selected=true]'),
  ];
  await expect
    .poll(() => editor.text('.verdict'))
    .toBe('Valid  ·  V − E + F − R = 16 − 24 + 10 − 0 = 2; genus 0');
  await editor.click([3, 1, 2]);
  expect([await chosenLine(), await chosenRow()]).toEqual(['v 11 3 1 2', '1211312']);
  await editor.click([1, 1, 2]);
  expect(await chosenLine()).toMatch(/^c f1 /);

  await page.getByRole('tab', { name: 'Edges' }).click();
  await page.locator('.solid tbody tr').nth(6).click();
  expect(await chosenLine()).toMatch(/^a e7 10 9 /);
  await page.locator('.solid .cm-content').press('End');
  await keyboard.type('x');
  expect(await editor.text('.cm-line.faulty')).toMatch(/^a e7 .*x$/);
  expect(await editor.text('.solid table.messages')).toMatch(/The edge "e\d+x" is unknown/);
  await keyboard.press('ArrowDown');
  const [red, green] = await editor.colorAt([1.5, 0, 2]);
  expect(red).toBeGreaterThan(1.5 * green);
  expect((await editor.download(() => editor.button(/^Log/).click())).bytes.toString()).toMatch(
    /^line 24: error: /,
  );

  await editor.button('Pause the checks').click();
  await editor.run('edit.undo');
  expect(await editor.text('.verdict')).toContain('paused');
  await editor.button('Pause the checks').click();
  expect(await editor.text('.verdict')).toContain('Valid');
  expect(
    expectClosed(stlTriangles((await editor.download(() => editor.run('export.stl'))).bytes)).volume,
  ).toBeCloseTo(12, 12);

  await editor.openText(
    'wedge.obj',
    'v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n',
  );
  await editor.menu('Object', 'Solids', 'New solid from the selected mesh');
  await expect.poll(() => editor.text('.verdict')).toContain('Valid  ·  V − E + F − R = 4 − 6 + 4');
});
