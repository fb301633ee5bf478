/** What the default look costs, beside the same frame without shadows. */
import { openEditor, timeFrames, waitForGpu } from './editor.js';
import { atMost, figure, median, row, table } from './harness.js';

/** In all of them the shadow map is drawn anew for each frame: the surface moves, or the light turns with the camera. */
const CASES = [
  { name: 'The first sheet, on the turntable', actions: ['example.sheet', 'view.turntable'] },
  { name: 'An 8×8 wave', size: 8, actions: ['animation.play'] },
  { name: 'A 32×32 wave', size: 32, actions: ['animation.play'] },
  { name: 'The chrome wave', actions: ['example.chrome-wave'] },
  { name: 'The heart, on the turntable', actions: ['example.heart', 'view.turntable'] },
];
const [ROUNDS, FRAMES] = [5, 7];

async function timeLooks(browser, url, { size = 8, actions }) {
  const { page } = await openEditor(browser, url, { size, animated: true, before: timeFrames });
  const run = (id) => page.evaluate((id) => window.loftline.run(id), id);
  for (const id of ['studio.step-down', ...actions]) await run(id);
  const times = [[], []];
  for (let turn = 0; turn < 2 * (ROUNDS + 1); turn++) {
    for (let frame = 0; frame < FRAMES; frame++) {
      await page.evaluate(waitForGpu);
      const milliseconds = await page.evaluate(`{
        const start = performance.now();
        window.stepFrame();
        (${waitForGpu})();
        performance.now() - start;
      }`);
      if (turn > 1 && frame > 1) times[turn % 2].push(milliseconds);
    }
    await run('studio.shadows');
  }
  await page.context().close();
  return times.map(median);
}

export async function benchLooks(browser, url) {
  const ratios = [];
  table('Scene', 'With shadows', 'Without', 'Ratio');
  for (const each of CASES) {
    const [full, plain] = await timeLooks(browser, url, each);
    ratios.push(full / plain);
    row(each.name, figure(full), figure(plain), `${figure(full / plain)}×`);
  }
  table('Measure', 'Result', 'Target', '');
  atMost('The default look over a frame without shadows, the worst case', Math.max(...ratios), 1.6);
}
