import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { openDatabase } from '../../src/server/gallery/database.ts';
import { galleryRoutes } from '../../src/server/gallery/routes.ts';
import { WriteLimit, WRITES_PER_MINUTE } from '../../src/server/gallery/write-limit.ts';
import { loftline, scratchFolder, serve } from '../support/command.ts';
import { galleryAt, SCENE } from '../support/gallery.ts';

const folder = scratchFolder();
let server, gallery;
beforeAll(
  async () => (gallery = galleryAt((server = await serve(undefined, { env: { LOFTLINE_DATA: folder } })))),
);
afterAll(() => server.stop());

const withObject = (fields) => ({ scene: { ...SCENE, objects: [{ ...SCENE.objects[0], ...fields }] } });

it('keeps the gallery in the data folder', () => expect(existsSync(join(folder, 'gallery.db'))).toBe(true));

it.each([
  [{ name: undefined }, 'name is missing'],
  [{ name: ' ' }, 'name: expected a name'],
  [{ name: '\u0001\u0301' }, 'name: expected a name'],
  [{ name: 'x'.repeat(201) }, 'at most 200 characters'],
  [{ author: 'a\0b' }, 'author: expected text without null'],
  [{ description: 7 }, 'description: expected string'],
  [{ scene: undefined }, 'scene is missing'],
  [{ scene: null }, 'scene: expected an object'],
  [{ scene: { ...SCENE, version: 2 } }, 'version 2'],
  [withObject({ points: [] }), /^scene: objects\[0\].*found 0 control points/],
  [withObject({ size: [1e6, 1e6] }), 'past the limit'],
  [{ thumbnail: `data:image/png;base64,${btoa('<svg onload="alert(1)"/>')}` }, 'thumbnail: it is not'],
  [{ thumbnail: `data:image/png;base64,${'A'.repeat(400_000)}` }, 'limit of 256 kB'],
])('answers 400 to bad fields, case %#', async (fields, reason) => {
  const { status, json } = await gallery.post(fields);
  expect([status, json.error, await gallery.list()]).toEqual([
    400,
    expect.stringMatching(new RegExp(reason)),
    [],
  ]);
});

it("answers 400 to what is no JSON, in the visitor's language", async () => {
  const reason = async (text, language) =>
    (await gallery.call('POST', '', { body: Buffer.from(text), headers: { 'Accept-Language': language } }))
      .json.error;
  expect(await reason('{"name":', 'de, en;q=0.5')).toBe('the request is not JSON in UTF-8');
  expect(await reason('{}', 'en;q=0.2, es-AR')).toBe('falta name');
  expect(await reason('{}', '*')).toBe('name is missing');
  for (const cursor of ['x', '-1', '99999999999'])
    expect((await gallery.call('GET', `?cursor=${cursor}`)).status).toBe(400);
  for (const id of ['nothing', 'abc', '%00']) expect((await gallery.read(id)).status).toBe(404);
});

it('takes 16 MB and no more, whether the length is declared or not', async () => {
  const body = (size) => Buffer.from(JSON.stringify({ name: 'Padded', scene: SCENE }).padEnd(size));
  const status = async (size, headers) =>
    (await gallery.call('POST', '', { body: body(size), headers })).status;
  const chunked = { 'Transfer-Encoding': 'chunked' };
  expect([await status(2 ** 24), await status(2 ** 24 + 1), await status(2 ** 24 + 1, chunked)]).toEqual([
    201, 413, 413,
  ]);
});

it('refuses writes from another origin, and takes those of its own page and of scripts', async () => {
  const { origin, port } = new URL(server.url);
  const { id, editToken: token } = await gallery.publish('Kept');
  for (const Origin of ['https://other.example', 'null', 'http://127.0.0.1:1'])
    for (const [method, path] of [
      ['POST', ''],
      ['PUT', `/${id}`],
      ['DELETE', `/${id}`],
    ])
      expect((await gallery.call(method, path, { token, headers: { Origin } })).status).toBe(403);
  expect((await gallery.post({}, { Origin: origin })).status).toBe(201);
  const rebound = { Host: `other.example:${port}` };
  expect((await gallery.post({}, { ...rebound, Origin: `http://${rebound.Host}` })).status).toBe(403);
  expect((await gallery.call('GET', '', { headers: rebound })).status).toBe(403);
});

