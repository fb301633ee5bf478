#!/usr/bin/env node
/** The `loftline` command. It exits with 0, with 1 on bad input, or with 2 on bad usage, and prints no stack. */
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { messageOf } from '../base/index.ts';
import { addCheck } from './check.ts';
import { addCompare, addFit } from './compare.ts';
import { addConvert } from './convert.ts';
import { addEval } from './eval.ts';
import { addGallery } from './gallery.ts';
import { addInfo } from './info.ts';
import { addServe } from './serve.ts';

const program = new Command('loftline')
  .description(description)
  .version(version, '-v, --version', 'print the version')
  .helpOption('-h, --help', 'print this help')
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride();
for (const add of [addServe, addInfo, addEval, addConvert, addCompare, addFit, addCheck, addGallery])
  add(program);

// A reader that has seen enough, as `head` does, is no failure.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    console.error(`error: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
