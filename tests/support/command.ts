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

/** Starts `loftline serve` on the loopback address, on a free port unless one is given. */
export function serve(cli = CLI, { port = 0, args = [], env = {} } = {}) {
  const child = spawn(process.execPath, [cli, 'serve', '--port', String(port), ...args], {
    cwd: tmpdir(),
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = new Promise((resolve) => child.on('exit', resolve));
  const stop = () => child.kill('SIGKILL') && exited;
  return new Promise((started, failed) => {
    exited.then((code) => failed(new Error(`The server ended with ${code}`)));
    child.stdout.once('data', (text) =>
      started({ url: /http[^\s"]+/.exec(text)[0], printed: String(text), stop }),
    );
  });
}
