import { expect, test } from 'vitest';
import { findNumbers, parseNumber } from '@heddle/numeric';
import { allLocales } from './locales.js';

const VALUES = [0, 1, -2, 5, -1234, 21.5, -0.25, 1234567, -98765432.75];
const DISPLAYS = ['symbol', 'narrowSymbol', 'code', 'name'];
const currencies = Intl.supportedValuesOf('currency');

/** What goes wrong with the amounts of one style, and how many `findNumbers` leaves out for other reasons than parentheses. */
function faultsOf(locale, options, printing, tally) {
  const format = new Intl.NumberFormat(locale, { ...options, ...printing });
  const isPercent = options.style === 'percent';
  return VALUES.flatMap((shown) => {
    const value = isPercent ? Number(`${shown}e-2`) : shown;
    const text = format.format(value);
    const parsed = parseNumber(text, { locale, ...options });
    // The name of an old currency may hold years.
    const hasYears = format
      .formatToParts(value)
      .some((part) => part.type === 'currency' && /\p{N}|[〇一二三四五六七八九]/u.test(part.value));
    const found = hasYears ? [shown] : findNumbers(`x ${text} y`, { locale }).map((number) => number.value);
    tally.all++;
    if (found.length === 0 && !text.includes('(')) tally.left++;
    const isRight = parsed === value && (found.length === 0 || String(found) === String(shown));
    return isRight
      ? []
      : `${locale} ${options.currency} ${printing.currencyDisplay} ${JSON.stringify(text)}: ${parsed} [${found}]`;
  });
}

function faultsIn(locale, codes, tally) {
  const digits = { minimumFractionDigits: 0, maximumFractionDigits: 2 };
  return [
    ...['auto', 'always'].flatMap((signDisplay) =>
      faultsOf(locale, { style: 'percent' }, { ...digits, signDisplay }, tally),
    ),
    ...codes.flatMap((currency, i) =>
      ['standard', 'accounting'].flatMap((currencySign) =>
        DISPLAYS.flatMap((currencyDisplay) => {
          const printing = {
            ...digits,
            currencyDisplay,
            minimumFractionDigits: i % 2 ? 2 : 0,
            signDisplay: i === 2 ? 'always' : 'auto',
          };
          return faultsOf(locale, { style: 'currency', currency, currencySign }, printing, tally);
        }),
      ),
    ),
  ];
}

test('whatever Intl prints as an amount or a percentage is read back, in every locale', () => {
  const tally = { all: 0, left: 0 };
  const locales = [...allLocales()];
  // The currencies take turns, but for the euro.
  const faults = locales.flatMap((locale, i) => faultsIn(locale, [currencies[i % currencies.length], 'EUR'], tally));
  const own = [
    'pt-CV CVE',
    'kea CVE',
    'pt-PT PTE',
    'et EEK',
    'ca ESP',
    'el GRD',
    'it ITL',
    'de-LU LUF',
    'fr-LU LUF',
    'tr TRY',
  ];
  for (const [locale, code] of own.map((pair) => pair.split(' ')))
    faults.push(...faultsIn(locale, [code, code, code], tally));
  expect(faults.slice(0, 20)).toEqual([]);
  expect(tally.left / tally.all).toBeLessThan(0.002);
}, 600_000);
