import { defineConfig } from 'vite';

/** regl checks every value of every draw. That helps in development, and only costs in a release. */
export const RELEASE_ALIAS = { regl: 'regl/dist/regl.unchecked.js' };

/** glTF-Transform loads these only to reach the disk, which the editor never asks of it. */
const NODE_ONLY = ['node:fs', 'node:path'];

export default defineConfig(({ command }) => ({
  base: './',
  resolve: { alias: command === 'build' ? RELEASE_ALIAS : {} },
  worker: { format: 'es', rolldownOptions: { external: NODE_ONLY } },
  // The benchmark holds the first load to its budget, which is in gzipped bytes.
  build: { outDir: 'dist/editor', target: 'es2022', chunkSizeWarningLimit: 900 },
}));
