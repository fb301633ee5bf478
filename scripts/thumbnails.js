// Draws the gallery's picture of each built-in example, as the Publish dialog does. Build first, and again afterwards.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { preview } from 'vite';
import { launchChromium } from './chromium.js';

const FOLDER = 'src/ui/gallery/examples';

const listed = /^\| `example\.` \|(.*)$/m.exec(readFileSync('docs/scripting.md', 'utf8'))[1];
const all = listed.match(/[a-z][\w-]+/g).filter((id) => !['next', 'previous'].includes(id));

const [server, browser] = await Promise.all([preview({ preview: { port: 0 } }), launchChromium()]);
const page = await browser.newPage({ locale: 'en', reducedMotion: 'reduce', serviceWorkers: 'block' });
await page.goto(server.resolvedUrls.local[0]);
mkdirSync(FOLDER, { recursive: true });
for (const id of process.argv.length > 2 ? process.argv.slice(2) : all) {
  await page.evaluate(async (id) => {
    await window.loftline.run(`example.${id}`);
    await window.loftline.run('gallery.publish');
  }, id);
  const address = await page.locator('dialog[open] img').evaluate(async (image) => {
    await image.decode();
    const canvas = Object.assign(document.createElement('canvas'), {
      width: image.naturalWidth,
      height: image.naturalHeight,
    });
    canvas.getContext('2d').drawImage(image, 0, 0);
    image.closest('dialog').close();
    return canvas.toDataURL('image/webp', 0.7);
  });
  writeFileSync(`${FOLDER}/${id}.webp`, Buffer.from(address.split(',')[1], 'base64'));
}
await Promise.all([browser.close(), server.close()]);
