import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { ownNames } from './addresses.ts';

/** Where a server is reached. */
export interface Site {
  /** The address that it listens on. */
  readonly host: string;
  /** That of a proxy in front of it. */
  readonly publicUrl?: URL;
}

/** False for a name that another site has pointed at this machine. A plain address cannot be pointed anywhere. */
export function isOwnHost({ host = '' }: IncomingHttpHeaders, site: Site): boolean {
  const name =
    /^(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::\d+)?$/i.exec(host)?.slice(1).find(Boolean)?.toLowerCase() ?? '';
  return isIP(name) > 0 || name === site.publicUrl?.hostname || ownNames(site.host).includes(name);
}

/** False for another site's page, and for no page at all. */
export function isOwnOrigin({ host = '', origin = '' }: IncomingHttpHeaders, { publicUrl }: Site): boolean {
  const own = ['http', 'https'].map((scheme) => `${scheme}://${host}`.toLowerCase());
  return [...own, publicUrl?.origin].includes(origin.toLowerCase());
}
