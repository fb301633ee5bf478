import { InvalidArgumentError, Option, type Command } from 'commander';

export function parseNumber(text: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError('Expected a number.');
  return value;
}

export function parseIndex(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Expected a whole number, from 0.');
  return Number(text);
}

export function parsePair(text: string): [number, number] {
  const parts = text.split(',');
  if (parts.length !== 2)
    throw new InvalidArgumentError('Expected two numbers with a comma between them, as in 0.5,0.25.');
  return [parseNumber(parts[0]), parseNumber(parts[1])];
}

export interface InputOptions {
  readonly json?: boolean;
  readonly time: number;
}

/** A command that reads a scene, with the options that all of them take. */
export function inputCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<input>', 'a .loft scene, a Bézier patch file or geomdl JSON')
    .addOption(
      new Option('--time <seconds>', 'the clock of an animated scene').argParser(parseNumber).default(0),
    )
    .option('--json', 'print one JSON object');
}
