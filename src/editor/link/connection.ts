import { language } from '../../language/index.ts';
import { HEARTBEAT_MS, LINK_PATH } from '../../link/index.ts';

/** The wait before trying again doubles between these. */
const RETRY_MS = { first: 250, most: 4000 };

/** A connection that is silent this long is dead. A whole scene may take longer to cross a slow network. */
const SILENCE_MS = { usual: 5 * HEARTBEAT_MS, opening: 60_000 };

interface ConnectionEvents {
  opened(): void;
  message(text: string): void;
  /** It tries again by itself, unless it is closed. */
  lost(): void;
}

/** A WebSocket to the server that the page came from, which comes back when it drops. */
export class Connection {
  private readonly events: ConnectionEvents;
  private socket?: WebSocket;
  private timer?: number;
  private wait = RETRY_MS.first;

  constructor(events: ConnectionEvents) {
    this.events = events;
    this.connect();
  }

  send(text: string): void {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(text);
  }

  close(): void {
    clearTimeout(this.timer);
    const { socket } = this;
    this.socket = undefined;
    socket?.close();
  }

  private connect(): void {
    const socket = new WebSocket(
      new URL(`${LINK_PATH}?lang=${language()}`, location.href).href.replace(/^http/, 'ws'),
    );
    this.socket = socket;
    const drop = (): void => {
      if (this.socket !== socket) return;
      this.close();
      this.schedule(() => this.connect(), this.wait);
      this.wait = Math.min(RETRY_MS.most, 2 * this.wait);
      this.events.lost();
    };
    this.schedule(drop, SILENCE_MS.usual);
    socket.addEventListener('close', drop);
    socket.addEventListener('open', () => {
      this.schedule(drop, SILENCE_MS.opening);
      this.events.opened();
    });
    socket.addEventListener('message', ({ data }) => {
      if (this.socket !== socket) return;
      this.wait = RETRY_MS.first;
      this.schedule(drop, SILENCE_MS.usual);
      this.events.message(String(data));
    });
  }

  private schedule(work: () => void, milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(work, milliseconds);
  }
}
