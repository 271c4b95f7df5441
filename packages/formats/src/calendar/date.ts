import {
  allOf,
  anyOf,
  chars,
  describedAs,
  DIGIT,
  excerpt,
  expectKnownOptions,
  HeddleError,
  sequence,
  withMask,
  type Pattern,
  type Rule,
} from '@heddle/core';
import { times } from '../grammar.js';
import { between, unpadded } from './digits.js';

/** Which dates a rule allows, and how they are written. */
export interface DateOptions {
  /** `YYYY`, `MM` or `M`, and `DD` or `D`, among separators. `M` and `D` have no leading zero. The default is `YYYY-MM-DD`. */
  readonly format?: string;
  /** The first day allowed, as `YYYY-MM-DD`. */
  readonly min?: string;
  /** The last day allowed, likewise. */
  readonly max?: string;
}

/** The types of the options, for the function and for its spec. */
export const DATE_OPTIONS = { format: 'string', min: 'string', max: 'string' } as const;

type Day = readonly [year: number, month: number, day: number];
type Span = readonly [first: number, last: number];

/** Every combination of some years, months and days is a date. */
interface Block {
  readonly years: Rule;
  readonly months: readonly Span[];
  readonly days: Span;
}

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
const daysIn = (year: number, month: number): number =>
  month === 2 ? (isLeap(year) ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
const each = (...months: number[]): Span[] => months.map((month) => [month, month]);

function dayOf(text: string, name: string): Day {
  const [, year, month = 0, day = 0] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? [];
  if (year !== undefined && month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month))
    return [year, month, day];
  throw new HeddleError('INVALID_OPTION', `${name} must be a real day as YYYY-MM-DD, but is ${excerpt(text)}.`);
}

function tokensOf(format: string): string[] {
  const tokens = format.match(/Y+|M+|D+|[^]/gu) ?? [];
  const fields = tokens.filter((token) => /^[a-z]/i.test(token));
  const isKnown = fields.every((field) => /^(?:YYYY|MM?|DD?)$/.test(field));
  if (isKnown && fields.length > 0 && new Set(fields.map((field) => field[0])).size === fields.length) return tokens;
  throw new HeddleError(
    'INVALID_OPTION',
    `The format ${excerpt(format)} may have YYYY, MM or M, and DD or D, once each, and no other letters.`,
  );
}

function wholeYears(first: number, last: number): Block[] {
  if (first > last) return [];
  const years = between(first, last, 4);
  const byFour = anyOf(
    sequence('0', chars('48')),
    sequence(chars('2468'), chars('048')),
    sequence(chars('13579'), chars('26')),
  );
  const leap = anyOf(sequence(times(DIGIT, 2), byFour), sequence(anyOf(byFour, '00'), '00'));
  const leapDay: Block = {
    years: first === 0 && last === 9999 ? leap : allOf(years, leap),
    months: each(2),
    days: [29, 29],
  };
  const hasLeap = Array.from({ length: Math.min(last - first + 1, 8) }, (_, i) => first + i).some(isLeap);
  return [
    { years, months: each(1, 3, 5, 7, 8, 10, 12), days: [1, 31] },
    { years, months: each(4, 6, 9, 11), days: [1, 30] },
    { years, months: each(2), days: [1, 28] },
    ...(hasLeap ? [leapDay] : []),
  ];
}

/** The days of one year that lie between two others. */
function partOfYear(year: number, min: Day, max: Day): Block[] {
  const [[, firstMonth, firstDay], [, lastMonth, lastDay]] = [
    year === min[0] ? min : [year, 1, 1],
    year === max[0] ? max : [year, 12, 31],
  ] as [Day, Day];
  return Array.from({ length: lastMonth - firstMonth + 1 }, (_, i): Block => {
    const month = firstMonth + i;
    const days: Span = [month === firstMonth ? firstDay : 1, month === lastMonth ? lastDay : daysIn(year, month)];
    return { years: sequence(String(year).padStart(4, '0')), months: each(month), days };
  });
}

/**
 * A rule for real days of the Gregorian calendar, in the years 0000 to 9999.
 *
 * @example
 * ['2024-02-29', '2100-02-29'].map(date().test); // => [true, false]
 * countStrings(date({ format: 'D.M.YYYY', min: '2024-01-01', max: '2024-12-31' })); // => 366n
 */
export function date(options: DateOptions = {}): Rule {
  expectKnownOptions(options, DATE_OPTIONS);
  const { format = 'YYYY-MM-DD', min: earliest = '0000-01-01', max: latest = '9999-12-31' } = options;
  const tokens = tokensOf(format);
  const [min, max] = [dayOf(earliest, 'min'), dayOf(latest, 'max')];
  if (earliest > latest) throw new HeddleError('INVALID_OPTION', 'min must not be after max.');

  const firstWhole = earliest.endsWith('01-01') ? min[0] : min[0] + 1;
  const lastWhole = latest.endsWith('12-31') ? max[0] : max[0] - 1;
  const cutYears = [...new Set([min[0], max[0]])].filter((year) => year < firstWhole || year > lastWhole);
  const blocks = [...wholeYears(firstWhole, lastWhole), ...cutYears.flatMap((year) => partOfYear(year, min, max))];
  const spell = (token: string, { years, months, days }: Block): Pattern => {
    const number = ([first, last]: Span): Rule =>
      token.length === 2 ? between(first, last, 2) : unpadded(first, last);
    return token === 'YYYY'
      ? years
      : token.startsWith('M')
        ? anyOf(...months.map(number))
        : token.startsWith('D')
          ? number(days)
          : token;
  };
  const rule = anyOf(...blocks.map((block) => sequence(...tokens.map((token) => spell(token, block)))));
  const params = { format, min: options.min, max: options.max };
  return describedAs(withMask(rule, { kind: 'fields', format }), {
    call: ['date', { ...options }],
    code: 'date',
    params,
  });
}
