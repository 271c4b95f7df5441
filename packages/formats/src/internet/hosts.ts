import {
  allOf,
  charRange,
  describedAs,
  DIGIT,
  expectKnownOptions,
  length,
  LETTER,
  not,
  sequence,
  unionOf,
  chars,
  type CharSet,
  type Rule,
} from '@heddle/core';
import { expectNoOptions } from '../arguments.js';
import { alphanumeric, maybe, times } from '../grammar.js';

/** Which addresses a rule allows. */
export interface EmailOptions {
  /** Holds to RFC 5321: no dot at either end of the name or beside another, its lengths, and a dot in the domain. */
  readonly strict?: boolean;
  /** Also takes the letters of any script, in the name and in the domain. Lengths then count characters. */
  readonly international?: boolean;
}

/** The types of the options, for the function and for its spec. */
export const EMAIL_OPTIONS = { strict: 'boolean', international: 'boolean' } as const;

/** Letters, with the accents of Latin and the vowel signs of Indic scripts and Thai. */
const anyScript = (): CharSet =>
  unionOf([
    LETTER,
    charRange('\u0300', '\u036f'),
    charRange('\u0900', '\u0df3'),
    charRange('\u0e31', '\u0e3a'),
    charRange('\u0e47', '\u0e4e'),
  ]);

/** One label of a host name, of up to 63 characters. It does not start with one of `notFirst`. */
export function label(letters?: CharSet, notFirst?: CharSet): Rule {
  const char = (others?: string): CharSet => (letters ? alphanumeric(others).union(letters) : alphanumeric(others));
  const first = notFirst ? char().minus(notFirst) : char();
  return sequence(first, maybe(sequence(times(char('-'), 0, 61), char())));
}

const dotted = (part: Rule, least = 0): Rule => sequence(part, times(sequence('.', part), least, Infinity));

/**
 * A rule for e-mail addresses. By default they are as HTML's `<input type=email>` has them: ASCII only, and a domain
 * needs no dot.
 *
 * @example
 * ['ann+news@example.com', 'ann@localhost', 'ann@-example.com'].map(email().test); // => [true, true, false]
 * ['ann@localhost', 'josé@example.com'].map(email({ strict: true, international: true }).test); // => [false, true]
 */
export function email(options: EmailOptions = {}): Rule {
  expectKnownOptions(options, EMAIL_OPTIONS);
  const { strict = false, international = false } = options;
  const letters = international ? anyScript() : undefined;
  const atom = alphanumeric(`${strict ? '' : '.'}!#$%&'*+/=?^_\`{|}~-`);
  const run = times(letters ? atom.union(letters) : atom, 1, Infinity);
  const address = sequence(strict ? dotted(run) : run, '@', dotted(label(letters), strict ? 1 : 0));
  const rule = strict
    ? allOf(
        address,
        length({ max: 254 }),
        sequence(times(chars('@').negate(), 1, 64), '@', length({})),
        not(sequence(length({}), '.', times(DIGIT, 1, Infinity))),
      )
    : address;
  return describedAs(rule, { call: ['email', strict || international ? { ...options } : undefined], code: 'email' });
}

/**
 * A rule for host names by RFC 1123: at most 253 characters, 63 in a label, and no final dot.
 *
 * @example
 * ['3com.example', 'a_b.example'].map(hostname().test); // => [true, false]
 */
export function hostname(...none: []): Rule {
  expectNoOptions('hostname', none);
  return describedAs(allOf(dotted(label()), length({ max: 253 })), { call: ['hostname'], code: 'hostname' });
}
