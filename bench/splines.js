import { REVISION } from 'three';
import { bundleForPage } from '../scripts/bundle.js';
import { RELEASE_ALIAS } from '../vite.config.js';
import { measureAnimation, measureFirstLoad, measureUndoStep, timeDrags } from './editor.js';
import { atLeast, atMost, figure, row, table, verdict } from './harness.js';
import { CASES, timeRenderers } from './renderers.js';

export async function benchSplines(browser, url) {
  console.log(`three.js r${REVISION}`);
  const script = await bundleForPage('bench/sides.js', 'bench', RELEASE_ALIAS);
  const results = {};
  table('Net', 'Vertices', 'Path', 'Loftline', 'Static mesh', 'three.js', 'Drag in the editor');
  for (const { size, segments, ...counts } of CASES) {
    const sides = await timeRenderers(browser, url, script, { size, segments, ...counts }, [
      'auto',
      'static',
      'three',
    ]);
    const drag = await timeDrags(browser, url, { size, segments, drags: 3 });
    results[size] = { ...sides, drag };
    const times = Object.values(sides).map(({ script, whole }) => `${figure(script)} / ${figure(whole)}`);
    row(
      `${size}×${size}`,
      (((size - 3) * segments + 1) ** 2).toLocaleString('en'),
      sides.auto.path,
      ...times,
      figure(drag),
    );
  }
  const largeDrag = await timeDrags(browser, url, { size: 512, segments: 1, drags: 3 });
  row('512×512', (510 ** 2).toLocaleString('en'), 'texture', '', '', '', figure(largeDrag));

  table('Measure', 'Result', 'Target', '');
  for (const [size, target] of [
    [8, 50],
    [128, 300],
  ]) {
    atLeast(
      `Main thread, three.js over the renderer, ${size}×${size}`,
      results[size].three.script / results[size].auto.script,
      target,
    );
  }
  for (const [size, target] of [
    [8, 10],
    [128, 100],
  ]) {
    atLeast(
      `Dragged frame, three.js's rebuild over the whole editor, ${size}×${size}`,
      results[size].three.rebuild / results[size].drag,
      target,
    );
  }
  for (const { size } of CASES) {
    const { auto, three, static: mesh } = results[size];
    atLeast(`Whole frame, three.js over Loftline, ${size}×${size}`, three.whole / auto.whole, 1.5);
    atMost(
      `Whole frame, Loftline over the static mesh, ${size}×${size}`,
      auto.whole / mesh.whole,
      auto.path === 'texture' ? 2 : 2.5,
    );
  }
  atMost('Dragged frame, 512×512 over 32×32', largeDrag / results[32].drag, 3);

  const { before, after, idleFrames } = await measureAnimation(browser, url);
  verdict('Frames drawn while idle', idleFrames, 'none', idleFrames === 0);
  verdict(
    'Memory over 10,000 animated frames',
    `${figure(before.heap / 1e6)} to ${figure(after.heap / 1e6)} MB; ${before.objects} to ${after.objects} GL objects`,
    'flat: within 5%',
    after.frames - before.frames >= 10_000 &&
      after.heap < 1.05 * before.heap &&
      after.objects <= before.objects,
  );
  const [small, large] = [await measureUndoStep(browser, url, 8), await measureUndoStep(browser, url, 512)];
  verdict(
    'Undo step of one point, 8×8 and 512×512',
    `${figure(small)} and ${figure(large)} bytes`,
    'alike: within 2×',
    large < 2 * small,
  );
  const firstLoad = await measureFirstLoad(browser, url);
  verdict(
    'Gzipped script on the first load',
    `${figure(firstLoad / 1000)} kB`,
    'under 300 kB',
    firstLoad < 300_000,
  );
}
