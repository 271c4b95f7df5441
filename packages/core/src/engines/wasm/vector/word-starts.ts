import { anyCase } from '../../../chars/any-case.js';
import { chars } from '../../../chars/char-set.js';
import type { AnyTree } from '../../../syntax/any-tree.js';

/** Enough of a word to tell it from most others. */
const WORD_START = 8;

/** The starts of some words, as a tree. */
export function treeOfWords(words: readonly string[], ignoreCase: boolean): AnyTree {
  const setOf = (char: string): AnyTree => ({ kind: 'set', set: ignoreCase ? anyCase(chars(char)) : chars(char) });
  const starts = words
    .filter((word) => word !== '')
    .map((word) => Array.from(word.slice(0, 2 * WORD_START)).slice(0, WORD_START));
  return { kind: 'or', parts: starts.map((start) => ({ kind: 'seq', parts: start.map(setOf) })) };
}
