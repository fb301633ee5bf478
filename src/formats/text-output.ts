/** Lines per piece. A large mesh would pass the longest string that JavaScript allows. */
const PIECE_LINES = 65_536;

/** Collects lines of text as UTF-8. */
export class TextOutput {
  private readonly pieces: Uint8Array[] = [];
  private lines: string[] = [];

  line(text: string): this {
    if (this.lines.push(text) === PIECE_LINES) this.flush();
    return this;
  }

  bytes(): Uint8Array<ArrayBuffer> {
    this.flush();
    const bytes = new Uint8Array(this.pieces.reduce((size, piece) => size + piece.length, 0));
    let at = 0;
    for (const piece of this.pieces) {
      bytes.set(piece, at);
      at += piece.length;
    }
    return bytes;
  }

  private flush(): void {
    if (this.lines.length > 0) this.pieces.push(new TextEncoder().encode(`${this.lines.join('\n')}\n`));
    this.lines = [];
  }
}
