import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT, scratchFolder, serve } from '../support/command.ts';
import { useEditor } from '../support/editor-page.ts';
import { galleryAt, namesOf } from '../support/gallery.ts';

const start = useEditor();
const folder = scratchFolder();

const NAME = '<b>Cúpula</b> "1"';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Serves the built files under a sub-path and nothing else, as any static host does. */
async function staticHost(pages = {}) {
  const server = createServer(({ url }, response) => {
    const path = url.split('?')[0];
    const file = path.replace(/\/$/, '/index.html').replace('/a/course/', join(ROOT, 'dist/editor/'));
    if (pages[path]) response.writeHead(200, { 'Content-Type': 'text/html' }).end(pages[path]);
    else if (!path.startsWith('/a/course/') || !existsSync(file)) response.writeHead(404).end();
    else
      response
        .writeHead(200, { 'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream' })
        .end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}/a/course/`, stop };
}

async function shared(editor, label = 'Link') {
  await editor.run('file.share');
  const text = await editor.page.getByRole('textbox', { name: label, exact: true }).inputValue();
  await editor.keyboard.press('Escape');
  return text;
}

it("a link opens the scene and its view, and never overwrites the visitor's own work", async () => {
  const editor = await start({ draws: false });
  const { page } = editor;
  const home = page.url();
  await editor.run('example.vase');
  await editor.run('view.top');
  const [sent, place, link] = [
    await editor.scene(),
    await editor.screenPoint([1, 2, 3]),
    await shared(editor),
  ];
  await editor.run('example.sheet');
  await editor.drag((await editor.points())[0], 20, 20);
  const own = await editor.scene();

  await page.goto(link);
  await expect.poll(() => editor.scene()).toEqual(sent);
  await editor.reload();
  expect([await editor.scene(), await editor.screenPoint([1, 2, 3])]).toEqual([sent, place]);
  expect(await editor.text('.notice')).toContain('Your work on "Sheet" is kept');

  await page.goBack();
  await expect.poll(() => editor.scene()).toEqual(own);

  await page.goto('about:blank');
  await page.goto(link.slice(0, -9));
  expect(await editor.text('.notice.error')).toContain('This link is damaged, or was cut short');
  expect(await editor.scene()).toEqual(own);

  await page.goto(link);
  await expect.poll(() => editor.scene()).toEqual(sent);
  await editor.run('animation.add-spring');
  expect(page.url()).toBe(home);
  await editor.menu('File', 'Recent work…');
  await page.locator('.entry', { hasText: 'Sheet' }).click();
  await expect.poll(() => editor.scene()).toEqual(own);

  const rows = Array.from(
    { length: 80 * 80 },
    (_, n) => `${n % 80},${Math.floor(n / 80)},${Math.sin(n / 900)}`,
  );
  await editor.openText('scan.csv', rows.join('\n'));
  await editor.run('file.share');
  await page.getByText('Publish it to the gallery, or send it as a file').waitFor();
  expect((await editor.download(() => editor.button('Save a file').click())).name).toBe('scan.loft');
});

it('on a static host it embeds without panels, shows the examples, installs, and starts offline', async () => {
  const pages = {};
  const host = await staticHost(pages);
  const editor = await start({
    url: host.url,
    serviceWorkers: 'allow',
    reducedMotion: 'reduce',
    mayFail: true,
  });
  const { page } = editor;
  await editor.run('gallery.open');
  await page.getByText('The gallery is offline').waitFor();
  for (const image of await page.locator('.tile img').evaluateAll((all) => all.map(({ src }) => src)))
    expect((await fetch(image)).headers.get('content-length')).not.toBe('0');
  expect(await page.locator('.tile:not(:has(img))').count()).toBe(0);
  await page.getByRole('searchbox').fill('ocean');
  await expect.poll(() => page.locator('.tile b').allTextContents()).toEqual(['Ocean']);
  await page.locator('.tile button').click();
  // With reduced motion, it waits to be played.
  expect(await editor.text('.clock')).toMatch(/^0\.00 /);
  await editor.type('Title', NAME);
  const sent = await editor.scene();

  pages['/lesson'] =
    `<meta charset="utf-8"><link rel="icon" href="data:,">${await shared(editor, 'Embed in a page')}`;
  const lesson = await page.context().newPage();
  await lesson.goto(new URL('/lesson', host.url).href);
  expect(await lesson.locator('iframe').getAttribute('title')).toBe(NAME);
  const [, frame] = lesson.frames();
  await frame.evaluate(() => window.loftline.idle());
  expect(await frame.evaluate(() => window.loftline.scene())).toEqual(sent);
  expect(await frame.locator('#viewport').boundingBox()).toMatchObject({ width: 720, height: 480 });
  expect(await frame.locator('header, aside, footer').count()).toBe(0);
  await frame.locator('#viewport').press('Control+k');
  expect(await frame.locator('dialog').count()).toBe(0);
  const onward = frame.getByRole('link', { name: 'Open in Loftline' });
  const unedited = await onward.getAttribute('href');
  await frame.evaluate(() => window.loftline.run('object.delete').then(window.loftline.idle));
  await expect.poll(() => onward.getAttribute('href')).not.toBe(unedited);
  await lesson.close();

  await page.evaluate(() => navigator.serviceWorker.ready);
  const tools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await tools.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  host.stop();
  await tools.send('Network.clearBrowserCache');
  await page.goto(`${host.url}?lang=es`);
  await editor.idle();
  expect(await editor.scene()).toEqual(sent);
  await editor.run('file.new');
  await editor.run('equation.new');
  expect(await editor.text('footer .meshes')).toMatch(/\d triángulos/);
  await page.locator('.cm-content').waitFor();
});

it('a published scene outlives kill -9, is found in Spanish in another browser, and is updated and deleted', async () => {
  const env = { LOFTLINE_DATA: folder };
  let server = await serve(undefined, { env });
  onTestFinished(() => server.stop());
  const author = await start({ url: server.url, mayFail: true });
  const field = (name) => author.page.getByRole('dialog').getByLabel(name, { exact: true });
  await author.menu('File', 'Publish to the gallery…');
  await field('Name').fill(NAME);
  await field('Author').fill('Class 4');
  await author.button('Publish').click();
  await author.page.getByRole('dialog', { name: 'Published' }).waitFor();
  await server.stop();

  await author.keyboard.press('Escape');
  await author.drag((await author.points())[0], 20, 20);
  const edited = await author.scene();
  await author.run('gallery.publish');
  await author.button('Update').click();
  await author.page.getByText('Your work is still here').waitFor();
  expect(await author.scene()).toEqual(edited);
  server = await serve(undefined, { env, port: new URL(server.url).port });
  await author.button('Update').click();
  await author.page.getByRole('dialog', { name: 'Updated' }).waitFor();

  const visitor = await start({ url: server.url, locale: 'es-MX', draws: false });
  await galleryAt(server).publish('Otra');
  await visitor.button('Galería…').click();
  await visitor.page.getByRole('searchbox', { name: 'Buscar en la galería' }).fill('cupula');
  await expect.poll(() => visitor.page.locator('.tile b').allTextContents()).toEqual([NAME]);
  const brightness = await visitor.page.locator('.tile img').evaluate(async (image) => {
    await image.decode();
    const context = new OffscreenCanvas(400, 280).getContext('2d');
    context.drawImage(image, 0, 0);
    return [context.getImageData(200, 140, 1, 1).data[2], context.getImageData(2, 2, 1, 1).data[2]];
  });
  expect(brightness[0]).toBeGreaterThan(2 * brightness[1]);
  expect(
    await visitor.page
      .getByRole('dialog')
      .getByRole('button', { name: /^Eliminar/ })
      .count(),
  ).toBe(0);
  await visitor.page.locator('.tile .opens').click();
  await expect.poll(() => visitor.scene()).toEqual(edited);
  expect(visitor.page.url()).toMatch(/#gallery=\w+$/);

  await author.button('Show the gallery').click();
  await author.button(`Delete ${NAME}`).dblclick();
  expect(await galleryAt(server).list()).toHaveLength(2);
  await author.button('Delete for good').click();
  await expect.poll(async () => namesOf(await galleryAt(server).list())).toEqual(['Otra']);

  // Saving needs nothing more from the server, in either language.
  const pupil = await start({ url: server.url, locale: 'es', draws: false, mayFail: true });
  await pupil.page.waitForLoadState('networkidle');
  await server.stop();
  expect((await pupil.download(() => pupil.run('file.save'))).name).toBe('Lámina.loft');
});
