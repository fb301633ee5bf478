import { sameItems } from '../../base/index.ts';
import { Cancelled } from './pool.ts';

/** The hand counts as resting after this long without a change. */
const REST_MS = 180;

export interface Passes {
  /** Never cancelled, so that something shows however fast the inputs change. Resolves to true if it was good enough. */
  coarse(): Promise<boolean>;
  fine?(signal: AbortSignal): Promise<unknown>;
}

/** Keeps a result up to date with its inputs: coarse at once, fine when they rest, and nothing for inputs that are gone. */
export class Follower {
  /** Resolves when there is nothing left to do. */
  settled = Promise.resolve();
  private readonly onError: (error: unknown) => void;
  private inputs: unknown[] = [];
  private next?: Passes;
  private working = false;
  private stale = new AbortController();

  constructor(onError: (error: unknown) => void) {
    this.onError = onError;
  }

  follow(inputs: unknown[], plan: () => Passes | undefined): void {
    if (sameItems(inputs, this.inputs)) return;
    this.inputs = inputs;
    this.next = plan();
    this.stale.abort();
    if (!this.working) this.settled = this.work();
  }

  private async work(): Promise<void> {
    this.working = true;
    for (let passes; (passes = this.next);) {
      this.next = undefined;
      const { signal } = (this.stale = new AbortController());
      try {
        if ((await passes.coarse()) || signal.aborted) continue;
        await new Promise((rested) => {
          setTimeout(rested, REST_MS);
          signal.addEventListener('abort', rested);
        });
        await passes.fine?.(signal);
      } catch (error) {
        if (!(error instanceof Cancelled) && !signal.aborted) this.onError(error);
        // The other blocks of a failed pass are of no use.
        this.stale.abort();
      }
    }
    this.working = false;
  }
}
