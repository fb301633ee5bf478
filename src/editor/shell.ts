import type { Language } from '../language/index.ts';
import type { ScreenPoint } from './state.ts';

export interface Notice {
  readonly kind: 'info' | 'warning' | 'error';
  readonly text: string;
  readonly remedy?: { readonly label: string; run(): void };
}

export type DialogName =
  | 'new-sheet'
  | 'recent'
  | 'tolerance'
  | 'palette'
  | 'controls'
  | 'rename'
  | 'syntax'
  | 'meshers'
  | 'link'
  | 'join'
  | 'shape-syntax'
  | 'solid-format'
  | 'picture'
  | 'video'
  | 'graph'
  | 'parametric'
  | 'share'
  | 'gallery'
  | 'publish';

export interface HeadsetControls {
  enter(): Promise<void>;
  exit(): Promise<void>;
  recentre(): void;
}

/** What the editor asks of the page around it. */
export interface Shell {
  notify(notice: Notice): void;
  dismissNotices(): void;
  /** Brings the panels up to date now, and with them the size of the viewport. */
  layOut(): void;
  download(fileName: string, content: BlobPart): void;
  /** Resolves to no files if the user cancels. */
  pickFiles(): Promise<File[]>;
  openDialog(name: DialogName): void;
  openContextMenu(at: ScreenPoint): void;
  closeMenu(): void;
  reloadIn(language: Language): void;
  headset(): HeadsetControls;
}
