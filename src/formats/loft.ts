import { LIMITS } from '../base/index.ts';
import { tr } from '../language/index.ts';
import { readSceneFile, writeSceneFile } from '../scene/index.ts';
import type { Reader, Writer } from './format.ts';
import { formatJson, isRecord } from './json.ts';
import { TextOutput } from './text-output.ts';

export const loftReader: Reader = {
  name: 'Loftline scenes',
  recognises: ({ json }) =>
    isRecord(json) && (json.format === 'loftline' || ('objects' in json && 'version' in json)),
  read: ({ json }) => readSceneFile(json),
};

export const loftWriter: Writer = {
  extension: '.loft',
  write(scene) {
    const bytes = new TextOutput().line(formatJson(writeSceneFile(scene))).bytes();
    const tooLarge = tr(
      'The file is past the size limit for opening. Delete some keys or objects, and save again.',
    );
    return { bytes, warnings: bytes.length > LIMITS.fileBytes ? [tooLarge] : [] };
  },
};
