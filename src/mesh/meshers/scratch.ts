/** In bytes. Fresh memory costs more than meshing does, so buffers are kept for the next mesh; but not the very large. */
const MOST_KEPT = 96 * 1024 * 1024;

/** More than one mesh takes. */
const MOST_BUFFERS = 8;

const spare: ArrayBuffer[] = [];

export type ListType<List> = {
  new (buffer: ArrayBuffer, offset: number, length: number): List;
  readonly BYTES_PER_ELEMENT: number;
};

/** The working memory of one mesh. Nothing from it may be used after `release`. */
export class Scratch {
  private readonly taken = new Set<ArrayBuffer>();

  /** With `length` values of any content, or with `orMore` as many as the buffer has room for. */
  take<List>(Type: ListType<List>, length: number, orMore = false): List {
    const bytes = 8 * Math.ceil((length * Type.BYTES_PER_ELEMENT) / 8);
    // The spare ones stand in order of size. A list that may grow takes the largest.
    const at = orMore ? spare.length - 1 : spare.findIndex(({ byteLength }) => byteLength >= bytes);
    const buffer = at >= 0 && spare[at].byteLength >= bytes ? spare.splice(at, 1)[0] : new ArrayBuffer(bytes);
    this.taken.add(buffer);
    return new Type(buffer, 0, orMore ? buffer.byteLength / Type.BYTES_PER_ELEMENT : length);
  }

  /** Lets a list that has been outgrown go. */
  discard({ buffer }: ArrayBufferView): void {
    this.taken.delete(buffer as ArrayBuffer);
  }

  release(): void {
    spare.push(...this.taken);
    spare.sort((a, b) => a.byteLength - b.byteLength);
    while (spare.reduce((sum, { byteLength }) => sum + byteLength, 0) > MOST_KEPT) spare.pop();
    spare.splice(0, spare.length - MOST_BUFFERS);
    this.taken.clear();
  }
}
