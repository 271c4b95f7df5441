import { printable } from './style.js';

const FIRST_AFTER_MS = 500;
const EVERY_MS = 100;

const enabled = process.stderr.isTTY && process.env.TERM !== 'dumb';
let due = Date.now() + FIRST_AFTER_MS;
let shown = false;

/** Shows on a terminal how much of a file has been read, once the work has taken a while. */
export function showProgress(name: string, bytes: number, size: number | undefined): void {
  if (!enabled || Date.now() < due) return;
  due = Date.now() + EVERY_MS;
  const share = size ? ` (${Math.floor((100 * bytes) / size)}%)` : '';
  const line = `${(bytes / 1e6).toFixed(0)} MB${share} of ${printable(name)}`;
  process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  shown = true;
}

/** Clears the progress line, so that other output starts clean. */
export function hideProgress(): void {
  if (shown) process.stderr.write('\r\x1b[K');
  shown = false;
}
