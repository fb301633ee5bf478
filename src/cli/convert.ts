import { Option, type Command } from 'commander';
import { rounded, vectorAt } from '../base/index.ts';
import { counted } from '../language/index.ts';
import { MESHER_NAMES, type Clip, type MesherName } from '../mesh/index.ts';
import { checkMeshing, isField, type FieldObject } from '../scene/index.ts';
import { inputCommand, numberList, outputOption, parseNumber, type InputOptions } from './arguments.ts';
import { writeScene } from './files.ts';
import { readScene } from './input.ts';
import { report } from './report.ts';

interface ConvertOptions extends InputOptions {
  readonly output: string;
  readonly tolerance?: number;
  readonly freeForm?: boolean;
  readonly bounds?: number[];
  readonly cells?: number;
  readonly mesher?: MesherName;
  readonly refine?: number;
  readonly clip?: Clip;
  readonly cap?: boolean;
  readonly triangles?: number;
}

/** What is not given stays as the object has it. */
function withOptions<Kind extends FieldObject>(
  object: Kind,
  { bounds: ends, cells, mesher, refine, clip, cap, triangles }: ConvertOptions,
): Kind {
  const [min, max] = [0, 1].map((end) =>
    vectorAt(
      [0, 2, 4].map((at) => ends?.[(at + end) % ends.length] ?? 0),
      0,
    ),
  );
  const given = {
    bounds: ends && { min, max },
    cells,
    mesher,
    clip,
    cap,
    budget: triangles,
    refinement: refine === undefined ? undefined : { angle: refine, length: null },
  };
  const meshing = {
    ...object.meshing,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  };
  return { ...object, meshing: checkMeshing(meshing) };
}

export function addConvert(program: Command): void {
  inputCommand(program, 'convert', 'write a file in another format')
    .addOption(outputOption())
    .option(
      '--tolerance <distance>',
      'how far a mesh may lie from a spline (default: 1/2000 of the diagonal)',
      parseNumber,
    )
    .option('--free-form', 'write the splines themselves to an OBJ file, and not a mesh')
    .option(
      '--bounds <min,max>',
      "a field's bounds; or six numbers: x, then y, then z",
      numberList('two or six numbers, as in -2,2', 2, 6),
    )
    .option('--cells <count>', 'along the longest side of the bounds', parseNumber)
    .addOption(new Option('--mesher <name>').choices(MESHER_NAMES))
    .option('--refine <degrees>', "split edges whose ends' normals differ by more", parseNumber)
    .addOption(new Option('--clip <shape>').choices(['box', 'sphere']))
    .option('--cap', 'close the mesh where the bounds cut it')
    .option('--triangles <count>', "simplify a field's mesh to at most this many", parseNumber)
    .action(async (input: string | undefined, options: ConvertOptions, command: Command) => {
      const reading = await readScene(command, input, options);
      const objects = reading.scene.objects.map((object) =>
        isField(object) ? withOptions(object, options) : object,
      );
      const { warnings, mesh } = await writeScene(options.output, { ...reading.scene, objects }, options);
      const lines = [`Wrote ${options.output}`];
      if (mesh) {
        const within =
          mesh.tolerance === undefined ? '' : `, within ${rounded(mesh.tolerance, 3)} of the surface`;
        lines.push(
          `${counted(mesh.triangles, 'triangle')} and ${counted(mesh.vertices, 'vertex')}${within}`,
          `Area ${rounded(mesh.area)}; ${mesh.closed ? `closed, with volume ${rounded(mesh.volume)}` : 'open'}`,
        );
      }
      report(options.json, { warnings: [...reading.warnings, ...warnings], ...mesh }, lines);
    });
}
