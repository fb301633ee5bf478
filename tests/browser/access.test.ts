import axe from 'axe-core';
import { expect, it } from 'vitest';
import { SPANISH } from '../../src/language/es/index.ts';
import { useEditor } from '../support/editor-page.ts';

const start = useEditor();

/** What axe finds serious or critical, in the whole page or in a part. */
async function violations({ page, idle }, part = 'html') {
  await idle();
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    (part) => window.axe.run(part, { resultTypes: ['violations'] }),
    part,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
}

const unfold = ({ page }) =>
  page.locator('.tp-fldv_b[aria-expanded=false]').evaluateAll((all) => all.forEach((each) => each.click()));

const ENGLISH = new Set(
  Object.keys(SPANISH.messages).filter((text) => !Object.values(SPANISH.messages).includes(text)),
);

/** Texts and names that are English, and labels that are cut short. */
async function flaws({ page }) {
  const [texts, cut] = await page.evaluate(() => {
    const all = [...document.querySelectorAll('body *:not(noscript, code, .cm-editor *)')];
    const own = ({ childNodes }) => [...childNodes].flatMap(({ nodeValue }) => nodeValue ?? []);
    const labels = document.querySelectorAll(
      '.tp-lblv_l, .tp-btnv_t, .tp-fldv_t, .card .field, .button, header, .timeline',
    );
    return [
      all
        .flatMap((each) => [...own(each), each.ariaLabel, each.dataset?.tip, each.placeholder])
        .filter(Boolean),
      [...labels]
        .filter((each) => each.scrollWidth > each.clientWidth + 1)
        .map(({ textContent }) => textContent),
    ];
  });
  return [...texts.filter((text) => ENGLISH.has(text) || /\b(the|and|of|with|from|to)\b/.test(text)), ...cut];
}

const SCREENS = [
  [
    'select.all',
    'animation.add-spring',
    'animation.add-key',
    'analysis.draft',
    'analysis.measures',
    'surface.refine',
  ],
  ['file.new', 'example.hyperboloid'],
  ['file.new', 'solid.new-cube'],
];
const DIALOGS = [
  'help.controls',
  'help.palette',
  'file.share',
  'gallery.open',
  'gallery.publish',
  'file.recent',
];

it.each([
  ['light', 'es'],
  ['dark', 'en'],
])(
  'in the %s theme and "%s", axe finds nothing serious, and all is translated and fits',
  async (colorScheme, locale) => {
    const editor = await start({ colorScheme, locale, tour: true, draws: false, reducedMotion: 'reduce' });
    const { page } = editor;
    const faults = async (part) => [
      ...(await violations(editor, part)),
      ...(locale === 'es' ? await flaws(editor) : []),
    ];
    expect(
      await page.evaluate(() => [document.documentElement.lang, getComputedStyle(document.body).colorScheme]),
    ).toEqual([locale, colorScheme]);
    expect.soft(await faults()).toEqual([]);
    for (const id of DIALOGS) {
      await editor.run(id);
      await page.locator('dialog[open] :is(dl, input, li)').first().waitFor();
      expect.soft(await faults('dialog[open]'), id).toEqual([]);
      await page.locator('dialog[open]').evaluate((dialog) => dialog.close());
    }
    await page.locator('.menu-bar button:visible, .all-menus:visible').first().click();
    expect.soft(await faults('.menu')).toEqual([]);
    await editor.keyboard.press('Escape');
    for (const ids of SCREENS) {
      for (const id of ids) await editor.run(id);
      await unfold(editor);
      expect.soft(await faults(), ids.at(-1)).toEqual([]);
    }
  },
);

it('switching the language keeps the work and its undo, and numbers take a decimal comma', async () => {
  const editor = await start({ draws: false });
  const before = await editor.points();
  await editor.click(before[0]);
  await editor.type('Z', '1,25');
  await editor.button('Language and theme · Idioma').click();
  await Promise.all([editor.page.waitForEvent('load'), editor.page.getByText('Español').click()]);
  await editor.type('Peso', '0,5 * 3');
  expect((await editor.points())[0].slice(2)).toEqual([1.25, 1.5]);
  await editor.button('Deshacer').click();
  await editor.button('Deshacer').click();
  expect(await editor.points()).toEqual(before);
  // This message comes from a worker.
  await expect(editor.openText('a.bpt', '1\n1 1\n0 0 0')).rejects.toThrow(
    'línea 3: el archivo termina sin x, y y z',
  );

  await editor.run('theme.light');
  await editor.reload();
  expect(await editor.page.locator('html').evaluate(({ lang, dataset }) => [lang, dataset.theme])).toEqual([
    'es',
    'light',
  ]);
});

it('the tour stays beside the viewport and follows what is done; each tab stop shows its focus, and buttons their tips', async () => {
  const editor = await start({ tour: true });
  const { page } = editor;
  const covers = async () => {
    await editor.idle();
    const [a, b] = await Promise.all(['.tour', '#viewport'].map((part) => page.locator(part).boundingBox()));
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  };
  expect(await covers()).toBe(false);
  await editor.drag((await editor.points())[0], 20, 20);
  expect(await editor.text('.tour h2')).toBe('Tour 2/5: Look around');

  await editor.button('Undo').hover();
  expect(await page.getByRole('tooltip').textContent()).toBe('Undo (Ctrl+Z)');
  await editor.button('File').focus();
  const unmarked = [];
  for (let stop = 0; stop < 75; stop++) {
    await editor.keyboard.press('Tab');
    unmarked.push(
      ...(await page.evaluate(() => {
        const own = document.activeElement;
        const ringed = [own, own.nextElementSibling].some(
          (each) => each && getComputedStyle(each).outlineStyle !== 'none',
        );
        return ringed || own.matches('body, .by-keyboard') ? [] : [own.outerHTML];
      })),
    );
  }
  expect(unmarked).toEqual([]);

  await page.setViewportSize({ width: 390, height: 760 });
  expect(await covers()).toBe(false);
  expect(await violations(editor)).toEqual([]);
  await editor.button('End the tour').click();
  await editor.reload();
  expect(await page.locator('.tour').isVisible()).toBe(false);
});
