import { InputError, messageOf } from '../base/index.ts';
import type { Scene } from '../scene/index.ts';
import { decodeText } from './decode-text.ts';
import { looksLikeJson, parseJson } from './json.ts';

/** A file on its way in. Readers share it, so that it is decoded and parsed once. */
export class Source {
  readonly title: string;
  readonly extension: string;
  readonly text: string;
  private readonly guessedEncoding: boolean;
  private parsed?: { value: unknown };

  constructor({ title, extension }: { title: string; extension: string }, content: Uint8Array | string) {
    const decoded = typeof content === 'string' ? { text: content, guessed: false } : decodeText(content);
    this.title = title;
    this.extension = extension;
    // A byte-order mark, and the end-of-file mark or padding that old tools leave.
    let end = decoded.text.length;
    while (end > 0 && '\0\x1a\r\n'.includes(decoded.text[end - 1])) end--;
    this.text = decoded.text.slice(0, end).replace(/^\ufeff+/, '');
    this.guessedEncoding = decoded.guessed;
  }

  /** `undefined` where the text is no JSON at all. Damaged JSON throws. */
  get json(): unknown {
    try {
      this.parsed ??= { value: looksLikeJson(this.text) ? parseJson(this.text) : undefined };
    } catch (error) {
      // In East Asian code pages, half of a character can read as a backslash.
      throw this.guessedEncoding
        ? new InputError(`${messageOf(error)}; the file is not UTF-8, so try saving it as that`)
        : error;
    }
    return this.parsed.value;
  }

  warningsAbout({ objects }: Scene): string[] {
    if (!this.guessedEncoding) return [];
    const atRisk = objects
      .flatMap(({ name, group }) => [name, group ?? ''])
      .some((name) => name !== this.title && /[^ -~]/.test(name));
    return atRisk
      ? ['The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.']
      : [];
  }
}
