/** Opening CAD files beside occt-import-js, dragging in a large model, and checking solids. */
import { readdirSync, readFileSync } from 'node:fs';
import { bundleForPage } from '../scripts/bundle.js';
import { timeDrags } from './editor.js';
import { atLeast, atMost, callInProcess, figure, median, row, table } from './harness.js';
import { facesText } from './workload.js';

const SAMPLES = '../shared/samples';

const meanOf = (ratios) => ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);

export async function benchCad() {
  const script = await bundleForPage('bench/cad-side.js', 'bench');
  const results = [];
  table('File', 'Loftline', 'Triangles', 'occt-import-js', 'Triangles', 'Ratio');
  for (const folder of ['iges', 'step']) {
    for (const name of readdirSync(`${SAMPLES}/${folder}`)) {
      const content = readFileSync(`${SAMPLES}/${folder}/${name}`, 'base64');
      const ours = callInProcess(script, 'timeOurs', name, content);
      const theirs = callInProcess(script, 'timePeer', name, content, ours.millimetres);
      const ratio = theirs.milliseconds / ours.milliseconds;
      const cells = ({ milliseconds, triangles }) => [figure(milliseconds), triangles.toLocaleString('en')];
      if (theirs.triangles > 0) results.push({ ratio, plain: folder === 'iges' && !ours.trimmed });
      row(
        name,
        ...cells(ours),
        ...(theirs.triangles > 0 ? [...cells(theirs), `${figure(ratio)}×`] : ['refused', '', '']),
      );
    }
  }
  const growth = ['ring', 'prism'].map((kind) =>
    [1000, 10_000].map((faces) => callInProcess(script, 'timeCheck', kind, faces).milliseconds),
  );
  table('Measure', 'Result', 'Target', '');
  atLeast('Opening and meshing, geometric mean', meanOf(results.map(({ ratio }) => ratio)), 1);
  atLeast(
    'The same, of untrimmed IGES',
    meanOf(results.filter(({ plain }) => plain).map(({ ratio }) => ratio)),
    3,
  );
  ['a ring', 'a prism'].forEach((kind, n) =>
    atMost(
      `Checking ${kind} of 10,000 faces over 1,000 (${growth[n].toReversed().map(figure).join(' and ')} ms)`,
      growth[n][1] / growth[n][0],
      15,
    ),
  );
}

export async function benchFaces(browser, url) {
  const models = [
    { file: ['teapot', readFileSync(`${SAMPLES}/bpt/newell_teapot`, 'utf8')], object: 16, index: 5 },
    { file: ['faces.loft', facesText(50, 40)], object: 1020, index: 5 },
  ];
  const rounds = [];
  for (let round = 0; round < 3; round++) {
    rounds.push([]);
    for (const model of models)
      rounds[round].push(await timeDrags(browser, url, { ...model, segments: 1, drags: 1 }));
  }
  const [teapot, many] = models.map((_, n) => median(rounds.map((times) => times[n])));
  table('Measure', 'Result', 'Target', '');
  atMost(
    `A dragged frame, 2,000 faces over the teapot (${figure(many)} and ${figure(teapot)} ms)`,
    many / teapot,
    2,
  );
}
