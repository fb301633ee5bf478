/** Measures the built editor from outside, through its page and real input. */
import { gzipSync } from 'node:zlib';
import { median, openIsolated } from './harness.js';
import { sceneText } from './workload.js';

/** Gives a canvas of about 640 × 480, like the renderers'. */
const WINDOW = { width: 1106, height: 588 };
const FRAMES_PER_DRAG = 20;

export async function openEditor(
  browser,
  url,
  {
    size,
    segments = null,
    animated = false,
    file = undefined,
    before = undefined,
    viewport = WINDOW,
    isolated = true,
  },
) {
  const page = await (isolated
    ? openIsolated(browser, 'about:blank', viewport)
    : browser.newPage({ viewport, serviceWorkers: 'block' }));
  await page.addInitScript(
    (segments) => localStorage.setItem('loftline.preferences', JSON.stringify({ segments, tourStep: null })),
    segments,
  );
  if (before) await page.addInitScript(before);
  await page.goto(url);
  await page.evaluate(
    ([name, text]) => window.loftline.open(name, text).then(window.loftline.idle),
    file ?? ['bench.loft', sceneText(size, animated)],
  );
  return { page, devtools: await page.context().newCDPSession(page) };
}

const nextFrame = (page) =>
  page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));

export function waitForGpu() {
  const gl = document.querySelector('#viewport').getContext('webgl');
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}

/** Times each of the page's frame callbacks, and counts the bytes that go to the GPU in it. */
export function timeFrames() {
  let [waiting, clock, bytes] = [[], 0, 0];
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  const gl = WebGLRenderingContext.prototype;
  for (const name of ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D']) {
    const original = gl[name];
    gl[name] = function (...values) {
      bytes += values.find(ArrayBuffer.isView)?.byteLength ?? 0;
      return original.apply(this, values);
    };
  }
  window.stepFrame = () => {
    const due = waiting;
    [waiting, clock, bytes] = [[], clock + 1000 / 60, 0];
    const start = performance.now();
    for (const callback of due) callback(clock);
    return { script: performance.now() - start, bytes };
  };
}

/**
 * Milliseconds of script per dragged frame, by Chromium's own counter. A whole gesture is counted and
 * divided by its frames: hovering, the press with its picking, the moves, the release, history and autosave.
 */
export async function timeDrags(browser, url, { drags, action = undefined, object = 0, ...model }) {
  const { size, index = (size * size + size) / 2 } = model;
  const { page, devtools } = await openEditor(browser, url, model);
  if (action) await page.evaluate((id) => window.loftline.run(id), action);
  await devtools.send('Performance.enable');
  const scriptTime = async () =>
    1000 *
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration')
      .value;
  const timed = async (act) => {
    const start = await scriptTime();
    await act();
    await nextFrame(page);
    const spent = (await scriptTime()) - start;
    await page.evaluate(waitForGpu);
    return spent;
  };
  const sceneNow = () => page.evaluate(() => JSON.stringify(window.loftline.scene()));
  const before = await sceneNow();
  const original = JSON.parse(before).objects[object].points[index];
  let [x, y] = await page.evaluate((point) => window.loftline.screenPoint(point), original);

  // Playwright's own mouse runs script of its own in the page on every move.
  const mouse = (type, buttons) =>
    devtools.send('Input.dispatchMouseEvent', {
      type: `mouse${type}`,
      x,
      y,
      buttons,
      button: type === 'Moved' && !buttons ? 'none' : 'left',
      clickCount: 1,
    });
  const times = [];
  for (let drag = 0; drag <= drags; drag++) {
    let total = (await timed(() => mouse('Moved', 0))) + (await timed(() => mouse('Pressed', 1)));
    for (let frame = 0; frame < FRAMES_PER_DRAG; frame++) {
      x += drag % 2 ? -1 : 1.5;
      y += drag % 2 ? 3 : -4;
      total += await timed(() => mouse('Moved', 1));
    }
    total += await timed(() => mouse('Released', 0).then(() => page.waitForTimeout(100)));
    // The first drag warms up.
    if (drag > 0) times.push(total / FRAMES_PER_DRAG);
  }
  if ((await sceneNow()) === before) throw new Error('The drag moved nothing');
  await page.context().close();
  return median(times);
}

