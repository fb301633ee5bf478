import { InputError } from '../../base/index.ts';
import { GALLERY_PATH, type Listing } from '../../gallery/index.ts';
import { language, tr } from '../../language/index.ts';

/** No gallery answers: the page is on a static host, or the server cannot be reached. */
export class Offline extends InputError {}

/** The scene has been deleted. */
export class Gone extends InputError {}

interface Call {
  readonly method?: 'POST' | 'PUT' | 'DELETE';
  readonly token?: string;
  readonly body?: Uint8Array<ArrayBuffer>;
  readonly signal?: AbortSignal;
}

/** Resolves to the server's JSON, unread. Rejects with its reason. */
async function call(path: string, { token, ...init }: Call = {}): Promise<Response> {
  const headers = {
    'Accept-Language': language(),
    ...(init.body && { 'Content-Type': 'application/json' }),
    ...(token !== undefined && { Authorization: `Bearer ${token}` }),
  };
  const response = await fetch(GALLERY_PATH + path, { ...init, headers }).catch(() => undefined);
  // Some static hosts answer every address with a page.
  const isJson = response?.headers.get('Content-Type')?.includes('json');
  if (response?.ok && (isJson || response.status === 204)) return response;
  const { error } = ((await response?.json().catch(() => undefined)) ?? {}) as { error?: unknown };
  if (typeof error === 'string') throw new (response?.status === 404 ? Gone : InputError)(error);
  if (response?.status === 413) throw new InputError(tr('The scene is too large for this server.'));
  throw new Offline(tr('The gallery is offline: no Loftline server answers at this address.'));
}

const pathOf = (id: string): string => `/${encodeURIComponent(id)}`;

export async function listScenes(
  query: string,
  cursor: string | null,
  signal?: AbortSignal,
): Promise<Listing> {
  const response = await call(`?${new URLSearchParams({ q: query, cursor: cursor ?? '' })}`, { signal });
  return (await response.json()) as Listing;
}

export const fetchScene = async (id: string, signal?: AbortSignal): Promise<Blob> =>
  (await call(pathOf(id), { signal })).blob();

export async function postScene(body: Call['body']): Promise<{ id: string; token: string }> {
  const response = await call('', { method: 'POST', body });
  const { id, editToken } = (await response.json()) as { id: string; editToken: string };
  return { id, token: editToken };
}

export async function putScene(id: string, token: string, body: Call['body']): Promise<void> {
  await call(pathOf(id), { method: 'PUT', token, body });
}

export async function deleteScene(id: string, token: string): Promise<void> {
  await call(pathOf(id), { method: 'DELETE', token });
}
