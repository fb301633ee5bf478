import { build } from 'vite';

/** Only some files need them, and they would be written into the script whole. */
const KERNELS = ['rhino3dm', 'replicad-opencascadejs'];

/** One script that defines the global `name`, for tests and benchmarks to run in a page. */
export async function bundleForPage(entry, name, alias = {}) {
  const [{ output }] = await build({
    logLevel: 'error',
    configFile: false,
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { alias },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { external: KERNELS },
      lib: { entry, name, formats: ['iife'] },
    },
  });
  return output[0].code;
}
