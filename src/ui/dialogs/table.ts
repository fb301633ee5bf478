import type { DialogName } from '../../editor/index.ts';
import type { App } from '../app.ts';
import { openControls } from './controls.ts';
import { openGraphSheet, openParametricSheet } from './formula-sheet.ts';
import { openJoin } from './join.ts';
import { openLink } from './link.ts';
import { openMeshers } from './meshers.ts';
import { openNewSheet } from './new-sheet.ts';
import { openPalette } from './palette.ts';
import { openPicture, openVideo } from './pictures.ts';
import { openRecent } from './recent.ts';
import { openShare } from './share.ts';
import { openShapeSyntax, openSyntax } from './syntax.ts';
import { openTolerance } from './tolerance.ts';

/** Those that wait load on first use. */
export const DIALOGS: Record<Exclude<DialogName, 'rename'>, (app: App) => void | Promise<void>> = {
  'new-sheet': openNewSheet,
  recent: openRecent,
  tolerance: openTolerance,
  palette: openPalette,
  controls: openControls,
  syntax: openSyntax,
  'shape-syntax': openShapeSyntax,
  'solid-format': async () => (await import('../solid/format-reference.ts')).openSolidFormat(),
  picture: openPicture,
  video: openVideo,
  meshers: openMeshers,
  link: openLink,
  join: openJoin,
  graph: openGraphSheet,
  parametric: openParametricSheet,
  share: openShare,
  gallery: async (app) => (await import('../gallery/gallery.ts')).openGallery(app),
  publish: async (app) => (await import('../gallery/publish.ts')).openPublish(app),
};
