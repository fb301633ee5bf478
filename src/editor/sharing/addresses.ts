/** The forms of the editor's address. All of them are promised to stay. */

/** What an address's fragment asks for. */
export interface Wanted {
  readonly kind: 'scene' | 'gallery';
  readonly value: string;
}

/** Mail wraps long lines, and a sentence's last marks stick to a link. */
function tidied(value: string): string {
  const text = value.replace(/%0A|%0D|%20|%3E|%22|\s/gi, '');
  let end = text.length;
  while (end > 0 && '.,;:!?)>]"\''.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

export function wantedBy(hash: string): Wanted | undefined {
  const match = /^#(scene|gallery)(?:=|%3D)(.*)$/s.exec(hash);
  return match ? { kind: match[1] as Wanted['kind'], value: tidied(match[2]) } : undefined;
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
