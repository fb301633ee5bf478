import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { bundleForPage } from '../scripts/bundle.js';
import { FIELDS } from './fields.js';
import { atLeast, atMost, figure, median, row, table } from './harness.js';

const CASES = [128, 256].flatMap((cells) =>
  ['cubes', 'tetrahedra', 'nets'].map((mesher) => `${mesher}:${cells}`),
);

const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
const timeSide = (side, name, cases) =>
  JSON.parse(execFileSync(process.execPath, ['bench/mesher-side.js', side, name, ...cases]));

/** How many times faster two workers mesh the six blocks of a 256³ grid than one does. */
async function timeWorkers(name) {
  const [source, reach] = FIELDS[name];
  const meshing = {
    bounds: { min: Array(3).fill(-reach), max: Array(3).fill(reach) },
    cells: 256,
    mesher: 'cubes',
  };
  const script = `${await bundleForPage('bench/block-worker.js', 'blocks')}
    const { parentPort } = require('node:worker_threads');
    parentPort.on('message', async (job) => {
      const mesh = await blocks.meshBlock(job);
      parentPort.postMessage(mesh, [mesh.positions.buffer, mesh.normals.buffer, mesh.indices.buffer]);
    });`;
  const workers = [0, 1].map(() => new Worker(script, { eval: true }));
  const time = async (count) => {
    const [start, waiting] = [performance.now(), [0, 1, 2, 3, 4, 5]];
    const work = async (worker) => {
      while (waiting.length > 0) {
        worker.postMessage({ source, meshing, block: { index: waiting.shift(), count: 6 } });
        await once(worker, 'message');
      }
    };
    await Promise.all(workers.slice(0, count).map(work));
    return performance.now() - start;
  };
  const ratios = [];
  for (let round = 0; round < 12; round++) ratios.push((await time(1)) / (await time(2)));
  await Promise.all(workers.map((worker) => worker.terminate()));
  return median(ratios.slice(3));
}

export async function benchMeshers() {
  const [ratios, duals] = [[], []];
  let sphere;
  table('Field', ...CASES.map((each) => `${each.replace(':', ' ')}³`));
  for (const name of Object.keys(FIELDS)) {
    const [ours, peer] = [
      timeSide('ours', name, [...CASES, 'dual:128', 'dual:256']),
      timeSide('peer', name, CASES),
    ];
    ratios.push(CASES.map((each) => peer[each].time / ours[each].time));
    duals.push(...[128, 256].map((cells) => ours[`dual:${cells}`].time / ours[`nets:${cells}`].time));
    sphere ??= ours;
    row(name, ...CASES.map((each, n) => `${figure(ours[each].time)} (${Math.round(ratios.at(-1)[n])}×)`));
  }
  table('Measure', 'Result', 'Target', '');
  atLeast('Geometric mean against isosurface', geometricMean(ratios.flat()), 20);
  atLeast('The slowest field, by its geometric mean', Math.min(...ratios.map(geometricMean)), 8);
  atLeast('The slowest single case', Math.min(...ratios.flat()), 8);
  atLeast('Two workers against one, gyroid at 256³', await timeWorkers('Gyroid'), 1.6);
  atMost('Time for twice the cells per side, sphere', sphere['cubes:256'].time / sphere['cubes:128'].time, 5);
  atMost(
    'Memory for twice the cells per side, sphere',
    sphere['cubes:256'].bytes / sphere['cubes:128'].bytes,
    5,
  );
  atMost('Dual contouring against nets, geometric mean', geometricMean(duals), 3);
}
