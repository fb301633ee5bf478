import { median, openIsolated } from './harness.js';

/** The grids have 101², 233² and 501² vertices. */
export const CASES = [
  { size: 8, segments: 20, frames: 10 },
  { size: 32, segments: 8, frames: 2 },
  { size: 128, segments: 4, frames: 1 },
];

/** The sides take turns, so that a busy moment on the machine falls on all of them. */
const ROUNDS = 15;

/** Median milliseconds per frame of each side. */
export async function timeRenderers(browser, url, script, { size, segments, frames }, names) {
  const sides = [];
  for (const name of names) {
    const page = await openIsolated(browser, `${url}blank`);
    await page.addScriptTag({ content: script });
    const next = await page.evaluateHandle((options) => window.bench.startSide(options), {
      name,
      size,
      segments,
    });
    const run = (count) => next.evaluate((draw, count) => draw(count), count);
    await run(4 * frames);
    sides.push({ name, page, run, times: [] });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of sides) side.times.push(...(await side.run(frames)));
  }
  for (const { page } of sides) await page.context().close();
  const summary = (times) => ({
    path: times[0].path,
    ...Object.fromEntries(
      ['script', 'whole', 'rebuild'].map((key) => [key, median(times.map((time) => time[key]))]),
    ),
  });
  return Object.fromEntries(sides.map(({ name, times }) => [name, summary(times)]));
}
