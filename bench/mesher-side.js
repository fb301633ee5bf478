// Times one side on one field, in a process of its own, and prints milliseconds by mesher and cells.
import isosurface from 'isosurface';
import { meshField, parseEquation } from '../dist/index.js';
import { FIELDS } from './fields.js';
import { median } from './harness.js';

const [side, name, ...cases] = process.argv.slice(2);
const [text, reach, written] = FIELDS[name];
const [min, max] = [-reach, reach].map((end) => [end, end, end]);
const PEERS = {
  cubes: isosurface.marchingCubes,
  tetrahedra: isosurface.marchingTetrahedra,
  nets: isosurface.surfaceNets,
};

async function run(mesher, cells) {
  if (side === 'peer')
    return { count: PEERS[mesher]([cells, cells, cells], written, [min, max]).cells.length };
  const { positions, normals, indices } = await meshField(parseEquation(text), {
    bounds: { min, max },
    cells,
    mesher,
  });
  return {
    count: indices.length,
    bytes: positions.buffer.byteLength + normals.buffer.byteLength + indices.buffer.byteLength,
  };
}

const results = {};
for (const [mesher, cells] of cases.map((each) => each.split(':'))) {
  for (let warm = 0; warm < (side === 'peer' ? 1 : 6); warm++) await run(mesher, 48);
  const times = [];
  let result;
  for (let round = 0; round < (side === 'peer' ? 1 : 5); round++) {
    const start = performance.now();
    result = await run(mesher, Number(cells));
    times.push(performance.now() - start);
  }
  if (result.count === 0) throw new Error(`${side} found no surface in ${name}`);
  results[`${mesher}:${cells}`] = {
    time: median(times),
    bytes: result.bytes,
  };
}
console.log(JSON.stringify(results));
