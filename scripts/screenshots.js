// Takes the manual's screenshots of the whole window anew: all, or those that are named. Build first.
import { startServer } from '../bench/harness.js';
import { launchChromium } from './chromium.js';

const [server, browser] = await Promise.all([startServer(), launchChromium()]);

async function openEditor({ width = 1200, height = 720, ...options } = {}) {
  const settings = { locale: 'en', colorScheme: 'dark', reducedMotion: 'reduce', serviceWorkers: 'block' };
  const page = await browser.newPage({ viewport: { width, height }, ...settings, ...options });
  await page.addInitScript(() => (localStorage['loftline.preferences'] = '{"tourStep":null}'));
  await page.goto(server.url);
  const idle = () => page.evaluate(() => window.loftline.idle());
  const at = (point) => page.evaluate((point) => window.loftline.screenPoint(point), point);
  await idle();
  return {
    page,
    at,
    scene: () => page.evaluate(() => window.loftline.scene()),
    open: (name, text) => page.evaluate(([name, text]) => window.loftline.open(name, text), [name, text]),
    click: async (point) => page.mouse.click(...(await at(point))).then(idle),
    async run(...ids) {
      for (const id of ids)
        await page.evaluate((id) => window.loftline.run(id).then(window.loftline.idle), id);
    },
    async shoot(name, cut = 0) {
      await page.mouse.move(100, 300);
      await page.locator('.notice .tool').evaluateAll((all) => all.forEach((button) => button.click()));
      await idle();
      await page.screenshot({ path: `docs/${name}.png`, clip: { x: 0, y: 0, width, height: height - cut } });
    },
  };
}

/** A clockwise circle in a domain, as a rational quadratic. */
function hole(u, v, radius) {
  const points = Array.from({ length: 9 }, (_, n) => {
    const [angle, weight] = [(-(n % 8) * Math.PI) / 4, n % 2 ? Math.SQRT1_2 : 1];
    return [u + (radius * Math.cos(angle)) / weight, v + (radius * Math.sin(angle)) / weight, weight];
  });
  return [{ degree: 2, knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4], points }];
}

const PLATE = {
  kind: 'spline',
  ...{ id: 'a', name: 'Plate', color: '#e08a4a', degree: [3, 3], size: [4, 4] },
  knots: [0, 1].map(() => [0, 0, 0, 0, 1, 1, 1, 1]),
  points: [0, 1, 2, 3].flatMap((i) =>
    [0, 1, 2, 3].map((j) => [i, j, 0.6 * (i % 3 > 0) + 0.9 * (i + j === 6), 1]),
  ),
  trims: [
    [
      {
        degree: 1,
        knots: [0, 0, 1, 2, 3, 4, 4],
        points: [
          [0, 0, 1],
          [1, 0, 1],
          [1, 1, 1],
          [0, 1, 1],
          [0, 0, 1],
        ],
      },
    ],
    hole(0.5, 0.5, 0.18),
    ...[0.17, 0.83].flatMap((u) => [0.17, 0.83].map((v) => hole(u, v, 0.07))),
  ],
};

/** Of docs/hull.md: each section's x, and the y and z of its points. */
const SECTIONS = [
  [-3, [0, 0.5, 0.6, 0.6, 0.9, 1, 1, 1.6]],
  [0, [0, 0, 0.9, 0.25, 1.4, 0.8, 1.5, 1.6]],
  [3, [0, 0.35, 0, 0.75, 0, 1.2, 0, 1.6]],
];

const SHOTS = {
  async editor() {
    const { run, click, scene, shoot } = await openEditor({ width: 1440, height: 860 });
    await run('example.bonnet');
    await click((await scene()).objects[0].points[47]);
    await shoot('editor');
  },
  async compare() {
    const { run, shoot } = await openEditor();
    await run('example.saddle', 'compare.lay-sheet');
    await shoot('compare');
  },
  async paw() {
    const { run, shoot } = await openEditor();
    await run('example.paw');
    await shoot('paw');
  },
  async trimmed() {
    const { open, run, click, shoot } = await openEditor();
    await open('Plate.loft', JSON.stringify({ format: 'loftline', version: 1, objects: [PLATE] }));
    await run('view.zoom-out');
    await click(PLATE.points[15]);
    await shoot('trimmed');
  },
  async solid() {
    const { page, open, run, scene, shoot } = await openEditor({ width: 1280, height: 800 });
    await run('file.new', 'solid.new-steps');
    await open(
      'steps.brp',
      (await scene()).objects[0].source.replace(/^(a e4 (?:\S+ +){4})\S+( +(\S+))/m, '$1$3$2'),
    );
    await page.locator('.solid-tables tr.faulty').first().click();
    await shoot('solid');
  },
  async hull() {
    const { page, run, at, click, shoot } = await openEditor({ width: 1100, height: 560 });
    await run('file.new', 'view.right');
    for (const [x, places] of SECTIONS) {
      await run('object.draw-curve');
      await page.getByLabel('Plane at').fill(String(x));
      for (let n = 0; n < places.length; n += 2) await click([x, places[n], places[n + 1]]);
      await page.keyboard.press('Enter');
    }
    await run('view.three-quarter', 'select.objects', 'view.frame-all');
    await shoot('hull-sections', 68);
    await run('surface.loft', 'shape.mirror', 'surface.insert-knot');
    await page.getByLabel('At its').selectOption('v');
    await click([1.6, -0.85, 1.2]);
    await page.keyboard.press('Escape');
    await run('view.zoom-out', 'shape.soft', 'lock.x');
    const [x, y] = await at([3, 0, 1.6]);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 55, y + 10, { steps: 3 });
    await page.mouse.up();
    await run('display.gizmo');
    await shoot('hull-bow', 68);
    await page.keyboard.press('Escape');
    await run(
      'shape.soft',
      'analysis.zebra',
      'display.net',
      'view.orbit-down',
      'view.orbit-down',
      'view.frame-all',
    );
    await page.getByRole('button', { name: 'Shape', exact: true }).click();
    await page.getByText('Smooth…').click();
    await shoot('hull-zebra', 68);
  },
  async share() {
    const { page, run, shoot } = await openEditor({ height: 620, colorScheme: 'light' });
    await run('example.vase', 'file.share');
    await page.locator('.copy-field').first().waitFor();
    await shoot('share');
  },
  async gallery() {
    const { page, run, shoot } = await openEditor({ locale: 'es' });
    for (const id of ['bonnet', 'paw', 'hull', 'heart', 'chrome-wave', 'vase', 'barth-sextic', 'gyroid']) {
      await run(`example.${id}`, 'gallery.publish');
      await page.getByRole('button', { name: 'Publicar', exact: true }).click();
      await page.locator('dialog[open] details').waitFor();
    }
    await run('gallery.open');
    await page
      .locator('.tile img')
      .last()
      .evaluate((image) => image.decode());
    await shoot('gallery');
  },
};

try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SHOTS)) {
    await SHOTS[name]();
    await Promise.all(browser.contexts().map((context) => context.close()));
  }
} finally {
  await browser.close();
  server.stop();
}
