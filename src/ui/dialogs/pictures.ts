import {
  exportPicture,
  exportVideo,
  suggestedPicture,
  suggestedVideo,
  type Editor,
  type VideoPlan,
} from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { showForm } from './dialog.ts';
import { numberInput, positiveNumberIn } from './number-input.ts';

interface Size {
  readonly width: number;
  readonly height: number;
}

function sizeRow(start: Size): { cells: Node[]; read(): Size } {
  const [width, height] = [numberInput(tr('Width'), start.width), numberInput(tr('Height'), start.height)];
  // The height keeps the picture's shape, until it is typed itself.
  width.oninput = () =>
    (height.value = String(Math.round((Number(width.value) * start.height) / start.width) || height.value));
  height.oninput = () => (width.oninput = null);
  return {
    cells: [
      h('span'),
      h('span', { class: 'column' }, tr('width')),
      h('span', { class: 'column' }, tr('height')),
      h('span', {}, tr('Pixels')),
      width,
      height,
    ],
    read: () => ({ width: positiveNumberIn(width), height: positiveNumberIn(height) }),
  };
}

/** The dialog closes once the work has begun, which then shows its own progress. */
const inBackground = (editor: Editor, work: Promise<void>): void =>
  void work.catch((error: unknown) => editor.report(error));

export function openPicture({ editor }: App): void {
  const size = sizeRow(suggestedPicture(editor.state));
  const clear = h('input', { type: 'checkbox' });
  const content = [
    h('p', {}, tr('A PNG of what the camera sees, without the grid and the handles.')),
    h('div', { class: 'grid' }, ...size.cells),
    h('label', { class: 'choice' }, clear, tr('Transparent background')),
  ];
  showForm(tr('Export a picture'), tr('Export'), content, () =>
    inBackground(editor, exportPicture(editor, { ...size.read(), transparent: clear.checked })),
  );
}

const SUBJECTS: Readonly<Record<VideoPlan['subject'], string>> = {
  timeline: tr('The timeline'),
  turntable: tr('A turntable'),
  both: tr('A turntable, while it plays'),
};

export function openVideo({ editor }: App): void {
  const plan = suggestedVideo(editor.state);
  const [size, rate, seconds] = [
    sizeRow(plan),
    numberInput(tr('Frames per second'), plan.rate),
    numberInput(tr('Seconds per turn'), plan.seconds),
  ];
  const onchange = (): boolean => (seconds.disabled = subject.value === 'timeline');
  const subject = h(
    'select',
    { class: 'wide', 'aria-label': tr('Shows'), onchange },
    ...Object.entries(SUBJECTS).map(([value, label]) =>
      h('option', { value, selected: value === plan.subject }, label),
    ),
  );
  onchange();
  const rows = [
    h('span', {}, tr('Shows')),
    subject,
    ...size.cells,
    h('span', {}, tr('Frames / s')),
    rate,
    h('span'),
    h('span', {}, tr('One turn, s')),
    seconds,
  ];
  const content = [
    h('p', {}, tr('It is drawn frame by frame, so it plays smoothly however slow this device is.')),
    h('div', { class: 'grid' }, ...rows),
  ];
  showForm(tr('Export a video'), tr('Export'), content, () => {
    const chosen = {
      ...size.read(),
      rate: positiveNumberIn(rate),
      seconds: positiveNumberIn(seconds),
      subject: subject.value as VideoPlan['subject'],
    };
    inBackground(editor, exportVideo(editor, chosen));
  });
}
