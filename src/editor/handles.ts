/** Things other than control points that are dragged as those are: blobs, their sizes, and lights. */
import { memoLatest, type Vec3 } from '../base/index.ts';
import { rgba, type Marks } from '../render/index.ts';
import type { Edit } from '../scene/index.ts';
import { blobHandles, blobLines } from './blobs/blob-handles.ts';
import type { Editor, Gesture } from './editor.ts';
import type { EditorState, PointRef } from './state.ts';
import { lightHandles, lightLines } from './studio/light-handles.ts';

export interface Handle {
  /** Tells it from the others, and from every control point. */
  readonly point: PointRef;
  readonly at: Vec3;
  readonly color: string;
  /** In CSS pixels. */
  readonly diameter: number;
  /** Of the undo step. */
  readonly label: string;
  /** What a press on it selects. */
  readonly chooses?: Partial<EditorState>;
  /** The one direction in which it moves, or `view` if no lock holds it. */
  readonly along?: Vec3 | 'view';
  /** From the state that it was made in. */
  moved(offset: Vec3): Edit[];
}

const HOVERED = { diameter: 15, color: rgba('#ffe38a') };

export const handlesOf = memoLatest((state: EditorState): Handle[] => [
  ...blobHandles(state),
  ...lightHandles(state),
]);

export const handleAt = (state: EditorState, point: PointRef | null | undefined): Handle | undefined =>
  point
    ? handlesOf(state).find((handle) => handle.point.id === point.id && handle.point.index === point.index)
    : undefined;

export function handleMarks(state: EditorState): Marks {
  const [handles, hovered] = [handlesOf(state), handleAt(state, state.hover?.point)];
  return {
    lines: [
      ...blobLines(
        state,
        handles.filter(({ along }) => along !== 'view'),
      ),
      ...lightLines(state),
    ],
    dots: [
      ...handles.map(({ at, color, diameter }) => ({ at, diameter, color: rgba(color) })),
      ...(hovered ? [{ at: hovered.at, ...HOVERED }] : []),
    ],
  };
}

/** For a hand, which needs no plane or axis to move in. */
export class HandleDrag {
  private readonly editor: Editor;
  private readonly handle: Handle;
  private readonly gesture: Gesture;

  constructor(editor: Editor, handle: Handle) {
    this.editor = editor;
    this.handle = handle;
    this.gesture = editor.begin(handle.label);
  }

  get active(): boolean {
    return this.editor.gesture === this.gesture;
  }

  moveBy(offset: Vec3): void {
    this.gesture.update(this.handle.moved(offset));
  }

  finish(): void {
    this.gesture.commit();
  }
}
