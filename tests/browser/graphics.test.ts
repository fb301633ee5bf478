import { describe, expect, it } from 'vitest';
import { useEditor } from '../support/editor-page.ts';
import { sphere, wavy } from '../support/surfaces.ts';

const vertices = async (editor) =>
  Number(/([\d,]+) vertices/.exec(await editor.text('footer'))[1].replaceAll(',', ''));

function countCalls() {
  window.calls = { frames: 0, uploaded: 0 };
  const gl = WebGLRenderingContext.prototype;
  for (const name of ['clear', 'texSubImage2D', 'texImage2D', 'bufferSubData', 'bufferData']) {
    const original = gl[name];
    gl[name] = function (...values) {
      window.calls.frames += name === 'clear' && this.getParameter(this.FRAMEBUFFER_BINDING) === null;
      window.calls.uploaded += values.find(ArrayBuffer.isView)?.byteLength ?? 0;
      return original.apply(this, values);
    };
  }
}

describe('with WebGL', () => {
  const start = useEditor({ reuses: true });

  it('the path follows the net and the degree, and either can be forced to the same picture', async () => {
    const editor = await start();
    await editor.open([wavy([32, 32])]);
    expect(await editor.text('.path')).toBe('Float texture');
    await editor.open([wavy([6, 6], [5, 3])]);
    expect(await editor.text('.path')).toBe('Float texture');
    await editor.run('path.uniforms');
    expect(await editor.text('.path')).toBe('Float texture (uniforms not possible)');
    await editor.run('path.auto');
    await editor.open([sphere()]);
    expect(await editor.text('.path')).toBe('Uniforms per patch');
    const picture = await editor.picture();
    await editor.menu('View', 'Evaluation path', 'Force the float texture');
    expect(await editor.text('.path')).toBe('Float texture (forced)');
    expect(await editor.changedSince(picture)).toBeLessThan(1e-4);
  });

  it('both paths show an edit and its undoing', async () => {
    const editor = await start();
    await editor.open([wavy([24, 24])]);
    await editor.run('display.floor');
    await editor.drag((await editor.points())[500], 0, -150);
    await editor.run('display.net');
    const edited = await editor.picture();
    await editor.run('edit.undo');
    const undone = await editor.picture();
    expect(await editor.changedSince(edited)).toBeGreaterThan(5e-4);
    await editor.run('path.uniforms');
    expect(await editor.changedSince(undone)).toBeLessThan(1e-4);
    await editor.run('edit.redo');
    expect(await editor.changedSince(edited)).toBeLessThan(1e-4);
  });

  it('the density follows the size on screen, the override and the budget', async () => {
    const editor = await start();
    await editor.open([wavy([8, 8])]);
    const close = await vertices(editor);
    // The vertices fall in proportion to the size on screen, which these steps shrink 14 times.
    for (let n = 0; n < 12; n++) await editor.run('view.zoom-out');
    expect(await vertices(editor)).toBeLessThan(close / 4);
    await editor.button('Evaluation').click();
    await editor.page.locator('.tp-lblv', { hasText: 'Auto density' }).locator('label').click();
    await editor.type('Cells per side', 70);
    expect(await vertices(editor)).toBe(25 * 71 * 71);
    await editor.field('Vertex budget').selectOption('100,000');
    expect(await vertices(editor)).toBeLessThanOrEqual(100_000);
  });

  it('nothing is drawn while idle, and a drag uploads a small part of a large net', async () => {
    const editor = await start({ before: countCalls });
    // The look's return after a slow drag would be a frame of its own.
    await editor.run('studio.step-down');
    await editor.open([wavy([200, 200])]);
    const [x, y] = await editor.pull(await editor.screenPoint((await editor.points())[20_100]), 0, -20);
    const calls = async () => {
      await editor.idle();
      await editor.page.evaluate(async () => {
        for (let n = 0; n < 5; n++) await new Promise(requestAnimationFrame);
      });
      return editor.page.evaluate(() => window.calls);
    };
    const before = await calls();
    await editor.mouse.move(x, y - 10);
    const after = await calls();
    expect(after.frames - before.frames).toBe(1);
    expect(after.uploaded - before.uploaded).toBeLessThan((200 * 200 * 16) / 20);
    await editor.mouse.up();
    expect(await calls()).toEqual(await calls());
  });

  it.each(['uniforms', 'texture'])(
    'a lost context comes back on the %s path, with the edits made meanwhile',
    async (path) => {
      const editor = await start();
      await editor.run(`path.${path}`);
      await editor.drag((await editor.points())[0], 0, -60);
      const picture = await editor.picture();
      await editor.run('edit.undo');
      const loser = await editor.page.evaluateHandle(() =>
        document.querySelector('#viewport').getContext('webgl').getExtension('WEBGL_lose_context'),
      );
      await loser.evaluate((extension) => extension.loseContext());
      await editor.page.getByText('The graphics were reset').waitFor();
      await editor.run('edit.redo');
      await loser.evaluate((extension) => extension.restoreContext());
      await editor.page.getByText('The graphics were reset').waitFor({ state: 'detached' });
      expect(await editor.changedSince(picture)).toBeLessThan(1e-4);
    },
  );

  it.each([
    [
      'float textures',
      () => {
        const { getExtension } = WebGLRenderingContext.prototype;
        WebGLRenderingContext.prototype.getExtension = function (name) {
          return /texture_float/i.test(name) ? null : getExtension.call(this, name);
        };
      },
    ],
    [
      'vertex texture units',
      () => {
        const { getParameter } = WebGLRenderingContext.prototype;
        WebGLRenderingContext.prototype.getParameter = function (name) {
          return name === this.MAX_VERTEX_TEXTURE_IMAGE_UNITS ? 0 : getParameter.call(this, name);
        };
      },
    ],
  ])('without %s, a big bicubic net draws, and a higher degree gets a message', async (_, before) => {
    const editor = await start({ before });
    await editor.open([wavy([60, 60])]);
    expect(await editor.text('.path')).toBe('Uniforms per patch');
    expect(await editor.covered()).toBeGreaterThan(0.1);
    await editor.open([wavy([6, 6], [5, 5])]);
    expect(await editor.text('.notice')).toContain('cannot draw "Surface 0"');
  });
});

describe('without WebGL', () => {
  const start = useEditor({ args: ['--disable-3d-apis'] });

  it('the page says so, and still opens and saves files', async () => {
    const editor = await start();
    expect(await editor.text('.blank')).toContain('WebGL is not available');
    await editor.open([sphere()]);
    const { bytes } = await editor.download(() => editor.run('file.save'));
    expect(JSON.parse(bytes)).toEqual(await editor.scene());
  });
});
