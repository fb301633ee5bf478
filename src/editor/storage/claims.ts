/** A tab writes only to a document that it has made or claimed, so no tab ever overwrites another's. */

/** Releases a claim. Closing the tab does so too. */
export type Release = () => void;

export function newDocumentId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('-');
}

/** Web Locks exist only in secure contexts. Elsewhere nothing can be claimed, and each visit edits a copy. */
export const canClaim = (): boolean => 'locks' in navigator;

/** Resolves to `undefined` if another tab has the document open. */
export function claim(id: string): Promise<Release | undefined> {
  if (!canClaim()) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    navigator.locks
      .request(`loftline.document.${id}`, { ifAvailable: true }, (lock) => {
        if (lock) return new Promise<void>((release) => resolve(release));
        resolve(undefined);
        return undefined;
      })
      .catch(() => resolve(undefined));
  });
}

const TAB_KEY = 'loftline.document';

/** The document that this tab showed before it was reloaded. */
export function rememberedDocument(): string | null {
  try {
    return sessionStorage.getItem(TAB_KEY);
  } catch {
    return null;
  }
}

export function rememberDocument(id: string): void {
  try {
    sessionStorage.setItem(TAB_KEY, id);
  } catch {
    // A reload then shows the latest document, which is nearly always the same.
  }
}
