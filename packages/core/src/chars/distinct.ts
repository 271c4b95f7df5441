import { expectCount, expectOptions, wrongType } from '../errors/arguments.js';
import { unitsOf, type CharOptions } from './units.js';

/** How `squeeze` shortens runs. */
export interface SqueezeOptions extends CharOptions {
  /** The longest run to keep. The default is 1. */
  readonly max?: number;
}

/**
 * The first occurrence of each character, as typed. Characters outside `only` are dropped, and one that folds to
 * nothing stays or goes with the character before it.
 *
 * @example
 * distinct('abbashbhqa'); // => 'abshq'
 * distinct('Good Dog, Go', { only: LETTER, ignoreCase: true }); // => 'God'
 */
export function distinct(text: string, options: CharOptions = {}): string {
  const seen = new Set<string>();
  let result = '';
  let keeping = true;
  for (const { char, counted, keys } of unitsOf(text, options)) {
    if (!counted) continue;
    if (keys.length > 0) keeping = keys.some((key) => !seen.has(key));
    if (!keeping) continue;
    result += char;
    for (const key of keys) seen.add(key);
  }
  return result;
}

/**
 * Shortens each run of one character to `max`. Characters outside `only` stay as they are, and one that folds to
 * nothing stays or goes with the character before it.
 *
 * @example
 * squeeze('helllllllo'); // => 'helo'
 * squeeze('helllllllo', { max: 2 }); // => 'hello'
 */
export function squeeze(text: string, options: SqueezeOptions = {}): string {
  expectOptions(options);
  const { max = 1 } = options;
  expectCount(max, 'max', 1, Infinity);
  let result = '';
  let copied = 0;
  let previous: string | undefined;
  let run = 0;
  for (const { char, index, counted, keys } of unitsOf(text, options)) {
    const key = counted ? keys.join('') : undefined;
    if (key !== '') {
      run = counted && key === previous ? run + 1 : 1;
      previous = key;
    }
    if (run <= max) continue;
    result += text.slice(copied, index);
    copied = index + char.length;
  }
  return result + text.slice(copied);
}

/**
 * The items of any iterable without repeats, lazily and in order. Keys are compared as in a `Set`.
 *
 * @example
 * [...distinctBy(['a', 'B', 'A'], (word) => word.toLowerCase())]; // => ['a', 'B']
 */
export function distinctBy<T>(items: Iterable<T>, key: (item: T) => unknown = (item) => item): IterableIterator<T> {
  if (!(Symbol.iterator in Object(items))) throw wrongType('items', 'iterable', items);
  if (typeof key !== 'function') throw wrongType('key', 'a function', key);
  return (function* () {
    const seen = new Set();
    for (const item of items) if (seen.size < seen.add(key(item)).size) yield item;
  })();
}
