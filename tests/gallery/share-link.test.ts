import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { deflateSync, inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { wantedBy } from '../../src/editor/sharing/addresses.ts';
import { packLink, unpackLink } from '../../src/editor/sharing/link-format.ts';
import { readSceneFile, writeSceneFile } from '../../src/scene/index.ts';

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');
const FROZEN = fixture('link-v1.txt').trim();
const linkOf = (text, version = 1) => `${version}.${deflateSync(text).toString('base64url')}`;
const camera = { target: [1, 2, 3], distance: 7, yaw: 0.1, pitch: 0.2, roll: 0.3, orthographic: true };
const view = { camera, time: 1.5, playing: true, compared: 'e' };

describe('a share link', () => {
  it.each(['scene', 'equations', 'modelling', 'studio', 'cad'])(
    'carries all of the %s fixture, as plain zlib',
    async (kind) => {
      const { scene } = readSceneFile(JSON.parse(fixture(`${kind}-v1.loft`)));
      const link = await packLink({ name: 'Año <1>', scene, view }, 64_000);
      expect(link).toMatch(/^1\.[\w-]+$/);
      expect(JSON.parse(inflateSync(Buffer.from(link.slice(2), 'base64url'))).name).toBe('Año <1>');
      const back = await unpackLink(link);
      expect([writeSceneFile(back.scene), back.view]).toEqual([writeSceneFile(scene), view]);
      expect(await packLink({ name: 'Año <1>', scene, view }, link.length - 10)).toBeUndefined();
    },
  );

  it('of version 1 opens whole, even after mail has wrapped it and ended the sentence', async () => {
    for (const text of [FROZEN, `${FROZEN.slice(0, 60)}%0D%0A${FROZEN.slice(60)}).`]) {
      const { name, scene, view: seen } = await unpackLink(wantedBy(`#scene=${text}`).value);
      expect([name, seen, writeSceneFile(scene).objects[0].points[3]]).toEqual([
        'Cúpula',
        view,
        [1, 1, 1, 1],
      ]);
    }
  });

  it('is refused, and never misread, when it is cut or a letter is changed', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(FROZEN.length - 8), fc.boolean(), async (n, cuts) => {
        const at = n + 2;
        const text =
          FROZEN.slice(0, at) + (cuts ? '' : (FROZEN[at] === 'A' ? 'g' : 'A') + FROZEN.slice(at + 1));
        const result = await unpackLink(text).catch((error) => error.message);
        // A few bits of the stream are padding.
        if (typeof result === 'string') expect(result).toMatch(/damaged, or was cut short/);
        else expect(result).toEqual(await unpackLink(FROZEN));
      }),
    ));

  it.each([
    [linkOf(' '.repeat(2 ** 24 + 1)), 'limit of 16 MB'],
    [linkOf('{}', 2), 'newer Loftline'],
    [
      linkOf('{"name":"a","scene":{"format":"loftline","version":1}}'),
      'cannot be opened: objects is missing',
    ],
    [linkOf('null'), 'expected an object'],
    ['', 'damaged'],
  ])('says what is wrong with it, case %#', (text, reason) =>
    expect(unpackLink(text)).rejects.toThrow(reason),
  );
});
