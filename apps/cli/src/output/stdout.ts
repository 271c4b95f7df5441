import { once } from 'node:events';
import { fstatSync, writeSync } from 'node:fs';
import { encodeKeepingBytes } from '../encoding/raw-bytes.js';
import { failureAt, reportFailure } from '../terminal/failure.js';
import { hideProgress } from '../terminal/progress.js';
import { onTerminal, printable } from '../terminal/style.js';

const HIGH_WATER = 1 << 16;

/** Where the changed copy of a file goes. */
export interface Copy {
  /** Must come before any text, once the form of the original is known. */
  begin(form: { readonly encoding: string; readonly hasBom: boolean }): void;
  /**
   * Queues text. Gives false when it is time to wait for `flush`. `addedLines` is how many more line feeds it has than
   * what it stands for, which only keeps a diff short.
   */
  write(text: string, addedLines?: number): boolean;
  flush(): Promise<void> | undefined;
  /** Whether it has a use for `addedLines`. */
  readonly countsLines?: boolean;
}

/** The `addedLines` of a change. */
export const linesAdded = (copy: Copy, old: string, text: string): number =>
  copy.countsLines ? text.split('\n').length - old.split('\n').length : 0;

const isFile = fstatSync(1).isFile();
let pending = '';
let begun = false;
let hasOtherWork = false;
let isClosed = false;

function fail(error: NodeJS.ErrnoException): void {
  // A reader such as `head` has seen enough, which is no error.
  isClosed = error.code === 'EPIPE';
  if (!isClosed) reportFailure(failureAt('standard output', error));
  if (!isClosed || !hasOtherWork) process.exit();
}

/** Lets the command go on when nobody reads its output any more, since it has files to write. */
export function outliveReader(): void {
  hasOtherWork = true;
}

process.stdout.on('error', fail);
process.stderr.on('error', () => undefined);

/** Queues text for standard output. Gives false when it is time to wait for `flush`. */
export function print(text: string): boolean {
  begun = true;
  pending += text;
  return pending.length < HIGH_WATER;
}

/** Queues one row of JSON Lines. */
export function printJson(row: object): boolean {
  return print(`${printable(JSON.stringify(row))}\n`);
}

/** Writes all of some bytes. The system may take only a part, and then fails on the rest. */
export function writeWhole(fd: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) written += writeSync(fd, bytes, written);
}

/** Writes what is queued, and waits until the reader can take more. */
export function flush(): Promise<void> | undefined {
  if (pending === '') return undefined;
  const bytes = encodeKeepingBytes(pending);
  pending = '';
  return writeOut(bytes);
}

/** Writes bytes, ahead of any text that is queued, and waits likewise. */
export function writeOut(bytes: Uint8Array): Promise<void> | undefined {
  hideProgress();
  if (isClosed) return undefined;
  if (isFile) {
    try {
      writeWhole(1, bytes);
    } catch (error) {
      fail(error as Error);
    }
    return undefined;
  }
  // Yielding either way lets a closed pipe be noticed by a command that never waits for input.
  return process.stdout.write(bytes)
    ? new Promise((done) => setImmediate(done))
    : once(process.stdout, 'drain').then(
        () => undefined,
        () => undefined,
      );
}

/** A copy in UTF-8. It starts with the byte-order mark of the first input, which spreadsheets rely on. */
export const STANDARD_OUTPUT: Copy = {
  begin({ encoding, hasBom }) {
    if (!begun && !onTerminal && hasBom && encoding === 'utf-8') print('\ufeff');
  },
  write: print,
  flush,
};
