import { expect, it } from 'vitest';
import { expectClosed, expectNear, stlTriangles } from '../support/checks.ts';
import { changedPoints, useEditor } from '../support/editor-page.ts';

const start = useEditor();

/** Where each stands along x, and its control points as (y, z), from the keel to the sheer. The last is the stem. */
const SECTIONS = [
  [
    -3,
    [
      [0, 0.5],
      [0.6, 0.6],
      [0.9, 1],
      [1, 1.6],
    ],
  ],
  [
    0,
    [
      [0, 0],
      [0.9, 0.25],
      [1.4, 0.8],
      [1.5, 1.6],
    ],
  ],
  [
    3,
    [
      [0, 0.35],
      [0, 0.75],
      [0, 1.2],
      [0, 1.6],
    ],
  ],
];

it('a hull is lofted, mirrored, detailed, pulled, faired, capped and exported, through the visible interface', async () => {
  const editor = await start();
  const { page } = editor;
  const card = (name) => page.getByRole('region', { name });
  const accept = async (name) => {
    await editor.idle();
    await card(name).getByRole('button', { name: 'Accept' }).click();
    await card(name).waitFor({ state: 'hidden' });
  };
  const halves = async () => (await editor.scene()).objects.filter(({ kind }) => kind === 'spline');
  async function expectMirrored() {
    const [half, image] = await halves();
    const rows = (points) =>
      Array.from({ length: half.size[0] }, (_, i) => points.slice(i * half.size[1], (i + 1) * half.size[1]));
    expectNear(
      image.points.flat(),
      rows(half.points)
        .reverse()
        .flatMap((row) => row.flatMap(([x, y, z, w]) => [x, -y, z, w])),
    );
    return half;
  }

  await editor.menu('File', 'New scene');
  await editor.menu('View', 'Look from', 'Right');
  for (const [x, points] of SECTIONS) {
    await editor.button('Draw a curve').first().click();
    await card('Draw a curve').getByLabel('Plane at').fill(String(x));
    for (const [y, z] of points) await editor.mouse.click(...(await editor.screenPoint([x, y, z])));
    await editor.keyboard.press('Enter');
  }
  await editor.menu('View', 'Look from', 'Three-quarter');
  await editor.menu('Select', 'Select all objects');
  await editor.menu('Surface', 'Loft…');
  await accept('Loft');
  await editor.menu('Shape', 'Mirror…');
  await accept('Mirror');
  expect((await editor.scene()).symmetry).toEqual({ axis: 'y', at: 0 });
  expect((await expectMirrored()).size).toEqual([4, 4]);

  await editor.menu('Surface', 'Insert a knot');
  await card('Insert a knot').getByLabel('At its').selectOption('v');
  await editor.mouse.click(...(await editor.screenPoint([1.6, -0.85, 1.2])));
  await editor.idle();
  await editor.keyboard.press('Escape');
  const lofted = await expectMirrored();
  expect(lofted.size).toEqual([4, 5]);

  await editor.button('Soft selection').click();
  await editor.type('Soft radius', 2);
  await editor.menu(/Lock drags to an axis or a plane$/, 'Move along X');
  const bow = lofted.points.findIndex(([x, , z]) => x === 3 && z > 1.5);
  await editor.drag(lofted.points[bow], 45, 10);
  const pulled = await expectMirrored();
  const shifts = pulled.points.map(([x], n) => x - lofted.points[n][0]);
  expect(shifts[bow]).toBeGreaterThan(0.4);
  expect(shifts.filter((shift) => shift > 0 && shift < shifts[bow]).length).toBeGreaterThan(3);
  expect(shifts.filter((shift) => shift === 0).length).toBeGreaterThan(7);

  await editor.keyboard.press('Escape');
  const plain = await editor.picture();
  await editor.button('Zebra stripes').click();
  expect(await editor.changedSince(plain)).toBeGreaterThan(0.04);
  await editor.menu('Shape', 'Smooth…');
  await editor.idle();
  expect(await editor.text('.card .problem')).toBe('');
  await accept('Smooth');
  expect(changedPoints(pulled.points, (await expectMirrored()).points).length).toBeGreaterThan(7);

  await editor.menu('Surface', 'Cap the openings');
  await expect.poll(() => editor.text('.notice')).toBe('It now exports as a closed mesh.');
  const { bytes } = await editor.download(() => editor.menu('File', 'Export STL mesh'));
  const { volume } = expectClosed(stlTriangles(bytes));
  // Between a tenth of the box around it, and all of it.
  expect(volume).toBeGreaterThan(3);
  expect(volume).toBeLessThan(7 * 3 * 1.6);
});
