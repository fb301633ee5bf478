/** What a second eye costs, and what a drag sends over the live link. */
import { openEditor, timeFrames, waitForGpu } from './editor.js';
import { atMost, figure, median, row, table, verdict } from './harness.js';

const CASES = [
  { size: 8, segments: 4, path: 'uniforms' },
  { size: 19, segments: 2, path: 'uniforms' },
  { size: 32, segments: 1, path: 'texture' },
  { size: 128, segments: 1, path: 'texture' },
];
const MODES = ['off', 'side-by-side', 'anaglyph'];
const [ROUNDS, FRAMES] = [8, 10];

async function timeModes(browser, url, { size, segments }) {
  const { page } = await openEditor(browser, url, { size, segments, animated: true, before: timeFrames });
  await page.evaluate(() => window.loftline.run('animation.play'));
  const frames = Object.fromEntries(MODES.map((mode) => [mode, []]));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const mode of MODES) {
      await page.evaluate((id) => window.loftline.run(id), `stereo.${mode}`);
      for (let frame = 0; frame < FRAMES; frame++) {
        await page.evaluate(waitForGpu);
        const measured = await page.evaluate(() => window.stepFrame());
        // The first round warms up, and a mode's first frames lay the page out.
        if (round > 0 && frame > 1) frames[mode].push(measured);
      }
    }
  }
  const path = await page.locator('.path').textContent();
  await page.context().close();
  const [script, bytes] = ['script', 'bytes'].map((name) =>
    MODES.map((mode) => median(frames[mode].map((frame) => frame[name]))),
  );
  return { script, bytes, path };
}

async function dragMessageBytes(browser, url, size) {
  const { page } = await openEditor(browser, url, { size, segments: 1, isolated: false });
  const lengths = [];
  page.on('websocket', (socket) =>
    socket.on('framesent', ({ payload }) => payload.includes('"indices"') && lengths.push(payload.length)),
  );
  await page.evaluate(() => window.loftline.run('link.invite'));
  const [x, y] = await page.evaluate(
    (index) => window.loftline.screenPoint(window.loftline.scene().objects[0].points[index]),
    (size * size + size) / 2,
  );
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 30, y - 60, { steps: 10 });
  await page.mouse.up();
  await page.context().close();
  if (lengths.length === 0) throw new Error('The drag sent nothing');
  return Math.max(...lengths);
}

export async function benchStereo(browser, url) {
  const results = [];
  table('Net', 'Path', 'Mono', 'Side by side', 'Anaglyph', 'Bytes uploaded, in each mode');
  for (const each of CASES) {
    const { script, bytes, path } = await timeModes(browser, url, each);
    if (!path.toLowerCase().includes(each.path)) throw new Error(`Expected ${each.path}, but found ${path}`);
    results.push({ ...each, script });
    row(
      `${each.size}×${each.size}`,
      each.path,
      ...script.map(figure),
      bytes.map((count) => count.toLocaleString('en')).join(' / '),
    );
  }
  table('Measure', 'Result', 'Target', '');
  for (const [path, name, target] of [
    ['uniforms', 'uniforms', 2],
    ['texture', 'the texture path', 1.5],
  ]) {
    const ratios = results
      .filter((each) => each.path === path)
      .map(({ script: [mono, ...stereo] }) => Math.max(...stereo) / mono);
    atMost(`Stereo over mono on ${name}, the worst case`, Math.max(...ratios), target);
  }
  const [small, large] = [await dragMessageBytes(browser, url, 8), await dragMessageBytes(browser, url, 256)];
  verdict(
    "A linked drag's largest message, 8×8 and 256×256",
    `${small} and ${large} bytes`,
    'alike: within 10%',
    large < 1.1 * small,
  );
}
