import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');
const CLI = join(ROOT, 'dist/cli.js');

/** A folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'loftline-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const loftline = (cwd, ...args) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' });

/** Starts `loftline serve` on a free port of the loopback address. */
export function serve(cli = CLI) {
  const child = spawn(process.execPath, [cli, 'serve', '--port', '0'], {
    cwd: tmpdir(),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return new Promise((started, failed) => {
    child.on('exit', (code) => failed(new Error(`The server ended with ${code}`)));
    child.stdout.once('data', (line) => started({ url: /http\S+/.exec(line)[0], stop: () => child.kill() }));
  });
}
