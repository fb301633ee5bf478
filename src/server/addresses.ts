import { isIPv6 } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';

export const isWildcard = (host: string): boolean => host === '0.0.0.0' || host === '::';
export const isLoopback = (host: string): boolean => /^(localhost|(::ffff:)?127(\.\d+){3}|::1)$/i.test(host);

/** The hosts under which other devices reach a server that listens on `host`. Those of home networks come first. */
export function networkHosts(host: string): string[] {
  if (!isWildcard(host)) return isLoopback(host) ? [] : [host];
  const addresses = Object.values(networkInterfaces())
    .flatMap((each) => each ?? [])
    .filter(
      ({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'),
    )
    .map(({ address }) => address);
  const rank = (address: string): number =>
    address.startsWith('192.168.') ? 0 : address.startsWith('172.') ? 2 : 1;
  return addresses.sort((a, b) => rank(a) - rank(b));
}

/** Every name and address that the server may be asked for by. */
export function ownNames(host: string): string[] {
  const machine = [hostname(), `${hostname().replace(/\.local$/, '')}.local`];
  const names = ['localhost', '127.0.0.1', '::1', ...(isWildcard(host) ? [] : [host]), ...networkHosts(host)];
  return [...new Set([...names, ...(isLoopback(host) ? [] : machine)].map((name) => name.toLowerCase()))];
}

export const urlOf = (secure: boolean, host: string, port: number): string =>
  `${secure ? 'https' : 'http'}://${isIPv6(host) ? `[${host}]` : host}:${port}/`;
