/** What this browser has published. Each has a key of its own, so that two tabs cannot lose each other's tokens. */
import * as v from 'valibot';

const PREFIX = 'loftline.published.';

const schema = v.object({
  id: v.string(),
  token: v.string(),
  name: v.string(),
  author: v.string(),
  description: v.string(),
  /** In milliseconds since 1970. */
  updated: v.number(),
});

export type Publication = v.InferOutput<typeof schema>;

/** Where storage is blocked or full, they last until the page closes. */
const unstored = new Map<string, Publication>();

function stored(): Publication[] {
  const read = (key: string): Publication[] => {
    try {
      return [v.parse(schema, JSON.parse(localStorage.getItem(key) ?? ''))];
    } catch {
      return [];
    }
  };
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? read(key) : []));
  } catch {
    return [];
  }
}

/** The latest first. */
export const publications = (): Publication[] =>
  [...unstored.values(), ...stored().filter(({ id }) => !unstored.has(id))].sort(
    (a, b) => b.updated - a.updated,
  );

export function rememberPublication(publication: Publication): void {
  try {
    localStorage.setItem(PREFIX + publication.id, JSON.stringify(publication));
    unstored.delete(publication.id);
  } catch {
    unstored.set(publication.id, publication);
  }
}

export function forgetPublication(id: string): void {
  unstored.delete(id);
  try {
    localStorage.removeItem(PREFIX + id);
  } catch {
    // Then it was never stored.
  }
}
