import type { BindingParams } from 'tweakpane';
import type { EditorState } from '../../editor/index.ts';
import type { Edit } from '../../scene/index.ts';
import { plainNumber, type Fields } from './fields.ts';

export const NUMBER = { keyScale: 0.1, pointerScale: 0.01, format: plainNumber };
export const COLOR = { view: 'color' };

export type Bind<Subject> = <T extends string | number | boolean>(
  label: string,
  get: (subject: Subject, state: EditorState) => T | undefined,
  edits: (subject: Subject, value: T, state: EditorState) => readonly Edit[],
  params?: BindingParams,
) => void;

/** Binds fields of one folder to whatever `find` gives. With `get` giving `undefined`, a field is hidden. */
export function binder<Subject>(
  fields: Fields,
  find: (state: EditorState) => Subject | undefined,
  stretches = true,
): Bind<Subject> {
  return (label, get, edits, params) => {
    const read = (state: EditorState): ReturnType<typeof get> => {
      const subject = find(state);
      return subject === undefined ? undefined : get(subject, state);
    };
    fields.edit(
      { label, get: read, params, shown: (state) => read(state) !== undefined, stretches },
      (state) => (value) => {
        const subject = find(state);
        return subject === undefined ? [] : edits(subject, value, state);
      },
    );
  };
}
