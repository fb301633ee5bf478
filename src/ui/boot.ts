/** The page's first script. It settles the language, and only then loads the editor, whose tables are translated as they load. */
import type { PageApi } from '../editor/index.ts';
import { language, speak, tr } from '../language/index.ts';
import { wantedLanguage } from './language-choice.ts';

declare global {
  interface Window {
    loftline: PageApi;
  }
}

async function start(): Promise<PageApi> {
  // English is better than nothing.
  await speak(wantedLanguage()).catch(() => undefined);
  document.documentElement.lang = language();
  const { api } = await import('./main.ts');
  return Object.assign(window.loftline, api);
}

function tooEarly(): never {
  throw new Error('Loftline is still loading: await loftline.idle() first.');
}

// A script may call these as soon as the page has loaded.
window.loftline = {
  open: async (name, content) => (await started).open(name, content),
  run: async (id) => (await started).run(id),
  idle: async () => (await started).idle(),
  scene: () => ({ format: 'loftline', version: 1, units: null, objects: [] }),
  screenPoint: tooEarly,
};
const started = start();
started.catch((error: unknown) => {
  console.error(error);
  document.body.append(tr('Loftline could not be loaded. Check the connection, and reload the page.'));
});
