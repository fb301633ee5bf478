import { InputError, messageOf } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import {
  PROTOCOL,
  readServerMessage,
  Replica,
  writeMessage,
  type PageMessage,
  type ServerMessage,
} from '../../link/index.ts';
import type { Clock } from '../../scene/index.ts';
import type { Cause, Editor } from '../editor.ts';
import type { EditorState, LinkState } from '../state.ts';
import { Connection } from './connection.ts';
import { Mirror } from './mirror.ts';
import { randomName } from './random-name.ts';
import { rememberLink, type Remembered } from './remembered.ts';

export type Origin = { kind: 'host' } | { kind: 'join'; code: string } | ({ kind: 'return' } & Remembered);

/** In seconds. Clocks that are closer than this are left alone, since setting one makes the picture jump. */
const CLOCK_SLACK = 0.1;

const NO_SERVER = tr('The live link needs the server of "loftline serve", which did not answer.');

/** One link, from its start until it is left or closed. */
export class LinkSession {
  /** Resolves at the first contact, and rejects if the link ends before that. */
  readonly linked: Promise<void>;
  private readonly editor: Editor;
  private readonly origin: Origin;
  private readonly mirror: Mirror;
  private readonly replica: Replica;
  private readonly connection: Connection;
  private readonly unsubscribe: () => void;
  /** Tells this page's gestures and new objects from those of others. */
  private readonly tag = randomName(5);
  private secret?: string;
  private state: LinkState | null = null;
  /** Whether the clock was set here, and the hub has yet to say so. */
  private clock: 'shared' | 'unsent' | 'sent' = 'shared';
  private flushing = false;
  private waiting: { for: ServerMessage['type']; resolve(): void; reject(error: Error): void }[] = [];

  constructor(editor: Editor, origin: Origin) {
    this.editor = editor;
    this.origin = origin;
    this.secret =
      origin.kind === 'return' ? origin.secret : origin.kind === 'host' ? randomName() : undefined;
    this.mirror = new Mirror(editor, origin.kind === 'return' ? origin.document : undefined);
    this.replica = new Replica(this.mirror.document);
    this.linked = this.next('snapshot');
    this.state = { status: 'connecting', host: this.isHost, others: 0, invitation: null, tag: this.tag };
    this.update({});
    this.unsubscribe = editor.subscribe((before, cause) => this.notice(before, cause));
    this.connection = new Connection({
      opened: () => this.guarded(() => this.greet()),
      message: (text) => this.guarded(() => this.hear(readServerMessage(text))),
      lost: () =>
        this.state?.status === 'connecting' && origin.kind !== 'return'
          ? this.close(NO_SERVER)
          : this.update({ status: 'offline', others: 0, invitation: null }),
    });
  }

  async invite(): Promise<void> {
    if (this.state?.status !== 'linked') await this.next('snapshot');
    this.send({ type: 'invite' });
    await this.next('invitation');
  }

  /** The page that started the link ends it for all. */
  leave(): void {
    if (this.isHost) this.send({ type: 'end' });
    this.close();
  }

  private get isHost(): boolean {
    return this.origin.kind === 'host' || (this.origin.kind === 'return' && this.origin.host);
  }

  private get ownClock(): Clock {
    return { time: this.editor.state.time, playing: this.editor.state.playing };
  }

  private next(type: ServerMessage['type']): Promise<void> {
    return new Promise((resolve, reject) => this.waiting.push({ for: type, resolve, reject }));
  }

  private update(changes: Partial<LinkState>): void {
    if (this.state) this.editor.set({ link: (this.state = { ...this.state, ...changes }) }, 'link');
  }