it('behind a proxy, limits each visitor by the address that the proxy saw', async () => {
  const own = await serve(undefined, {
    args: ['--write-limit', '2', '--public-url', 'https://school.example/loft'],
  });
  onTestFinished(own.stop);
  const post = (from) =>
    galleryAt(own).post(
      {},
      { Host: 'school.example', Origin: 'https://school.example', 'X-Forwarded-For': from },
    );
  const answers = [await post('a'), await post('b, a'), await post('c, a'), await post('a, b')];
  expect(answers.map(({ status }) => status)).toEqual([201, 201, 429, 201]);
  expect(Number(answers[2].headers['retry-after'])).toBeGreaterThan(0);
  expect(await galleryAt(own).list()).toHaveLength(3);
});

it('lets a classroom write all day, and stops a flood until its allowance is back', () => {
  const limit = new WriteLimit(WRITES_PER_MINUTE);
  const accepted = (count, now) =>
    Array.from({ length: count }).filter(() => limit.wait('room', now) === 0 && !limit.charge('room', 1, now))
      .length;
  for (let now = 0; now < 600; now += 5) expect(accepted(60, now)).toBe(60);
  expect([accepted(5000, 1000), accepted(5000, 1001), accepted(5000, 1061)]).toEqual([1200, 20, 1200]);
});

it('answers 507 when either database reports a full disk', async () => {
  for (const code of ['SQLITE_FULL', '53100']) {
    vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const full = { publish: () => Promise.reject(Object.assign(new Error('full'), { code })) };
    const open = { admit: (_, next) => next(), bodyOf: async () => '', inTurn: (_, check) => check() };
    const routes = galleryRoutes(
      async () => full,
      open,
      async () => ({ upload: {} }),
    );
    const answer = await routes.request('/', { method: 'POST' });
    expect([answer.status, await answer.json()]).toEqual([507, { error: "The gallery's disk is full." }]);
  }
});

it('sends a content security policy that allows no other host and no inline script', async () => {
  for (const path of ['', 'api/scenes', 'api/scenes/none', 'service-worker.js']) {
    const policy = (await fetch(server.url + path)).headers.get('content-security-policy');
    expect(policy).toContain("default-src 'self'; script-src 'self' 'unsafe-eval';");
    expect(policy).not.toMatch(/\*|https?:/);
  }
});

it('says why a database cannot be opened, and leaves it as it is', async () => {
  const file = join(folder, 'notes.txt');
  writeFileSync(file, 'These are notes, and no database. '.repeat(50));
  const { status, stderr } = loftline(folder, 'serve', '--port', '0', '--db', file);
  expect([status, stderr]).toEqual([
    1,
    `error: cannot open the gallery at ${file}: file is not a database\n`,
  ]);
  await expect(openDatabase('libsql://other.example')).rejects.toThrow('--db takes the path of a file');
  await expect(openDatabase(join(folder, 'typo.db'), { mustExist: true })).rejects.toThrow('no such file');
  // This server's own port speaks no PostgreSQL.
  const address = `127.0.0.1:${new URL(server.url).port}/scenes`;
  await expect(openDatabase(`postgres://me:secret@${address}`)).rejects.toThrow(
    `at postgres://me@${address}:`,
  );

  const homeless = await serve(undefined, { env: { LOFTLINE_DATA: join(file, 'below') }, quiet: true });
  onTestFinished(homeless.stop);
  expect([(await fetch(homeless.url)).status, (await galleryAt(homeless).post({})).status]).toEqual([
    200, 503,
  ]);
});
