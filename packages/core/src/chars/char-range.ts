import { expectString } from '../errors/arguments.js';
import { excerpt } from '../errors/excerpt.js';
import { HeddleError } from '../errors/heddle-error.js';
import { ANY, CharSet } from './char-set.js';

/**
 * The characters from `first` to `last`, both included.
 *
 * @example
 * charRange('a', 'f').size; // => 6
 */
export function charRange(first: string, last: string): CharSet {
  const [start, end] = [soleCode(first, 'first'), soleCode(last, 'last')];
  if (start > end) {
    throw new HeddleError('INVALID_OPTION', `${excerpt(first)} comes after ${excerpt(last)}; swap the range's ends.`);
  }
  return new CharSet([start, end + 1]);
}

function soleCode(char: string, name: string): number {
  expectString(char, name);
  if (ANY.has(char)) return char.codePointAt(0)!;
  throw new HeddleError('INVALID_OPTION', `${name} must be one character, but is ${excerpt(char)}.`);
}
