/** How the cost of blobs grows with their number, and what refinement saves. */
import { bundleForPage } from '../scripts/bundle.js';
import { atMost, callInProcess, figure, row, table } from './harness.js';

const count = (value) => value.toLocaleString('en');

export async function benchBlobs() {
  const script = await bundleForPage('bench/blob-side.js', 'bench');
  const ratios = [];
  table('Scattered blobs', '100', '1,000');
  for (const refined of [false, true]) {
    const [few, many] = [100, 1000].map((blobs) => callInProcess(script, 'timeScattered', blobs, refined));
    ratios.push(many.milliseconds / few.milliseconds);
    row(
      refined ? 'With refinement' : 'Plain',
      ...[few, many].map(
        ({ milliseconds, triangles }) => `${figure(milliseconds)} ms, ${count(triangles)} triangles`,
      ),
    );
  }
  table('Measure', 'Result', 'Target', '');
  atMost('1,000 blobs over 100, the worse case', Math.max(...ratios), 15);

  table('Grid', 'Largest error', 'Triangles', 'Milliseconds');
  for (const [cells, angle] of [
    [56, 25],
    [56, 10],
  ]) {
    const { refined, plain } = callInProcess(script, 'timeEqualError', cells, angle);
    for (const [name, { error, triangles, milliseconds }] of [
      [`${cells} cells, refined at ${angle}°`, refined],
      [`${plain.cells} cells, plain`, plain],
    ])
      row(name, error.toPrecision(2), count(triangles), figure(milliseconds));
  }
}
