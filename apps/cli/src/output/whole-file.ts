import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { warn } from '../terminal/failure.js';
import { cleanUpAtExit, heedSignals, heedSignalsWhenDue } from '../terminal/signals.js';
import { copyAccess } from './access.js';
import { writeWhole } from './stdout.js';

/** The temporary files that exist at present. */
const temporaries = new Set<string>();

function removeTemporaries(): void {
  for (const path of temporaries) fs.rmSync(path, { force: true });
}

/** A file that is written whole or not at all. The bytes go beside it, and one rename puts them in its place. */
export class WholeFile {
  /** The file itself, where the path is a link. */
  readonly target: string;
  /** What is there now, if anything is. */
  readonly before: fs.Stats | undefined;
  readonly #temporary: string;
  #fd: number | undefined;

  #losses: string[] = [];

  constructor(private readonly path: string) {
    this.before = fs.statSync(path, { throwIfNoEntry: false });
    if (this.before?.isFile() === false) throw new Error('is not a plain file, so it cannot be written whole');
    this.target = this.before ? fs.realpathSync(path) : join(fs.realpathSync(dirname(path)), basename(path));
    this.#temporary = join(dirname(this.target), `.heddle-${randomBytes(6).toString('hex')}.tmp`);
  }

  /** Adds bytes. What it gives is worth waiting for, since that is when a signal is noticed. */
  write(bytes: Uint8Array): Promise<void> | undefined {
    if (this.#fd === undefined) {
      cleanUpAtExit(removeTemporaries);
      this.#fd = fs.openSync(this.#temporary, 'wx', this.before ? 0o600 : 0o666);
      temporaries.add(this.#temporary);
    }
    writeWhole(this.#fd, bytes);
    return heedSignalsWhenDue();
  }

  /** Does all that may still fail or be interrupted, short of the rename. There must have been a write. */
  async prepare(): Promise<void> {
    const { before } = this;
    if (before) this.#losses = copyAccess(this.target, before, this.#temporary, this.#fd!);
    await promisify(fs.fsync)(this.#fd!);
    await heedSignals();
    const now = fs.statSync(this.target, { throwIfNoEntry: false });
    if (now?.size !== before?.size || now?.mtimeMs !== before?.mtimeMs)
      throw new Error('something else has written to it meanwhile');
  }

  commit(): void {
    fs.renameSync(this.#temporary, this.target);
    temporaries.delete(this.#temporary);
    if (this.#losses.length > 0) warn(`${this.path}: is written, but ${this.#losses.join(', and ')}.`);
  }

  /** Removes whatever was written and not committed. */
  close(): void {
    if (this.#fd !== undefined) fs.closeSync(this.#fd);
    this.#fd = undefined;
    if (temporaries.delete(this.#temporary)) fs.rmSync(this.#temporary, { force: true });
  }
}
