import validator from 'gltf-validator';
import { describe, expect, it } from 'vitest';
import { expectClosed, stlTriangles } from '../support/checks.ts';
import { useEditor } from '../support/editor-page.ts';
import { fixture } from '../support/samples.ts';
import { fileOf, flatNet, sphere, wavy } from '../support/surfaces.ts';

const start = useEditor();

async function edit(editor, index = 0) {
  await editor.drag((await editor.points())[index], 0, -40);
  return editor.scene();
}

async function choose(editor, item, name, content) {
  const [chooser] = await Promise.all([editor.page.waitForEvent('filechooser'), editor.menu('File', item)]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

describe('files', () => {
  it('a scene is opened, saved whole, and added to itself', async () => {
    const editor = await start({ draws: false });
    const frozen = JSON.parse(fixture('scene-v1.loft'));
    await choose(editor, 'Open…', 'hull.loft', fixture('scene-v1.loft'));
    await expect.poll(editor.scene).toEqual(frozen);
    const { name, bytes } = await editor.download(() => editor.keyboard.press('Control+s'));
    expect([name, JSON.parse(bytes)]).toEqual(['hull.loft', frozen]);

    await choose(editor, 'Add from file…', 'hull.loft', bytes);
    await expect.poll(() => editor.text('[role=treeitem] .name')).toBe('Hull\nHull 2');
    expect(new Set((await editor.scene()).objects.map(({ id }) => id)).size).toBe(4);
    expect((await editor.points(2))[0][0]).toBeGreaterThan(1);
    await editor.run('edit.undo');
    expect(await editor.scene()).toEqual(frozen);
  });

  it('a bad one gets a message, and the scene and its history stay', async () => {
    const editor = await start({ draws: false });
    const scene = await edit(editor);
    await editor.drop('cut.bpt', '1\n3 3\n0 0 0\n');
    expect(await editor.text('[role=alert]')).toContain('cut.bpt: line 3: the file ends');
    await expect(editor.openText('next.loft', '{"format": "loftline", "version": 99}')).rejects.toThrow(
      'version 99',
    );
    expect(await editor.scene()).toEqual(scene);
    expect(await editor.button('Undo').isEnabled()).toBe(true);
  });

  it('meshes are exported at the tolerance that is set, and a long export can be cancelled', async () => {
    const editor = await start({ draws: false });
    await editor.open([sphere()]);
    const setTolerance = async (value) => {
      await editor.menu('File', 'Mesh tolerance…');
      await editor.page.getByLabel('Tolerance', { exact: true }).fill(value);
      await editor.keyboard.press('Enter');
    };
    await setTolerance('0.000002');
    await editor.menu('File', 'Export OBJ mesh');
    await editor.button('Cancel').click();
    expect(await editor.text('.notice')).toBe('');

    await setTolerance('0,05');
    const triangles = stlTriangles((await editor.download(() => editor.run('export.stl'))).bytes);
    expectClosed(triangles);
    expect(await editor.text('.notice')).toContain(`${triangles.length} triangles, closed, within 0.05`);
    const { bytes } = await editor.download(() => editor.run('export.glb'));
    expect((await validator.validateBytes(new Uint8Array(bytes))).issues.messages).toEqual([]);
  });
});

describe('the autosave', () => {
  it('brings back an edited net of many blocks, with its view, again and again', async () => {
    const editor = await start({ draws: false });
    await editor.open([wavy([200, 180])], { keys: [] });
    await editor.run('view.top');
    for (const index of [5, 30_000]) {
      const scene = await edit(editor, index);
      const place = await editor.screenPoint([1, 1, 1]);
      await editor.reload();
      expect(JSON.stringify(await editor.scene()) === JSON.stringify(scene)).toBe(true);
      expect(await editor.screenPoint([1, 1, 1])).toEqual(place);
    }
  });

  it.each([
    ['with', undefined],
    ['without', () => delete Navigator.prototype.locks],
  ])('keeps two tabs apart, %s Web Locks', async (_, before) => {
    const first = await start({ draws: false, before });
    const shared = await edit(first);
    const second = await start({ draws: false, beside: first, before });
    expect(await second.scene()).toEqual(shared);
    const theirs = await edit(second, 35);
    await first.page.bringToFront();
    await first.reload();
    expect(await first.scene()).toEqual(shared);
    const ours = await edit(first, 30);
    await Promise.all([first.reload(), second.reload()]);
    expect([await first.scene(), await second.scene()]).toEqual([ours, theirs]);
  });

  it('keeps work that a file replaces, until it is deleted', async () => {
    const editor = await start({ draws: false });
    const work = await edit(editor);
    await editor.drop('flat.loft', JSON.stringify(fileOf([flatNet()])));
    expect(await editor.text('.notice')).toContain('Recent work');
    const flat = await edit(editor);
    await editor.type('Title', 'flatter');
    await editor.run('example.vase');
    await editor.idle();
    await editor.reload();
    await editor.menu('File', 'Recent work…');
    await editor.page.getByRole('button', { name: /^Sheet/ }).click();
    await expect.poll(editor.scene).toEqual(work);

    await editor.open([sphere()]);
    await editor.button('Go back to it').click();
    await expect.poll(editor.scene).toEqual(work);
    await editor.menu('File', 'Recent work…');
    await editor.page.getByRole('button', { name: /^flat/ }).click();
    await expect.poll(editor.scene).toEqual(flat);
    await editor.menu('File', 'Recent work…');
    await editor.button('Delete Sheet').click();
    await editor.button('Delete for good').click();
    await expect.poll(() => editor.text('dialog li .label')).toBe('flatter');
  });

  it('says when it cannot store, and keeps replaced work in memory', async () => {
    const editor = await start({
      draws: false,
      before: () => {
        IDBObjectStore.prototype.put = () => {
          throw new DOMException('', 'QuotaExceededError');
        };
      },
    });
    const work = await edit(editor);
    expect(await editor.text('.notice, .saved')).toMatch(/Not autosaved[^]*storage is full/);
    await editor.open([sphere()]);
    await editor.button('Go back to it').click();
    await expect.poll(editor.scene).toEqual(work);
  });

  /** Replaces the database with the frozen one. */
  const install = (editor, change = (stored) => stored) =>
    editor.page.evaluate(
      async ({ documents, blocks }) => {
        const request = indexedDB.open('loftline', 1);
        await new Promise((opened) => (request.onsuccess = opened));
        const transaction = request.result.transaction(['documents', 'blocks'], 'readwrite');
        for (const record of documents) transaction.objectStore('documents').put(record);
        for (const [key, values] of blocks)
          transaction.objectStore('blocks').put(Float64Array.from(values), key);
        await new Promise((stored) => (transaction.oncomplete = stored));
      },
      change(JSON.parse(fixture('autosave-v1.json'))),
    );

  it('of version 1 opens whole', async () => {
    const editor = await start({ draws: false });
    await install(editor);
    await editor.reload();
    expect(await editor.scene()).toEqual(JSON.parse(fixture('scene-v1.loft')));
    expect(await editor.text('.clock')).toBe('1.50 / 6 s');
  });

  it('that is damaged gets a message, and is left in the storage', async () => {
    const editor = await start({ draws: false });
    await install(editor, (stored) => ({ ...stored, blocks: stored.blocks.slice(1) }));
    await editor.reload();
    expect(await editor.text('.notice')).toContain('could not be opened');
    await edit(editor);
    await editor.menu('File', 'Recent work…');
    await expect.poll(() => editor.text('dialog li .label')).toContain('hull');
  });
});
