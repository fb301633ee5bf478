import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Software GL gives the same pixels on every machine. The rest keeps the browser off the network. */
const SOFTWARE_GL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/**
 * Each new profile would load the address bar's pages and a spare renderer, and the page's own text is painted faster
 * without software GL. This list replaces Playwright's, so it also names the features that use the network.
 */
const LEAN = [
  '--disable-gpu-rasterization',
  `--disable-features=${[
    'WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess,PaintHolding,HttpsUpgrades',
    'MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch,LensOverlay',
    'SuppressFullscreenFromUnfocusedView,DestroyProfileOnBrowserClose,HttpsFirstBalancedModeAutoEnable',
  ].join()}`,
];

/** The path in $CHROMIUM, a Chromium or Chrome on this machine, Playwright's own, or undefined. */
export async function findChromium() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const { chromium } = await import('playwright-core');
  const onPath = NAMES.flatMap((name) =>
    (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

export async function launchChromium({ args = [], realGpu = false } = {}) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: await findChromium(),
    headless: !realGpu,
    args: [...QUIET, ...(realGpu ? [] : [...SOFTWARE_GL, ...LEAN]), ...args],
  });
}
