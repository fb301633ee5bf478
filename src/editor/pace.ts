/** A verdict takes the middle one of so many frames, so that a stall counts for nothing. */
const FRAMES = 7;

/** In milliseconds per frame. Between the two, things stay as they are. */
const LIMITS = { screen: { slow: 45, fast: 19 }, headset: { slow: 24, fast: 0 } };

/** How many fast verdicts in a row it takes to step up again. That doubles with each step down, so it cannot keep flickering. */
const FIRST_PATIENCE = 8;

const MOST_STEPS_DOWN = 2;

/** Judges from the times of moving frames how far the look should step down: 1 drops the shadows, and 2 the floor too. */
export class Pace {
  steps = 0;
  private readonly limits: (typeof LIMITS)['screen'];
  private times: number[] = [];
  private fastVerdicts = 0;
  private patience = FIRST_PATIENCE;

  constructor(device: keyof typeof LIMITS) {
    this.limits = LIMITS[device];
  }

  record(milliseconds: number): void {
    if (this.times.push(milliseconds) < FRAMES) return;
    const middle = this.times.sort((a, b) => a - b)[FRAMES >> 1];
    this.times = [];
    this.fastVerdicts = middle < this.limits.fast ? this.fastVerdicts + 1 : 0;
    if (middle > this.limits.slow && this.steps < MOST_STEPS_DOWN) {
      this.steps++;
      this.patience *= 2;
    } else if (this.fastVerdicts >= this.patience && this.steps > 0) {
      this.steps--;
      this.fastVerdicts = 0;
    }
  }
}
