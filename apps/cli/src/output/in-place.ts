import { createHash, randomBytes, type Hash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { encoderFor, type Encoder } from '../encoding/encoder.js';
import { causeOf, failureAt } from '../terminal/failure.js';
import { writeWhole, type Copy } from './stdout.js';

/** Nothing is written until so much is ready, so that most files without a change cost no writing. */
const MAX_HELD = 1 << 21;

/** The temporary file that exists at present. */
let temporary: string | undefined;

function removeTemporary(): void {
  if (temporary) fs.rmSync(temporary, { force: true });
  temporary = undefined;
}

process.on('exit', removeTemporary);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.once(signal, () => {
    removeTemporary();
    process.kill(process.pid, signal);
  });
}

/** The new content of a file. It is written beside the file, which stays whole until one rename replaces it. */
export class Replacement implements Copy {
  /** The file itself, where the path is a link. */
  readonly target: string;
  readonly #before: fs.Stats;
  #held = '';
  #fd: number | undefined;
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
      this.target = fs.realpathSync(path);
      this.#before = fs.statSync(this.target);
    } catch (error) {
      throw failureAt(path, error);
    }
    if (!this.#before.isFile()) throw failureAt(path, 'is not a plain file, so --in-place cannot change it');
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
    this.#guarded(() => {
      const bytes = this.#encode!(this.#held);
      if (this.#fd === undefined) {
        const name = join(dirname(this.target), `.heddle-${randomBytes(6).toString('hex')}.tmp`);
        this.#fd = fs.openSync(name, 'wx', 0o600);
        temporary = name;
      }
      writeWhole(this.#fd, bytes);
      this.#wroteBeyondAscii ||= bytes.length !== this.#held.length;
      this.#held = '';
    });
    // This is when a signal is noticed.
    return new Promise((done) => setImmediate(done));
  }

  /** Puts the new content in the file's place. */
  async commit(): Promise<void> {
    await this.flush();
    if (!this.#encoding.startsWith('utf-')) await this.#expectSameBytes();
    this.#guarded(() => {
      const { mode, uid, gid, size, mtimeMs } = this.#before;
      try {
        fs.fchownSync(this.#fd!, uid, gid);
      } catch {
        // Only root may give a file away.
      }
      fs.fchmodSync(this.#fd!, mode);
      fs.fsyncSync(this.#fd!);
      const now = fs.statSync(this.target);
      if (now.size !== size || now.mtimeMs !== mtimeMs) throw new Error('something else has written to it meanwhile');
      fs.renameSync(temporary!, this.target);
      temporary = undefined;
    });
  }

  /** Removes whatever was written and not committed. */
  abandon(): void {
    if (this.#fd !== undefined) fs.closeSync(this.#fd);
    removeTemporary();
  }

  /** Some legacy encodings spell a character in two ways, and rewriting must not change one for the other. */
  async #expectSameBytes(): Promise<void> {
    const original = createHash('sha256');
    for await (const bytes of fs.createReadStream(this.target)) original.update(bytes as Buffer);
    if (!original.digest().equals(this.#echo.digest()))
      this.#fail(`writing it as ${this.#encoding} would change other bytes too`);
  }

  #guarded(action: () => unknown): void {
    try {
      action();
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): never {
    throw failureAt(this.path, `is left as it was: ${causeOf(error)}`);
  }
}
