/** What a request must pass before the store hears of it. */
import type { Context, MiddlewareHandler } from 'hono';
import { LIMITS } from '../../base/index.ts';
import { counted, tr } from '../../language/index.ts';
import { isLoopback, isOwnHost, isOwnOrigin, type Site } from '../addresses.ts';
import { refusal, type Server } from './refusal.ts';
import { WriteLimit } from './write-limit.ts';

const MEGABYTE = 1024 * 1024;

/** A body that is too large is read this far and dropped, since a client that is still sending hears no answer. */
const MOST_DRAINED = 8 * LIMITS.messageBytes;

const seconds = (): number => performance.now() / 1000;

/** Behind a proxy, only the last forwarded address is the proxy's own word. */
function addressOf({ req, env }: Context<Server>, { publicUrl }: Site): string {
  const forwarded = publicUrl && req.header('X-Forwarded-For')?.split(',').at(-1)?.trim();
  return forwarded || (env.incoming.socket.remoteAddress ?? '');
}

export interface Guards {
  readonly admit: MiddlewareHandler<Server>;
  readonly bodyOf: (context: Context<Server>) => Promise<Uint8Array>;
}

export function guards(site: Site, writesPerMinute: number): Guards {
  const limit = new WriteLimit(writesPerMinute);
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
        const wait = limit.wait(addressOf(context, site), seconds());
        const reason = (): string =>
          tr('Too many changes came from this address. Wait {0}, and try again.', counted(wait, 'second'));
        if (wait > 0) throw refusal(context, 429, reason, { 'Retry-After': String(wait) });
        limit.charge(addressOf(context, site), 1, seconds());
      }
      await next();
    },

    async bodyOf(context) {
      const { incoming } = context.env;
      const chunks: Buffer[] = [];
      const declared = Number(incoming.headers['content-length'] ?? 0);
      let size = 0;
      try {
        if (declared <= MOST_DRAINED)
          for await (const chunk of incoming.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
            size += chunk.length;
            if (Math.max(size, declared) <= LIMITS.messageBytes) chunks.push(chunk);
            else if (size > MOST_DRAINED) break;
          }
      } catch {
        throw refusal(context, 400, () => tr('The request was cut off.'));
      }
      // Each megabyte counts as one more write.
      limit.charge(addressOf(context, site), Math.floor(size / MEGABYTE), seconds());
      if (Math.max(size, declared) <= LIMITS.messageBytes) return Buffer.concat(chunks);
      throw refusal(context, 413, () =>
        tr("The scene is past the gallery's limit of {0} MB.", LIMITS.messageBytes / MEGABYTE),
      );
    },
  };
}
