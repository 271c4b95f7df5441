import {
  chars,
  describedAs,
  excerpt,
  expectKnownOptions,
  HeddleError,
  sequence,
  withMask,
  withValue,
  type Rule,
  type Valued,
} from '@heddle/core';
import { date } from './date.js';
import { daysBetween, type Day, type Span } from './days.js';
import { ruleFor, tokensOf, type Combinations } from './format.js';
import { instantOf, time } from './time.js';
import { calendarValues } from './values.js';

/** Which moments a rule allows, and how they are written. */
export interface DateTimeOptions {
  /** The tokens of `date` and of `time`, and perhaps a `T`. Without it, a text is RFC 3339's, with an offset. */
  readonly format?: string;
  /** With a format: the first moment allowed, as `YYYY-MM-DDTHH:mm:ss`. The seconds, or the whole time, may be left out. */
  readonly min?: string;
  /** The last moment allowed, likewise. A day by itself is allowed to its end. */
  readonly max?: string;
}

/** The types of the options, for the function and for its spec. */
export const DATE_TIME_OPTIONS = { format: 'string', min: 'string', max: 'string' } as const;

const DAY = 86_400;

/** The seconds since 1970 that a bound stands for. */
function secondsOf(bound: string, name: string, timeOfDay: string): number {
  const iso = `${bound}${bound.length === 10 ? timeOfDay : bound.length === 16 ? ':00' : ''}.000Z`;
  if (/^\d/.test(iso) && new Date(iso).toJSON() === iso) return Date.parse(iso) / 1000;
  throw new HeddleError(
    'INVALID_OPTION',
    `${name} must be a real moment as YYYY-MM-DDTHH:mm:ss, but is ${excerpt(bound)}.`,
  );
}

/** Cuts a range where it begins and ends inside a unit. Each piece is some whole units, or a part of one. */
function cut(first: number, last: number, unit: number): { units: Span; rest: Span }[] {
  const pieces: { units: Span; rest: Span }[] = [];
  for (let from = first, to; from <= last; from = to + 1) {
    const start = Math.floor(from / unit) * unit;
    const isWhole = from === start && last - from >= unit - 1;
    to = isWhole ? Math.floor((last + 1) / unit) * unit - 1 : Math.min(start + unit - 1, last);
    pieces.push({
      units: [start / unit, Math.floor(to / unit)],
      rest: isWhole ? [0, unit - 1] : [from - start, to - start],
    });
  }
  return pieces;
}

function dayAt(days: number): Day {
  const day = new Date(days * DAY * 1000);
  return [day.getUTCFullYear(), day.getUTCMonth() + 1, day.getUTCDate()];
}

function momentsBetween(first: number, last: number): Combinations[] {
  return cut(first, last, DAY).flatMap(({ units: [from, to], rest }) => {
    const clocks = cut(...rest, 3600).flatMap(({ units: hours, rest: inHour }) =>
      cut(...inHour, 60).map(({ units: minutes, rest: seconds }) => [hours, minutes, seconds]),
    );
    return daysBetween(dayAt(from), dayAt(to)).flatMap((block) => clocks.map((clock) => ({ ...block, clock })));
  });
}

function inFormat(format: string, min = '0000-01-01', max = '9999-12-31'): Rule & Valued<string> {
  const tokens = tokensOf(
    format,
    /^(?:YYYY|MM?|DD?|HH?|mm|ss|T)$/,
    'needs YYYY, MM or M, DD or D, HH or H, and mm, and may have ss and T',
    'YMDHm',
  );
  const step = tokens.includes('ss') ? 1 : 60;
  const [first, last] = [secondsOf(min, 'min', 'T00:00:00'), secondsOf(max, 'max', 'T23:59:59')];
  if (first > last) throw new HeddleError('INVALID_OPTION', 'min must not be after max.');
  const moments = momentsBetween(Math.ceil(first / step) * step, Math.floor(last / step) * step + step - 1);
  return withValue(ruleFor(tokens, moments), calendarValues(tokens, 'local date and time'));
}

function withOffset(): Rule & Valued<string> {
  return withValue(sequence(date(), chars('Tt'), time()), {
    scale: 'instant',
    read: (text) => text.toUpperCase(),
    rank: instantOf,
    fromDate: (moment) => moment.toISOString(),
  });
}

/**
 * A rule for a real day with a time. Without a format it is RFC 3339's `date-time`. With one it has no offset, and its
 * value is `YYYY-MM-DDTHH:mm:ss`.
 *
 * @example
 * dateTime().test('2024-02-29T09:30:00Z'); // => true
 * dateTime({ format: 'YYYY-MM-DDTHH:mm', min: '2024-02-29T10:00' }).test('2024-02-29T09:30'); // => false
 */
export function dateTime(options: DateTimeOptions = {}): Rule & Valued<string> {
  expectKnownOptions(options, DATE_TIME_OPTIONS);
  const { format, min, max } = options;
  if (format === undefined && (min ?? max) !== undefined)
    throw new HeddleError(
      'INVALID_OPTION',
      'min and max need a format. With an offset, compare the value in a test under where.',
    );
  const rule = format === undefined ? withOffset() : inFormat(format, min, max);
  return describedAs(withMask(rule, { kind: 'fields', format: format ?? 'YYYY-MM-DDTHH:mm:ss' }), {
    call: ['dateTime', format === undefined ? undefined : { ...options }],
    code: 'dateTime',
    params: { format, min, max },
  });
}
