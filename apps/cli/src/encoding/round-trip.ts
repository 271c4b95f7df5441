import { createHash } from 'node:crypto';
import { encoderFor } from './encoder.js';

/** Tells whether decoded text gives its bytes back. Some East Asian encodings spell a character in two ways. */
export class RoundTrip {
  readonly #read = createHash('sha256');
  readonly #written = createHash('sha256');
  #isWritable = true;

  constructor(private readonly encoding: string) {}

  /** Takes the next bytes, and the text that the decoder has given for them so far. */
  async add(bytes: Uint8Array, text: string): Promise<void> {
    const encode = await encoderFor(this.encoding);
    this.#read.update(bytes);
    try {
      this.#written.update(encode(text));
    } catch {
      // Big5 has characters that are read, and never written.
      this.#isWritable = false;
    }
  }

  /** The answer, at the end. */
  holds(): boolean {
    return this.#isWritable && this.#read.digest().equals(this.#written.digest());
  }
}
