import type { MeshMeasures } from '../mesh/index.ts';
import type { Reading, Scene } from '../scene/index.ts';
import type { Source } from './source.ts';

export interface WriteOptions {
  /** The clock, for formats that hold a still. Default: 0. */
  readonly time?: number;
  /** How far a mesh may lie from its surface, in the scene's units. Default: 1/2000 of the diagonal. */
  readonly tolerance?: number;
  readonly onProgress?: (share: number) => void;
}

export interface Export {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly warnings: string[];
  readonly mesh?: MeshMeasures & { readonly tolerance?: number };
}

export interface Reader {
  /** As it stands in a list of what can be opened. */
  readonly name: string;
  /** True also of a damaged file of this format, so that `read` can say what is wrong with it. */
  recognises(source: Source): boolean;
  read(source: Source): Reading | Promise<Reading>;
}

export interface Writer {
  readonly extension: string;
  write(scene: Scene, options: WriteOptions): Export | Promise<Export>;
}
