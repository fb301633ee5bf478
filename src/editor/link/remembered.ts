import * as v from 'valibot';

const STORAGE_KEY = 'loftline.link';

const schema = v.object({ secret: v.string(), document: v.string(), host: v.boolean() });

/** What lets a tab come back to its link after a reload. */
export type Remembered = v.InferOutput<typeof schema>;

export function rememberedLink(): Remembered | undefined {
  try {
    return v.parse(schema, JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? ''));
  } catch {
    return undefined;
  }
}

export function rememberLink(link: Remembered | null): void {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(link));
  } catch {
    // Where storage is blocked, a reload needs the code again.
  }
}
