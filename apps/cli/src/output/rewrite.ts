import { createHash } from 'node:crypto';
import { encoderFor, type Encoder } from '../encoding/encoder.js';
import { causeOf, failureAt } from '../terminal/failure.js';
import type { Copy } from './stdout.js';

/** Nothing is encoded until so much is ready, so that most files without a change cost no writing. */
const MAX_HELD = 1 << 21;
/** A comparison writes nothing, and is cheapest on text that is still young. */
const MAX_COMPARED = 1 << 15;

/** Where the new content of a file goes. */
export interface Destination {
  /** Takes the next of the new bytes. */
  write(bytes: Uint8Array): Promise<void> | undefined;
  /** For one that compares: takes the next of the old text and the new, as they come, and a way to encode them. */
  compare?(side: 'old' | 'new', text: string, encode: Encoder, addedLines: number): void;
  commit(): Promise<void> | undefined;
  /** Drops whatever is not committed. */
  close(): void;
}

/** The new content of a file, in the encoding of the old. Without a destination it is only a trial. */
export class Rewrite implements Copy {
  readonly countsLines: boolean;
  readonly #hash = createHash('sha256');
  #held = '';
  /** The end of `#held` that the destination has not compared yet. No part of it changes the number of lines. */
  #uncompared = '';
  #encode: Encoder | undefined;
  #encoding = '';
  #isBegun = false;
  #wroteBeyondAscii = false;

  constructor(
    private readonly path: string,
    private readonly form: { readonly encoding: string; readonly hasBom: boolean },
    private readonly destination?: Destination,
  ) {
    this.countsLines = destination?.compare !== undefined;
  }

  /** Passes the original's text on, and follows its encoding. Until that is settled all text is ASCII, which is the same in each. */
  async *watch(chunks: AsyncIterable<string>): AsyncGenerator<string> {
    for await (const text of chunks) {
      if (this.#encoding !== this.form.encoding) {
        if (this.#wroteBeyondAscii) this.fail(`it turns out late to be ${this.form.encoding}. Give its --encoding.`);
        this.#encoding = this.form.encoding;
        this.#encode = await encoderFor(this.#encoding).catch((error: unknown) => this.fail(error));
      }
      if (text !== '') this.begin();
      this.#compare('old', text, 0);
      yield text;
    }
  }

  begin(): void {
    if (this.#isBegun) return;
    this.#isBegun = true;
    if (!this.form.hasBom) return;
    this.#compare('old', '\ufeff', 0);
    this.write('\ufeff');
  }

  write(text: string, addedLines = 0): boolean {
    if (addedLines !== 0) {
      this.#compareHeld();
      this.#compare('new', text, addedLines);
    } else if (this.countsLines) {
      this.#uncompared += text;
    }
    return (this.#held += text).length < (this.countsLines ? MAX_COMPARED : MAX_HELD);
  }

  async flush(): Promise<void> {
    this.#compareHeld();
    await this.#guarded(() => {
      const bytes = this.#encode!(this.#held);
      this.#wroteBeyondAscii ||= bytes.length !== this.#held.length;
      this.#held = '';
      this.#hash.update(bytes);
      return this.destination?.write(bytes);
    });
  }

  /** Ends the content, and gives a digest of its bytes. */
  async end(): Promise<string> {
    await this.flush();
    return this.#hash.digest('hex');
  }

  commit(): Promise<void> {
    return this.#guarded(() => this.destination!.commit());
  }

  fail(error: unknown): never {
    throw failureAt(this.path, `is left as it was: ${causeOf(error)}`);
  }

  #compareHeld(): void {
    if (this.#uncompared !== '') this.#compare('new', this.#uncompared, 0);
    this.#uncompared = '';
  }

  #compare(side: 'old' | 'new', text: string, addedLines: number): void {
    if (!this.countsLines) return;
    try {
      this.#wroteBeyondAscii ||= side === 'new' && /[^\0-\x7f]/.test(text);
      this.destination!.compare!(side, text, this.#encode!, addedLines);
    } catch (error) {
      this.fail(error);
    }
  }

  async #guarded(action: () => Promise<void> | undefined): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.fail(error);
    }
  }
}
