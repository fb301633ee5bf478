/** Open CASCADE, for the faces that our own reader cannot make. It reads one, mends it, and writes it in its plain terms. */
import type { Item, StepFile } from './records.ts';
import { productLines, stepText } from './product.ts';

const [INPUT, OUTPUT] = ['/in.step', '/out.step'];

/** A file of this one face, with all that it refers to. */
function excerptOf(file: StepFile, face: Item, context: Item): string {
  const reached = new Set([face, context]);
  for (const item of reached) for (const next of item.references()) reached.add(next);
  const lines = [...reached].map(({ id }) => `#${id}=${file.sourceOf(id)};`);
  let serial = [...reached].reduce((most, { id }) => Math.max(most, id), 0);
  const add = (text: string): string => (lines.push(`#${++serial}=${text};`), `#${serial}`);
  const shape =
    face.types.join().includes('FACE_SURFACE') || face.is('ADVANCED_FACE')
      ? add(`SHELL_BASED_SURFACE_MODEL('',(${add(`OPEN_SHELL('',(#${face.id}))`)}))`)
      : add(`GEOMETRIC_SET('',(#${face.id}))`);
  productLines(add)("''", add(`SHAPE_REPRESENTATION('',(${shape}),#${context.id})`));
  return stepText(lines);
}

/** Its result is in millimetres, or `undefined` where the kernel fails too. */
export type Rewriter = (file: StepFile, face: Item, context: Item) => string | undefined;

/** A new instance each time, since one that has crashed is of no more use. */
export async function loadKernel(): Promise<Rewriter> {
  const { default: start } = await import('replicad-opencascadejs');
  const kernel = await start({ print: () => undefined, printErr: () => undefined });
  return (file, face, context) => {
    const text = excerptOf(file, face, context);
    try {
      kernel.FS.writeFile(INPUT, text);
      const [reader, writer] = [new kernel.STEPControl_Reader(), new kernel.STEPControl_Writer()];
      reader.ReadFile(INPUT);
      if (reader.TransferRoots(new kernel.Message_ProgressRange()) === 0) return undefined;
      writer.Transfer(
        reader.OneShape(),
        kernel.STEPControl_StepModelType.STEPControl_AsIs,
        true,
        new kernel.Message_ProgressRange(),
      );
      writer.Write(OUTPUT);
      for (const each of [reader, writer]) each.delete();
      return kernel.FS.readFile(OUTPUT, { encoding: 'utf8' });
    } catch {
      return undefined;
    }
  };
}
