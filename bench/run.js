// Prints the tables of docs/performance.md: all, or those of "splines" or "meshers".
// With --gpu, splines are drawn by this machine's GPU, in a window.
import { cpus } from 'node:os';
import { benchMeshers } from './meshers.js';
import { benchSplines } from './splines.js';

const parts = { splines: () => benchSplines(process.argv.includes('--gpu')), meshers: benchMeshers };
const asked = Object.keys(parts).filter((name) => process.argv.includes(name));
console.log(`${cpus().length} × ${cpus()[0].model}; Node ${process.version}`);
for (const name of asked.length > 0 ? asked : Object.keys(parts)) await parts[name]();
