import { randomInt } from 'node:crypto';
import { InputError } from '../base/index.ts';
import { counted, tr } from '../language/index.ts';
import { CODE_DIGITS } from '../link/index.ts';

const LIFE_SECONDS = 600;

/** Wrong codes within a minute. With these, a guesser on any number of addresses has one chance in 5,000 per code. */
const MOST_FAILURES = { perAddress: 5, inAll: 20 };
const WINDOW_SECONDS = 60;

/** Short codes that stand for links. Times are in seconds. */
export class Pairing<Link> {
  private readonly codes = new Map<string, { link: Link; expires: number }>();
  private failures: { address: string; at: number }[] = [];

  /** A link has one code at a time, and it works for any number of devices until it expires. */
  invite(link: Link, now: number): { code: string; seconds: number } {
    for (const [code, entry] of this.codes) {
      const seconds = Math.floor(entry.expires - now);
      if (entry.link === link && seconds > LIFE_SECONDS / 2) return { code, seconds };
      if (entry.link === link || seconds < 0) this.codes.delete(code);
    }
    let code;
    do code = String(randomInt(10 ** CODE_DIGITS)).padStart(CODE_DIGITS, '0');
    while (this.codes.has(code));
    this.codes.set(code, { link, expires: now + LIFE_SECONDS });
    return { code, seconds: LIFE_SECONDS };
  }

  revoke(link: Link): void {
    for (const [code, entry] of this.codes) if (entry.link === link) this.codes.delete(code);
  }

  /** Throws an `InputError` for a wrong code, and past the rate for a right one too. */
  redeem(code: string, address: string, now: number): Link {
    this.failures = this.failures.filter(({ at }) => at > now - WINDOW_SECONDS);
    const own = this.failures.filter((failure) => failure.address === address);
    const blocking =
      own.length >= MOST_FAILURES.perAddress
        ? own
        : this.failures.length >= MOST_FAILURES.inAll
          ? this.failures
          : [];
    if (blocking.length > 0)
      throw new InputError(
        tr(
          'Too many wrong codes were tried. Wait {0}, and try again.',
          counted(Math.ceil(blocking[0].at + WINDOW_SECONDS - now), 'second'),
        ),
      );
    const entry = this.codes.get(code);
    if (entry && now < entry.expires) return entry.link;
    this.failures.push({ address, at: now });
    throw new InputError(
      tr('That code is wrong, or it has expired. Check it, or get a new one on the other device.'),
    );
  }
}
