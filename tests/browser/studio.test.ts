import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { inspectTriangles, expectClosed, expectNear, stlTriangles } from '../support/checks.ts';
import { useEditor } from '../support/editor-page.ts';
import { fileOf, flatNet, moved, sphere } from '../support/surfaces.ts';

const start = useEditor({ reuses: true });

const exportStl = async (editor) =>
  stlTriangles((await editor.download(() => editor.run('export.stl'))).bytes);
const openScene = (editor, objects, rest = {}) =>
  editor.openText('a.loft', JSON.stringify({ format: 'loftline', version: 1, objects, ...rest }));
const named = (id, kind, fields) => ({ id, name: id, kind, ...fields });
const strongest = (color) => 'rgb'[color.indexOf(Math.max(...color))];
const brightness = ([r, g, b]) => r + g + b;

function countShaders() {
  const { compileShader } = WebGLRenderingContext.prototype;
  window.compiled = 0;
  WebGLRenderingContext.prototype.compileShader = function (shader) {
    window.compiled++;
    compileShader.call(this, shader);
  };
}

it('a coloured paw is written, traced as it is typed, tuned, copied as GLSL and exported closed', async () => {
  const editor = await start({ before: countShaders, permissions: ['clipboard-read', 'clipboard-write'] });
  const { page, keyboard } = editor;
  await editor.run('file.new');
  await editor.menu('Object', 'New shape');
  await expect.poll(() => page.locator('.cm-focused').count()).toBe(1);
  await keyboard.insertText(
    'size = 0.4\ntoe = color([1, 0, 0], translate([0.45, 0.8, 0], sphere(size)))\npalm = color([0, 0, 1], roundbox(0.3, [0.8, 0.6, 0.4]))\n',
  );
  await keyboard.type('smoothU');
  await page.getByRole('option', { name: /^smoothUnion/ }).waitFor();
  await keyboard.press('Escape');
  await keyboard.insertText('nion(0.3, palm, mirror([1, 0, 0], 5))');
  expect(await editor.text('.source .note')).toContain(
    'Line 4, column 42: argument 2 of mirror(normal, shape) must be a shape',
  );
  expect(await editor.text('.misread')).toBe('5');
  expect(strongest(await editor.colorAt([0, 0.9, 0.3]))).toBe('r');
  for (const key of ['ArrowLeft', 'ArrowLeft', 'Backspace']) await keyboard.press(key);
  await keyboard.insertText('toe');
  await editor.run('view.front');
  expect(
    await editor.colorsAt([0.45, 0.95, 0.3], [0.1, -0.2, 0.4]).then((colors) => colors.map(strongest)),
  ).toEqual(['r', 'b']);

  const [compiled, before] = [await page.evaluate(() => window.compiled), await editor.picture()];
  await editor.type('size', 0.5);
  expect(await editor.changedSince(before)).toBeGreaterThan(0.005);
  expect(await page.evaluate(() => window.compiled)).toBe(compiled);
  expect(await editor.text('.cm-content')).toContain('size = 0.5');

  await editor.button(/^Copy GLSL/).click();
  await editor.idle();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('float shape(vec3 p) {');
  expect(expectClosed(await exportStl(editor)).max[1]).toBeCloseTo(1.3, 1.7);
});

