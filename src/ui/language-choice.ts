import { preferredLanguage, type Language } from '../language/index.ts';

const STORAGE_KEY = 'loftline.language';

function chosen(): string[] {
  try {
    return [localStorage.getItem(STORAGE_KEY) ?? ''];
  } catch {
    return [];
  }
}

/** That of the address's `?lang=`, or the one that was chosen here, or the browser's. */
export const wantedLanguage = (): Language =>
  preferredLanguage([
    ...new URLSearchParams(location.search).getAll('lang'),
    ...chosen(),
    ...navigator.languages,
  ]);

export function reloadIn(wanted: Language): void {
  const address = new URL(location.href);
  address.searchParams.delete('lang');
  try {
    localStorage.setItem(STORAGE_KEY, wanted);
  } catch {
    address.searchParams.set('lang', wanted);
  }
  history.replaceState(null, '', address);
  location.reload();
}
