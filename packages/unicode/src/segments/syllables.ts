import { expectString } from '@heddle/core';
import { syllable } from 'syllable';
import { removeAccents } from '../cleaning/accents.js';

/** No English word is longer than this, and the rules for one word are not linear. */
const WORD = /[a-z'’]{1,64}/gi;

/**
 * An estimate of the syllables in an English text, from its spelling. Digits and other scripts count for nothing.
 *
 * @example
 * ['there', 'banana', ''].map(countSyllables); // => [1, 3, 0]
 */
export function countSyllables(text: string): number {
  expectString(text);
  let count = 0;
  for (const [word] of removeAccents(text).matchAll(WORD)) count += syllable(word);
  return count;
}