/**
 * Lets the benchmark step the page's frames itself, and counts frames and live GL objects. Draw calls stop
 * at the border to GL: they allocate nothing, and 10,000 frames of them take minutes in software.
 */
function takeOverFrames() {
  let [waiting, clock] = [[], 0];
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.stepFrame = () => {
    const due = waiting;
    waiting = [];
    clock += 1000 / 60;
    for (const callback of due) callback(clock);
  };
  window.counts = { frames: 0, objects: 0 };
  const gl = WebGLRenderingContext.prototype;
  const { getExtension } = gl;
  gl.drawArrays = gl.drawElements = () => {};
  gl.getExtension = function (name) {
    const extension = getExtension.call(this, name);
    return extension?.drawElementsInstancedANGLE
      ? Object.assign(extension, { drawElementsInstancedANGLE() {} })
      : extension;
  };
  const changes = {
    clear: ['frames', 1],
    createBuffer: ['objects', 1],
    createTexture: ['objects', 1],
    deleteBuffer: ['objects', -1],
    deleteTexture: ['objects', -1],
  };
  for (const [name, [count, change]] of Object.entries(changes)) {
    const original = gl[name];
    gl[name] = function (...values) {
      window.counts[count] += change;
      return original.apply(this, values);
    };
  }
}

async function heapBytes(devtools) {
  for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

async function stepFrames(page, count) {
  for (let done = 0; done < count; done += 250) {
    await page.evaluate(() => Array.from({ length: 250 }, window.stepFrame));
    await page.evaluate(waitForGpu);
  }
}

/** The heap before and after 10,000 animated frames, and the frames drawn in 1,000 idle ones. */
export async function measureAnimation(browser, url) {
  const viewport = { width: 200, height: 200 };
  const { page, devtools } = await openEditor(browser, url, {
    size: 20,
    segments: 1,
    animated: true,
    before: takeOverFrames,
    viewport,
  });
  const sample = async () => ({
    heap: await heapBytes(devtools),
    ...(await page.evaluate(() => window.counts)),
  });
  await page.evaluate(() =>
    window.loftline.run('display.floor').then(() => window.loftline.run('animation.play')),
  );
  await stepFrames(page, 2000);
  const before = await sample();
  await stepFrames(page, 10_000);
  const after = await sample();
  await page.evaluate(() => window.loftline.run('animation.pause'));
  const paused = await sample();
  await stepFrames(page, 1000);
  const idleFrames = (await sample()).frames - paused.frames;
  await page.context().close();
  return { before, after, idleFrames };
}

/** Bytes that stay on the heap for each step that moves one point. */
export async function measureUndoStep(browser, url, size) {
  const steps = 500;
  const { page, devtools } = await openEditor(browser, url, { size, before: takeOverFrames });
  const nudge = async () => {
    await page.evaluate((steps) => {
      for (let step = 0; step < steps; step++)
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'PageUp', bubbles: true }));
      return window.loftline.idle();
    }, steps);
    return heapBytes(devtools);
  };
  await page.evaluate(() => window.loftline.run('select.next-u'));
  await nudge();
  const [before, after] = [await nudge(), await nudge()];
  await page.context().close();
  return (after - before) / steps;
}

/** Gzipped bytes of every script that a first visit asks for, the worker's too. */
export async function measureFirstLoad(browser, url) {
  const context = await browser.newContext({ serviceWorkers: 'block' });
  const scripts = new Set();
  context.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
  await (await context.newPage()).goto(url, { waitUntil: 'networkidle' });
  await context.close();
  const sizes = await Promise.all(
    [...scripts].map(async (script) => gzipSync(await (await fetch(script)).arrayBuffer()).length),
  );
  return sizes.reduce((sum, size) => sum + size);
}
