/** How the CAD formats are recognised. Their code is loaded with the first such file. */
import type { Reader, Writer } from './format.ts';
import type { Source } from './source.ts';

/** Enough to pass a licence at the top of a file. */
const HEAD_LETTERS = 100_000;

const headOf = ({ text }: Source): string => text.slice(0, HEAD_LETTERS);

/** A binary one may start with "solid" too, but its length tells. */
function stlKind(source: Source): 'binary' | 'text' | undefined {
  const { bytes, extension } = source;
  const count = bytes.length >= 84 ? new DataView(bytes.buffer, bytes.byteOffset).getUint32(80, true) : -1;
  if (bytes.length === 84 + 50 * count) return 'binary';
  if (/^\s*solid\b.*\s+(facet|endsolid)\b/i.test(headOf(source))) return 'text';
  return extension === '.stl' && headOf(source).includes('\0') ? 'binary' : undefined;
}

export const CAD_READERS: readonly Reader[] = [
  {
    name: 'Rhino',
    recognises: ({ bytes }) => String.fromCharCode(...bytes.subarray(0, 23)) === '3D Geometry File Format',
    read: async (source, onProgress) => (await import('./rhino/read.ts')).readRhino(source, onProgress),
  },
  {
    name: 'STL',
    recognises: (source) => stlKind(source) !== undefined,
    read: async (source) => (await import('./stl-reader.ts')).readStl(source, stlKind(source) === 'text'),
  },
  {
    name: 'STEP',
    recognises: (source) => /^\s*(\/\*[^]*?\*\/\s*)?ISO-10303-21\s*;/i.test(headOf(source)),
    read: async (source, onProgress) => (await import('./step/read.ts')).readStep(source, onProgress),
  },
  {
    name: 'IGES',
    isLatin: true,
    recognises: (source) =>
      /^.{60,80}[SGBC][ 0]{6}1(?:\s|$)|^.{72}S[ 0]{6}1/im.test(headOf(source).slice(0, 400)),
    read: async (source, onProgress) => (await import('./iges/read.ts')).readIges(source, onProgress),
  },
  {
    name: '.brp solids',
    recognises: (source) =>
      source.extension === '.brp'
        ? !/^\s*(\{|$)/.test(source.text)
        : /^[ \t"]*objeto[\s,;"]/im.test(headOf(source)),
    read: async (source) => (await import('./brp.ts')).readBrp(source),
  },
  {
    name: 'OBJ',
    recognises: (source) =>
      /^[ \t]*vp?([ \t]+[-+]?[.,\d]\S*){2,7}[ \t]*(#.*|\\)?$/im.test(headOf(source)) &&
      !/^[ \t]*\w+[ \t]*=/m.test(headOf(source)),
    read: async (source) => (await import('./wavefront/read.ts')).readObj(source),
  },
];

const writeIges: Writer['write'] = async (...values) =>
  (await import('./iges/write.ts')).writeIges(...values);
const writeStep: Writer['write'] = async (...values) =>
  (await import('./step/write.ts')).writeStep(...values);

export const CAD_WRITERS: readonly Writer[] = [
  { extension: '.igs', write: writeIges },
  { extension: '.iges', write: writeIges },
  { extension: '.step', write: writeStep },
  { extension: '.stp', write: writeStep },
  { extension: '.3dm', write: async (...values) => (await import('./rhino/write.ts')).writeRhino(...values) },
  {
    extension: '.obj',
    freeForm: true,
    write: async (...values) => (await import('./wavefront/write.ts')).writeFreeForm(...values),
  },
  { extension: '.brp', write: async (scene) => (await import('./brp.ts')).writeBrp(scene) },
];
