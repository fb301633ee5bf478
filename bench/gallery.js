/** The gallery over loopback, on SQLite and on PostgreSQL, with 10,000 and 100,000 stored scenes. */
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'libsql';
import { bundleForPage } from '../scripts/bundle.js';
import { findPostgres, startPostgres } from '../scripts/postgres.js';
import { atMost, figure, median, row, startServer, table, verdict } from './harness.js';
import { sceneText } from './workload.js';

const SIZES = [10_000, 100_000];
const ROUNDS = 150;
const WRITERS = { clients: 50, each: 20 };

const NOUNS = ['hull', 'vase', 'wing', 'dome', 'sheet', 'torus', 'blade', 'shell', 'bonnet', 'gyroid'];

/** Words of every frequency, so that no one way of searching suits them all. */
const captionsOf = (n) => ({
  name: `${NOUNS[n % 10]} ${n}`,
  author: `class${n % 97}`,
  description: [n % 53 === 0 && 'faired', n % 71 === 0 && 'twisted', n % 1009 === 0 && 'moebius', 'study']
    .filter(Boolean)
    .join(' '),
});

const QUERIES = {
  'The first page': () => '',
  'A page from the middle': (size) => `cursor=${size / 2}`,
  'A word in 10% of scenes': () => 'q=vase',
  'A word in 1.9%': () => 'q=faired',
  'A word in 1.4%': () => 'q=twisted',
  'A word in 0.1%': () => 'q=moebius',
  'One name': () => 'q=wing+7772',
  'Two words, together in 0.1%': () => 'q=vase+class42',
  'No match': () => 'q=teapot',
};

const agent = new Agent({ keepAlive: true });

async function call(url, body) {
  const [response] = await once(request(url, { agent, method: body ? 'POST' : 'GET' }).end(body), 'response');
  return { status: response.statusCode, json: JSON.parse(Buffer.concat(await response.toArray())) };
}

/** Writes the rows that publishing would, in bulk. Through the server it would take ten minutes. */
async function fill(run, size, termsOf) {
  const scene = sceneText(4, false);
  for (let from = 1; from <= size; from += 2000) {
    const rows = Array.from({ length: 2000 }, (_, k) => ({ n: from + k, ...captionsOf(from + k) }));
    const date = new Date().toISOString();
    const entries = rows.map(
      (each) =>
        `(${each.n}, '${each.n}', '${each.name}', '${each.author}', '${each.description}', ' ${termsOf(each).join(' ')}', '', '${date}', '${date}')`,
    );
    await run(`begin;
      insert into scenes (serial, id, name, author, description, terms, token_hash, created, updated) values ${entries};
      insert into scene_files (serial, scene) select serial, '${scene}' from scenes where serial >= ${from};
      insert into scene_terms values ${rows.flatMap((each) => termsOf(each).map((term) => `('${term}', ${each.n})`))};
      commit`);
  }
}

/** The servers take turns, so that the machine's noise falls on both. */
async function timeQuery(servers, queryFor) {
  const times = servers.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [n, { url }] of servers.entries()) {
      const start = performance.now();
      const { status } = await call(`${url}api/scenes?${queryFor(SIZES[n])}`);
      times[n].push(performance.now() - start);
      if (status !== 200) throw new Error(`A query got ${status}`);
    }
  return times.map((each) => median(each.slice(ROUNDS / 3)));
}

async function writeAtOnce({ url }) {
  const scene = JSON.parse(sceneText(8, false));
  const start = performance.now();
  const client = async (_, n) => {
    const sent = [];
    for (let k = 0; k < WRITERS.each; k++) {
      const name = `Client ${n}, scene ${k}`;
      sent.push({ name, id: (await call(`${url}api/scenes`, JSON.stringify({ name, scene }))).json.id });
    }
    return sent;
  };
  const sent = (await Promise.all(Array.from({ length: WRITERS.clients }, client))).flat();
  const rate = (1000 * sent.length) / (performance.now() - start);
  let lost = 0;
  for (const { id, name } of sent) lost += (await call(`${url}api/scenes/${id}`)).json.name !== name;
  return { lost, count: sent.length, rate };
}

async function measure({ create, run, settle }, termsOf) {
  const servers = [];
  try {
    for (const size of SIZES) {
      const db = await create(size);
      servers.push(await startServer('--db', db));
      await fill((text) => run(db, text), size, termsOf);
      await settle(db, size);
    }
    const times = [];
    for (const queryFor of Object.values(QUERIES)) times.push(await timeQuery(servers, queryFor));
    return { times, writes: await writeAtOnce(servers.at(-1)) };
  } finally {
    for (const { stop } of servers) stop();
  }
}

export async function benchGallery() {
  const { termsOf } = new Function(`${await bundleForPage('src/gallery/terms.ts', 'terms')}; return terms`)();
  const folder = mkdtempSync(join(tmpdir(), 'loftline-'));
  const postgres = findPostgres() && (await startPostgres());
  const engines = {
    SQLite: {
      create: (size) => join(folder, `${size}.db`),
      run(db, text) {
        const database = new Database(db);
        database.exec(text);
        database.close();
      },
      settle: () => undefined,
    },
    ...(postgres && {
      PostgreSQL: {
        create: postgres.createDatabase,
        run: postgres.query,
        // As its own vacuuming would have, while the scenes came one by one.
        async settle(db, size) {
          await postgres.query(db, `alter table scenes alter serial restart with ${size + 1}`);
          await postgres.query(db, 'vacuum analyze');
        },
      },
    }),
  };
  const results = [];
  try {
    for (const [name, engine] of Object.entries(engines))
      results.push({ name, ...(await measure(engine, termsOf)) });
  } finally {
    agent.destroy();
    await postgres?.remove();
    rmSync(folder, { recursive: true, force: true });
  }

  table('Request', ...results.map(({ name }) => name));
  Object.keys(QUERIES).forEach((query, n) =>
    row(query, ...results.map(({ times }) => times[n].map(figure).join(' / '))),
  );
  table('Measure', 'Result', 'Target', '');
  for (const { name, times, writes } of results) {
    const slowing = times.map(([small, large]) => large / small);
    atMost(`${name}: listing, 100,000 over 10,000`, Math.max(...slowing.slice(0, 2)), 2);
    atMost(`${name}: the worst search, 100,000 over 10,000`, Math.max(...slowing.slice(2)), 2);
    const result = `${writes.lost} of ${figure(writes.count)} lost; ${figure(writes.rate)} a second`;
    verdict(`${name}: ${WRITERS.clients} clients publish at once`, result, 'none lost', writes.lost === 0);
  }
}
