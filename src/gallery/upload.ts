import * as v from 'valibot';
import { fromBase64, InputError, within } from '../base/index.ts';
import { formatCount, tr } from '../language/index.ts';
import { parseWith, readSceneFile, viewSchema } from '../scene/index.ts';
import { LONGEST, type Captions } from './entry.ts';

/** A list shows two dozen at once. The editor's own take about a twentieth of this. */
const THUMBNAIL_BYTES = 256 * 1024;

const SIGNATURES = { 'image/png': /^\x89PNG/, 'image/jpeg': /^\xff\xd8\xff/, 'image/webp': /^RIFF....WEBP/s };

/** What is left out stays as it was. */
export interface Upload extends Partial<Captions> {
  /** Both as JSON. */
  readonly scene?: string;
  readonly view?: string | null;
  readonly thumbnail?: { readonly type: string; readonly bytes: Uint8Array } | null;
}

const caption = (longest: number): v.GenericSchema<string> =>
  v.pipe(
    v.string(),
    v.check(
      (text) => text.length <= 2 * longest && Array.from(text).length <= longest,
      () => tr('at most {0} characters', formatCount(longest)),
    ),
    // PostgreSQL cannot hold the first, and UTF-8 not the second.
    v.check(
      (text) => !text.includes('\0') && !/\p{Cs}/u.test(text),
      () => tr('text without null characters or broken Unicode'),
    ),
  );

const whole = v.object({
  name: v.pipe(
    caption(LONGEST.name),
    v.check(
      (text) => /[\p{L}\p{N}\p{P}\p{S}]/u.test(text),
      () => tr('a name'),
    ),
  ),
  scene: v.unknown(),
  author: v.optional(caption(LONGEST.author)),
  description: v.optional(caption(LONGEST.description)),
  view: v.nullish(viewSchema),
  thumbnail: v.nullish(v.string()),
});

function readThumbnail(address: string): Upload['thumbnail'] {
  const [, letters = ''] = /^data:image\/\w+;base64,(.*)$/s.exec(address) ?? [];
  if (letters.length > (4 / 3) * THUMBNAIL_BYTES)
    throw new InputError(tr('it is past the limit of {0} kB', THUMBNAIL_BYTES / 1024));
  try {
    const bytes = fromBase64(letters);
    const start = String.fromCharCode(...bytes.subarray(0, 12));
    const type = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
    if (type) return { type, bytes };
  } catch {
    // What is no base64 gets the same answer.
  }
  throw new InputError(tr('it is not a data: address of a PNG, JPEG or WebP image'));
}

function parsed(body: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body));
  } catch {
    throw new InputError(tr('the request is not JSON in UTF-8'));
  }
}

function written(scene: unknown): string {
  try {
    return JSON.stringify(scene);
  } catch {
    throw new InputError(tr('a field that Loftline does not know is nested too deeply'));
  }
}

/** Checks a request's body, with the scene file's own reader. A new entry needs a name and a scene. */
export function readUpload(body: Uint8Array, isNew: boolean): Upload {
  const { scene, view, thumbnail, ...captions } = parseWith(isNew ? whole : v.partial(whole), parsed(body));
  if (scene !== undefined) within('scene', () => readSceneFile(scene));
  const upload = {
    ...captions,
    ...(scene !== undefined && { scene: within('scene', () => written(scene)) }),
    ...(view !== undefined && { view: view && JSON.stringify(view) }),
    ...(thumbnail !== undefined && {
      thumbnail: thumbnail === null ? null : within('thumbnail', () => readThumbnail(thumbnail)),
    }),
  };
  if (Object.keys(upload).length === 0) throw new InputError(tr('the request changes nothing'));
  return upload;
}
