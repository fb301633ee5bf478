/** Refinement and evaluation beside verb-nurbs, and what analysis shading adds to a drag. */
import { bundleForPage } from '../scripts/bundle.js';
import { timeDrags } from './editor.js';
import { atLeast, atMost, callInProcess, figure, median, row, table } from './harness.js';

const JOBS = {
  refine: 'Halve every span, in u and v',
  insert: 'One knot, through the library',
  point: '1,000 points',
  normal: '1,000 points with normals',
};
const SIZES = [8, 32, 128];
const SHADINGS = ['zebra', 'gaussian', 'draft'];

export async function benchAlgorithms() {
  const script = await bundleForPage('bench/modelling-side.js', 'bench');
  const least = {};
  table('Job', ...SIZES.map((size) => `${size}×${size}`));
  for (const [job, name] of Object.entries(JOBS)) {
    const cells = SIZES.map((size) => {
      const [ours, theirs] = ['loftline', 'verb'].map((side) =>
        callInProcess(script, 'timeSide', job, side, size),
      );
      if (Math.abs(ours.result - theirs.result) > 1e-6) throw new Error(`${name}: the sides disagree`);
      const ratio = theirs.milliseconds / ours.milliseconds;
      least[job] = Math.min(least[job] ?? Infinity, ratio);
      return `${figure(ours.milliseconds)} (${figure(ratio)}×)`;
    });
    row(name, ...cells);
  }
  table('Measure', 'Result', 'Target', '');
  for (const [job, name] of Object.entries(JOBS)) atLeast(`${name}, the worst size`, least[job], 5);
}

export async function benchAnalysis(browser, url) {
  const ratios = [];
  table('Net', 'Plain', ...SHADINGS);
  for (const [size, segments] of [
    [8, 4],
    [32, 1],
  ]) {
    const rounds = [];
    for (let round = 0; round < 3; round++) {
      const times = [];
      for (const shading of [undefined, ...SHADINGS])
        times.push(
          await timeDrags(browser, url, {
            size,
            segments,
            drags: 1,
            action: shading && `analysis.${shading}`,
          }),
        );
      rounds.push(times);
    }
    const [plain, ...shaded] = rounds[0].map((_, n) => median(rounds.map((times) => times[n])));
    ratios.push(Math.max(...shaded) / plain);
    row(`${size}×${size}`, ...[plain, ...shaded].map(figure));
  }
  table('Measure', 'Result', 'Target', '');
  atMost('A drag under analysis shading over a plain one, the worst case', Math.max(...ratios), 1.5);
}
