import { InvalidArgumentError, Option, type Command } from 'commander';
import { splitFileName } from '../base/index.ts';
import { GREEK } from '../field/index.ts';
import { OUTPUT_EXTENSIONS } from '../formats/index.ts';

export function parseNumber(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError('Expected a number.');
  return value;
}

export function parseIndex(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number, from 0.');
  return Number(text);
}

/** A parser for numbers with commas between them, in one of the given counts. */
export function numberList(expected: string, ...counts: number[]): (text: string) => number[] {
  return (text) => {
    const parts = text.split(',');
    if (!counts.includes(parts.length)) throw new InvalidArgumentError(`Expected ${expected}.`);
    return parts.map(parseNumber);
  };
}

type Setting = readonly [name: string, value: number];

function parseSetting(text: string, earlier: readonly Setting[] = []): Setting[] {
  const parts = text.split('=');
  if (parts.length !== 2) throw new InvalidArgumentError('Expected a name and a number, as in a=2.');
  const name = parts[0].trim();
  return [...earlier, [GREEK.get(name) ?? name, parseNumber(parts[1])]];
}

export function outputOption(): Option {
  return new Option('-o, --output <file>', `the file to write: ${OUTPUT_EXTENSIONS.join(', ')}`)
    .makeOptionMandatory()
    .argParser((path: string) => {
      if (OUTPUT_EXTENSIONS.includes(splitFileName(path).extension)) return path;
      throw new InvalidArgumentError(
        `The extension picks the format, and must be one of ${OUTPUT_EXTENSIONS.join(', ')}.`,
      );
    });
}

export interface InputOptions {
  readonly json?: boolean;
  readonly time: number;
  readonly equation?: string;
  readonly set?: readonly Setting[];
}

/** A command that reads a scene, with the options that all of them take. */
export function inputCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('[input]', 'a file of any format that the editor opens')
    .option('--equation <text>', 'an implicit equation in x, y and z')
    .option('--set <name=value>', "an equation's parameter; may be repeated", parseSetting)
    .addOption(new Option('--time <seconds>', 'the clock').argParser(parseNumber).default(0))
    .option('--json', 'print one JSON object');
}
