import { getRequestListener } from '@hono/node-server';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer as createHttpServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import type { AddressInfo, Server } from 'node:net';
import { join } from 'node:path';
import { InputError, messageOf } from '../base/index.ts';
import { LANGUAGES, load, type Language } from '../language/index.ts';
import { isWildcard, networkHosts, ownNames, urlOf } from './addresses.ts';
import { localCertificate, type Certificate } from './certificate.ts';
import { openGallery, type Gallery, type GalleryOptions } from './gallery/open-gallery.ts';
import { linkSockets } from './link-sockets.ts';
import { createRoutes } from './routes.ts';
import { securePort } from './secure-port.ts';

interface ServerOptions extends GalleryOptions {
  readonly editorFolder: string;
  /** Tried in order. 0 takes any free port. */
  readonly ports: readonly number[];
  readonly https: boolean;
}

interface Running {
  readonly url: string;
  /** Where other devices reach it. */
  readonly networkUrls: readonly string[];
  /** With HTTPS, where this machine reaches it without the certificate. */
  readonly plainUrl?: string;
  readonly certificate?: Certificate;
  readonly gallery: Gallery['status'];
}

async function listen(server: Server, host: string, ports: readonly number[]): Promise<number> {
  for (const port of ports) {
    try {
      await once(server.listen(port, host), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') {
        throw new InputError(`cannot listen on ${host}, port ${port}: ${messageOf(error)}`);
      }
    }
  }
  throw new InputError(`port ${ports[0]} is in use; choose another with --port`);
}

/** Resolves once the server listens. */
export async function startServer(options: ServerOptions): Promise<Running> {
  const { editorFolder, host, ports, https, publicUrl } = options;
  if (!existsSync(join(editorFolder, 'index.html')))
    throw new InputError('the editor is not built; run "npm run build"');
  const certificate = https ? await localCertificate(ownNames(host)) : undefined;
  await Promise.all((Object.keys(LANGUAGES) as Language[]).map(load));
  const gallery = await openGallery(options);
  const plain = createHttpServer();
  const secure = certificate && createHttpsServer({ key: certificate.pem, cert: certificate.pem });
  const port = await listen(secure ? securePort(secure, plain) : plain, host, ports).catch(
    async (error: unknown) => {
      await gallery.close();
      throw error;
    },
  );
  const networkUrls = (): string[] =>
    publicUrl
      ? [publicUrl.href.replace(/\/?$/, '/')]
      : networkHosts(host).map((name) => urlOf(https, name, port));
  const [answer, upgrade] = [
    getRequestListener(createRoutes(editorFolder, gallery.routes).fetch),
    linkSockets(options, networkUrls),
  ];
  for (const server of [plain, secure])
    server
      ?.on('request', (request: IncomingMessage, response: ServerResponse) => void answer(request, response))
      .on('upgrade', upgrade);
  return {
    url: urlOf(https, isWildcard(host) ? 'localhost' : host, port),
    networkUrls: networkUrls(),
    plainUrl: https && isWildcard(host) ? urlOf(false, '127.0.0.1', port) : undefined,
    certificate,
    gallery: gallery.status,
  };
}
