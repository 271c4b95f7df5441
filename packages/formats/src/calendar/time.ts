import { anyOf, chars, describedAs, DIGIT, sequence, withMask, type Rule } from '@heddle/core';
import { expectNoOptions } from '../arguments.js';
import { maybe, times } from '../grammar.js';
import { date } from './date.js';
import { between } from './digits.js';

/**
 * A rule for RFC 3339's `full-time`: with seconds, and with `Z` or an offset. As in its grammar, any minute may have a
 * leap second.
 *
 * @example
 * ['09:30:00Z', '09:30:00.5+02:00', '09:30'].map(time().test); // => [true, true, false]
 */
export function time(...none: []): Rule {
  expectNoOptions('time', none);
  const clock = sequence(between(0, 23, 2), ':', between(0, 59, 2));
  const fraction = maybe(sequence('.', times(DIGIT, 1, Infinity)));
  const rule = sequence(clock, ':', between(0, 60, 2), fraction, anyOf(chars('Zz'), sequence(chars('+-'), clock)));
  return describedAs(withMask(rule, { kind: 'fields', format: 'HH:mm:ss' }), { call: ['time'], code: 'time' });
}

/**
 * A rule for RFC 3339's `date-time`, on real days.
 *
 * @example
 * dateTime().test('2024-02-29T09:30:00Z'); // => true
 */
export function dateTime(...none: []): Rule {
  expectNoOptions('dateTime', none);
  const rule = withMask(sequence(date(), chars('Tt'), time()), { kind: 'fields', format: 'YYYY-MM-DDTHH:mm:ss' });
  return describedAs(rule, { call: ['dateTime'], code: 'dateTime' });
}
