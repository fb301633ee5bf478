// Builds the editor, the library and the command line into dist/. With --if-stale, only if a source has changed.
// It prints to standard error alone: "npm pack" runs it, and scripts read that command's output.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

const SOURCES = [
  'src',
  'shaders',
  'index.html',
  'package.json',
  'package-lock.json',
  'vite.config.js',
  'scripts/build.js',
  'scripts/offline-plugin.js',
];
const STAMP = 'dist/.sources';

function fingerprint() {
  const hash = createHash('sha256');
  const add = (path) => {
    if (statSync(path).isDirectory())
      readdirSync(path)
        .sort()
        .forEach((name) => add(join(path, name)));
    else hash.update(path).update(readFileSync(path));
  };
  SOURCES.filter((path) => existsSync(path)).forEach(add);
  return hash.digest('hex');
}

const sources = fingerprint();
if (!(process.argv.includes('--if-stale') && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sources)) {
  console.error('Building Loftline…');
  rmSync('dist', { recursive: true, force: true });
  await build({ logLevel: 'warn' });
  await build({
    logLevel: 'warn',
    configFile: false,
    build: {
      ssr: true,
      target: 'es2022',
      emptyOutDir: false,
      rolldownOptions: {
        input: {
          index: 'src/index.ts',
          cli: 'src/cli/main.ts',
          'upload-worker': 'src/server/gallery/upload-worker.ts',
        },
        output: { chunkFileNames: 'chunks/[name]-[hash].js' },
      },
    },
  });
  chmodSync('dist/cli.js', 0o755);
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], {
    stdio: ['ignore', 2, 2],
  });
  writeFileSync(STAMP, sources);
}
