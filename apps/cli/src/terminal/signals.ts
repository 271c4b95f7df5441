// A signal that has no listener ends the process at once. A listener runs only between turns of the event loop, so once
// there is one, every long loop has to give the event loop a turn now and then.
import { setImmediate } from 'node:timers/promises';

const MAX_DEAF_MS = 20;

/** When the event loop is next owed a turn: never, until there is a listener. */
let due = Infinity;

/** Runs `cleanUp` when the process ends, even if that is by a signal. Only the first call counts. */
export function cleanUpAtExit(cleanUp: () => void): void {
  if (due < Infinity) return;
  due = 0;
  process.on('exit', cleanUp);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const) {
    process.once(signal, () => {
      cleanUp();
      process.kill(process.pid, signal);
    });
  }
}

/** Ends the process if a signal has come. Await this right before a step that cannot be undone. */
export async function heedSignals(): Promise<void> {
  if (due === Infinity) return;
  // Signals are read in the poll phase, which the first immediate may follow without a new poll.
  await setImmediate();
  await setImmediate();
  due = performance.now() + MAX_DEAF_MS;
}

/** `heedSignals` for each round of a loop. It costs next to nothing unless some time has passed. */
export const heedSignalsWhenDue = (): Promise<void> | undefined =>
  due < Infinity && performance.now() >= due ? heedSignals() : undefined;
