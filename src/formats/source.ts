import { InputError, messageOf } from '../base/index.ts';
import { tr } from '../language/index.ts';
import type { Scene } from '../scene/index.ts';
import { decodeText } from './decode-text.ts';
import { looksLikeJson, parseJson } from './json.ts';

/** A file on its way in. Readers share it, so that it is decoded and parsed once. */
export class Source {
  readonly title: string;
  readonly extension: string;
  /** Empty if it came as text. */
  readonly bytes: Uint8Array;
  private readonly content: Uint8Array | string;
  private decoded?: ReturnType<typeof decodeText>;
  private parsed?: { value: unknown };

  constructor({ title, extension }: { title: string; extension: string }, content: Uint8Array | string) {
    [this.title, this.extension, this.content] = [title, extension, content];
    this.bytes = typeof content === 'string' ? new Uint8Array() : content;
  }

  get text(): string {
    if (this.decoded) return this.decoded.text;
    const { content } = this;
    const { text, guessed } =
      typeof content === 'string' ? { text: content, guessed: false } : decodeText(content);
    // A byte-order mark, and the end-of-file mark or padding that old tools leave.
    let end = text.length;
    while (end > 0 && '\0\x1a\r\n'.includes(text[end - 1])) end--;
    this.decoded = { text: text.slice(0, end).replace(/^\ufeff+/, ''), guessed };
    return this.decoded.text;
  }

  /** `undefined` where the text is no JSON at all. Damaged JSON throws. */
  get json(): unknown {
    try {
      this.parsed ??= { value: looksLikeJson(this.text) ? parseJson(this.text) : undefined };
    } catch (error) {
      // In East Asian code pages, half of a character can read as a backslash.
      throw this.decoded?.guessed
        ? new InputError(tr('{0}; the file is not UTF-8, so try saving it as that', messageOf(error)))
        : error;
    }
    return this.parsed.value;
  }

  warningsAbout({ objects }: Scene): string[] {
    if (!this.decoded?.guessed) return [];
    const atRisk = objects
      .flatMap((object) => [object.name, object.group ?? '', object.kind === 'shape' ? object.source : ''])
      .some((name) => name !== this.title && /[^ -~]/.test(name));
    return atRisk
      ? [tr('The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.')]
      : [];
  }
}
