import { expect, it } from 'vitest';
import { expectNear, inspectTriangles, stlTriangles } from '../support/checks.ts';
import { changedPoints, useEditor } from '../support/editor-page.ts';
import { readSample } from '../support/samples.ts';

const start = useEditor();

it('a teapot is dropped, dragged, animated, undone, reloaded and exported', async (context) => {
  const bytes = readSample(context, 'bpt/newell_teapot');
  const editor = await start();
  const allPoints = async () => (await editor.scene()).objects.flatMap(({ points }) => points);
  await editor.drop('newell_teapot', bytes);
  expect(await editor.text('[role=treeitem]')).toBe('newell_teapot32');
  expect(await editor.text('footer')).toMatch(/32 patches.*Uniforms per patch/);
  expect(await editor.covered()).toBeGreaterThan(0.1);

  // This point of the spout lies on the seam between its two halves.
  const spout = [3.1, 0, 0.825, 1];
  const original = await allPoints();
  const pointer = await editor.drag(spout, 25, 20);
  const dragged = await allPoints();
  const seam = original.flatMap((point, n) => (`${point}` === `${spout}` ? [n] : []));
  expect(seam).toHaveLength(2);
  expect(changedPoints(original, dragged)).toEqual(seam);
  expect(dragged[seam[0]]).toEqual(dragged[seam[1]]);
  expectNear(await editor.screenPoint(dragged[seam[0]]), pointer, 0.01);

  const still = await editor.picture();
  await editor.menu('Add motion', 'Add a wave');
  await expect.poll(() => editor.changedSince(still)).toBeGreaterThan(0.02);

  // The point bobs with the wave, so it is grabbed during a short pause.
  await editor.button('Pause').click();
  await editor.run('animation.rewind');
  const { amplitude, wavelength } = (await editor.scene()).objects[0].motions[0];
  const [x, y, z] = dragged[seam[0]];
  const held = await editor.pull(
    await editor.screenPoint([x, y, z + amplitude * Math.sin((2 * Math.PI * x) / wavelength)]),
    5,
    5,
  );
  await editor.keyboard.press('Space');
  await editor.mouse.move(held[0] + 20, held[1] + 20);
  await editor.mouse.up();
  expect(changedPoints(dragged, await allPoints())).toEqual(seam);
  await editor.keyboard.press('Control+z');
  expect(await allPoints()).toEqual(dragged);
  await editor.button('Pause').click();

  const saved = await editor.scene();
  await editor.idle();
  await editor.reload();
  expect(await editor.scene()).toEqual(saved);

  const file = await editor.download(() => editor.menu('File', 'Export STL mesh'));
  expect(file.name).toBe('newell_teapot.stl');
  expect(inspectTriangles(stlTriangles(file.bytes)).area).toBeGreaterThan(52);
  expect(await editor.text('.notice')).toMatch(/triangles, open, within 0\.004\d? of the surface/);
});
