import { expectOptions, expectString } from '../errors/arguments.js';
import { alignForward } from './code-points.js';
import { needleStepper } from './needle.js';

/** How `positions` counts. */
export interface PositionsOptions {
  /** Also reports occurrences that begin inside another. */
  readonly overlapping?: boolean;
}

/**
 * The offsets at which a needle occurs. It never matches half a character, and an empty needle occurs nowhere.
 *
 * @example
 * positions('aaaa', 'aa'); // => [0, 2]
 * positions('aaaa', 'aa', { overlapping: true }); // => [0, 1, 2]
 */
export function positions(text: string, needle: string, options: PositionsOptions = {}): number[] {
  expectString(text);
  expectString(needle, 'needle');
  expectOptions(options);
  const found: number[] = [];
  if (needle === '') return found;
  const extend = needleStepper(Array.from({ length: needle.length }, (_, i) => needle.charCodeAt(i)));
  for (let end = 1, matched = 0; end <= text.length; end++) {
    matched = extend(matched, text.charCodeAt(end - 1));
    if (matched < needle.length) continue;
    const start = end - matched;
    const whole = alignForward(text, start) === start && alignForward(text, end) === end;
    if (whole) found.push(start);
    if (whole && !options.overlapping) matched = 0;
  }
  return found;
}
