/** The parts of a list that the GPU lacks. Ranges less than `gap` apart are sent as one. */
export class StaleRanges {
  /** Start, end, start, end… */
  private readonly limits: number[] = [];
  private readonly gap: number;

  constructor(gap: number) {
    this.gap = gap;
  }

  /** Writes mostly come in order, so only the latest range is tried for a merge. */
  add(start: number, end: number): void {
    const { limits, gap } = this;
    const last = limits.length - 2;
    if (last < 0 || start > limits[last + 1] + gap || end < limits[last] - gap) {
      limits.push(start, end);
      return;
    }
    if (start < limits[last]) limits[last] = start;
    if (end > limits[last + 1]) limits[last + 1] = end;
  }

  drain(send: (start: number, end: number) => void): void {
    for (let n = 0; n < this.limits.length; n += 2) send(this.limits[n], this.limits[n + 1]);
    this.limits.length = 0;
  }
}
