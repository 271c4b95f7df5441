import { anyCase } from '../../../chars/any-case.js';
import { chars } from '../../../chars/char-set.js';
import type { Skipper } from '../../keywords/window-scanner.js';
import { needleOf } from '../../prefilter/needle.js';
import type { AnyTree } from '../../../syntax/any-tree.js';
import { nodeSwitches } from '../../../node/switches.js';
import { VectorPrefilter } from './vector-prefilter.js';

/** Enough of a word to tell it from most others. */
const WORD_START = 8;
/** A jump saves more than it costs from about this distance on. */
const MIN_DISTANCE = 96;
/** Where jumps do not pay, so many blocks go by before they are tried again. */
const PAUSE = 16;

/** The starts of some words, as a tree. */
export function treeOfWords(words: readonly string[], ignoreCase: boolean): AnyTree {
  const setOf = (char: string): AnyTree => ({ kind: 'set', set: ignoreCase ? anyCase(chars(char)) : chars(char) });
  const starts = words
    .filter((word) => word !== '')
    .map((word) => Array.from(word.slice(0, 2 * WORD_START)).slice(0, WORD_START));
  return { kind: 'or', parts: starts.map((start) => ({ kind: 'seq', parts: start.map(setOf) })) };
}

/** Skips to where one of a few keywords may start. Its prefilter is made when a long text first comes. */
export function keywordSkipper(words: readonly string[], ignoreCase: boolean): Skipper | undefined {
  if (nodeSwitches.vector === 'off') return undefined;
  const isForced = nodeSwitches.vector === 'on';
  let prefilter: VectorPrefilter | false | undefined;
  let resting = 0;
  return (text, from, to) => {
    if (!isForced && (to - from < 1024 || resting-- > 0)) return undefined;
    if (prefilter === undefined) {
      const needle = needleOf(treeOfWords(words, ignoreCase), true, 'skip', true);
      prefilter = needle !== undefined && new VectorPrefilter(needle, true);
    }
    if (!prefilter) return undefined;
    const seen = to < text.length ? text.slice(0, to) : text;
    const end = prefilter.endOfNeedle(seen, from + prefilter.nearest);
    if (prefilter.distance < MIN_DISTANCE) resting = PAUSE;
    return prefilter.startBefore(seen, from, (end < 0 ? to + 1 : end) - prefilter.longest);
  };
}