  /** Whoever waits for the link is told the reason, or else the page is. */
  private close(reason?: string): void {
    if (!this.state) return;
    this.state = null;
    this.connection.close();
    this.unsubscribe();
    rememberLink(null);
    this.editor.set({ link: null }, 'link');
    if (reason && this.waiting.length === 0)
      this.editor.shell.notify({ kind: 'warning', text: tr('{0} The scene stays as it is here.', reason) });
    for (const waiter of this.waiting.splice(0))
      waiter.reject(new InputError(reason ?? tr('The link was ended.')));
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) console.error(error);
      this.close(tr('The link has stopped: {0}.', messageOf(error)));
    }
  }

  private send(message: PageMessage): void {
    this.connection.send(writeMessage(message));
  }

  private greet(): void {
    const { secret, origin } = this;
    if (secret)
      this.send({ type: 'open', protocol: PROTOCOL, secret, snapshot: this.replica.snapshot(this.ownClock) });
    else if (origin.kind === 'join') this.send({ type: 'join', protocol: PROTOCOL, code: origin.code });
  }

  private notice(before: EditorState, cause: Cause): void {
    const { scene, title, opened, time, playing } = this.editor.state;
    if (cause !== 'user' || this.mirror.busy) return;
    if (time !== before.time || playing !== before.playing) this.clock = 'unsent';
    else if (scene === before.scene && title === before.title && opened === before.opened) return;
    if (this.flushing) return;
    this.flushing = true;
    queueMicrotask(() => {
      this.flushing = false;
      this.guarded(() => this.flush());
    });
  }

  private flush(): void {
    if (this.state?.status !== 'linked') return;
    const clock = this.clock === 'unsent' ? this.ownClock : undefined;
    const patch = this.replica.take(this.mirror.document, clock !== undefined);
    if (!patch) return;
    if (clock) this.clock = 'sent';
    const { serial, label, travel } = this.editor.latestStep;
    this.send({
      type: 'change',
      patch,
      clock,
      step: { id: `${this.tag} ${serial}`, label: label.slice(0, 200), travel },
    });
    if (patch.opens) this.remember();
  }

  private remember(): void {
    if (this.secret)
      rememberLink({ secret: this.secret, document: this.mirror.document.id, host: this.isHost });
  }

  private followClock(clock: Clock | undefined): void {
    const { time, playing, scene } = this.editor.state;
    if (!clock || this.clock !== 'shared') return;
    if (
      clock.playing === playing &&
      Math.abs(clock.time - time) <= (playing ? CLOCK_SLACK * scene.timeline.speed : 0)
    )
      return;
    this.editor.set({ playing: clock.playing, time: Math.min(clock.time, scene.timeline.duration) }, 'link');
  }

  private hear(message: ServerMessage): void {
    const { mirror, replica } = this;
    switch (message.type) {
      case 'snapshot': {
        const returning = this.state?.status !== 'linked';
        this.secret = message.secret;
        if (returning && this.clock === 'sent') this.clock = 'unsent';
        mirror.show(replica.restart(mirror.document, message.snapshot, returning), undefined);
        this.followClock(message.snapshot.clock);
        this.update({ status: 'linked' });
        this.remember();
        break;
      }
      case 'change':
        mirror.show(replica.receive(mirror.document, message.patch), message.step);
        this.followClock(message.clock);
        if (message.patch.opens) this.remember();
        break;
      case 'applied':
        if (this.clock === 'sent') this.clock = 'shared';
        mirror.show(replica.acknowledge(mirror.document, message.accepted), undefined);
        for (const reason of message.reasons.slice(0, 1))
          this.editor.shell.notify({
            kind: 'warning',
            text: tr('The link could not take a change, so it was taken back: {0}.', reason),
          });
        break;
      case 'beat':
        this.followClock(message.clock);
        if (message.others !== this.state?.others) this.update({ others: message.others });
        break;
      case 'invitation': {
        const { code, addresses, seconds } = message.invitation;
        this.update({ invitation: { code, addresses, expires: Date.now() + 1000 * seconds } });
        break;
      }
      case 'dropped':
        throw new InputError(message.reason);
      case 'closed':
        this.close(message.reason);
    }
    const answered = this.waiting.filter((waiter) => waiter.for === message.type);
    this.waiting = this.waiting.filter((waiter) => !answered.includes(waiter));
    for (const waiter of answered) waiter.resolve();
    this.flush();
  }
}
