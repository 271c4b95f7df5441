import {
  describedAs,
  expectKnownOptions,
  HeddleError,
  withMask,
  withValue,
  type Rule,
  type Valued,
} from '@heddle/core';
import { dayOf, daysBetween } from './days.js';
import { ruleFor, tokensOf } from './format.js';
import { calendarValues } from './values.js';

/** Which dates a rule allows, and how they are written. */
export interface DateOptions {
  /** `YYYY`, `MM` or `M`, and `DD` or `D`, among separators. `M` and `D` have no leading zero. The default is `YYYY-MM-DD`. */
  readonly format?: string;
  /** The first day allowed, as `YYYY-MM-DD`. */
  readonly min?: string;
  /** The last day allowed, likewise. */
  readonly max?: string;
  /** Takes a day or a month with its leading zero or without, whatever the format says. */
  readonly lenient?: boolean;
}

/** The types of the options, for the function and for its spec. */
export const DATE_OPTIONS = { format: 'string', min: 'string', max: 'string', lenient: 'boolean' } as const;

/**
 * A rule for real days of the Gregorian calendar, in the years 0000 to 9999. Its value is `YYYY-MM-DD`, or the text
 * itself if the format has no whole date.
 *
 * @example
 * ['2024-02-29', '2100-02-29'].map(date().test); // => [true, false]
 * countStrings(date({ format: 'D.M.YYYY', min: '2024-01-01', max: '2024-12-31' })); // => 366n
 */
export function date(options: DateOptions = {}): Rule & Valued<string> {
  expectKnownOptions(options, DATE_OPTIONS);
  const { format = 'YYYY-MM-DD', min = '0000-01-01', max = '9999-12-31', lenient = false } = options;
  const tokens = tokensOf(format, /^(?:YYYY|MM?|DD?)$/, 'may have YYYY, MM or M, and DD or D');
  const [first, last] = [dayOf(min, 'min'), dayOf(max, 'max')];
  if (min > max) throw new HeddleError('INVALID_OPTION', 'min must not be after max.');
  const rule = withMask(ruleFor(tokens, daysBetween(first, last), lenient), { kind: 'fields', format });
  const isWhole = ['Y', 'M', 'D'].every((letter) => format.includes(letter));
  return describedAs(isWhole ? withValue(rule, calendarValues(tokens, 'day', lenient)) : rule, {
    call: ['date', { ...options }],
    code: 'date',
    params: { format, min: options.min, max: options.max },
  });
}
