import { InvalidArgumentError, type Command } from 'commander';
import { counted, rounded, splitFileName } from '../base/index.ts';
import { OUTPUT_EXTENSIONS, writeFile } from '../formats/index.ts';
import { inputCommand, parseNumber, type InputOptions } from './arguments.ts';
import { readInput, writeOutput } from './files.ts';
import { report } from './report.ts';

interface ConvertOptions extends InputOptions {
  readonly output: string;
  readonly tolerance?: number;
}

function parseOutput(path: string): string {
  if (OUTPUT_EXTENSIONS.includes(splitFileName(path).extension)) return path;
  throw new InvalidArgumentError(
    `The extension picks the format, and must be one of ${OUTPUT_EXTENSIONS.join(', ')}.`,
  );
}

export function addConvert(program: Command): void {
  inputCommand(program, 'convert', 'write a file in another format')
    .requiredOption('-o, --output <file>', `the file to write: ${OUTPUT_EXTENSIONS.join(', ')}`, parseOutput)
    .option(
      '--tolerance <distance>',
      'how far a mesh may lie from the surface (default: 1/2000 of the diagonal)',
      parseNumber,
    )
    .action(async (input: string, { output, time, tolerance, json }: ConvertOptions) => {
      const reading = await readInput(input);
      const { bytes, warnings, mesh } = await writeFile(output, reading.scene, { time, tolerance });
      await writeOutput(output, bytes);
      const lines = [`Wrote ${output}`];
      if (mesh) {
        lines.push(
          `${counted(mesh.triangles, 'triangle')} and ${counted(mesh.vertices, 'vertex', 'vertices')}, within ${rounded(mesh.tolerance, 3)} of the surface`,
          `Area ${rounded(mesh.area)}; ${mesh.closed ? `closed, with volume ${rounded(mesh.volume)}` : 'open'}`,
        );
      }
      report(json, { warnings: [...reading.warnings, ...warnings], ...mesh }, lines);
    });
}
