import { Option, type Command } from 'commander';
import { excerpt, InputError } from '../base/index.ts';
import type { Entry } from '../gallery/index.ts';
import type { openStore } from '../server/index.ts';
import { report } from './report.ts';

interface Options {
  readonly db?: string;
  readonly json?: boolean;
}

export const databaseOption = (): Option =>
  new Option(
    '--db <file-or-url>',
    "the gallery's SQLite file, or a postgres:// address (default: in your data folder)",
  ).env('LOFTLINE_DB');

async function withStore(
  { db }: Options,
  work: (store: Awaited<ReturnType<typeof openStore>>) => Promise<void>,
): Promise<void> {
  const store = await (await import('../server/index.ts')).openStore(db, { mustExist: true });
  await work(store).finally(() => store.close());
}

const lineOf = ({ id, updated, name, author }: Entry): string =>
  `${id}  ${updated.slice(0, 10)}  ${name}${author && ` (${author})`}`;

export function addGallery(program: Command): void {
  const gallery = program
    .command('gallery')
    .description('list or remove published scenes, even while a server runs');
  const command = (name: string, description: string): Command =>
    gallery
      .command(name)
      .description(description)
      .addOption(databaseOption())
      .option('--json', 'print one JSON object');

  command('list', 'list the scenes, the newest first')
    .argument('[words...]', 'only those that a search for these finds')
    .action((words: string[], options: Options) =>
      withStore(options, async (store) => {
        const items: Entry[] = [];
        for (let before: number | undefined; ;) {
          const page = await store.list(words.join(' '), before);
          items.push(...page.items);
          if (page.nextCursor === null) break;
          before = Number(page.nextCursor);
        }
        report(
          options.json,
          { items, warnings: [] },
          items.length > 0 ? items.map(lineOf) : ['No scene was found.'],
        );
      }),
    );

  command('remove', 'delete a scene for good, without its edit token')
    .argument('<id>', "its id, or its link, as the gallery's Copy link gives it")
    .action((given: string, options: Options) =>
      withStore(options, async (store) => {
        const id = given.replace(/^.*#gallery=/, '').trim();
        const removed = await store.remove(id);
        if (!removed) throw new InputError(`there is no scene ${excerpt(id)} in ${store.place}`);
        report(options.json, { removed, warnings: [] }, [`Removed ${lineOf(removed)}`]);
      }),
    );
}
