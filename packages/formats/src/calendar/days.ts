// The days between two others, as a few blocks that a rule can spell.
import { allOf, anyOf, chars, DIGIT, excerpt, HeddleError, sequence, type Rule } from '@heddle/core';
import { times } from '../grammar.js';
import { between } from './digits.js';

/** A day of the calendar. */
export type Day = readonly [year: number, month: number, day: number];

/** Some numbers in a row. */
export type Span = readonly [first: number, last: number];

/** Every combination of some years, months and days is a date. */
export interface Block {
  readonly years: Rule;
  readonly months: readonly Span[];
  readonly days: Span;
}

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
const daysIn = (year: number, month: number): number =>
  month === 2 ? (isLeap(year) ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
const each = (...months: number[]): Span[] => months.map((month) => [month, month]);

/** The day that an option names. */
export function dayOf(text: string, name: string): Day {
  const [, year, month = 0, day = 0] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? [];
  if (year !== undefined && month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month))
    return [year, month, day];
  throw new HeddleError('INVALID_OPTION', `${name} must be a real day as YYYY-MM-DD, but is ${excerpt(text)}.`);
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

/** The days from `min` to `max`. */
export function daysBetween(min: Day, max: Day): Block[] {
  const firstWhole = min[1] === 1 && min[2] === 1 ? min[0] : min[0] + 1;
  const lastWhole = max[1] === 12 && max[2] === 31 ? max[0] : max[0] - 1;
  const cutYears = [...new Set([min[0], max[0]])].filter((year) => year < firstWhole || year > lastWhole);
  return [...wholeYears(firstWhole, lastWhole), ...cutYears.flatMap((year) => partOfYear(year, min, max))];
}
