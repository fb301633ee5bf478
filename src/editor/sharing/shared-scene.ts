/** What a share link and a gallery's entry both hold. */
import * as v from 'valibot';
import {
  parseWith,
  readSceneFile,
  viewSchema,
  writeSceneFile,
  type Reading,
  type Scene,
  type SceneView,
} from '../../scene/index.ts';

export interface Shared {
  readonly name: string;
  readonly scene: Scene;
  readonly view?: SceneView;
}

export type Received = Shared & Pick<Reading, 'warnings'> & { readonly description: string };

const schema = v.object({
  name: v.string(),
  description: v.fallback(v.string(), ''),
  scene: v.unknown(),
  view: v.fallback(v.optional(viewSchema), undefined),
});

/** The gallery takes and gives the same JSON, with more fields. */
export const writeShared = (shared: Shared): Uint8Array<ArrayBuffer> =>
  new TextEncoder().encode(JSON.stringify({ ...shared, scene: writeSceneFile(shared.scene) }));

export function readShared(input: unknown): Received {
  const { scene, ...rest } = parseWith(schema, input);
  return { ...rest, ...readSceneFile(scene) };
}
