/** The forms of the editor's address. All of them are promised to stay. */

/** What an address's fragment asks for. */
export interface Wanted {
  readonly kind: 'scene' | 'gallery';
  readonly value: string;
}

export function wantedBy(hash: string): Wanted | undefined {
  const match = /^#(scene|gallery)(?:=|%3D)(.*)$/s.exec(hash);
  return match ? { kind: match[1] as Wanted['kind'], value: match[2] } : undefined;
}

export const fragmentFor = ({ kind, value }: Wanted): string => `#${kind}=${value}`;

export const addressFor = (wanted?: Wanted, query = ''): string =>
  location.origin + location.pathname + query + (wanted ? fragmentFor(wanted) : '');

/** How an embedded page starts. */
export interface Embedding {
  readonly net: boolean;
}

export function embeddingOf(search: string): Embedding | undefined {
  const query = new URLSearchParams(search);
  return query.has('embed') ? { net: query.get('net') !== 'off' } : undefined;
}

export const embedAddressFor = (wanted: Wanted, { net }: Embedding): string =>
  addressFor(wanted, net ? '?embed' : '?embed&net=off');
