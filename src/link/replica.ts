import type { Clock } from '../scene/index.ts';
import { diff, isEmptyPatch } from './diff.ts';
import type { Snapshot } from './messages.ts';
import { applyPatch, NO_DOCUMENT, type Patch, type SharedDocument } from './patch.ts';

const after = (document: SharedDocument, patch: Patch | undefined): SharedDocument =>
  patch && !isEmptyPatch(patch) ? applyPatch(document, patch).document : document;

/**
 * A page's side of a link. It has one patch under way at most, so a slow connection gets fewer, larger ones.
 * Methods take what the page shows now, and return what it should show.
 */
export class Replica {
  /** The hub's document, as far as it has been heard of. */
  private confirmed: SharedDocument;
  private underWay?: Patch;
  /** `confirmed` with `underWay`. Whatever else the page shows has not been sent. */
  private expected: SharedDocument;
  private heard = { run: '', revision: 0 };

  constructor(shown: SharedDocument) {
    this.confirmed = this.expected = shown;
  }

  get waiting(): boolean {
    return this.underWay !== undefined;
  }

  /** What a hub can start from. */
  snapshot(clock: Clock): Snapshot {
    return { patch: diff(NO_DOCUMENT, this.confirmed), ...this.heard, clock };
  }

  /** The next patch to send, if there is one. `evenIfEmpty` gives one for a clock to travel with. */
  take(shown: SharedDocument, evenIfEmpty = false): Patch | undefined {
    if (this.waiting) return undefined;
    const patch = diff(this.expected, shown);
    this.expected = shown;
    return (this.underWay = evenIfEmpty || !isEmptyPatch(patch) ? patch : undefined);
  }

  /** The hub has applied the patch that was under way, or only the part `accepted`. */
  acknowledge(shown: SharedDocument, accepted?: Patch): SharedDocument {
    const patch = accepted ?? this.underWay;
    this.underWay = undefined;
    this.heard.revision++;
    if (accepted) return this.rebase(shown, after(this.confirmed, accepted));
    this.confirmed = after(this.confirmed, patch);
    return shown;
  }

  /** Another page's patch. */
  receive(shown: SharedDocument, patch: Patch): SharedDocument {
    this.heard.revision++;
    return this.rebase(shown, after(this.confirmed, patch));
  }

  /** On a new connection, the patch that was under way may never have arrived, and counts as unsent. */
  restart(shown: SharedDocument, { patch, run, revision }: Snapshot, newConnection: boolean): SharedDocument {
    this.heard = { run, revision };
    // Going by way of a patch keeps all that is unchanged, which then need not be uploaded or meshed again.
    const whole = after(NO_DOCUMENT, patch);
    const result = this.rebase(shown, after(this.confirmed, diff(this.confirmed, whole)));
    if (newConnection) [this.underWay, this.expected] = [undefined, this.confirmed];
    return result;
  }

  private rebase(shown: SharedDocument, confirmed: SharedDocument): SharedDocument {
    const unsent = diff(this.expected, shown);
    this.confirmed = confirmed;
    this.expected = after(confirmed, this.underWay);
    return after(this.expected, unsent);
  }
}
