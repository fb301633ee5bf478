import type { Editor, Stage } from '../editor/index.ts';

/** What every part of the page is given. */
export interface App {
  readonly editor: Editor;
  readonly stage: Stage;
}
