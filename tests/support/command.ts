import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

// No test may reach a gallery that the developer uses.
delete process.env.LOFTLINE_DB;

export const ROOT = resolve(import.meta.dirname, '../..');
const CLI = join(ROOT, 'dist/cli.js');

/** A folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'loftline-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const loftline = (cwd, ...args) =>
  spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, LOFTLINE_DATA: cwd },
  });

/**
 * Starts `loftline serve` on the loopback address, on a free port unless one is given, and with a data folder of its own.
 * `fileBlocks` limits the size of the files that it writes.
 */
export function serve(cli = CLI, { port = 0, args = [], env = {}, quiet = false, fileBlocks = 0 } = {}) {
  const data = mkdtempSync(join(tmpdir(), 'loftline-'));
  const [program, ...words] = [
    ...(fileBlocks ? ['sh', '-c', `ulimit -f ${fileBlocks}; exec "$@"`, 'sh'] : []),
    ...[process.execPath, cli, 'serve', '--port', String(port), ...args],
  ];
  const child = spawn(program, words, {
    cwd: tmpdir(),
    env: { ...process.env, LOFTLINE_DATA: data, ...env },
    stdio: ['ignore', 'pipe', quiet ? 'ignore' : 'inherit'],
  });
  const exited = new Promise((resolve) => child.on('exit', resolve)).finally(() =>
    rmSync(data, { recursive: true, force: true }),
  );
  const stop = () => child.kill('SIGKILL') && exited;
  return new Promise((started, failed) => {
    exited.then((code) => failed(new Error(`The server ended with ${code}`)));
    child.stdout.once('data', (text) =>
      started({ url: /http[^\s"]+/.exec(text)[0], printed: String(text), stop }),
    );
  });
}
