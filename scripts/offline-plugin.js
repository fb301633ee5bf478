// Makes the built editor installable and usable offline, and lets a browser fetch the editor while boot.ts runs.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { transformWithOxc } from 'vite';

const FOLDER = 'src/ui/offline';

/** In bytes. Only Open CASCADE is larger, and few files need it. */
const LARGEST_AT_ONCE = 5_000_000;

const ICONS = [192, 512].map((side) => ({
  src: `icon-${side}.png`,
  sizes: `${side}x${side}`,
  type: 'image/png',
}));

const MANIFEST = {
  name: 'Loftline',
  description: 'A real-time B-spline surface editor.',
  start_url: '.',
  scope: '.',
  display: 'standalone',
  background_color: '#1b1d22',
  theme_color: '#24262c',
  icons: [...ICONS, { ...ICONS[1], purpose: 'maskable' }],
};

const link = (rel, href) => ({
  tag: 'link',
  attrs: { rel, href: `./${href}`, crossorigin: rel === 'modulepreload' },
  injectTo: 'head',
});

export const offline = () => ({
  name: 'offline',
  apply: 'build',
  enforce: 'post',

  transformIndexHtml(_, { bundle }) {
    const main = Object.values(bundle).find(({ moduleIds }) =>
      moduleIds?.some((id) => id.endsWith('src/ui/main.ts')),
    );
    return [
      link('manifest', 'manifest.webmanifest'),
      link('apple-touch-icon', ICONS[0].src),
      ...[main.fileName, ...main.imports.filter((name) => !bundle[name].isEntry)].map((name) =>
        link('modulepreload', name),
      ),
    ];
  },

  async generateBundle(_, bundle) {
    const assets = Object.values(bundle).filter(({ fileName }) => fileName.startsWith('assets/'));
    const names = (isLarge) =>
      assets
        .filter(({ code, source }) => (code ?? source).length > LARGEST_AT_ONCE === isLarge)
        .map(({ fileName }) => fileName);
    // The assets' names change with their content.
    const version = createHash('sha256')
      .update(`${Object.keys(bundle).sort()}${bundle['index.html'].source}`)
      .digest('hex');
    const build = { version: version.slice(0, 16), files: names(false), later: names(true) };
    const { code } = await transformWithOxc(
      readFileSync(`${FOLDER}/service-worker.ts`, 'utf8'),
      'service-worker.ts',
    );
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
    // It is a classic script, which more browsers can run than a module.
    emit(
      'service-worker.js',
      `const BUILD = ${JSON.stringify(build)};\n${code.replace(/^export \{\};?$/m, '')}`,
    );
    emit('manifest.webmanifest', JSON.stringify(MANIFEST));
    for (const { src } of ICONS) emit(src, readFileSync(`${FOLDER}/${src}`));
  },
});
