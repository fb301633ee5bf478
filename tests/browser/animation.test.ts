import { expect, it } from 'vitest';
import { expectNear } from '../support/checks.ts';
import { changedPoints, useEditor } from '../support/editor-page.ts';
import { flatNet, moved } from '../support/surfaces.ts';

const start = useEditor({ reuses: true });
const keysOf = async (editor) => (await editor.scene()).objects[0].keys ?? [];
const clock = async (editor) => parseFloat(await editor.text('.clock'));
const scrub = (editor, time) => editor.page.getByLabel('Time', { exact: true }).fill(String(time));

it('keys are added, made by a drag, eased, moved and deleted', async () => {
  const editor = await start({ draws: false });
  await editor.open([flatNet()]);
  const rest = await editor.points();
  await editor.button('Add a key').click();
  await scrub(editor, 2);
  const pointer = await editor.drag([0, 0, 0], 0, -80);
  const [first, second] = await keysOf(editor);
  expect([first.time, second.time, first.points, await editor.points()]).toEqual([0, 2, rest, rest]);
  expectNear(await editor.screenPoint(second.points[0]), pointer, 0.01);

  await editor.button('Key at 0 s').click();
  await editor.field('Easing').selectOption('Linear');
  await scrub(editor, 0.5);
  await editor.idle();
  expect(Number(await editor.field('Z').inputValue())).toBeCloseTo(second.points[0][2] / 4, 3);

  const [key, track] = [
    await editor.button('Key at 2 s').boundingBox(),
    await editor.page.locator('.keys').boundingBox(),
  ];
  await editor.pull([key.x + 10, key.y + 10], track.width / 4, 0);
  await editor.mouse.up();
  await editor.idle();
  expect(await keysOf(editor)).toEqual([
    { ...first, easing: 'linear' },
    { ...second, time: 3 },
  ]);
  await editor.button('Key at 3 s').press('Delete');
  expect(await keysOf(editor)).toHaveLength(1);
  for (let n = 0; n < 4; n++) await editor.run('edit.undo');
  expect(await keysOf(editor)).toEqual([first]);
});

it('a drag during playback edits the nearest key, and undo leaves it playing', async () => {
  const editor = await start({ draws: false });
  const keys = [0, 4].map((time) => ({ time, easing: 'linear', net: flatNet().net }));
  await editor.open([flatNet()], { keys });
  await editor.type('Speed', 0.01);
  await scrub(editor, 3);
  const before = await keysOf(editor);
  await editor.button('Play').click();
  await editor.drag([4, 0, 0], 0, -40);
  expect((await keysOf(editor)).map(({ points }, k) => changedPoints(before[k].points, points))).toEqual([
    [],
    [20],
  ]);
  await editor.keyboard.press('Control+z');
  expect(await keysOf(editor)).toEqual(before);
  expect(await editor.button('Pause').isVisible()).toBe(true);
});

it('playback loops, or stops at the end, and never changes the scene', async () => {
  const editor = await start({ draws: false });
  await editor.open([flatNet()], {
    motions: [{ kind: 'wave', axis: 'z', amplitude: 0.5, wavelength: 4, frequency: 1, heading: 0 }],
  });
  await scrub(editor, 3.9);
  const scene = await editor.scene();
  await editor.run('animation.play');
  await expect.poll(() => clock(editor)).toBeLessThan(3.9);
  expect(await editor.scene()).toEqual(scene);
  await editor.button('Loop').click();
  await editor.page.locator('.timeline select').selectOption('4');
  await editor.button('Play').waitFor();
  expect(await clock(editor)).toBe(4);
  expect((await editor.scene()).timeline).toEqual({ duration: 4, loop: false, speed: 4 });
});

it("a motion's slider acts on the whole group, as one undo step, and a point under a wave follows the pointer", async () => {
  const editor = await start({ draws: false });
  await editor.open([flatNet(), moved(flatNet(), [4, 0, 0])], { group: 'Pair' });
  await editor.run('animation.add-wave');
  await editor.run('animation.pause');
  await editor.run('animation.rewind');
  const amplitudes = async () => (await editor.scene()).objects.map(({ motions }) => motions[0].amplitude);
  const [initial] = await amplitudes();
  const slider = await editor.page.getByRole('slider', { name: 'Amplitude' }).boundingBox();
  await editor.pull([slider.x + 5, slider.y + 10], slider.width / 2, 0);
  await editor.mouse.up();
  const [amplitude, other] = await amplitudes();
  expect([amplitude > initial, other]).toEqual([true, amplitude]);
  await editor.run('edit.undo');
  expect(await amplitudes()).toEqual([initial, initial]);

  const pointer = await editor.drag([0, 0, 0], 35, -10);
  const { points, motions } = (await editor.scene()).objects[0];
  const [x, y, z] = points[0];
  expectNear(
    await editor.screenPoint([x, y, z + initial * Math.sin((2 * Math.PI * x) / motions[0].wavelength)]),
    pointer,
    0.01,
  );
});

it('a typed value may pass the end of its slider, but not what a scene can hold', async () => {
  const editor = await start({ draws: false });
  await editor.run('animation.add-wave');
  await editor.run('animation.pause');
  await editor.type('Heading', 270);
  expect(await editor.field('Heading').inputValue()).toBe('270');
  await editor.type('Wavelength', 0);
  expect(await editor.text('.notice')).toContain('wavelength: expected >0');
  await editor.type('Duration, s', 0);
  expect(await editor.text('.notice')).toContain('must be from 0.1 to 3600');
  expect((await editor.scene()).objects[0].motions).toMatchObject([{ heading: 270, wavelength: 4.1 }]);
});

it('a springy surface swings after a drag, keeps its mould, and comes to rest', async () => {
  const editor = await start();
  await editor.open([flatNet()], {
    motions: [{ kind: 'spring', radius: 2, frequency: 2, damping: 0.6, mould: 0.5 }],
  });
  const before = await editor.points();
  const still = await editor.picture();
  await editor.drag([2, 2, 0], 0, -90);
  const after = await editor.points();
  // One step from the point is half the radius, where the falloff is (3/4)³.
  expect(after[13][2]).toBeCloseTo(0.5 * 0.75 ** 3 * after[12][2], 12);
  expect(changedPoints(before, after)).toEqual([6, 7, 8, 11, 12, 13, 16, 17, 18]);

  await editor.run('edit.undo');
  await editor.run('select.escape');
  await editor.mouse.move(300, 130);
  expect(await editor.points()).toEqual(before);
  await expect.poll(() => editor.changedSince(still)).toBe(0);
});
