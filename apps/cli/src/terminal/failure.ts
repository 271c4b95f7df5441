import { hideProgress } from './progress.js';
import { printable } from './style.js';

const SYSTEM_CAUSES: Record<string, string | undefined> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'is a directory, not a file',
  EACCES: 'permission denied',
  EFBIG: 'the file is too large',
  EROFS: 'the file system is read-only',
  Z_BUF_ERROR: 'is cut short, so the rest cannot be unpacked',
  Z_DATA_ERROR: 'is not valid gzip',
  ENOSPC: 'no space left on the device',
};

/** What went wrong, in one line without a stack. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const cause = SYSTEM_CAUSES[String((error as NodeJS.ErrnoException).code)] ?? error.message;
  // The library's advice names its own options.
  return cause
    .replace(/\n[^]*/, '')
    .replace('withLimits(rule, { maxStates })', '--max-states')
    .replace('createHeddle({ key })', '--key-file or HEDDLE_KEY');
}

/** The same error, saying where it happened. */
export function failureAt(place: string, error: unknown): Error {
  return new Error(`${place}: ${causeOf(error)}`);
}

let isMuted = false;

/** Runs a trial, whose notes and verdict do not count. */
export async function inSilence<Result>(trial: () => Promise<Result>): Promise<Result> {
  const { exitCode } = process;
  isMuted = true;
  try {
    return await trial();
  } finally {
    isMuted = false;
    process.exitCode = exitCode;
  }
}

/** Prints one line on standard error. */
export function warn(message: string): void {
  if (isMuted) return;
  hideProgress();
  process.stderr.write(`heddle: ${printable(message)}\n`);
}

/** Prints an error, and makes the exit code 2 whatever else happens. */
export function reportFailure(error: unknown): void {
  warn(causeOf(error));
  process.exitCode = 2;
}

/** Sets the exit code to 0 or 1, unless there has been an error. */
export function setVerdict(success: boolean): void {
  if (process.exitCode !== 2) process.exitCode = success ? 0 : 1;
}
