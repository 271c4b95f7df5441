import { createHash, type Hash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { encoderFor, type Encoder } from '../encoding/encoder.js';
import { causeOf, failureAt } from '../terminal/failure.js';
import type { Copy } from './stdout.js';
import { WholeFile } from './whole-file.js';

/** Nothing is written until so much is ready, so that most files without a change cost no writing. */
const MAX_HELD = 1 << 21;

/** The new content of a file, in the encoding of the old. */
export class Replacement implements Copy {
  readonly #file: WholeFile;
  #held = '';
  #encode: Encoder | undefined;
  #encoding = '';
  /** Of the original, encoded again. */
  readonly #echo: Hash = createHash('sha256');
  #isBegun = false;
  #wroteBeyondAscii = false;

  constructor(
    private readonly path: string,
    private readonly form: { readonly encoding: string; readonly hasBom: boolean },
  ) {
    try {
      if (!statSync(path).isFile()) throw new Error('is not a plain file, so --in-place cannot change it');
      this.#file = new WholeFile(path);
    } catch (error) {
      throw failureAt(path, error);
    }
  }

  /** The file itself, where the path is a link. */
  get target(): string {
    return this.#file.target;
  }

  /** Passes the original's text on, and takes note of it. */
  async *watch(chunks: AsyncIterable<string>): AsyncGenerator<string> {
    for await (const text of chunks) {
      if (this.#encoding !== this.form.encoding) {
        if (this.#wroteBeyondAscii) this.#fail(`it turns out late to be ${this.form.encoding}. Give its --encoding.`);
        this.#encoding = this.form.encoding;
        this.#encode = await encoderFor(this.#encoding).catch((error: unknown) => this.#fail(error));
      }
      // Until another encoding is settled on, all text is ASCII, which is the same in each.
      this.#guarded(() => this.#echo.update(this.#encode!(text)));
      yield text;
    }
  }

  begin(): void {
    if (!this.#isBegun && this.form.hasBom) this.#held = '\ufeff';
    this.#isBegun = true;
  }

  write(text: string): boolean {
    return (this.#held += text).length < MAX_HELD;
  }

  flush(): Promise<void> {
    return this.#guarded(() => {
      const bytes = this.#encode!(this.#held);
      this.#wroteBeyondAscii ||= bytes.length !== this.#held.length;
      this.#held = '';
      return this.#file.write(bytes);
    });
  }

  /** Puts the new content in the file's place. */
  async commit(): Promise<void> {
    await this.flush();
    if (!this.#encoding.startsWith('utf-')) await this.#expectSameBytes();
    this.#guarded(() => {
      this.#file.prepare();
      this.#file.commit();
    });
  }

  /** Removes whatever was written and not committed. */
  abandon(): void {
    this.#file.close();
  }

  /** Some legacy encodings spell a character in two ways, and rewriting must not change one for the other. */
  async #expectSameBytes(): Promise<void> {
    const original = createHash('sha256');
    for await (const bytes of createReadStream(this.target)) original.update(bytes as Buffer);
    if (!original.digest().equals(this.#echo.digest()))
      this.#fail(`writing it as ${this.#encoding} would change other bytes too`);
  }

  #guarded<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): never {
    throw failureAt(this.path, `is left as it was: ${causeOf(error)}`);
  }
}