it('an exact view has the points and sheets that a mesh loses, mixes with a spline by depth, and works in stereo', async () => {
  const editor = await start();
  const colors = {
    color: '#ff0000',
    innerColor: '#ff0000',
    cells: 5,
    bounds: { min: [-2, -2, -2], max: [2, 2, 2] },
  };
  const [sheet] = fileOf([moved(flatNet(), [-2, 1.5, -0.5])], { color: '#00ff00' }).objects;
  await openScene(
    editor,
    [named('Cayley', 'equation', { source: 'x^2 + y^2 + z^2 + 2xyz = 1', ...colors }), sheet],
    { studio: { shadows: false } },
  );
  await editor.run('display.bounds');
  await editor.run('view.top');
  await editor.run('view.orthographic');
  const isRed = ([r, g]) => r > 2 * g;
  // From above, the surface is seen where x and y are both within 1 or both beyond it.
  const aroundNode = [
    [0.94, 0.94, 0],
    [1.06, 1.06, 0],
    [0.94, 1.06, 0],
    [1.06, 0.94, 0],
  ];
  expect((await editor.colorsAt(...aroundNode)).map(isRed)).not.toEqual([true, true, false, false]);
  await editor.button('Exact view').click();
  expect((await editor.colorsAt(...aroundNode)).map(isRed)).toEqual([true, true, false, false]);
  // At y = 1.9, it lies a unit below the origin on one side, and a unit above on the other.
  expect((await editor.colorsAt([1.6, 1.9, 0], [-1.6, 1.9, 0])).map(isRed)).toEqual([false, true]);

  await editor.run('stereo.side-by-side');
  const halves = await (
    await editor.picture()
  ).evaluate((pixels) => {
    const [{ width }, counts] = [document.querySelector('#viewport'), [0, 0]];
    for (let at = 0; at < pixels.length; at += 4)
      counts[Number((at / 4) % width >= width / 2)] += pixels[at] > 2 * pixels[at + 1];
    return counts;
  });
  expect(halves[0] / halves[1]).toBeCloseTo(1, 0.5);
});

