import { readFile } from '../formats/index.ts';
import { writeSceneFile, type SceneFile } from '../scene/index.ts';

/**
 * Reads a file of any format that the editor opens, recognised by its content. `fileName` names the
 * objects and stands in messages. Rejects with an error that names the cause and the place.
 */
export async function readScene(
  fileName: string,
  bytes: Uint8Array | ArrayBuffer | string,
): Promise<{ scene: SceneFile; warnings: string[] }> {
  if (typeof fileName !== 'string' || !['string', 'object'].includes(typeof bytes)) {
    throw new TypeError('readScene takes a file name, and then its bytes or its text');
  }
  const { scene, warnings } = await readFile(fileName, bytes);
  return { scene: writeSceneFile(scene), warnings };
}
