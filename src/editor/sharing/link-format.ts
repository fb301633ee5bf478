/** A share link's payload: a version, a point, and the zlib stream of `{name, scene, view}` in base64url. */
import { fromBase64, InputError, LIMITS, toBase64, within } from '../../base/index.ts';
import { tr } from '../../language/index.ts';
import { readShared, writeShared, type Received, type Shared } from './shared-scene.ts';

/** Raising this takes a reader for the old one, and a frozen fixture. */
const VERSION = 1;

/** Stops as soon as there is more than `most` bytes, and then resolves to `undefined`. */
async function piped(
  bytes: Uint8Array<ArrayBuffer>,
  through: CompressionStream | DecompressionStream,
  most: number,
): Promise<Uint8Array | undefined> {
  // A browser works through all that it is given at once, and a few kilobytes can unpack to many megabytes.
  const PIECE = 4096;
  let at = 0;
  const pieces = new ReadableStream<Uint8Array<ArrayBuffer>>({
    pull: (stream) =>
      at < bytes.length ? stream.enqueue(bytes.subarray(at, (at += PIECE))) : stream.close(),
  });
  const reader = pieces.pipeThrough(through).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next; !(next = await reader.read()).done; chunks.push(next.value)) {
    if ((size += next.value.length) <= most) continue;
    await reader.cancel();
    return undefined;
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Resolves to `undefined` if it would have more than about `longest` characters, or could not be unpacked again. */
export async function packLink(shared: Shared, longest: number): Promise<string | undefined> {
  const json = writeShared(shared);
  const packed =
    json.length <= LIMITS.messageBytes &&
    (await piped(json, new CompressionStream('deflate'), (3 / 4) * longest));
  if (!packed) return undefined;
  return `${VERSION}.${toBase64(packed).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function unpackLink(payload: string): Promise<Received> {
  const [, version = '', letters = ''] = /^(\d+)\.([\w-]+)$/.exec(payload) ?? [];
  if (Number(version) > VERSION)
    throw new InputError(
      tr('This link was made by a newer Loftline. Reload the page, or update Loftline, to open it.'),
    );
  let json: unknown;
  try {
    const packed = fromBase64(letters.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = await piped(packed, new DecompressionStream('deflate'), LIMITS.messageBytes);
    json = bytes && JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new InputError(
      tr('This link is damaged, or was cut short. Ask for the whole link, or for a file.'),
    );
  }
  if (json === undefined)
    throw new InputError(tr("This link's scene is past the limit of {0} MB.", LIMITS.messageBytes / 2 ** 20));
  return within(tr("This link's scene cannot be opened"), () => readShared(json));
}
