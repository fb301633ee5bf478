import type { Editor } from '../editor.ts';
import { Photographer } from './photographer.ts';

/** Twice a gallery card's size, for dense screens. */
const SIZE = { width: 400, height: 280 };

/** What the camera sees, as a `data:` address. Without WebGL there is none. */
export async function drawThumbnail(editor: Editor): Promise<string | null> {
  if (editor.state.graphics !== 'ready') return null;
  editor.derive();
  const photographer = new Photographer(editor, SIZE, false);
  try {
    await photographer.pose(editor.state.time, 0);
    await photographer.draw({ left: 0, top: 0, ...SIZE }, false);
    return photographer.canvas.toDataURL('image/jpeg', 0.85);
  } finally {
    photographer.close();
  }
}
