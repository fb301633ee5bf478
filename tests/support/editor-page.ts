import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { serve } from './command.ts';
import { fileOf } from './surfaces.ts';

/** Small, since every pixel is drawn in software; and wide enough for the desktop layout. */
const WINDOW = { width: 1000, height: 640 };

/** Half the cost of a frame. A test that looks at single pixels asks for 1. */
const PIXEL_RATIO = 0.5;

/** The page is put together faster without software GL. */
const PLAIN_COMPOSITING = '--disable-gpu-compositing';

function endTour() {
  if (location.protocol.startsWith('http')) localStorage['loftline.preferences'] ??= '{"tourStep":null}';
}

/** Shaders take most of the time to start, and a test of storage or of input needs none. */
function withoutWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kind === 'webgl' ? null : getContext.call(this, kind, options);
  };
}

/** One tab of the editor, as a person works it. */
export class EditorPage {
  constructor(page) {
    this.page = page;
    this.keyboard = page.keyboard;
    this.mouse = page.mouse;
  }

  idle = () => this.page.evaluate(() => window.loftline.idle());
  run = (id) => this.page.evaluate((id) => window.loftline.run(id), id);
  // Playwright takes seconds to carry a large net over, value by value.
  scene = async () => JSON.parse(await this.page.evaluate(() => JSON.stringify(window.loftline.scene())));
  points = async (object = 0) => (await this.scene()).objects[object].points;
  screenPoint = (point) => this.page.evaluate((point) => window.loftline.screenPoint(point), point);
  openText = (name, text) =>
    this.page.evaluate(([name, text]) => window.loftline.open(name, text), [name, text]);
  open = (surfaces, details = {}) => this.openText('test.loft', JSON.stringify(fileOf(surfaces, details)));
  button = (name) => this.page.getByRole('button', { name, exact: true });
  field = (label) => this.page.locator(`.inspector :is(input, select)[aria-label="${label}"]`).first();
  row = (name) => this.page.getByRole('treeitem', { name, exact: true });

  async text(selector) {
    await this.idle();
    return (await this.page.locator(selector).allTextContents()).join('\n');
  }

  async reload() {
    await this.page.reload();
    await this.idle();
  }

  async drop(name, bytes) {
    await this.page.evaluate(
      ([name, bytes]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
        document
          .querySelector('#viewport')
          .dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, [...Buffer.from(bytes)]],
    );
    await this.idle();
  }

  async menu(title, ...items) {
    await this.button(title).first().click();
    for (const item of items)
      await this.page.locator('.menu .label').getByText(item, { exact: true }).click();
  }

  async type(label, value) {
    await this.field(label).fill(String(value));
    await this.keyboard.press('Enter');
    await this.idle();
  }

  async click(point, key = undefined) {
    if (key) await this.keyboard.down(key);
    await this.mouse.click(...(await this.screenPoint(point)));
    if (key) await this.keyboard.up(key);
    await this.idle();
  }

  /** Presses at a place on the screen and moves, without letting go. Returns where the pointer is. */
  async pull([x, y], dx, dy, options = {}) {
    await this.mouse.move(x, y);
    await this.mouse.down(options);
    await this.mouse.move(x + dx, y + dy, { steps: 2 });
    return [x + dx, y + dy];
  }

  async drag(point, dx, dy) {
    const end = await this.pull(await this.screenPoint(point), dx, dy);
    await this.mouse.up();
    await this.idle();
    return end;
  }

