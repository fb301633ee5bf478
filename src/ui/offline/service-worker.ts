/** Keeps the editor's files, so that it starts without a network. It never touches the gallery or the link. */

/** The build fills this in. `later` holds what is too large to fetch before it is needed. */
declare const BUILD: { readonly version: string; readonly files: string[]; readonly later: string[] };

/** The little that is used of a service worker's types, which cannot be loaded beside those of the page. */
declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
  addEventListener(
    type: 'fetch',
    listener: (event: { request: Request; respondWith(answer: Promise<Response>): void }) => void,
  ): void;
};

/** A network that is there but does not answer gets this long. */
const PAGE_PATIENCE_MS = 3000;

const { scope } = self.registration;

/** Several copies of Loftline may share a host. */
const PREFIX = `loftline ${scope} `;
const CACHE = PREFIX + BUILD.version;

const PAGE = 'index.html';

const kept = (address: string): Promise<Response | undefined> => caches.match(address, { ignoreVary: true });

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  try {
    await cache.addAll([new Request(PAGE, { cache: 'no-cache' }), ...BUILD.files]);
    for (const path of BUILD.later) {
      const known = await kept(path);
      if (known) await cache.put(path, known);
    }
  } catch (error) {
    // It would later pass for the version before.
    await caches.delete(CACHE);
    throw error;
  }
  await self.skipWaiting();
}

/** The version before stays, since a page that is still open may yet load parts of it. */
async function activate(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** The page comes from the network where it can, so that a new version shows at once. */
async function page(request: Request): Promise<Response> {
  const fetched = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PAGE_PATIENCE_MS));
  const answer = await Promise.race([fetched.catch(() => undefined), late]);
  if (answer && answer.status < 500) return answer;
  const known = await caches.match(PAGE, { cacheName: CACHE, ignoreVary: true });
  // Some hosts redirect index.html to its folder, and a browser shows no page that was kept that way.
  return known ? new Response(known.body, known) : fetched;
}

async function asset(request: Request, path: string): Promise<Response> {
  const known = await kept(request.url);
  if (known) return known;
  const answer = await fetch(request);
  if (answer.ok && BUILD.later.includes(path)) {
    const copy = answer.clone();
    caches
      .open(CACHE)
      .then((cache) => cache.put(request, copy))
      .catch(() => undefined);
  }
  return answer;
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/s, '');
  if (request.mode === 'navigate' && (path === '' || path === PAGE)) event.respondWith(page(request));
  else if (path.startsWith('assets/')) event.respondWith(asset(request, path));
});

export {};
