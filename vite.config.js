import { defineConfig } from 'vite';
import { offline } from './scripts/offline-plugin.js';

/** regl checks every value of every draw. That helps in development, and only costs in a release. */
export const RELEASE_ALIAS = { regl: 'regl/dist/regl.unchecked.js' };

/** glTF-Transform and the CAD libraries load these only in Node. */
const NODE_ONLY = [/^node:/, 'ws'];

/** This build names its WebAssembly in a way that Vite follows, and so is served with the editor. */
const RHINO_ALIAS = { rhino3dm: 'rhino3dm/rhino3dm.module.js' };

export default defineConfig(({ command }) => ({
  base: './',
  plugins: [offline()],
  resolve: { alias: { ...RHINO_ALIAS, ...(command === 'build' && RELEASE_ALIAS) } },
  worker: { format: 'es', rolldownOptions: { external: NODE_ONLY } },
  // The benchmark holds the first load to its budget, which is in gzipped bytes.
  build: { outDir: 'dist/editor', target: 'es2022', chunkSizeWarningLimit: 900 },
}));
