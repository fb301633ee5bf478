import type { Editor, EditorState } from '../../editor/index.ts';
import type { Scene } from '../../scene/index.ts';
import type { Fields } from './fields.ts';

/** Makes a folder. Whether it is open is remembered by its title. */
export type AddFolder = (title: string, expanded: boolean) => Fields;

/** A part of the inspector. It is built anew when its `layout` changes; values follow by themselves. */
export interface Section {
  /** `committed` is the scene without the gesture that is under way. */
  layout(state: EditorState, committed: Scene): unknown[];
  build(editor: Editor, addFolder: AddFolder): void;
}
