import { Poser, type SplineObject } from '../scene/index.ts';

/** Each is a whole copy of the mesh, and viewers slow down with their number. */
const MOST_STEPS = 64;

/** The furthest that any control point of `middle` stands from halfway between the two others. */
function gapOfBlend(start: SplineObject, middle: SplineObject, end: SplineObject): number {
  let gap = 0;
  middle.net.blocks.forEach((block, b) => {
    for (let at = 0; at < block.length; at++)
      if (at % 4 < 3)
        gap = Math.max(gap, Math.abs(block[at] - (start.net.blocks[b][at] + end.net.blocks[b][at]) / 2));
  });
  return gap;
}

/** The times between which the splines can be blended straight, and whether that keeps them within `gap`. */
export function morphTimes(
  splines: readonly SplineObject[],
  duration: number,
  gap: number,
): { times: number[]; close: boolean } {
  const pose = (time: number): SplineObject[] => new Poser().pose(splines, time);
  const keyed = splines
    .flatMap(({ keys }) => keys.map(({ time }) => time))
    .filter((time) => time <= duration);
  for (let steps = 4; ; steps *= 2) {
    const even = Array.from({ length: steps + 1 }, (_, n) => (n * duration) / steps);
    const times = [...new Set([...even, ...keyed].map(Math.fround))].sort((a, b) => a - b);
    // A wave can pass through the middle of every step, so the middle of a smaller step is tried too.
    const isClose = (from: number, to: number): boolean => {
      const [start, middle, end] = [from, (from + to) / 2, to].map(pose);
      return middle.every((spline, n) => gapOfBlend(start[n], spline, end[n]) <= gap);
    };
    const close = times.every(
      (time, n) =>
        n === 0 ||
        [1, 0.618].every((share) => isClose(times[n - 1], times[n - 1] + share * (time - times[n - 1]))),
    );
    if (close || steps >= MOST_STEPS) return { times, close };
  }
}
