import { request } from 'node:http';
import { fileOf, sphere } from './surfaces.ts';

export const SCENE = fileOf([sphere()]);

/** One grey pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==',
  'base64',
);

/** A script's view of one server's gallery. It sets headers that `fetch` would not. */
export function galleryAt({ url }) {
  const call = (method, path, { body = undefined, token = undefined, headers = {} } = {}) =>
    new Promise((resolve, reject) => {
      const all = { ...(token && { Authorization: `Bearer ${token}` }), ...headers };
      request(`${url}api/scenes${path}`, { method, headers: all, agent: false }, async (response) => {
        const bytes = Buffer.concat(await response.toArray());
        const json = response.headers['content-type']?.includes('json') ? JSON.parse(bytes) : undefined;
        resolve({ status: response.statusCode, headers: response.headers, bytes, json });
      })
        .on('error', reject)
        .end(body === undefined || Buffer.isBuffer(body) ? body : JSON.stringify(body));
    });
  const post = (fields, headers = {}) =>
    call('POST', '', { body: { name: 'Ball', scene: SCENE, ...fields }, headers });
  return {
    call,
    post,
    publish: async (name, fields = {}) => (await post({ name, ...fields })).json,
    read: (id) => call('GET', `/${id}`),
    /** Through all pages. */
    async list(q = '') {
      const items = [];
      for (let cursor = ''; cursor !== null;) {
        const { json } = await call('GET', `?${new URLSearchParams({ q, cursor })}`);
        items.push(...json.items);
        cursor = json.nextCursor;
      }
      return items;
    },
  };
}

export const namesOf = (items) => items.map(({ name }) => name);
