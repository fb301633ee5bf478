import { checkFileSize, excerpt, InputError, located, singleLine, splitFileName } from '../base/index.ts';
import { tr } from '../language/index.ts';
import type { Reading, Scene } from '../scene/index.ts';
import { bptReader } from './bpt-reader.ts';
import { bptWriter } from './bpt-writer.ts';
import { CAD_READERS, CAD_WRITERS } from './cad-formats.ts';
import type { Export, Progress, Reader, WriteOptions, Writer } from './format.ts';
import { geomdlReader, geomdlWriter } from './geomdl.ts';
import { glbWriter } from './glb.ts';
import { GLSL_WRITERS } from './glsl.ts';
import { jsurfReader } from './jsurf.ts';
import { loftReader, loftWriter } from './loft.ts';
import { objWriter } from './obj.ts';
import { pointsReader } from './points-reader.ts';
import { shapeReader } from './shape.ts';
import { Source } from './source.ts';
import { stlWriter } from './stl.ts';

const READERS: readonly Reader[] = [
  ...CAD_READERS,
  jsurfReader,
  shapeReader,
  loftReader,
  geomdlReader,
  pointsReader,
  bptReader,
];
const WRITERS: readonly Writer[] = [
  loftWriter,
  bptWriter,
  geomdlWriter,
  stlWriter,
  objWriter,
  glbWriter,
  ...GLSL_WRITERS,
  ...CAD_WRITERS,
];

export const OUTPUT_EXTENSIONS = [...new Set(WRITERS.map(({ extension }) => extension))];

function unrecognised(source: Source): InputError {
  const start = /\S.*/.exec(source.text)?.[0];
  if (start === undefined) return new InputError(tr('the file is empty'));
  const content = source.text.includes('\0')
    ? tr('it holds binary data')
    : tr('it starts with {0}', excerpt(start));
  return new InputError(
    tr(
      'the format is not one that Loftline opens ({0}): {1}',
      READERS.map(({ name }) => tr(name)).join(', '),
      content,
    ),
  );
}

async function readSource(source: Source, onProgress: Progress): Promise<Reading> {
  const reader = READERS.find((candidate) => candidate.recognises(source));
  if (!reader) throw unrecognised(source);
  const reading = await reader.read(source, onProgress);
  return {
    ...reading,
    warnings: [...(reader.isLatin ? [] : source.warningsAbout(reading.scene)), ...reading.warnings],
  };
}

export async function readFile(
  fileName: string,
  data: Uint8Array | ArrayBuffer | string,
  onProgress: Progress = () => undefined,
): Promise<Reading> {
  const content = typeof data === 'string' || ArrayBuffer.isView(data) ? data : new Uint8Array(data);
  try {
    checkFileSize(content.length);
    return await readSource(new Source(splitFileName(fileName), content), onProgress);
  } catch (error) {
    throw located(singleLine(fileName), error);
  }
}

/** In whatever encoding. */
export const textOf = (bytes: Uint8Array): string => new Source({ title: '', extension: '' }, bytes).text;

/** The extension of `fileName` picks the format. */
export async function writeFile(fileName: string, scene: Scene, options: WriteOptions = {}): Promise<Export> {
  const { extension } = splitFileName(fileName);
  const suited = WRITERS.filter((candidate) => candidate.extension === extension);
  const writer =
    suited.find(({ freeForm = false }) => freeForm === (options.freeForm ?? false)) ?? suited.at(0);
  if (!writer)
    throw new InputError(
      tr('cannot write {0} files; choose one of {1}', excerpt(extension), OUTPUT_EXTENSIONS.join(', ')),
    );
  return writer.write(scene, options);
}
