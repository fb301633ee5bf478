/** Puts the page together. Each part reads the editor's state through `stage.watch`, and changes it through actions. */
import { messageOf } from '../base/index.ts';
import {
  cornerOf,
  driveTurntable,
  Editor,
  listenToFlight,
  listenToGamepads,
  listenToKeyboard,
  listenToClipboard,
  listenToPointers,
  pageApi,
  Stage,
  type DialogName,
  type PageApi,
} from '../editor/index.ts';
import { Headset } from '../xr/index.ts';
import type { App } from './app.ts';
import { cards } from './cards/cards.ts';
import { openControls } from './dialogs/controls.ts';
import { openGraphSheet, openParametricSheet } from './dialogs/formula-sheet.ts';
import { openJoin } from './dialogs/join.ts';
import { openLink } from './dialogs/link.ts';
import { openMeshers } from './dialogs/meshers.ts';
import { openNewSheet } from './dialogs/new-sheet.ts';
import { openPalette } from './dialogs/palette.ts';
import { openPicture, openVideo } from './dialogs/pictures.ts';
import { openRecent } from './dialogs/recent.ts';
import { openShapeSyntax, openSyntax } from './dialogs/syntax.ts';
import { openTolerance } from './dialogs/tolerance.ts';
import { h } from './dom.ts';
import { sourcePanel } from './equation/source-panel.ts';
import { download, fileInput, listenToDrops } from './file-transfer.ts';
import { fullScreen } from './full-screen.ts';
import { inspector } from './inspector/inspector.ts';
import { closeMenu, openMenu } from './menu.ts';
import { contextMenu } from './menus.ts';
import { notices } from './notices.ts';
import { objectList } from './object-list.ts';
import { solidPanel } from './solid/solid-panel.ts';
import { statusLine } from './status-line.ts';
import { timeline } from './timeline.ts';
import { topBar } from './top-bar.ts';
import { viewportOverlays } from './viewport-overlays.ts';

declare global {
  interface Window {
    loftline: PageApi;
  }
}

const canvas = h('canvas', {
  id: 'viewport',
  tabindex: '0',
  'aria-label': 'Viewport. Alt and the arrow keys select control points; the arrow keys move them.',
});
const messages = notices();
const picker = fileInput();

const editor = new Editor({
  notify: messages.show,
  dismissNotices: () => messages.dismiss(),
  layOut: () => app.stage.layOut(),
  download,
  closeMenu,
  headset: () => headset,
  pickFiles: picker.pick,
  openDialog: (name) => DIALOGS[name](app),
  openContextMenu({ x, y, pane }) {
    const [box, corner] = [canvas.getBoundingClientRect(), cornerOf(editor.state, pane)];
    openMenu(editor, contextMenu(editor.state), {
      x: box.left + corner.left + x,
      y: box.top + corner.top + y,
    });
  },
});
const app: App = { editor, stage: new Stage(editor, canvas) };
const headset: Headset = new Headset(editor, app.stage);
const objects = objectList(app);

const DIALOGS: Record<DialogName, (app: App) => void> = {
  'new-sheet': openNewSheet,
  recent: openRecent,
  tolerance: openTolerance,
  palette: openPalette,
  controls: openControls,
  syntax: openSyntax,
  'shape-syntax': openShapeSyntax,
  'solid-format': () =>
    void import('./solid/format-reference.ts').then(
      ({ openSolidFormat }) => openSolidFormat(),
      (error: unknown) => editor.report(error),
    ),
  picture: openPicture,
  video: openVideo,
  meshers: openMeshers,
  link: openLink,
  join: openJoin,
  graph: openGraphSheet,
  parametric: openParametricSheet,
  rename: objects.renameSelection,
};

document.body.append(
  topBar(app),
  h('div', { class: 'left' }, objects.element, cards(app)),
  h('main', {}, canvas, ...viewportOverlays(app), fullScreen(app), messages.element),
  inspector(app),
  sourcePanel(app),
  solidPanel(app),
  timeline(app),
  statusLine(app),
  picker.element,
);
listenToPointers(editor, canvas);
listenToFlight(editor, canvas);
listenToGamepads(editor);
driveTurntable(editor);
listenToKeyboard(editor);
listenToClipboard(editor);
editor.subscribe((before) => {
  if (editor.state.history !== before.history) messages.dismiss('error');
});
listenToDrops(editor, picker.element);

app.stage.flush();
editor.documents.restore();
window.loftline = pageApi(editor, app.stage);

function resumeLink(): void {
  const remedy = location.hash ? { label: 'Type the code', run: () => openJoin(app) } : undefined;
  editor.link
    .resume()
    .catch((error: unknown) => messages.show({ kind: 'error', text: messageOf(error), remedy }));
}
window.addEventListener('hashchange', resumeLink);
resumeLink();
