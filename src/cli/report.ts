import { singleLine } from '../base/index.ts';

/** With `--json` the result goes to standard output whole; without it, as lines, with the warnings on standard error. */
export function report(
  json: boolean | undefined,
  result: { warnings: string[] } & Record<string, unknown>,
  lines: string[],
): void {
  if (json) {
    console.log(JSON.stringify(result));
    return;
  }
  for (const warning of result.warnings) console.error(`warning: ${singleLine(warning)}`);
  console.log(lines.map(singleLine).join('\n'));
}
