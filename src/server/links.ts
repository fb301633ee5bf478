import { randomUUID } from 'node:crypto';
import { InputError } from '../base/index.ts';
import { inLanguage, tr, type Language } from '../language/index.ts';
import { Hub, writeMessage, type PageMessage, type ServerMessage } from '../link/index.ts';
import { Pairing } from './pairing.ts';

/** Each link holds a scene in memory. A classroom needs fewer of both. */
const MOST = { links: 64, members: 64 };

/** A link that all have left is kept this long, so that its code outlasts a reload. */
const IDLE_SECONDS = 120;

/** One page's connection. */
export interface Member {
  readonly address: string;
  readonly language: Language;
  send(text: string): void;
  /** Says why, and hangs up. */
  close(reason: string): void;
}

interface Link {
  readonly secret: string;
  readonly hub: Hub;
  readonly members: Set<Member>;
  lastUsed: number;
}

const seconds = (): number => performance.now() / 1000;

function tell(members: Iterable<Member>, message: ServerMessage): void {
  const text = writeMessage(message);
  for (const member of members) member.send(text);
}

/** All links of a server, and who is on which. Nothing is stored: after a restart, the pages bring their scenes back. */
export class Links {
  private readonly bySecret = new Map<string, Link>();
  private readonly byMember = new Map<Member, Link>();
  private readonly pairing = new Pairing<Link>();
  /** A page that was away when its link was ended must not start it again. */
  private readonly ended: string[] = [];
  private readonly addresses: () => string[];

  constructor(addresses: () => string[]) {
    this.addresses = addresses;
  }

  has(member: Member): boolean {
    return this.byMember.has(member);
  }

  /** Throws an `InputError` with the reason if the message cannot be used. */
  hear(member: Member, message: PageMessage, bytes: number): void {
    const link = this.byMember.get(member);
    if (message.type === 'open' || message.type === 'join') {
      if (link) throw new InputError(tr('this connection is on a link already'));
      this.admit(
        member,
        message.type === 'open'
          ? this.open(message)
          : this.pairing.redeem(message.code, member.address, seconds()),
      );
    } else if (!link) throw new InputError(tr('Join a link first, with its code.'));
    else if (message.type === 'invite')
      tell([member], {
        type: 'invitation',
        invitation: { ...this.pairing.invite(link, seconds()), addresses: this.addresses() },
      });
    else if (message.type === 'end') this.end(link);
    else {
      const { accepted, reasons } = link.hub.change(message.patch, message.clock, seconds(), bytes);
      tell([member], {
        type: 'applied',
        reasons: reasons.slice(0, 10),
        ...(reasons.length > 0 && { accepted }),
      });
      tell(
        [...link.members].filter((other) => other !== member),
        { ...message, patch: accepted },
      );
    }
  }

  leave(member: Member): void {
    const link = this.byMember.get(member);
    this.byMember.delete(member);
    if (link?.members.delete(member)) this.beat(link);
  }

  /** Call this at the rate of the heartbeat. */
  tick(): void {
    for (const link of this.bySecret.values()) {
      if (link.members.size > 0) this.beat(link);
      else if (seconds() - link.lastUsed > IDLE_SECONDS) this.remove(link);
    }
  }

  private beat(link: Link): void {
    link.lastUsed = seconds();
    tell(link.members, {
      type: 'beat',
      others: Math.max(0, link.members.size - 1),
      clock: link.hub.clockAt(seconds()),
    });
  }

  private open({ secret, snapshot }: Extract<PageMessage, { type: 'open' }>): Link {
    if (this.ended.includes(secret)) throw new InputError(tr('The link was ended on the other device.'));
    const known = this.bySecret.get(secret);
    if (known?.hub.recover(snapshot)) this.sendSnapshot(known, known.members);
    if (known) return known;
    if (this.bySecret.size >= MOST.links)
      throw new InputError(tr('This server has reached its limit of {0} links.', MOST.links));
    const link = {
      secret,
      hub: new Hub(randomUUID(), snapshot, seconds()),
      members: new Set<Member>(),
      lastUsed: seconds(),
    };
    this.bySecret.set(secret, link);
    return link;
  }

  private admit(member: Member, link: Link): void {
    if (link.members.size >= MOST.members)
      throw new InputError(tr('This link has reached its limit of {0} devices.', MOST.members));
    this.sendSnapshot(link, [member]);
    link.members.add(member);
    this.byMember.set(member, link);
    this.beat(link);
  }

  private sendSnapshot({ secret, hub }: Link, members: Iterable<Member>): void {
    tell(members, { type: 'snapshot', secret, snapshot: hub.snapshot(seconds()) });
  }

  private remove(link: Link): void {
    this.bySecret.delete(link.secret);
    this.pairing.revoke(link);
  }

  private end(link: Link): void {
    this.remove(link);
    if (this.ended.push(link.secret) > MOST.links ** 2) this.ended.shift();
    for (const member of link.members) {
      this.byMember.delete(member);
      member.close(inLanguage(member.language, () => tr('The link was ended on the other device.')));
    }
  }
}
