import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from '../scripts/chromium.js';

export { median } from './median.js';

/** Runs `loftline serve` with a data folder of its own, so that no gallery of yours is touched. */
export async function startServer(...options) {
  const data = mkdtempSync(join(tmpdir(), 'loftline-'));
  const server = spawn(process.execPath, ['dist/cli.js', 'serve', '--port', '0', '--json', ...options], {
    env: { ...process.env, LOFTLINE_DATA: data, LOFTLINE_DB: undefined },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  server.on('exit', () => rmSync(data, { recursive: true, force: true }));
  return { url: JSON.parse(await once(server.stdout, 'data')).url, stop: () => server.kill() };
}

/** Gives `bench` a browser, and the address of the built editor. */
export async function withEditor(realGpu, bench) {
  const { url, stop } = await startServer();
  const browser = await launchChromium({ realGpu });
  try {
    console.log(`Chromium ${browser.version()} on ${realGpu ? 'its GPU' : 'SwiftShader'}`);
    await bench(browser, url);
  } finally {
    await browser.close();
    stop();
  }
}

/** Calls a function of a script from `bundleForPage`, in a fresh Node process. */
export function callInProcess(script, name, ...values) {
  const call = `Promise.resolve(bench.${name}(...${JSON.stringify(values)}))`;
  const input = `${script};${call}.then((result) => console.log(JSON.stringify(result)))`;
  return JSON.parse(
    execFileSync(process.execPath, ['-'], { input, encoding: 'utf8' }).trim().split('\n').at(-1),
  );
}

/** A page in a process of its own, cross-origin isolated so that its clock ticks in microseconds. It takes injected scripts. */
export async function openIsolated(browser, url, viewport) {
  const context = await browser.newContext({ viewport, serviceWorkers: 'block', bypassCSP: true });
  await context.route('**/*', async (route) => {
    const response = await route.fetch();
    const isolation = {
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    };
    const blank = route.request().url().endsWith('/blank') && {
      status: 200,
      contentType: 'text/html',
      body: '<!doctype html>',
    };
    await route.fulfill({ response, headers: { ...response.headers(), ...isolation }, ...blank });
  });
  const page = await context.newPage();
  page.on('pageerror', (error) => console.error(error));
  await page.goto(url);
  return page;
}

export const figure = (value) =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 3 });
export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
export const table = (...headings) => {
  console.log();
  row(...headings);
  row(...headings.map(() => '---'));
};
export const verdict = (measure, result, target, met) =>
  row(measure, result, target, met ? 'met' : '**missed**');
export const atLeast = (measure, ratio, target) =>
  verdict(measure, `${figure(ratio)}×`, `at least ${target}×`, ratio >= target);
export const atMost = (measure, ratio, target) =>
  verdict(measure, `${figure(ratio)}×`, `at most ${target}×`, ratio <= target);
