import {
  anyOf,
  chars,
  describedAs,
  DIGIT,
  expectKnownOptions,
  sequence,
  withMask,
  withValue,
  type Rule,
  type Valued,
} from '@heddle/core';
import { maybe, times } from '../grammar.js';
import type { Span } from './days.js';
import { between } from './digits.js';
import { ruleFor, tokensOf } from './format.js';
import { calendarValues } from './values.js';

/** How a time is written. */
export interface TimeOptions {
  /** `HH` or `H`, `mm`, and perhaps `ss`, among separators. Without it, a time is RFC 3339's, with an offset. */
  readonly format?: string;
}

/** The types of the options, for the function and for its spec. */
export const TIME_OPTIONS = { format: 'string' } as const;

/** Every hour, minute and second. */
const WHOLE_DAY: readonly Span[] = [
  [0, 23],
  [0, 59],
  [0, 59],
];

/** Seconds are counted from here on, so that every instant has as many digits. */
const ORIGIN = 1e12;

/** A text that sorts as the instants of RFC 3339 do, whatever their offsets. Unlike a `Date`, it keeps every digit. */
export function instantOf(dateTime: string): string {
  const [, minute, second, fraction = '', offset] = /^(.{16}):(\d\d)(?:\.(\d+))?(.+)/.exec(dateTime)!;
  let end = fraction.length;
  while (fraction[end - 1] === '0') end--;
  return `${2 * ORIGIN + Date.parse(`${minute!}${offset!}`) / 1000}:${second!}.${fraction.slice(0, end)}`;
}

function withOffset(): Rule & Valued<string> {
  const clock = sequence(between(0, 23, 2), ':', between(0, 59, 2));
  const fraction = maybe(sequence('.', times(DIGIT, 1, Infinity)));
  const rule = sequence(clock, ':', between(0, 60, 2), fraction, anyOf(chars('Zz'), sequence(chars('+-'), clock)));
  return withValue(rule, {
    scale: 'time with an offset',
    read: (text) => text.toUpperCase(),
    rank: (value) => instantOf(`1970-01-01T${value}`),
    fromDate: (date) => /^1970-01-01T(.*)/.exec(date.toISOString())?.[1],
  });
}

/**
 * A rule for times of day. Without a format it is RFC 3339's `full-time`: with seconds, and with `Z` or an offset. As in
 * that grammar, any minute may have a leap second. With a format, its value is `HH:mm:ss`.
 *
 * @example
 * ['09:30:00Z', '09:30:00.5+02:00', '09:30'].map(time().test); // => [true, true, false]
 * time({ format: 'HH:mm' }).test('09:30'); // => true
 */
export function time(options: TimeOptions = {}): Rule & Valued<string> {
  expectKnownOptions(options, TIME_OPTIONS);
  const { format } = options;
  const tokens =
    format === undefined
      ? undefined
      : tokensOf(format, /^(?:HH?|mm|ss)$/, 'needs HH or H, and mm, and may have ss', 'Hm');
  const rule = tokens
    ? withValue(ruleFor(tokens, [{ clock: WHOLE_DAY }]), calendarValues(tokens, 'time of day'))
    : withOffset();
  return describedAs(withMask(rule, { kind: 'fields', format: format ?? 'HH:mm:ss' }), {
    call: ['time', tokens && { format }],
    code: 'time',
    params: { format },
  });
}