  async download(start) {
    const [file] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  /** The viewport's pixels, kept in the page. */
  async picture() {
    await this.idle();
    return this.page.evaluateHandle(() => {
      const canvas = document.querySelector('#viewport');
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
      copy.drawImage(canvas, 0, 0);
      return copy.getImageData(0, 0, canvas.width, canvas.height).data;
    });
  }

  /** Red, green and blue where each point shows. */
  colorsAt(...points) {
    return this.page.evaluate(async (points) => {
      await window.loftline.idle();
      const canvas = document.querySelector('#viewport');
      const [box, copy] = [
        canvas.getBoundingClientRect(),
        new OffscreenCanvas(canvas.width, canvas.height).getContext('2d'),
      ];
      copy.drawImage(canvas, 0, 0);
      return points
        .map(window.loftline.screenPoint)
        .map(([x, y]) => [
          ...copy
            .getImageData((x - box.left) * devicePixelRatio, (y - box.top) * devicePixelRatio, 1, 1)
            .data.subarray(0, 3),
        ]);
    }, points);
  }

  colorAt = async (point) => (await this.colorsAt(point))[0];

  /** The share of pixels that differ visibly from an earlier picture. */
  async changedSince(earlier) {
    return (await this.picture()).evaluate((now, earlier) => {
      let changed = 0;
      for (let at = 0; at < now.length; at += 4)
        changed += [0, 1, 2].some((c) => Math.abs(now[at + c] - earlier[at + c]) > 12);
      return changed / (now.length / 4);
    }, earlier);
  }

  /** The share of pixels that are much brighter than the background and the floor. */
  async covered() {
    return (await this.picture()).evaluate(
      (pixels) => pixels.filter((value, at) => at % 4 === 2 && value > 90).length / (pixels.length / 4),
    );
  }
}

/** Whether a tab is as the next test expects it, once another scene has been opened. */
const isTidy = () =>
  localStorage['loftline.preferences'] === '{"tourStep":null}' &&
  !document.querySelector('dialog, .menu, .bare');

async function tidied(editor) {
  await editor.mouse.up();
  await editor.page.evaluate(async () => {
    await window.loftline.run('example.sheet');
    await window.loftline.idle();
    for (const button of document.querySelectorAll('.notice .tool')) button.click();
    document.querySelector('.inspector').scrollTop = 0;
    document.activeElement.blur();
  });
  return editor;
}

/**
 * Starts a server and a browser for a test file. The function that it returns opens the editor in a new
 * profile, or with `beside` in another tab of the same. A page error or a request to another host fails the test,
 * and unless it `mayFail`, so does a request that fails.
 *
 * Starting takes longer than most tests. So in a file that `reuses`, a test that asks for no option but `draws` gets the
 * tab of an earlier one, with the first scene opened anew, if that test passed and changed no preference.
 */
export function useEditor({ args = [], reuses = false } = {}) {
  let server, browser;
  const problems = [];
  const [kept, lent] = [new Map(), new Map()];
  beforeAll(
    async () =>
      ([server, browser] = await Promise.all([
        serve(),
        launchChromium({ args: [PLAIN_COMPOSITING, ...args] }),
      ])),
  );
  afterEach(async ({ task }) => {
    for (const [draws, editor] of lent)
      if (task.result.state === 'pass' && (await editor.page.evaluate(isTidy)))
        kept.set(draws, await tidied(editor));
    lent.clear();
    const spared = [...kept.values()].map(({ page }) => page.context());
    await Promise.all(browser.contexts().map((context) => spared.includes(context) || context.close()));
    expect(problems.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    server.stop();
  });

  return async ({ draws = true, ...options } = {}) => {
    if (!reuses || Object.keys(options).length > 0 || lent.has(draws)) return openTab({ draws, ...options });
    lent.set(draws, kept.get(draws) ?? (await openTab({ draws })));
    kept.delete(draws);
    return lent.get(draws);
  };

  async function openTab({
    beside = undefined,
    before = undefined,
    url = server.url,
    tour = false,
    draws,
    mayFail = false,
    ...options
  }) {
    const page = await (
      beside?.page.context() ??
      (await browser.newContext({
        viewport: WINDOW,
        deviceScaleFactor: PIXEL_RATIO,
        locale: 'en-US',
        serviceWorkers: 'block',
        ...options,
      }))
    ).newPage();
    page.on('pageerror', (error) => problems.push(error.stack));
    // Chromium logs each try to reach a server that a test has stopped, and a desktop cannot lock its screen.
    page.on(
      'console',
      (message) =>
        !/^WebSocket connection to .* failed|^screen.orientation.lock/.test(message.text()) &&
        !(mayFail && message.text().startsWith('Failed to load resource')) &&
        (message.type() === 'error' || /WebGL: |GL_INVALID/.test(message.text())) &&
        problems.push(message.text()),
    );
    page.on(
      'request',
      (request) =>
        request
          .url()
          .replace(/^blob:/, '')
          .startsWith(new URL(url).origin + '/') || problems.push(request.url()),
    );
    if (!tour) await page.addInitScript(endTour);
    if (!draws) await page.addInitScript(withoutWebGl);
    if (before) await page.addInitScript(before);
    await page.goto(url);
    const editor = new EditorPage(page);
    await editor.idle();
    return editor;
  }
}

/** The indices at which two lists of points differ. */
export const changedPoints = (before, after) =>
  before.flatMap((point, n) => (`${point}` === `${after[n]}` ? [] : [n]));
