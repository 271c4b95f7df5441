import { allOf, describedAs, length, repeat, sequence, type Rule } from '@heddle/core';
import { expectNoOptions } from '../arguments.js';
import { alphanumeric, maybe, times } from '../grammar.js';

/** Labels of up to 63 characters, with dots between them. */
function labels(): Rule {
  const label = sequence(alphanumeric(), maybe(sequence(times(alphanumeric('-'), 0, 61), alphanumeric())));
  return sequence(label, repeat(sequence('.', label)));
}

/**
 * A rule for e-mail addresses as HTML's `<input type=email>` has them: ASCII only, and a domain needs no dot.
 *
 * @example
 * ['ann+news@example.com', 'ann@localhost', 'ann@-example.com'].map(email().test); // => [true, true, false]
 */
export function email(...none: []): Rule {
  expectNoOptions('email', none);
  const local = times(alphanumeric(".!#$%&'*+/=?^_`{|}~-"), 1, Infinity);
  return describedAs(sequence(local, '@', labels()), { call: ['email'], code: 'email' });
}

/**
 * A rule for host names by RFC 1123: at most 253 characters, 63 in a label, and no final dot.
 *
 * @example
 * ['3com.example', 'a_b.example'].map(hostname().test); // => [true, false]
 */
export function hostname(...none: []): Rule {
  expectNoOptions('hostname', none);
  return describedAs(allOf(labels(), length({ max: 253 })), { call: ['hostname'], code: 'hostname' });
}
