import { InvalidArgumentError, type Command } from 'commander';
import { fileURLToPath } from 'node:url';
import { parseIndex } from './arguments.ts';
import { report } from './report.ts';

/** A browser keeps autosaves by address, so the first of these should be free on most machines. */
const DEFAULT_PORTS = Array.from({ length: 20 }, (_, n) => 5638 + n);

function parsePort(text: string): number {
  const port = parseIndex(text);
  if (port > 65535) throw new InvalidArgumentError('Expected a port up to 65535.');
  return port;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the editor')
    .option(
      '--port <number>',
      `0 takes any free port (default: ${DEFAULT_PORTS[0]}, or the next free one)`,
      parsePort,
    )
    .option('--host <address>', 'the address to listen on; 0.0.0.0 lets other devices in', '127.0.0.1')
    .option('--https', 'serve HTTPS with a local certificate, which VR over a network needs')
    .option('--json', 'print one JSON object')
    .action(
      async ({
        port,
        host,
        https = false,
        json,
      }: {
        port?: number;
        host: string;
        https?: boolean;
        json?: boolean;
      }) => {
        const { startServer } = await import('../server/index.ts');
        // This file is bundled into dist/cli.js, beside the built editor.
        const editorFolder = fileURLToPath(new URL(/* @vite-ignore */ 'editor', import.meta.url));
        const { url, plainUrl, networkUrls, certificate } = await startServer({
          editorFolder,
          host,
          https,
          ports: port === undefined ? DEFAULT_PORTS : [port],
        });
        const moved = port === undefined && !url.endsWith(`:${DEFAULT_PORTS[0]}/`);
        const warnings = moved
          ? [
              `Port ${DEFAULT_PORTS[0]} is in use. Work that was autosaved there does not show at this address.`,
            ]
          : [];
        const about = certificate && { file: certificate.file, fingerprint: certificate.fingerprint };
        report(json, { url, networkUrls, certificate: about, warnings }, [
          `Loftline is running at ${url}`,
          ...(plainUrl
            ? [`On this computer, ${plainUrl} works too, and has the work that was autosaved there`]
            : []),
          ...networkUrls
            .filter((other) => other !== url)
            .map((other) => `Other devices reach it at ${other}`),
          ...(about
            ? [`Each browser warns once of its certificate, ${about.file}`, `SHA-256 ${about.fingerprint}`]
            : []),
          'Press Ctrl+C to stop it.',
        ]);
      },
    );
}
