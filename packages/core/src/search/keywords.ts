import { prefilterOfWords } from '#fast-paths';
import { combinedFold, type FoldOptions } from '../chars/fold.js';
import { expectIterable, expectKnownOptions } from '../errors/arguments.js';
import { CursorFinder } from './cursor-finder.js';
import { ScannerCursor } from './scanner-cursor.js';
import type { Finder, SearchOptions } from './types.js';
import { ByteWindow } from '../engines/keywords/byte-window.js';
import { DoubleArray } from '../engines/keywords/double-array.js';
import { LongestScanner } from '../engines/keywords/longest-scanner.js';
import { OverlapScanner } from '../engines/keywords/overlap-scanner.js';
import { rankBytes } from '../engines/keywords/ranks.js';
import type { Prefilter } from '../engines/prefilter/prefilter.js';
import { Spelling } from '../engines/keywords/spelling.js';

/** Up to so many keywords, a prefilter can look for them all. */
const MAX_FEW = 64;

/** How `keywords` searches. */
export interface KeywordOptions extends SearchOptions, FoldOptions {
  /** Gives every match, ordered by end and then by start. */
  readonly overlapping?: boolean;
}

/**
 * Searches for many keywords at once, in time that grows with the text and not with the list. Under a fold, a match
 * covers whole characters of the text, and takes in those after it that fold to nothing. Empty keywords never match.
 *
 * @example
 * const places = keywords(['new', 'new york'], { ignoreCase: true, wholeWord: true });
 * Array.from(places.findAll('New York, anew, NEW'), (match) => match.text); // => ['New York', 'NEW']
 */
export function keywords(list: Iterable<string>, options: KeywordOptions = {}): Finder {
  expectIterable(list, 'list');
  expectKnownOptions(options, { ignoreCase: 'boolean', wholeWord: 'boolean', overlapping: 'boolean', fold: 'any' });
  const { wholeWord = false, overlapping = false } = options;
  const spelling = new Spelling(combinedFold(options));
  const { bytes, starts } = spelling.spellAll(list);
  const few = Array.isArray(list) && list.length <= MAX_FEW && !options.fold ? [...(list as string[])] : undefined;
  const { ignoreCase = false } = options;
  let prefilter: [Prefilter | undefined] | undefined;
  const skip = few && (() => (prefilter ??= [prefilterOfWords(few, ignoreCase)])[0]);
  const ranks = rankBytes(bytes);
  const trie = new DoubleArray(bytes, starts);
  const createWindow = (): ByteWindow => new ByteWindow(spelling, ranks, trie, wholeWord);
  const disjoint = new CursorFinder(() => new ScannerCursor(new LongestScanner(trie, createWindow(), skip)));
  if (!overlapping) return disjoint;
  const everyOneCounts = !wholeWord && !options.fold;
  return new CursorFinder(() => new ScannerCursor(new OverlapScanner(trie, createWindow(), everyOneCounts)), disjoint);
}
