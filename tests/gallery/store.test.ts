/** The same suite on SQLite and on PostgreSQL, through real server processes. */
import fc from 'fast-check';
import Database from 'libsql';
import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { findPostgres, startPostgres } from '../../scripts/postgres.js';
import { openDatabase } from '../../src/server/gallery/database.ts';
import { loftline, ROOT, scratchFolder, serve } from '../support/command.ts';
import { galleryAt, namesOf, PNG, SCENE } from '../support/gallery.ts';

const folder = scratchFolder();
const lacksPostgres = !findPostgres() && !process.env.CI;
if (lacksPostgres)
  console.warn('Skipping the PostgreSQL tests: "node scripts/install.js --postgres" installs it.');

let postgres;
let files = 0;
const ENGINES = {
  sqlite: {
    create: async () => join(folder, `gallery ${++files}.db`),
    async run(db, text) {
      const database = new Database(db);
      database.exec(text);
      database.close();
    },
  },
  postgres: {
    create: async () => (postgres ??= await startPostgres()).createDatabase(),
    run: (db, text) => postgres.query(db, text),
  },
};
afterAll(() => postgres?.remove());

async function serveOn(db, options = {}) {
  const server = await serve(undefined, { args: ['--db', db], ...options });
  onTestFinished(server.stop);
  return { ...galleryAt(server), stop: server.stop };
}

