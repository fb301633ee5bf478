// A PostgreSQL of its own on the loopback address, for the gallery's tests and benchmark.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

const DEBIAN = '/usr/lib/postgresql';

/** The folder that holds `initdb` and `postgres`, or undefined. */
export function findPostgres() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((name) => join(DEBIAN, name, 'bin')),
  ];
  const program = folders.map((folder) => join(folder, 'initdb')).find((path) => existsSync(path));
  return program && dirname(realpathSync(program));
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** PostgreSQL refuses to run as root. */
function owner() {
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
}

export async function startPostgres() {
  const [bin, folder, port, user] = [
    findPostgres(),
    mkdtempSync(join(tmpdir(), 'loftline-')),
    await freePort(),
    owner(),
  ];
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder };
  execFileSync(
    join(bin, 'initdb'),
    ['-D', 'data', '-U', 'loftline', '-A', 'trust', '-E', 'UTF8', '--no-locale', '-N'],
    options,
  );
  const urlOf = (name) => `postgres://loftline@127.0.0.1:${port}/${name}`;
  let child;
  let databases = 0;

  const postgres = {
    async start() {
      const settings = ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', ''];
      child = spawn(join(bin, 'postgres'), settings, { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
      let log = '';
      await new Promise((ready, failed) => {
        child.stderr.on(
          'data',
          (text) => /ready to accept connections/.test((log = log.slice(-2000) + text)) && ready(),
        );
        child.on('exit', () => failed(new Error(`PostgreSQL ended: ${log}`)));
      });
    },
    /** At once, as a crash would. */
    async stop() {
      if (child.kill('SIGQUIT')) await once(child, 'exit');
    },
    async query(url, text) {
      const client = new (await import('pg')).default.Client(url);
      await client.connect();
      return client.query(text).finally(() => client.end());
    },
    /** Resolves to the address of a new, empty one. */
    async createDatabase() {
      const name = `gallery_${++databases}`;
      await postgres.query(urlOf('postgres'), `create database ${name}`);
      return urlOf(name);
    },
    async remove() {
      await postgres.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await postgres.start();
  return postgres;
}
