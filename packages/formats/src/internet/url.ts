import {
  anyOf,
  charRange,
  chars,
  describedAs,
  DIGIT,
  excerpt,
  expectKnownOptions,
  expectList,
  HeddleError,
  only,
  repeat,
  sequence,
  unionOf,
  type CharSet,
  type Rule,
} from '@heddle/core';
import { integerRange, ipv4 } from '@heddle/numeric';
import { alphanumeric, caseless, maybe, times } from '../grammar.js';
import { label } from './hosts.js';
import { ipv6 } from './ipv6.js';

/** Which addresses a rule allows. */
export interface UrlOptions {
  /** The schemes, without their colon. The default is `http` and `https`. */
  readonly protocols?: readonly string[];
}

/** The types of the options, for the function and for its spec. */
export const URL_OPTIONS = { protocols: 'any' } as const;

const spans = (...pairs: string[]): CharSet => unionOf(pairs.map((pair) => charRange(pair[0]!, pair[1]!)));

/** Letters that are valid anywhere in a host: Latin, Greek, Cyrillic, kana, Han and Hangul. */
const hostLetters = (): CharSet =>
  spans('ÀÖ', 'Øö', 'øž', 'Șț', 'Ạỹ', 'ΑΡ', 'Σώ', 'Ѐџ', 'Ґґ', 'ぁゖ', 'ァヺ', 'ーー', '一龥', '가힣');

function hostOf(): Rule {
  const letters = hostLetters();
  const part = label(letters);
  // A browser reads a name that ends in a number as an IPv4 address, so the last label starts with a letter.
  const last = label(letters, DIGIT);
  return anyOf(sequence(repeat(sequence(part, '.')), last, maybe('.')), ipv4(), sequence('[', ipv6(), ']'));
}

/**
 * A rule for web addresses: a scheme, `://`, a host, and no white space. `new URL` takes each, except one whose host has
 * an `xn--` label that is not valid Punycode, which a rule cannot tell.
 *
 * @example
 * ['https://example.com/a?b', 'example.com', 'javascript://x'].map(url().test); // => [true, false, false]
 */
export function url(options: UrlOptions = {}): Rule {
  expectKnownOptions(options, URL_OPTIONS);
  const protocols = expectList(options.protocols ?? ['http', 'https'], 'protocols');
  const wrong = protocols.length === 0 ? '' : protocols.find((name) => !/^(?!file$)[a-z][a-z\d+.-]*$/.test(name));
  if (wrong !== undefined)
    throw new HeddleError(
      'INVALID_OPTION',
      `Name each protocol that has a host in small letters, such as "https", but not ${excerpt(wrong)}.`,
    );
  const user = sequence(times(alphanumeric("-._~!$&'()*+,;=:%"), 1, Infinity), '@');
  const port = sequence(':', integerRange({ min: 0, max: 65_535 }));
  const unseen = unionOf([
    spans('\0 ', '\x7f\xa0', '\u2000\u200b', '\u2028\u202f', '\u205f\u206f', '\ud800\udbff', '\udc00\udfff'),
    chars('\u1680\u3000\ufeff'),
  ]);
  const rest = sequence(chars('/?#'), only(unseen.negate()));
  const rule = sequence(anyOf(...protocols.map(caseless)), '://', maybe(user), hostOf(), maybe(port), maybe(rest));
  return describedAs(rule, { call: ['url', { ...options }], code: 'url', params: { protocols } });
}
