import { anyOf, describedAs, HEX_DIGIT, sequence, type Rule } from '@heddle/core';
import { ipv4 } from '@heddle/numeric';
import { expectNoOptions } from '../arguments.js';
import { maybe, times } from '../grammar.js';

/**
 * A rule for IPv6 addresses in any of their spellings, with no brackets and no zone.
 *
 * @example
 * ['2001:db8::1', '::ffff:10.0.0.1', '1::2::3'].map(ipv6().test); // => [true, true, false]
 */
export function ipv6(...none: []): Rule {
  expectNoOptions('ipv6', none);
  const group = times(HEX_DIGIT, 1, 4);
  const leading = sequence(group, ':');
  const lastTwo = anyOf(sequence(leading, group), ipv4());
  const exactly = (count: number): Rule =>
    count < 2 ? times(group, count) : sequence(times(leading, count - 2), lastTwo);
  // `::` stands for at least one of the eight groups.
  const shortened = Array.from({ length: 8 }, (_, after) =>
    sequence(after < 7 ? maybe(sequence(times(leading, 0, 6 - after), group)) : '', '::', exactly(after)),
  );
  return describedAs(anyOf(exactly(8), ...shortened), { call: ['ipv6'], code: 'ipv6' });
}
