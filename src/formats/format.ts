import type { Phrase } from '../language/index.ts';
import type { MeshMeasures } from '../mesh/index.ts';
import type { Reading, Scene } from '../scene/index.ts';
import type { Source } from './source.ts';

export type Progress = (share: number) => void;

export interface WriteOptions {
  /** The clock, for formats that hold a still. Default: 0. */
  readonly time?: number;
  /** How far a mesh may lie from its surface, in the scene's units. Default: 1/2000 of the diagonal. */
  readonly tolerance?: number;
  /** Whether an OBJ file holds the splines themselves, and not a mesh. */
  readonly freeForm?: boolean;
  readonly onProgress?: Progress;
}

export interface Export {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly warnings: string[];
  readonly mesh?: MeshMeasures & { readonly tolerance?: number };
}

export interface Reader {
  /** As it stands in a list of what can be opened. */
  readonly name: Phrase;
  /** True also of a damaged file of this format, so that `read` can say what is wrong with it. */
  recognises(source: Source): boolean;
  /** Whether Latin-1 is the format's usual encoding, and so no cause for a warning. */
  readonly isLatin?: boolean;
  read(source: Source, onProgress: Progress): Reading | Promise<Reading>;
}

export interface Writer {
  readonly extension: string;
  /** Whether it is chosen by that option. */
  readonly freeForm?: boolean;
  write(scene: Scene, options: WriteOptions): Export | Promise<Export>;
}
