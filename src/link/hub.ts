import { InputError, LIMITS } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { advancedClock, type Clock } from '../scene/index.ts';
import { diff } from './diff.ts';
import { writeMessage, type Snapshot } from './messages.ts';
import { applyPatch, NO_DOCUMENT, type Patch, type Patched, type SharedDocument } from './patch.ts';

/** Small changes can add up past what a newcomer could be sent. The whole is measured after this many bytes of them. */
const MEASURED_EVERY = LIMITS.messageBytes / 4;

function documentOf({ patch }: Snapshot): SharedDocument {
  const { document, reasons } = applyPatch(NO_DOCUMENT, patch);
  if (!patch.opens || document === NO_DOCUMENT || reasons.length > 0)
    throw new InputError(reasons.at(0) ?? tr('the snapshot opens no document'));
  return document;
}

/** The server's side of one link: the document, after all patches in the order of their arrival. Times are in seconds. */
export class Hub {
  private readonly run: string;
  private document: SharedDocument;
  private revision: number;
  /** What a page brought from an earlier hub. */
  private seed: { document: SharedDocument; revision: number };
  private clock: { at: number; reading: Clock };
  private unmeasured = 0;

  /** `run` tells this hub from those of the same link before a restart. */
  constructor(run: string, snapshot: Snapshot, now: number) {
    this.run = run;
    this.document = documentOf(snapshot);
    this.revision = snapshot.revision;
    this.seed = { document: this.document, revision: this.revision };
    this.clock = { at: now, reading: snapshot.clock };
  }

  /**
   * After a restart, the first page to come back may have missed changes that a later one has. Those are taken
   * up, under what has happened since. Returns whether that was so.
   */
  recover(snapshot: Snapshot): boolean {
    if (snapshot.run === this.run || snapshot.revision <= this.seed.revision) return false;
    const [newer, since] = [documentOf(snapshot), diff(this.seed.document, this.document)];
    this.document = applyPatch(newer, since).document;
    this.revision = Math.max(this.revision, snapshot.revision) + 1;
    this.seed = { document: newer, revision: snapshot.revision };
    return true;
  }

  clockAt(now: number): Clock {
    return advancedClock(this.clock.reading, this.document.scene.timeline, now - this.clock.at);
  }

  snapshot(now: number): Snapshot {
    return {
      patch: diff(NO_DOCUMENT, this.document),
      run: this.run,
      revision: this.revision,
      clock: this.clockAt(now),
    };
  }

  /** `bytes` is the size of the message that it came in. */
  change(patch: Patch, clock: Clock | undefined, now: number, bytes = 0): Omit<Patched, 'document'> {
    const before = this.document;
    this.clock = { at: now, reading: clock ?? this.clockAt(now) };
    const { document, ...result } = applyPatch(before, patch);
    this.document = document;
    this.revision++;
    if ((this.unmeasured += bytes) < MEASURED_EVERY) return result;
    try {
      writeMessage(this.snapshot(now));
      this.unmeasured = 0;
      return result;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.document = before;
      return { accepted: { document: patch.document }, reasons: [error.message] };
    }
  }
}
