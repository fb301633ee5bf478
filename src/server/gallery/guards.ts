/** What a request must pass before the store hears of it. */
import type { Context, MiddlewareHandler } from 'hono';
import { LIMITS } from '../../base/index.ts';
import { counted, tr } from '../../language/index.ts';
import { isLoopback } from '../addresses.ts';
import { isOwnHost, isOwnOrigin, type Site } from '../own-site.ts';
import { refusal, type Server } from './refusal.ts';
import { WriteLimit } from './write-limit.ts';

const MEGABYTE = 1024 * 1024;

/** A body that is too large is read this far and dropped, since a client that is still sending hears no answer. */
const MOST_DRAINED = 8 * LIMITS.messageBytes;

/** Of all uploads that wait in memory. A classroom that sends the largest scenes at once stays below it. */
const MOST_HELD = 64 * LIMITS.messageBytes;

/** A second of checking costs this many seconds of allowance, so that one address cannot keep the checker to itself. */
const CHECK_COST = 4;

const seconds = (): number => performance.now() / 1000;

/** Behind a proxy, only the last forwarded address is the proxy's own word. */
function addressOf({ req, env }: Context<Server>, { publicUrl }: Site): string {
  const forwarded = publicUrl && req.header('X-Forwarded-For')?.split(',').at(-1)?.trim();
  return forwarded || (env.incoming.socket.remoteAddress ?? '');
}

export interface Guards {
  readonly admit: MiddlewareHandler<Server>;
  readonly bodyOf: (context: Context<Server>) => Promise<Uint8Array>;
  /** Runs the checks of uploads one after the other, each at its sender's cost. */
  readonly inTurn: <Result>(context: Context<Server>, check: () => Promise<Result>) => Promise<Result>;
}

export function guards(site: Site, writesPerMinute: number): Guards {
  const limit = new WriteLimit(writesPerMinute);
  let queue: Promise<unknown> = Promise.resolve();
  let held = 0;

  function tooMany(context: Context<Server>): Error {
    const wait = limit.wait(addressOf(context, site), seconds());
    const reason = (): string =>
      tr('Too many changes came from this address. Wait {0}, and try again.', counted(wait, 'second'));
    return refusal(context, 429, reason, { 'Retry-After': String(wait) });
  }

  return {
    async admit(context, next) {
      const { headers, method } = context.env.incoming;
      const writes = method !== 'GET' && method !== 'HEAD';
      const fromPage = writes && headers.origin !== undefined;
      // A gallery on loopback is private, even from a site whose name has been pointed at this machine.
      if ((fromPage || isLoopback(site.host)) && !isOwnHost(headers, site))
        throw refusal(context, 403, () =>
          tr('The server does not know this address. Start it with --public-url.'),
        );
      if (fromPage && !isOwnOrigin(headers, site))
        throw refusal(context, 403, () => tr("Only this server's own pages may change the gallery."));
      if (writes) {
        if (limit.wait(addressOf(context, site), seconds()) > 0) throw tooMany(context);
        limit.charge(addressOf(context, site), 1, seconds());
      }
      await next();
    },

    async bodyOf(context) {
      const { incoming, outgoing } = context.env;
      const chunks: Buffer[] = [];
      const declared = Number(incoming.headers['content-length'] ?? 0);
      let [size, own] = [0, 0];
      outgoing.once('close', () => (held -= own));
      try {
        if (declared <= MOST_DRAINED)
          for await (const chunk of incoming.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
            size += chunk.length;
            if (Math.max(size, declared) <= LIMITS.messageBytes && held <= MOST_HELD && !outgoing.closed) {
              chunks.push(chunk);
              own += chunk.length;
              held += chunk.length;
            } else if (size > MOST_DRAINED) break;
          }
      } catch {
        throw refusal(context, 400, () => tr('The request was cut off.'));
      }
      // Each megabyte counts as one more write.
      limit.charge(addressOf(context, site), Math.floor(size / MEGABYTE), seconds());
      if (Math.max(size, declared) > LIMITS.messageBytes)
        throw refusal(context, 413, () =>
          tr("The scene is past the gallery's limit of {0} MB.", LIMITS.messageBytes / MEGABYTE),
        );
      if (own < size) throw refusal(context, 503, () => tr('The gallery is busy. Try again in a moment.'));
      return Buffer.concat(chunks);
    },

    inTurn(context, check) {
      const address = addressOf(context, site);
      const result = queue.then(() => {
        const start = seconds();
        if (context.env.outgoing.closed) throw refusal(context, 400, () => tr('The request was cut off.'));
        if (limit.isOverdrawn(address, start)) throw tooMany(context);
        // The first second is free, so that no ordinary scene costs more than its write.
        const cost = (): number => (CHECK_COST * Math.max(0, seconds() - start - 1) * writesPerMinute) / 60;
        return check().finally(() => limit.charge(address, cost(), seconds()));
      });
      queue = result.catch(() => undefined);
      return result;
    },
  };
}
