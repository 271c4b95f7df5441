import { randomBytes } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { failureAt } from '../terminal/failure.js';
import { writeWhole } from './stdout.js';

/** How many bytes are held in memory. */
const MAX_HELD = 1 << 18;
const CHUNK = 1 << 16;

/** A file with no name, of which nothing is left however the process ends. */
function openScratchFile(): number {
  const path = join(tmpdir(), `heddle-${randomBytes(6).toString('hex')}.tmp`);
  const fd = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return fd;
}

/** Bytes that cannot be printed yet, as Latin-1 text. Many of them wait on disk. */
export class Spool {
  #held = '';
  #fd: number | undefined;

  get isEmpty(): boolean {
    return this.#held === '' && this.#fd === undefined;
  }

  add(bytes: string): void {
    if ((this.#held += bytes).length < MAX_HELD) return;
    try {
      writeWhole((this.#fd ??= openScratchFile()), Buffer.from(this.#held, 'latin1'));
    } catch (error) {
      throw failureAt(`a large diff needs room in ${tmpdir()}, which TMPDIR names`, error);
    }
    this.#held = '';
  }

  /** Gives all the bytes in order, and is then empty. */
  *drain(): Generator<string> {
    if (this.#fd !== undefined) {
      const chunk = Buffer.allocUnsafe(CHUNK);
      for (let at = 0, length; (length = readSync(this.#fd, chunk, 0, CHUNK, at)) > 0; at += length)
        yield chunk.toString('latin1', 0, length);
    }
    yield this.#held;
    this.clear();
  }

  clear(): void {
    if (this.#fd !== undefined) closeSync(this.#fd);
    [this.#held, this.#fd] = ['', undefined];
  }
}
