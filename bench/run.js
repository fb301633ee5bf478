// Prints the tables of docs/performance.md: all, or those of the parts that are named.
// With --gpu, the editor is drawn by this machine's GPU, in a window.
import { cpus } from 'node:os';
import { benchBlobs } from './blobs.js';
import { benchCad, benchFaces } from './cad.js';
import { benchGallery } from './gallery.js';
import { withEditor } from './harness.js';
import { benchLooks } from './looks.js';
import { benchMeshers } from './meshers.js';
import { benchAlgorithms, benchAnalysis } from './modelling.js';
import { benchSplines } from './splines.js';
import { benchStereo } from './stereo.js';

const inBrowser = (bench) => () => withEditor(process.argv.includes('--gpu'), bench);
const parts = {
  splines: inBrowser(benchSplines),
  stereo: inBrowser(benchStereo),
  algorithms: benchAlgorithms,
  analysis: inBrowser(benchAnalysis),
  meshers: benchMeshers,
  blobs: benchBlobs,
  cad: benchCad,
  faces: inBrowser(benchFaces),
  looks: inBrowser(benchLooks),
  gallery: benchGallery,
};
const asked = Object.keys(parts).filter((name) => process.argv.includes(name));
console.log(`${cpus().length} × ${cpus()[0].model}; Node ${process.version}`);
for (const name of asked.length > 0 ? asked : Object.keys(parts)) await parts[name]();
