import { expectOptions, expectString } from '../errors/arguments.js';
import { alignForward } from './code-points.js';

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
  // Knuth-Morris-Pratt: repeated `indexOf` is quadratic when long occurrences overlap.
  const border = new Int32Array(needle.length + 1);
  const extend = (matched: number, unit: number): number => {
    while (matched > 0 && needle.charCodeAt(matched) !== unit) matched = border[matched]!;
    return needle.charCodeAt(matched) === unit ? matched + 1 : 0;
  };
  for (let i = 1; i < needle.length; i++) border[i + 1] = extend(border[i]!, needle.charCodeAt(i));
  for (let end = 1, matched = 0; end <= text.length; end++) {
    matched = extend(matched, text.charCodeAt(end - 1));
    if (matched < needle.length) continue;
    const start = end - matched;
    const whole = alignForward(text, start) === start && alignForward(text, end) === end;
    if (whole) found.push(start);
    matched = whole && !options.overlapping ? 0 : border[matched]!;
  }
  return found;
}
