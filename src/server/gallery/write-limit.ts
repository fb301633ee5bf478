/** Forty pupils who each publish every ten seconds, without a pause, use a fifth of this. */
export const WRITES_PER_MINUTE = 1200;

/** Each address may write `perMinute` times at once, and earns that allowance back within a minute. Times are in seconds. */
export class WriteLimit {
  /** When each address has its whole allowance again. */
  private readonly restored = new Map<string, number>();
  private readonly interval: number;
  private swept = 0;

  constructor(perMinute: number) {
    this.interval = 60 / perMinute;
  }

  /** How many whole seconds an address must wait for its next write. */
  wait(address: string, now: number): number {
    return Math.max(0, Math.ceil((this.restored.get(address) ?? now) + this.interval - 60 - now - 1e-9));
  }

  /** Whether work that it was admitted for has since used up more than its allowance. */
  isOverdrawn(address: string, now: number): boolean {
    return (this.restored.get(address) ?? now) > now + 61;
  }

  charge(address: string, writes: number, now: number): void {
    if (now > this.swept + 60) {
      for (const [other, at] of this.restored) if (at < now) this.restored.delete(other);
      this.swept = now;
    }
    this.restored.set(address, Math.max(now, this.restored.get(address) ?? now) + writes * this.interval);
  }
}
