import {
  createServer as createHttpServer,
  type IncomingMessage,
  type Server as HttpServer,
  type ServerResponse,
} from 'node:http';
import { createServer, type Server } from 'node:net';
import { isLoopback } from './addresses.ts';

/** The first byte of a TLS handshake. */
const HANDSHAKE = 0x16;

const FIRST_BYTE_MS = 30_000;

/**
 * One port for both schemes. This machine still gets `plain`, since its browser keeps autosaves by address and trusts
 * loopback anyway. Others ask in plain HTTP when an address is typed without "https://", and are sent to `secure`.
 */
export function securePort(secure: HttpServer, plain: HttpServer): Server {
  const redirecting = createHttpServer(redirect);
  return createServer({ noDelay: true }, (socket) => {
    socket.on('error', () => undefined);
    socket.setTimeout(FIRST_BYTE_MS, () => socket.destroy());
    socket.once('data', (bytes: Buffer) => {
      socket.setTimeout(0).pause().unshift(bytes);
      const host = /^host: *\[?(.*?)\]?(:\d+)?\r$/im.exec(bytes.toString('latin1'))?.[1] ?? '';
      const local = isLoopback(socket.remoteAddress ?? '') && isLoopback(host);
      (bytes[0] === HANDSHAKE ? secure : local ? plain : redirecting).emit('connection', socket);
      process.nextTick(() => socket.resume());
    });
  });
}

function redirect({ headers: { host = '' }, url = '/' }: IncomingMessage, response: ServerResponse): void {
  if (/^[\w.:[\]-]+$/.test(host) && url.startsWith('/'))
    response.writeHead(307, { Location: `https://${host}${url}` });
  else response.writeHead(400);
  response.end();
}