it('a shader that is too large, or does not compile, gets a message and leaves a picture', async () => {
  const editor = await start({
    before: () => {
      const { shaderSource } = WebGLRenderingContext.prototype;
      WebGLRenderingContext.prototype.shaderSource = function (shader, text) {
        shaderSource.call(this, shader, /#define (LAVA|DISTANCE) 1/.test(text) ? 'broken' : text);
      };
    },
  });
  const terms = Array.from({ length: 400 }, (_, n) => `|x + ${n + 5}y| / 1e9`).join(' + ');
  for (const [object, reason] of [
    [
      named('Long', 'equation', { source: `x^2 + y^2 + z^2 + ${terms} = 4`, exact: true }),
      'its shader would be too large',
    ],
    [named('Ball', 'shape', { source: 'sphere(2)' }), 'this device could not compile'],
  ]) {
    await openScene(editor, [{ ...object, cells: 16, color: '#00ff00' }]);
    expect(await editor.text('.notice')).toContain(`"${object.name}" is shown as a mesh, since ${reason}`);
    expect(strongest(await editor.colorAt([0, 0, 0]))).toBe('g');
  }
  await editor.run('material.normals');
  const before = await editor.picture();
  await editor.page.evaluate(() =>
    window.loftline.run('material.lava').then(() => window.loftline.run('animation.pause')),
  );
  expect(await editor.text('.notice')).toContain('could not compile the shader for lava');
  expect(await editor.changedSince(before)).toBe(0);
});

it('two blobs are dragged until they merge, and are sized, added, keyed and deleted', async () => {
  const editor = await start();
  await editor.run('file.new');
  await editor.menu('Object', 'Blobs', 'New blobs');
  await editor.run('view.front');
  const object = async () => (await editor.scene()).objects[0];
  const [first, second] = (await object()).blobs;
  expect(inspectTriangles(await exportStl(editor)).euler).toBe(4);

  const [from, to] = [await editor.screenPoint(second.centre), await editor.screenPoint(first.centre)];
  const pointer = await editor.drag(second.centre, 0.4 * (to[0] - from[0]), 0);
  const { centre } = (await object()).blobs[1];
  expectNear(await editor.screenPoint(centre), pointer, 0.01);
  expectClosed(await exportStl(editor));

  const rim = centre.with(0, centre[0] + second.radii[0] / 2);
  await editor.drag(rim, ((await editor.screenPoint(rim))[0] - pointer[0]) / 2, 0);
  expect((await object()).blobs[1].radii[0] / second.radii[0]).toBeCloseTo(1.5, 2);

  await editor.run('animation.add-key');
  await editor.mouse.dblclick(pointer[0], pointer[1] - 190);
  await editor.button('Add a negative blob').click();
  await editor.type('Z', 2);
  const { blobs, keys } = await object();
  expect([blobs.length, keys[0].blobs.map(({ strength }) => strength), keys[0].blobs[3].centre[2]]).toEqual([
    4,
    [1, 1, 1, -1],
    2,
  ]);
  await editor.page.locator('#viewport').press('Delete');
  expect((await object()).keys[0].blobs).toHaveLength(3);
});

it('every material has its own look, some move, and water ripples where it is clicked', async () => {
  const editor = await start();
  await editor.open([sphere()], { color: '#e8a04c' });
  await editor.run('display.net');
  const run = (...ids) =>
    editor.page.evaluate(
      (ids) => ids.reduce((done, id) => done.then(() => window.loftline.run(id)), Promise.resolve()),
      ids,
    );
  let before = await editor.picture();
  for (const material of [
    'matte',
    'metal',
    'mirror',
    'glass',
    'cel',
    'normals',
    'jelly',
    'lava',
    'glyphs',
    'water',
  ]) {
    await run(`material.${material}`, 'animation.pause', 'animation.rewind');
    expect(await editor.changedSince(before), material).toBeGreaterThan(0.003);
    before = await editor.picture();
    if (!['jelly', 'lava', 'glyphs', 'water'].includes(material)) continue;
    await editor.page.locator('.timeline .track').click({ position: { x: 120, y: 10 } });
    expect(await editor.changedSince(before), material).toBeGreaterThan(0.003);
    before = await editor.picture();
  }
  await editor.mouse.click(...(await editor.screenPoint([0, 0, 0])));
  await expect.poll(() => editor.changedSince(before)).toBeGreaterThan(0.002);
  await expect.poll(() => editor.changedSince(before)).toBe(0);
});

it('an image is mapped by (u, v) on both paths, stays in the scene, and a bad one changes nothing', async () => {
  const editor = await start();
  const image = new PNG({ width: 6, height: 6 });
  // Red at the top left, green at the top right, and blue below.
  for (let n = 0; n < 36; n++)
    image.data.set(
      [n < 18 && n % 6 < 3, n < 18 && n % 6 >= 3, n >= 18, true].map((on) => 255 * on),
      4 * n,
    );
  // Uneven knots put u = ½ at x = 0.625, where even ones would have it at 1.
  const points = [0, 1, 2].flatMap((x) => [0, 2].map((y) => [x, y, 0, 1]));
  await openScene(editor, [
    named('Sheet', 'spline', {
      degree: [1, 1],
      size: [3, 2],
      knots: [
        [0, 0, 0.8, 1, 1],
        [0, 0, 1, 1],
      ],
      points,
    }),
  ]);
  await editor.run('view.top');
  const choose = async (file) => {
    const [chooser] = await Promise.all([
      editor.page.waitForEvent('filechooser'),
      editor.field('Texture').selectOption('An image…'),
    ]);
    await chooser.setFiles(file);
  };
  await choose({ name: 'bad.png', mimeType: 'image/png', buffer: Buffer.from('no picture') });
  await expect.poll(() => editor.text('.notice')).toContain('"bad.png" could not be read as an image');
  await choose({ name: 'flag.png', mimeType: 'image/png', buffer: PNG.sync.write(image) });
  await expect.poll(async () => Object.keys((await editor.scene()).images ?? {}).length).toBe(1);
  await editor.reload();
  for (const path of ['uniforms', 'texture']) {
    await editor.run(`path.${path}`);
    expect((await editor.colorsAt([0.3, 1.5, 0], [0.85, 1.5, 0], [0.5, 0.5, 0])).map(strongest)).toEqual([
      'r',
      'g',
      'b',
    ]);
  }
});

it('a shadow falls where its light says, from a spline and from a shape, and follows a dragged light', async () => {
  const editor = await start();
  const [ball] = fileOf([moved(sphere(), [-2.5, 0, 1.5])]).objects;
  const studio = { lights: [{ azimuth: 0, elevation: 45 }], floorColor: '#ffffff', floorHeight: 0 };
  await openScene(
    editor,
    [ball, named('Ball', 'shape', { source: 'translate([2.5, 0, 1.5], sphere(1))', cells: 24 })],
    { studio },
  );
  for (const id of ['select.none', 'display.floor', 'view.top', 'view.orthographic']) await editor.run(id);
  const shares = async () => {
    const [a, b, c, d] = (
      await editor.colorsAt([-2.5, 1.7, 0], [-2.5, -1.7, 0], [2.5, 1.7, 0], [2.5, -1.7, 0])
    ).map(brightness);
    return [a / b, c / d];
  };
  for (const path of ['uniforms', 'texture']) {
    await editor.run(`path.${path}`);
    expect(Math.max(...(await shares()))).toBeLessThan(0.6);
  }

  await editor.menu('Render', 'Show and drag the lights');
  const box = await editor.page.locator('#viewport').boundingBox();
  const offset = 0.39 * Math.min(box.width, box.height) * Math.SQRT1_2;
  await editor.pull([box.x + box.width / 2, box.y + box.height / 2 + offset], 0, -2 * offset);
  await editor.mouse.up();
  const [light] = (await editor.scene()).studio.lights;
  expectNear([Math.abs(light.azimuth), light.elevation], [180, 45], 1);
  await editor.keyboard.press('Escape');
  expect(Math.min(...(await shares()))).toBeGreaterThan(1 / 0.6);
  await editor.menu('Render', 'Shadows');
  expectNear(await shares(), [1, 1], 0.05);
});

it('a chrome wave is exported as a picture across several tiles, and as a video that can be cancelled', async () => {
  const editor = await start();
  const { page } = editor;
  await page.evaluate(() =>
    window.loftline.run('example.chrome-wave').then(() => window.loftline.run('animation.pause')),
  );
  const fill = async (item, values) => {
    await editor.menu('Render', item);
    for (const [label, value] of Object.entries(values))
      await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(String(value));
  };
  const exported = () => editor.download(() => editor.button('Export').click());

  await fill('Export a picture…', { Width: 0.5, Height: 300 });
  await editor.button('Export').click();
  expect(await editor.text('dialog .problem')).toContain('whole numbers');
  await page.getByRole('dialog').getByLabel('Width').fill('2048');
  await page.getByLabel('Transparent background').check();
  const { name, bytes } = await exported();
  const { width, height, data } = PNG.sync.read(bytes);
  expect([name, width, height, data[3], data[4 * (150 * width + 1024) + 3]]).toEqual([
    'Chrome wave.png',
    2048,
    300,
    0,
    255,
  ]);
  const stepAt = (x) =>
    Array.from({ length: height }, (_, y) =>
      Math.abs(data[4 * (y * width + x)] - data[4 * (y * width + x - 1)]),
    ).reduce((a, b) => a + b);
  expect(stepAt(1024)).toBeLessThan(2 * Math.max(stepAt(1023), stepAt(1025)));
  const shadow = data.filter((alpha, at) => at % 4 === 3 && alpha > 40 && alpha < 200 && data[at - 3] === 0);
  expect(shadow.length).toBeGreaterThan(500);

  await fill('Export a video…', { Width: 161, Height: 120, 'Frames per second': 2 });
  const track = await new Input({
    source: new BufferSource((await exported()).bytes),
    formats: ALL_FORMATS,
  }).getPrimaryVideoTrack();
  expect([track.displayWidth, track.displayHeight, (await track.computePacketStats()).packetCount]).toEqual([
    162, 120, 8,
  ]);
  expect(await track.computeDuration()).toBeCloseTo(4, 2);

  await fill('Export a video…', { Width: 160, Height: 120, 'Frames per second': 120 });
  await editor.button('Export').click();
  await expect.poll(() => page.locator('.banner progress').getAttribute('value')).not.toBeNull();
  await editor.button('Cancel').click();
  expect(await editor.text('.banner')).toBe('');
});
