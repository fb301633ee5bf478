import { Hono, type Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { Upload } from '../../gallery/index.ts';
import { tr } from '../../language/index.ts';
import { reasonOf } from './database.ts';
import type { Guards } from './guards.ts';
import { languageOf, refusal, type Server } from './refusal.ts';
import type { Store } from './store.ts';
import type { uploadChecker } from './upload-checker.ts';

const FULL_DISK = ['SQLITE_FULL', 'ENOSPC', '53100'];

/** A cursor is a scene's serial number, which has 31 bits. */
const CURSOR = /^[01]?\d{1,9}$/;

const ONE = '/:id{[0-9a-f]+}';

function found<Value>(context: Context<Server>, value: Value | undefined): Value {
  if (value !== undefined) return value;
  throw refusal(context, 404, () => tr('There is no such scene in the gallery. It may have been deleted.'));
}

function answerFor(error: Error, context: Context<Server>): Response {
  if (error instanceof HTTPException) return error.getResponse();
  console.error(`The gallery failed: ${reasonOf(error)}`);
  return (
    FULL_DISK.includes(String((error as { code?: unknown }).code))
      ? refusal(context, 507, () => tr("The gallery's disk is full."))
      : refusal(context, 503, () => tr('The gallery cannot use its database right now.'))
  ).getResponse();
}

/** `store` rejects for as long as the database cannot be opened. */
export function galleryRoutes(
  store: () => Promise<Store>,
  { admit, bodyOf, inTurn }: Guards,
  check: ReturnType<typeof uploadChecker>,
): Hono<Server> {
  async function uploadIn(context: Context<Server>, isNew: boolean): Promise<Upload> {
    const question = { body: await bodyOf(context), isNew, language: languageOf(context) };
    const verdict = await inTurn(context, () => check(question));
    if ('upload' in verdict) return verdict.upload;
    throw refusal(context, 400, () => verdict.problem);
  }

  async function authorise(context: Context<Server>, id: string): Promise<void> {
    const token = /^Bearer +(\S+)$/i.exec(context.req.header('Authorization') ?? '')?.[1];
    if (token === undefined)
      throw refusal(context, 401, () => tr("This needs the scene's edit token."), {
        'WWW-Authenticate': 'Bearer',
      });
    if (!found(context, await (await store()).accepts(id, token)))
      throw refusal(context, 403, () => tr('That is not the edit token of this scene.'));
  }

  const routes = new Hono<Server>();
  routes
    .onError(answerFor)
    .use(admit)
    .get('/', async (context) => {
      const { q = '', cursor = '' } = context.req.query() as Partial<Record<string, string>>;
      if (cursor && !CURSOR.test(cursor))
        throw refusal(context, 400, () => tr('The cursor is not one that this gallery gave.'));
      return context.json(await (await store()).list(q, cursor ? Number(cursor) : undefined));
    })
    .post('/', async (context) => {
      const upload = await uploadIn(context, true);
      return context.json(await (await store()).publish(upload), 201);
    })
    .get(ONE, async (context) => {
      const { entry, scene, view } = found(context, await (await store()).read(context.req.param('id')));
      // Parsing a large scene, only to write it again, would hold up other visitors.
      const text = `${JSON.stringify(entry).slice(0, -1)},"view":${view ?? 'null'},"scene":${scene}}`;
      return context.body(text, 200, { 'Content-Type': 'application/json' });
    })
    .get(`${ONE}/thumbnail`, async (context) => {
      const { type, bytes } = found(context, await (await store()).thumbnail(context.req.param('id')));
      return context.body(bytes, 200, { 'Content-Type': type });
    })
    .put(ONE, async (context) => {
      const id = context.req.param('id');
      await authorise(context, id);
      const upload = await uploadIn(context, false);
      return context.json(found(context, await (await store()).update(id, upload)));
    })
    .delete(ONE, async (context) => {
      const id = context.req.param('id');
      await authorise(context, id);
      found(context, await (await store()).remove(id));
      return context.body(null, 204);
    })
    .all('*', (context) => {
      if (/^(GET|HEAD|PUT|DELETE)$/.test(context.req.method)) return found<never>(context, undefined);
      throw refusal(context, 405, () => tr('The gallery has no such route.'));
    });
  return routes;
}
