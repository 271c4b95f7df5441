import { excerpt, expectList, expectOptions, expectString, HeddleError, keywords } from '@heddle/core';
import { localesOf, type LocaleOptions } from './locale.js';

/** Sorting by the rules of a language. */
export interface CollationOptions extends LocaleOptions {
  /** Ties letters that the language treats as accented forms of one letter. */
  readonly ignoreAccents?: boolean;
  /** Ties upper and lower case. */
  readonly ignoreCase?: boolean;
  /** Sorts runs of digits by their value, so that `a2` comes before `a10`. */
  readonly numeric?: boolean;
}

/** Sorting by an order of one's own. */
export interface AlphabetOptions {
  /** The letters in order: a text, or a list if some take several characters. All others follow, by code point. */
  readonly alphabet: string | readonly string[];
}

/**
 * A function for `Array.prototype.sort`.
 *
 * @example
 * ['å', 'z', 'a'].sort(comparer({ locale: 'sv' })); // => ['a', 'z', 'å']
 * ['92', '9X'].sort(comparer({ alphabet: 'XYZ0123456789' })); // => ['9X', '92']
 */
export function comparer(options: CollationOptions | AlphabetOptions = {}): (a: string, b: string) => number {
  expectOptions(options);
  const compare = 'alphabet' in options ? byAlphabet(options) : byLanguage(options);
  return (a, b) => {
    expectString(a, 'a');
    expectString(b, 'b');
    return compare(a, b);
  };
}

function byLanguage(options: CollationOptions): (a: string, b: string) => number {
  const { ignoreAccents, ignoreCase, numeric } = options;
  const sensitivity = ignoreAccents ? (ignoreCase ? 'base' : 'case') : ignoreCase ? 'accent' : 'variant';
  const collator = new Intl.Collator(localesOf(options), { sensitivity, numeric });
  return (a, b) => collator.compare(a, b);
}

function byAlphabet({ alphabet, ...others }: AlphabetOptions): (a: string, b: string) => number {
  const [other] = Object.entries(others).find(([, value]) => value !== undefined) ?? [];
  if (other) throw new HeddleError('INVALID_OPTION', `alphabet sets the whole order, so leave out ${other}.`);
  const letters = typeof alphabet === 'string' ? [...alphabet] : expectList(alphabet, 'alphabet');
  const search = keywords(letters);
  const repeat = letters.find((letter, i) => search.find(letter)?.pattern !== i);
  if (repeat !== undefined)
    throw new HeddleError('INVALID_OPTION', `The letter ${excerpt(repeat)} is empty or listed twice.`);

  function* placesOf(text: string): Generator<number, undefined> {
    let read = 0;
    const unlisted = (end: number) =>
      Array.from(text.slice(read, end), (char) => letters.length + char.codePointAt(0)!);
    for (const { start, end, pattern } of search.findAll(text)) {
      if (start > read) yield* unlisted(start);
      yield pattern;
      read = end;
    }
    yield* unlisted(text.length);
  }
  return (a, b) => {
    const right = placesOf(b);
    for (const place of placesOf(a)) {
      const order = place - (right.next().value ?? -1);
      if (order !== 0) return Math.sign(order);
    }
    return right.next().done ? 0 : -1;
  };
}
