import { createAdaptorServer } from '@hono/node-server';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { isIPv6, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { InputError, messageOf } from '../base/index.ts';
import { createRoutes } from './routes.ts';

interface ServerOptions {
  readonly editorFolder: string;
  readonly host: string;
  /** Tried in order. 0 takes any free port. */
  readonly ports: readonly number[];
}

/** Resolves to the editor's address once the server listens. */
export async function startServer({ editorFolder, host, ports }: ServerOptions): Promise<string> {
  if (!existsSync(join(editorFolder, 'index.html')))
    throw new InputError('the editor is not built; run "npm run build"');
  const server = createAdaptorServer({ fetch: createRoutes(editorFolder).fetch });
  for (const port of ports) {
    try {
      await once(server.listen(port, host), 'listening');
      const shownHost = host === '0.0.0.0' || host === '::' ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
      return `http://${shownHost}:${(server.address() as AddressInfo).port}/`;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') {
        throw new InputError(`cannot listen on ${host}, port ${port}: ${messageOf(error)}`);
      }
    }
  }
  throw new InputError(`port ${ports[0]} is in use; choose another with --port`);
}
