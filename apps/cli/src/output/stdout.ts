import { once } from 'node:events';
import { reportFailure, failureAt } from '../failure.js';
import type { Source } from '../input/source.js';
import { hideProgress } from './progress.js';
import { onTerminal, printable } from './style.js';

const HIGH_WATER = 1 << 16;

let pending = '';
let begun = false;

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough, which is no error.
  if (error.code !== 'EPIPE') reportFailure(failureAt('standard output', error));
  process.exit();
});
process.stderr.on('error', () => undefined);

/** Queues text for standard output. Gives false when it is time to wait for `flush`. */
export function print(text: string): boolean {
  begun = true;
  pending += text;
  return pending.length < HIGH_WATER;
}

/** Starts the output with the byte-order mark of the input that it copies, which spreadsheets rely on. */
export function keepByteOrderMark(source: Source): void {
  if (!begun && !onTerminal && source.hasUtf8Bom()) print('\ufeff');
}

/** Queues one row of JSON Lines. */
export function printJson(row: object): boolean {
  return print(`${printable(JSON.stringify(row))}\n`);
}

/** Writes what is queued, and waits until the reader can take more. */
export async function flush(): Promise<void> {
  if (pending === '') return;
  hideProgress();
  const accepted = process.stdout.write(pending);
  pending = '';
  // Yielding either way lets a closed pipe be noticed by a command that never waits for input.
  await (accepted ? new Promise(setImmediate) : once(process.stdout, 'drain'));
}
