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
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--json', 'print one JSON object')
    .action(async ({ port, host, json }: { port?: number; host: string; json?: boolean }) => {
      const { startServer } = await import('../server/index.ts');
      // This file is bundled into dist/cli.js, beside the built editor.
      const editorFolder = fileURLToPath(new URL(/* @vite-ignore */ 'editor', import.meta.url));
      const url = await startServer({
        editorFolder,
        host,
        ports: port === undefined ? DEFAULT_PORTS : [port],
      });
      const moved = port === undefined && !url.endsWith(`:${DEFAULT_PORTS[0]}/`);
      const warnings = moved
        ? [`Port ${DEFAULT_PORTS[0]} is in use. Work that was autosaved there does not show at this address.`]
        : [];
      report(json, { url, warnings }, [`Loftline is running at ${url}`, 'Press Ctrl+C to stop it.']);
    });
}
