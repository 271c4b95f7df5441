import { anyOf, describedAs, DIGIT, HEX_DIGIT, chars, only, repeat, sequence, type Rule } from '@heddle/core';
import { expectNoOptions } from '../arguments.js';
import { alphanumeric, maybe, times } from '../grammar.js';
import { ipv6 } from './ipv6.js';

/** The unreserved characters and the sub-delimiters, besides letters and digits. */
const PLAIN = "-._~!$&'()*+,;=";

/**
 * A rule for RFC 3986's `URI`: with a scheme, in ASCII, and perhaps with a fragment.
 *
 * @example
 * ['https://example.com/a?b#c', 'mailto:ann@example.com', 'example.com'].map(uri().test); // => [true, true, false]
 */
export function uri(...none: []): Rule {
  expectNoOptions('uri', none);
  const char = (others: string): Rule => anyOf(alphanumeric(PLAIN + others), sequence('%', HEX_DIGIT, HEX_DIGIT));
  const scheme = sequence(alphanumeric().minus(DIGIT), only(alphanumeric('+-.')));
  const future = sequence(
    chars('vV'),
    times(HEX_DIGIT, 1, Infinity),
    '.',
    times(alphanumeric(`${PLAIN}:`), 1, Infinity),
  );
  // A registered name covers every IPv4 address too.
  const host = anyOf(sequence('[', anyOf(ipv6(), future), ']'), repeat(char('')));
  const authority = sequence(maybe(sequence(repeat(char(':')), '@')), host, maybe(sequence(':', only(DIGIT))));
  const segments = repeat(sequence('/', repeat(char(':@'))));
  const rootless = sequence(times(char(':@'), 1, Infinity), segments);
  const path = anyOf(sequence('//', authority, segments), sequence(maybe('/'), maybe(rootless)));
  const tail = (mark: string): Rule => maybe(sequence(mark, repeat(char(':@/?'))));
  return describedAs(sequence(scheme, ':', path, tail('?'), tail('#')), { call: ['uri'], code: 'uri' });
}