for (const [engine, { create, run }] of Object.entries(ENGINES))
  describe.skipIf(engine === 'postgres' && lacksPostgres)(engine, () => {
    let db, server, gallery;
    beforeAll(async () => {
      db = await create();
      server = await serve(undefined, { args: ['--db', db] });
      gallery = galleryAt(server);
    });
    afterAll(() => server.stop());

    it('publishes, reads, updates and deletes a scene', async () => {
      const thumbnail = `data:image/png;base64,${PNG.toString('base64')}`;
      const posted = await gallery.post({
        name: 'First',
        author: 'Class 4',
        description: 'Round',
        thumbnail,
      });
      expect(posted.status).toBe(201);
      const { id, editToken: token } = posted.json;
      const { json } = await gallery.read(id);
      expect(json).toMatchObject({ id, name: 'First', author: 'Class 4', description: 'Round' });
      expect(json.scene).toEqual(JSON.parse(JSON.stringify(SCENE)));
      const picture = await fetch(server.url + json.thumbnail);
      expect([picture.headers.get('content-type'), Buffer.from(await picture.arrayBuffer())]).toEqual([
        'image/png',
        PNG,
      ]);

      const scene = { ...SCENE, objects: [] };
      expect((await gallery.call('PUT', `/${id}`, { token, body: { name: 'Second', scene } })).status).toBe(
        200,
      );
      expect((await gallery.read(id)).json).toMatchObject({ name: 'Second', author: 'Class 4', scene });
      expect((await gallery.call('GET', `/${id}/thumbnail`)).bytes).toEqual(PNG);
      expect([await gallery.list('first'), namesOf(await gallery.list('second'))]).toEqual([[], ['Second']]);
      await gallery.call('PUT', `/${id}`, { token, body: { thumbnail: null } });
      expect((await gallery.read(id)).json.thumbnail).toBeNull();

      expect((await gallery.call('DELETE', `/${id}`, { token })).status).toBe(204);
      expect([(await gallery.read(id)).status, await gallery.list('second')]).toEqual([404, []]);
    });

    it('takes only its own token for a scene, stores that hashed, and never lists it', async () => {
      const [own, other] = [await gallery.publish('Own'), await gallery.publish('Other')];
      const hash = createHash('sha256').update(own.editToken).digest('hex');
      for (const method of ['PUT', 'DELETE']) {
        const body = method === 'PUT' ? { name: 'Taken' } : undefined;
        const status = async (token) => (await gallery.call(method, `/${own.id}`, { token, body })).status;
        expect([await status(undefined), await status(other.editToken), await status(hash)]).toEqual([
          401, 403, 403,
        ]);
      }
      const shown = JSON.stringify([await gallery.list(), (await gallery.read(own.id)).json]);
      expect([shown.includes('"Own"'), shown.includes(own.editToken), shown.includes(hash)]).toEqual([
        true,
        false,
        false,
      ]);
      const database = (await openDatabase(db)).db;
      const rows = JSON.stringify(await database.selectFrom('scenes').selectAll().execute());
      await database.destroy();
      expect([rows.includes(own.editToken), rows.includes(hash)]).toEqual([false, true]);
    });

    it('keeps names as text, and searches without regard to case or accents', async () => {
      const names = [
        "x'); drop table scenes; --",
        '<img src=x onerror=alert(1)>',
        '100% lana_',
        '1000 lanas',
        'Cúpula AÑIL',
        '贝塞尔曲面 😀',
      ];
      for (const name of names)
        await gallery.publish(name, { author: 'María-José', description: `${name}\n(casquete)` });
      const found = async (q) => namesOf(await gallery.list(q)).reverse();
      expect(await found('"JOSE, casq"')).toEqual(names);
      const queries = ["');", '<img', '0%', 'a_', 'anil PULA', '曲面'];
      expect(await Promise.all(queries.map(found))).toEqual([0, 1, 2, 2, 4, 5].map((n) => [names[n]]));
      expect([await found('jose %'), await found('jose _'), await found('\0zz\\')]).toEqual([
        [names[2]],
        [names[2]],
        [],
      ]);
    });

    it('finds what a plain scan of the names finds', async () => {
      const word = fc.string({ unit: fc.constantFrom(...'ab%_!é'), minLength: 1, maxLength: 4 });
      const phrase = fc.array(word, { minLength: 1, maxLength: 2 });
      const names = fc.sample(phrase, 40).map((words) => words.join(' '));
      for (const name of names) await gallery.publish(name, { author: 'zzq' });
      const plain = (text) => text.replaceAll('é', 'e');
      await fc.assert(
        fc.asyncProperty(phrase, async (words) => {
          const wanted = names.filter((name) => words.every((each) => plain(name).includes(plain(each))));
          expect(namesOf(await gallery.list(`zzq ${words.join(' ')}`)).reverse()).toEqual(wanted);
        }),
        { numRuns: 40 },
      );
    });

    it('pages through a common word without a gap or a repeat, while scenes come', async () => {
      const rows = Array.from({ length: 1600 }, (_, n) => n + 10_000);
      const terms = (n) =>
        [
          n % 40 === 0 && 'rare',
          n % 100 !== 1 && 'vase',
          n % 2 && 'odd',
          (n % 2 === 0 || n % 23 === 0) && 'most',
        ].filter(Boolean);
      const own = await create();
      const crowded = await serveOn(own);
      await run(
        own,
        `insert into scenes (serial, id, name, author, description, terms, token_hash, created, updated) values
         ${rows.map((n) => `(${n}, '${n}', '${n}', '', '', ' ${terms(n).join(' ')}', '', '', '')`)};
         insert into scene_terms values ${rows.flatMap((n) => terms(n).map((term) => `('${term}', ${n})`))}`,
      );
      const having = (term) =>
        rows
          .filter((n) => terms(n).includes(term))
          .map(String)
          .reverse();
      expect(namesOf(await crowded.list('vas'))).toEqual(having('vase'));
      expect(namesOf(await crowded.list('vase rare'))).toEqual(having('rare'));
      expect(namesOf(await crowded.list('odd most'))).toEqual(having('odd').filter((n) => n % 23 === 0));
      const first = (await crowded.call('GET', '')).json;
      await crowded.publish('Late');
      const second = (await crowded.call('GET', `?cursor=${first.nextCursor}`)).json;
      expect(namesOf([...first.items, ...second.items])).toEqual(rows.toReversed().slice(0, 48).map(String));
    });

    it('loses no write of 50 clients on two processes, nor an acknowledged one to kill -9', async () => {
      const own = await create();
      const servers = await Promise.all([serveOn(own), serveOn(own)]);
      const acknowledged = [];
      const client = async (n) => {
        for (let k = 0; k < 4; k++) {
          const { status, json } = await servers[n % 2].post({ name: `${n} ${k}` });
          acknowledged.push({ status, id: json.id, name: `${n} ${k}` });
          if (acknowledged.length === 120) for (const { stop } of servers) stop();
        }
      };
      await Promise.allSettled(Array.from({ length: 50 }, (_, n) => client(n)));
      expect(acknowledged.length).toBeGreaterThanOrEqual(120);
      const again = await serveOn(own);
      for (const { status, id, name } of acknowledged)
        expect([status, (await again.read(id)).json.name]).toEqual([201, name]);
      for (const { id } of await again.list())
        expect((await again.read(id)).json.scene.objects).toHaveLength(1);
    });

    it('lets an operator list and remove a scene while the server runs', async () => {
      const { id } = await gallery.publish('Unwanted \u001b[31m');
      const listed = loftline(folder, 'gallery', 'list', 'unwanted', '--db', db).stdout;
      expect(listed).toMatch(new RegExp(`^${id} .* Unwanted +\\[31m\n$`));
      expect(loftline(folder, 'gallery', 'remove', `${server.url}#gallery=${id}`, '--db', db).status).toBe(0);
      expect((await gallery.read(id)).status).toBe(404);
      const again = loftline(folder, 'gallery', 'remove', id, '--db', db);
      expect([again.status, again.stderr]).toEqual([1, expect.stringContaining(`there is no scene "${id}"`)]);
    });

    it('opens the frozen database of version 1 whole, and refuses a newer one', async () => {
      const own = await create();
      await run(own, readFileSync(join(ROOT, `tests/fixtures/gallery-v1.${engine}.sql`), 'utf8'));
      const frozen = await serveOn(own);
      const [{ id }] = await frozen.list('cupula clase');
      const { json } = await frozen.read(id);
      expect(json).toMatchObject({ name: 'Cúpula', description: 'Frozen', view: { time: 1.5 } });
      expect(json.scene.objects[0].points[3]).toEqual([1, 1, 1, 1]);
      expect((await frozen.call('GET', `/${id}/thumbnail`)).bytes).toEqual(PNG);
      expect(
        (await frozen.call('PUT', `/${id}`, { token: 'frozen-token', body: { name: 'Dome' } })).status,
      ).toBe(200);
      await frozen.publish('Newer');
      expect(namesOf(await frozen.list())).toEqual(['Newer', 'Dome']);

      await run(own, "insert into kysely_migration values ('999-future', '2099-01-01T00:00:00.000Z')");
      await expect(openDatabase(own)).rejects.toThrow('written by a newer Loftline');
    });

    it('answers 503 while the database is lost', async () => {
      const own = await create();
      const lost = await serveOn(own, { quiet: true });
      const { id } = await lost.publish('Before');
      if (engine === 'sqlite') rmSync(own);
      else await postgres.stop();
      for (const { status, json } of [await lost.post({}), await lost.read(id)])
        expect([status, json.error]).toEqual([503, 'The gallery cannot use its database right now.']);
      if (engine === 'sqlite') return;
      await postgres.start();
      await lost.publish('After');
      expect(namesOf(await lost.list())).toEqual(['After', 'Before']);
    });
  });

it.skipIf(process.platform === 'win32')(
  'gives an error when the file can grow no more, and keeps what it has',
  async () => {
    const cramped = await serveOn(await ENGINES.sqlite.create(), { fileBlocks: 1000, quiet: true });
    await cramped.publish('Small');
    const { status } = await cramped.post({ scene: { ...SCENE, notes: 'x'.repeat(3e6) } });
    expect([503, 507]).toContain(status);
    await cramped.publish('Small too');
    expect(namesOf(await cramped.list())).toEqual(['Small too', 'Small']);
  },
);
