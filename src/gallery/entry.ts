export const GALLERY_PATH = 'api/scenes';

/** In characters. */
export const LONGEST = { name: 200, author: 100, description: 2000 } as const;

export type Captions = Readonly<Record<keyof typeof LONGEST, string>>;

export interface Entry extends Captions {
  readonly id: string;
  /** Its address, relative to the editor's. */
  readonly thumbnail: string | null;
  /** ISO 8601. */
  readonly created: string;
  readonly updated: string;
}

/** The newest first. */
export interface Listing {
  readonly items: readonly Entry[];
  readonly nextCursor: string | null;
}
