import { looksLikeShape } from '../field/index.ts';
import { EMPTY_SCENE, shapeObject } from '../scene/index.ts';
import type { Reader } from './format.ts';

export const shapeReader: Reader = {
  name: 'shapes',
  // A text with a mistake may call no known form, and its name then tells which errors are of use.
  recognises: ({ text, extension }) =>
    (extension === '.shape' && !/^\s*(\{|$)/.test(text)) || looksLikeShape(text),
  read: ({ text, title }) => ({
    scene: {
      ...EMPTY_SCENE,
      up: 'y',
      objects: [shapeObject(text.replace(/\r*\n|\r/g, '\n'), { id: 's1', name: title })],
    },
    warnings: [],
  }),
};
