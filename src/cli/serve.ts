import { InvalidArgumentError, type Command } from 'commander';
import { fileURLToPath } from 'node:url';
import { capitalised } from '../base/index.ts';
import { parseIndex } from './arguments.ts';
import { databaseOption } from './gallery.ts';
import { report } from './report.ts';

/** A browser keeps autosaves by address, so the first of these should be free on most machines. */
const DEFAULT_PORTS = Array.from({ length: 20 }, (_, n) => 5638 + n);

interface Options {
  readonly port?: number;
  readonly host: string;
  readonly https?: boolean;
  readonly db?: string;
  readonly publicUrl?: URL;
  readonly writeLimit?: number;
  readonly json?: boolean;
}

function parsePort(text: string): number {
  const port = parseIndex(text);
  if (port > 65535) throw new InvalidArgumentError('Expected a port up to 65535.');
  return port;
}

function parseLimit(text: string): number {
  if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Expected a whole number, from 1.');
  return Number(text);
}

function parseUrl(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError('Expected an address that starts with https:// or http://.');
}

/** This file is bundled into dist/cli.js, beside the other things that are built. */
const built = (name: string): string => fileURLToPath(new URL(/* @vite-ignore */ name, import.meta.url));

async function serve({ port, https = false, json, ...options }: Options): Promise<void> {
  const { startServer } = await import('../server/index.ts');
  const { url, plainUrl, networkUrls, certificate, gallery } = await startServer({
    ...options,
    editorFolder: built('editor'),
    uploadWorker: built('upload-worker.js'),
    https,
    ports: port === undefined ? DEFAULT_PORTS : [port],
  });
  const moved = port === undefined && !url.endsWith(`:${DEFAULT_PORTS[0]}/`);
  const warnings = [
    moved &&
      `Port ${DEFAULT_PORTS[0]} is in use. Work that was autosaved there does not show at this address.`,
    'problem' in gallery &&
      `${capitalised(gallery.problem)}. The editor runs without it; --db names another place.`,
  ].filter((warning) => warning !== false);
  const about = certificate && { file: certificate.file, fingerprint: certificate.fingerprint };
  const place = 'place' in gallery ? gallery.place : undefined;
  report(json, { url, networkUrls, certificate: about, gallery: place, warnings }, [
    `Loftline is running at ${url}`,
    ...(plainUrl
      ? [`On this computer, ${plainUrl} works too, and has the work that was autosaved there`]
      : []),
    ...networkUrls.filter((other) => other !== url).map((other) => `Other devices reach it at ${other}`),
    ...(about
      ? [`Each browser warns once of its certificate, ${about.file}`, `SHA-256 ${about.fingerprint}`]
      : []),
    ...(place ? [`The gallery is kept in ${place}`] : []),
    'Press Ctrl+C to stop it.',
  ]);
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the editor, its live link and the gallery')
    .option(
      '--port <number>',
      `0 takes any free port (default: ${DEFAULT_PORTS[0]}, or the next free one)`,
      parsePort,
    )
    .option('--host <address>', 'the address to listen on; 0.0.0.0 lets other devices in', '127.0.0.1')
    .option('--https', 'serve HTTPS with a local certificate, which VR over a network needs')
    .addOption(databaseOption())
    .option('--public-url <url>', 'the address of a proxy that visitors come through', parseUrl)
    .option(
      '--write-limit <count>',
      'changes to the gallery per minute and address (default: 1200)',
      parseLimit,
    )
    .option('--json', 'print one JSON object')
    .action(serve);
}
