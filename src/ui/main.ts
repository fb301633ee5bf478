/** Puts the page together. Each part reads the editor's state through `stage.watch`, and changes it through actions. */
import { messageOf } from '../base/index.ts';
import {
  cornerOf,
  driveTurntable,
  Editor,
  embeddingOf,
  listenToClipboard,
  listenToFlight,
  listenToGamepads,
  listenToKeyboard,
  listenToPointers,
  pageApi,
  Stage,
  wantedBy,
  type DialogName,
} from '../editor/index.ts';
import { tr } from '../language/index.ts';
import { Headset } from '../xr/index.ts';
import type { App } from './app.ts';
import { cards } from './cards/cards.ts';
import { comparisonCard } from './cards/comparison-card.ts';
import { openJoin } from './dialogs/join.ts';
import { DIALOGS } from './dialogs/table.ts';
import { h } from './dom.ts';
import { embedBar } from './embed-bar.ts';
import { sourcePanel } from './equation/source-panel.ts';
import { download, fileInput, listenToDrops } from './file-transfer.ts';
import { fullScreen } from './full-screen.ts';
import { inspector } from './inspector/inspector.ts';
import { reloadIn } from './language-choice.ts';
import { closeMenu, openMenu } from './menu.ts';
import { contextMenu } from './menus.ts';
import { notices } from './notices.ts';
import { objectList } from './object-list.ts';
import { keepForOffline } from './offline/register.ts';
import { solidPanel } from './solid/solid-panel.ts';
import { statusLine } from './status-line.ts';
import { followTheme } from './theme.ts';
import { timeline } from './timeline.ts';
import { toolbars } from './toolbars.ts';
import { listenForTooltips } from './tooltips.ts';
import { topBar } from './top-bar.ts';
import { viewportOverlays } from './viewport-overlays.ts';

const embedding = embeddingOf(location.search);
const canvas = h('canvas', {
  id: 'viewport',
  tabindex: '0',
  role: 'application',
  'aria-label': tr('Viewport. Alt and the arrow keys select control points; the arrow keys move them.'),
});
const messages = notices();
const picker = fileInput();

async function openDialog(name: DialogName): Promise<void> {
  if (name === 'rename') objects?.renameSelection();
  else await DIALOGS[name](app);
}

const editor: Editor = new Editor(
  {
    notify: messages.show,
    dismissNotices: () => messages.dismiss(),
    layOut: () => app.stage.layOut(),
    download,
    closeMenu,
    reloadIn,
    headset: () => headset,
    pickFiles: picker.pick,
    openDialog: (name) => void openDialog(name).catch((error: unknown) => editor.report(error)),
    openContextMenu({ x, y, pane }) {
      if (embedding) return;
      const [box, corner] = [canvas.getBoundingClientRect(), cornerOf(editor.state, pane)];
      openMenu(editor, contextMenu(editor.state), {
        x: box.left + corner.left + x,
        y: box.top + corner.top + y,
      });
    },
  },
  embedding,
);
const app: App = { editor, stage: new Stage(editor, canvas) };
const headset: Headset = new Headset(editor, app.stage);
const objects = embedding ? undefined : objectList(app);

const tools = embedding ? h('div', { class: 'toolbars' }, embedBar(app), comparisonCard(app)) : toolbars(app);
const viewport = h('main', {}, canvas, ...viewportOverlays(app, tools), fullScreen(app), messages.element);
followTheme(editor);
document.body.classList.toggle('embedded', embedding !== undefined);
document.body.append(
  ...(objects
    ? [
        topBar(app),
        h('div', { class: 'left' }, objects.element, cards(app)),
        viewport,
        inspector(app),
        sourcePanel(app),
        solidPanel(app),
        timeline(app),
        statusLine(app),
      ]
    : [viewport]),
  picker.element,
);
listenToPointers(editor, canvas);
listenToFlight(editor, canvas);
listenToGamepads(editor);
driveTurntable(editor);
listenToKeyboard(editor);
listenToClipboard(editor);
listenToDrops(editor, picker.element);
listenForTooltips();
// The viewport has the focus nearly always, so it shows that only to someone who has tabbed there.
canvas.addEventListener('keyup', ({ key }) => key === 'Tab' && canvas.classList.add('by-keyboard'));
canvas.addEventListener('pointerdown', () => canvas.classList.remove('by-keyboard'));
editor.subscribe((before) => {
  if (editor.state.history !== before.history) messages.dismiss('error');
});

function resumeLink(): void {
  const remedy = location.hash ? { label: tr('Type the code'), run: () => openJoin(app) } : undefined;
  editor.link
    .resume()
    .catch((error: unknown) => messages.show({ kind: 'error', text: messageOf(error), remedy }));
}

window.addEventListener('hashchange', ({ oldURL }) => {
  const wanted = wantedBy(location.hash);
  if (wanted) editor.sharing.open(wanted).catch((error: unknown) => editor.report(error));
  else if (location.hash === '' && wantedBy(new URL(oldURL).hash)) void editor.documents.endVisit();
  else if (!embedding) resumeLink();
});

app.stage.flush();
editor.documents.restore(wantedBy(location.hash));
if (!embedding) {
  if (!wantedBy(location.hash)) resumeLink();
  void editor.documents.restored.then(keepForOffline);
}

export const api = pageApi(editor, app.stage);
