import { clamp, InputError, safeFileName } from '../../base/index.ts';
import { formatCount, tr } from '../../language/index.ts';
import { isAnimated, visibleObjects } from '../derived.ts';
import type { Editor } from '../editor.ts';
import type { EditorState } from '../state.ts';
import type { TaskOptions } from '../workers/pool.ts';
import { Photographer, type Size } from './photographer.ts';
import { drawPng } from './png.ts';

export interface PicturePlan extends Size {
  readonly transparent: boolean;
}

export interface VideoPlan extends Size {
  /** Frames per second. */
  readonly rate: number;
  readonly subject: 'timeline' | 'turntable' | 'both';
  /** Of one turn. With `both`, the timeline plays at its own speed meanwhile. */
  readonly seconds: number;
}

/** Few programs open a larger PNG. A video is drawn in one piece, and held in memory until it is saved. */
const MOST = { pictureSide: 65_535, videoSide: 4096, rate: 120, frames: 18_000 };

const TURN_SECONDS = 6;

const sized = ({ viewport }: EditorState, longest: number): Size => {
  const even = (share: number): number => 2 * Math.max(1, Math.round((longest * Math.min(1, share)) / 2));
  return { width: even(viewport.aspect), height: even(1 / viewport.aspect) };
};

const playingTime = ({ scene: { timeline } }: EditorState): number => timeline.duration / timeline.speed;

export const suggestedPicture = (state: EditorState): PicturePlan => ({
  ...sized(state, 1920),
  transparent: false,
});

export const suggestedVideo = (state: EditorState): VideoPlan => ({
  ...sized(state, 1280),
  rate: 30,
  subject: isAnimated(visibleObjects(state)) ? 'timeline' : 'turntable',
  seconds: TURN_SECONDS,
});

function checkSize({ width, height }: Size, most: number): void {
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= most))
    throw new InputError(
      tr('The width and the height must be whole numbers from 1 to {0}.', formatCount(most)),
    );
}

function photograph(
  editor: Editor,
  label: string,
  plan: PicturePlan,
  work: (photographer: Photographer, options: TaskOptions) => Promise<{ content: Blob; extension: string }>,
): Promise<void> {
  return editor.jobs.run(label, async (options) => {
    const { title } = editor.state;
    editor.derive();
    const photographer = new Photographer(editor, plan, plan.transparent, options.signal);
    try {
      const { content, extension } = await work(photographer, options);
      const name = safeFileName(title) + extension;
      editor.shell.download(name, content);
      editor.shell.notify({
        kind: 'info',
        text: tr('Saved {0}: {1} × {2} pixels.', name, plan.width, plan.height),
      });
      for (const text of photographer.problems) editor.shell.notify({ kind: 'warning', text });
    } finally {
      photographer.close();
    }
  });
}

/** Both throw at once for a plan that is past a limit. */
export function exportPicture(editor: Editor, plan: PicturePlan): Promise<void> {
  checkSize(plan, MOST.pictureSide);
  return photograph(editor, tr('Drawing the picture'), plan, async (photographer, { onProgress }) => {
    await photographer.pose(editor.state.time, 0);
    return { content: await drawPng(photographer, plan, plan.transparent, onProgress), extension: '.png' };
  });
}

export function exportVideo(editor: Editor, plan: VideoPlan): Promise<void> {
  checkSize(plan, MOST.videoSide);
  const { rate, subject } = plan;
  const { time, scene } = editor.state;
  const { duration, speed, loop } = scene.timeline;
  const frames = Math.max(
    1,
    Math.round(rate * (subject === 'timeline' ? playingTime(editor.state) : plan.seconds)),
  );
  if (!(rate >= 1 && rate <= MOST.rate))
    throw new InputError(tr('The frames per second must be from 1 to {0}.', MOST.rate));
  if (frames > MOST.frames)
    throw new InputError(
      tr(
        'The video would have {0} frames, past the limit of {1}.',
        formatCount(frames),
        formatCount(MOST.frames),
      ),
    );
  // Encoders want even sides.
  const [width, height] = [plan.width, plan.height].map((side) => side + (side % 2));
  return photograph(
    editor,
    tr('Drawing the video'),
    { width, height, transparent: false },
    async (photographer, { onProgress }) => {
      const { encodeVideo } = await import('./video.ts');
      return encodeVideo(photographer.canvas, { width, height, frames, rate }, async (n) => {
        const played = (n / rate) * speed;
        const clock = subject === 'turntable' ? time : loop ? played % duration : clamp(played, 0, duration);
        await photographer.pose(clock, subject === 'timeline' || n === 0 ? 0 : (2 * Math.PI) / frames);
        await photographer.draw({ left: 0, top: 0, width, height }, false);
        onProgress?.((n + 1) / frames);
      });
    },
  );
}
