import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { InputError, LIMITS, messageOf } from '../base/index.ts';
import { HEARTBEAT_MS, LINK_PATH, readPageMessage, writeMessage } from '../link/index.ts';
import { foreignness } from './addresses.ts';
import { Links, type Member } from './links.ts';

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
  listensOn: string,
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

  function attend(socket: WebSocket, address: string): void {
    const member: Member = {
      address,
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
        if (binary) throw new InputError('the message is not text');
        links.hear(member, readPageMessage(data.toString()), data.length);
      } catch (error) {
        if (!(error instanceof InputError))
          console.error(`A message on the link failed: ${messageOf(error)}`);
        const reason = messageOf(error).replace(
          /^protocol: .*/,
          'This page and the server are of different versions. Reload the page.',
        );
        if (links.has(member)) member.send(writeMessage({ type: 'dropped', reason }));
        else member.close(reason);
      }
    });
  }

  return (request, socket, head) => {
    const foreign = foreignness(request.headers, listensOn);
    if (request.url !== `/${LINK_PATH}`)
      refuse(socket, '404 Not Found', 'There is no WebSocket at this address.');
    else if (foreign) refuse(socket, '403 Forbidden', foreign);
    else if (silence.size >= MOST_CONNECTIONS)
      refuse(socket, '503 Service Unavailable', 'There are too many connections.');
    else
      server.handleUpgrade(request, socket, head, (accepted) =>
        attend(accepted, request.socket.remoteAddress ?? ''),
      );
  };
}
