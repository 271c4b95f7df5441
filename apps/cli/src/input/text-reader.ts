import { createDecoder, type Decoder } from '@heddle/unicode';
import { warn } from '../failure.js';

/** The five bytes that Windows-1252 leaves undefined. */
const NOT_WINDOWS_1252 = ['\x81', '\x8d', '\x8f', '\x90', '\x9d'];

/** Decodes one input. Where the encoding is a guess it says so, and where the guess cannot be right it stops. */
export class TextReader {
  readonly #decoder: Decoder;
  #warned = false;

  constructor(
    private readonly name: string,
    private readonly encoding: string | undefined,
  ) {
    this.#decoder = createDecoder({ encoding, eager: true });
  }

  get hasUtf8Bom(): boolean {
    return this.#decoder.hasBom && this.#decoder.encoding === 'utf-8';
  }

  write(bytes: Uint8Array): string {
    return this.#checked(this.#decoder.write(bytes));
  }

  end(): string {
    return this.#checked(this.#decoder.end());
  }

  #checked(text: string): string {
    if (this.encoding !== undefined) return text;
    if (text.includes('\0'))
      throw new Error('holds NUL bytes, so it looks binary. If it is text, give its --encoding.');
    if (this.#decoder.encoding !== 'windows-1252') return text;
    if (NOT_WINDOWS_1252.some((char) => text.includes(char))) {
      throw new Error('is not UTF-8, UTF-16 or Windows-1252, and may be binary. If it is text, give its --encoding.');
    }
    if (!this.#warned) warn(`${this.name}: is not UTF-8, so it is read as Windows-1252. Use --encoding for another.`);
    this.#warned = true;
    return text;
  }
}
