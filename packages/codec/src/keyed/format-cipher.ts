import {
  allOf,
  countStrings,
  defineCodec,
  expectKnownOptions,
  expectPortable,
  expectString,
  HeddleError,
  length,
  rank,
  unrank,
  type Codec,
  type Rule,
} from '@heddle/core';
import { invalidAt } from '../faults.js';
import type { KeyOptions } from './key.js';
import { expectSecureSize, permutationsOf, type Permutation } from './permutation.js';

const MAX_LENGTH = 4096;
const MAX_CACHED_LENGTHS = 32;

/** What `formatCipher` enciphers. */
export interface FormatCipherOptions extends KeyOptions {
  /** A rule with at least 1,000,000 strings of each length that is used. */
  readonly format: Rule;
}

/** The types of the options, for the function and for its spec. */
export const CIPHER_OPTIONS = { key: 'any', context: 'string', format: 'any' } as const;

/**
 * Enciphers a string of a format as another of the same format and length, with FF1. Equal texts give equal results,
 * and nothing is authenticated: any string of the format deciphers to some other. Time grows with the square of the
 * length, which may be up to 4,096 characters.
 *
 * @example
 * const cards = formatCipher({ key: 'a long random secret', format: regex('\\d{4}( \\d{4}){3}') });
 * cards.decode(cards.encode('4111 1111 1111 1111')); // => '4111 1111 1111 1111'
 */
export function formatCipher(options: FormatCipherOptions): Codec<string> {
  expectKnownOptions(options, CIPHER_OPTIONS);
  const { format } = options;
  const permutation = permutationsOf(options);
  expectPortable(format);
  expectSecureSize(countStrings(format), 'strings');
  const whole = format.label('');
  const domains = new Map<number, { rule: Rule; order: Permutation }>();

  function domainOf(count: number): { rule: Rule; order: Permutation } {
    if (count > MAX_LENGTH)
      throw new HeddleError('LIMIT', `The text has ${count} characters, and the limit is ${MAX_LENGTH}.`);
    let domain = domains.get(count);
    if (!domain) {
      const rule = allOf(format, length({ min: count, max: count }));
      const size = BigInt(countStrings(rule));
      expectSecureSize(size, `strings of length ${count}`);
      if (domains.size >= MAX_CACHED_LENGTHS) domains.clear();
      domains.set(count, (domain = { rule, order: permutation(`format/${count}`, size) }));
    }
    return domain;
  }

  const going = (direction: keyof Permutation) => (text: string) => {
    expectString(text);
    // The text is sensitive, so the message gives the place and none of its characters.
    const index = whole.check(text).issues[0]?.index ?? text.search(/\p{Cs}/u);
    if (index >= 0) throw invalidAt(index, 'the text does not fit the format');
    const { rule, order } = domainOf([...text].length);
    return unrank(rule, order[direction](rank(rule, text)));
  };
  return defineCodec({ encode: going('forward'), decode: going('backward') });
}
