import { checkFileSize, excerpt, InputError, located, singleLine, splitFileName } from '../base/index.ts';
import type { Reading, Scene } from '../scene/index.ts';
import { bptReader } from './bpt-reader.ts';
import { bptWriter } from './bpt-writer.ts';
import type { Export, Reader, WriteOptions, Writer } from './format.ts';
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
];

export const OUTPUT_EXTENSIONS = WRITERS.map(({ extension }) => extension);

function unrecognised(source: Source): InputError {
  const start = /\S.*/.exec(source.text)?.[0];
  if (start === undefined) return new InputError('the file is empty');
  const content = source.text.includes('\0') ? 'it holds binary data' : `it starts with ${excerpt(start)}`;
  return new InputError(
    `the format is not one that Loftline opens (${READERS.map(({ name }) => name).join(', ')}): ${content}`,
  );
}

async function readSource(source: Source): Promise<Reading> {
  const reader = READERS.find((candidate) => candidate.recognises(source));
  if (!reader) throw unrecognised(source);
  const reading = await reader.read(source);
  return { ...reading, warnings: [...source.warningsAbout(reading.scene), ...reading.warnings] };
}

export async function readFile(fileName: string, data: Uint8Array | ArrayBuffer | string): Promise<Reading> {
  const content = typeof data === 'string' || ArrayBuffer.isView(data) ? data : new Uint8Array(data);
  try {
    checkFileSize(content.length);
    return await readSource(new Source(splitFileName(fileName), content));
  } catch (error) {
    throw located(singleLine(fileName), error);
  }
}

/** The extension of `fileName` picks the format. */
export async function writeFile(fileName: string, scene: Scene, options: WriteOptions = {}): Promise<Export> {
  const { extension } = splitFileName(fileName);
  const writer = WRITERS.find((candidate) => candidate.extension === extension);
  if (!writer)
    throw new InputError(
      `cannot write ${excerpt(extension)} files; choose one of ${OUTPUT_EXTENSIONS.join(', ')}`,
    );
  return writer.write(scene, options);
}
