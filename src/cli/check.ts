import type { Command } from 'commander';
import { InputError, LIMITS, singleLine } from '../base/index.ts';
import { textOf } from '../formats/index.ts';
import { checkSolids, DEFAULT_SOLID_TOLERANCE, logOf } from '../solid/index.ts';
import { parseNumber } from './arguments.ts';
import { readBytes } from './files.ts';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('check a .brp solid, and list all that is wrong with it')
    .argument('<file>')
    .option(
      '--tolerance <distance>',
      'points this close are at one place',
      parseNumber,
      DEFAULT_SOLID_TOLERANCE,
    )
    .option('--json', 'print the result as JSON')
    .action(async (file: string, { tolerance, json }: { tolerance: number; json?: boolean }) => {
      if (!(tolerance >= 1 / LIMITS.magnitude && tolerance <= LIMITS.magnitude))
        throw new InputError(`the tolerance is ${tolerance}; it must be above zero`);
      const checked = checkSolids(textOf(await readBytes(file)), tolerance);
      const { errors, warnings, counts } = checked;
      if (counts.length === 0 && !/\.brp$/i.test(file))
        throw new InputError(singleLine(`${file} is no .brp solid; "loftline info" describes other files`));
      const valid = errors.length === 0;
      console.log(
        json
          ? JSON.stringify({ valid, errors, warnings, objects: counts })
          : logOf(checked).map(singleLine).join('\n'),
      );
      if (!valid)
        throw new InputError(
          singleLine(`${file} is not valid: line ${errors[0].line}: ${errors[0].message}`),
        );
    });
}
