import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { InputError, LIMITS, messageOf } from '../base/index.ts';
import { inLanguage, preferredLanguage, tr, type Language } from '../language/index.ts';
import { HEARTBEAT_MS, LINK_PATH, readPageMessage, writeMessage } from '../link/index.ts';
import { Links, type Member } from './links.ts';
import { isOwnHost, isOwnOrigin, type Site } from './own-site.ts';

const MOST_CONNECTIONS = 512;

/** A connection that has not answered, or not joined, for this many heartbeats is cut. */
const PATIENCE = 20;

/** A page that is this far behind is cut, and catches up from a snapshot. */
const MOST_BUFFERED = 3 * LIMITS.messageBytes;

function refuse(socket: Duplex, status: string, reason: string): void {
  socket.on('error', () => undefined);
  const headers = `Connection: close\r\nContent-Type: text/plain\r\nContent-Length: ${reason.length}`;
  socket.end(`HTTP/1.1 ${status}\r\n${headers}\r\n\r\n${reason}`);
}

/** Returns a listener for a server's `upgrade` event. `addresses` gives those at which other devices reach it. */
export function linkSockets(
  site: Site,
  addresses: () => string[],
): (request: IncomingMessage, socket: Duplex, head: Buffer) => void {
  const server = new WebSocketServer({ noServer: true, maxPayload: LIMITS.messageBytes });
  const links = new Links(addresses);
  const silence = new Map<WebSocket, number>();
  setInterval(() => {
    links.tick();
    for (const [socket, beats] of silence) {
      silence.set(socket, beats + 1);
      if (beats < PATIENCE) socket.ping();
      else socket.terminate();
    }
  }, HEARTBEAT_MS).unref();

  function attend(socket: WebSocket, address: string, language: Language): void {
    const member: Member = {
      address,
      language,
      send: (text) => (socket.bufferedAmount > MOST_BUFFERED ? socket.terminate() : socket.send(text)),
      close(reason) {
        socket.send(writeMessage({ type: 'closed', reason }));
        socket.close();
      },
    };
    silence.set(socket, 0);
    socket.on('pong', () => links.has(member) && silence.set(socket, 0));
    // The library closes the connection itself, with the code for a message that is too large or malformed.
    socket.on('error', () => undefined);
    socket.on('close', () => {
      silence.delete(socket);
      links.leave(member);
    });
    socket.on('message', (data: Buffer, binary) => {
      if (socket.readyState !== socket.OPEN) return;
      try {
        if (binary) throw new InputError(tr('the message is not text'));
        inLanguage(language, () => links.hear(member, readPageMessage(data.toString()), data.length));
      } catch (error) {
        if (!(error instanceof InputError))
          console.error(`A message on the link failed: ${messageOf(error)}`);
        const reason = messageOf(error).replace(
          /^protocol: .*/,
          inLanguage(language, () =>
            tr('This page and the server are of different versions. Reload the page.'),
          ),
        );
        if (links.has(member)) member.send(writeMessage({ type: 'dropped', reason }));
        else member.close(reason);
      }
    });
  }

  return (request, socket, head) => {
    const [path, query = ''] = (request.url ?? '').split('?');
    const language = preferredLanguage(new URLSearchParams(query).getAll('lang'));
    if (path !== `/${LINK_PATH}`) refuse(socket, '404 Not Found', 'There is no WebSocket at this address.');
    else if (!isOwnHost(request.headers, site))
      refuse(socket, '403 Forbidden', 'The Host header does not name this server.');
    else if (!isOwnOrigin(request.headers, site))
      refuse(socket, '403 Forbidden', "The Origin header is not that of this server's pages.");
    else if (silence.size >= MOST_CONNECTIONS)
      refuse(socket, '503 Service Unavailable', 'There are too many connections.');
    else
      server.handleUpgrade(request, socket, head, (accepted) =>
        attend(accepted, request.socket.remoteAddress ?? '', language),
      );
  };
}
