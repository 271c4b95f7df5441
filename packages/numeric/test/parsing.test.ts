import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  findNumbers,
  inferType,
  INT64,
  isNumeric,
  parseBigInt,
  parseDecimal,
  parseInteger,
  parseNumber,
} from '@heddle/numeric';
import { allTexts, errorOf } from '../../../test/arbitraries.js';
import { allLocales } from './locales.js';
import { ifLong, longTest } from '../../../test/long.js';

const valuesIn = (text, locale) => findNumbers(text, { locale }).map(({ value }) => value);

describe('questions that users bring', () => {
  test('a number?', () => {
    const yes = ['-1.5', '+2', '.5', '1e-3'];
    expect(
      [...yes, '', '-', '1.', '+.', 'e5', '23y4', '1.1.1', '0x1F', 'NaN', ' 1', '1\n', '٩'].filter((text) =>
        isNumeric(text),
      ),
    ).toEqual(yes);
  });
  test('fits 64 bits?', () => {
    const texts = ['9223372036854775807', '-9223372036854775808', '9223372036854775808', '-9223372036854775809'];
    expect(texts.map((text) => parseBigInt(text, INT64))).toEqual([INT64.max, INT64.min, undefined, undefined]);
  });
  test('hex digits?', () =>
    expect(['ff', '0xFF', '0xAB0x1', '0x'].map((text) => parseInteger(text, { radix: 16 }))).toEqual([
      255,
      255,
      undefined,
      undefined,
    ]));
  test.each([
    ['de', '1.234,5', 1234.5],
    ['de', '1234.7', undefined],
    ['en-US', '1,1,1.2', undefined],
    ['ar-EG', '٩٫٩٩', 9.99],
    ['ar-EG', '٩9', undefined],
    ['en', '0,125', undefined],
    ['en', '1.234,5', undefined],
    ['en-IN', '12,34,567', 1234567],
    ['en-IN', '1,234,567', undefined],
    ['fr', ' 1 234\u00a0567,5\n', 1234567.5],
    ['de-CH', "1'234.5", 1234.5],
  ])('in a locale: %s %s', (locale, text, value) => expect(parseNumber(text, { locale })).toBe(value));
  test('tidy it, exactly', () => {
    expect(['-012.0580', '12345678901234567890.10', '-0.0', '12e2'].map((text) => parseDecimal(text))).toEqual([
      '-12.058',
      '12345678901234567890.1',
      '0',
      '1200',
    ]);
  });
  test.each([
    ['14 dogs, 12 bones', undefined, [14, 12]],
    ['56-57, 568', undefined, [56, 57, 568]],
    ['fell to -4', undefined, [-4]],
    ['v1.2.3 is .5 or 1e3, mp3. End.7 (−2) 99999999999999999999', undefined, [0.5, 1000, 3, 7, -2]],
    ['1,2,3 and 1,234.5', 'en', [1, 2, 3, 1234.5]],
    ['en 2024 1 234,5 €', 'fr', [2024, 1234.5]],
  ])('numbers in the text %s', (text, locale, values) => expect(valuesIn(text, locale)).toEqual(values));
});

test('whole numbers agree with native printing in every radix', () => {
  const values = fc.oneof(fc.bigInt(), fc.bigInt(-50n, 50n), fc.bigInt(2n ** 53n - 3n, 2n ** 53n + 3n));
  fc.assert(
    fc.property(values, values, values, fc.integer({ min: 2, max: 36 }), (value, a, b, radix) => {
      const [text, min, max] = [value.toString(radix), a < b ? a : b, a < b ? b : a];
      expect(parseBigInt(text.toUpperCase(), { radix })).toBe(value);
      expect(parseBigInt(text, { radix, min, max })).toBe(value >= min && value <= max ? value : undefined);
      expect(parseInteger(text, { radix })).toBe(Number.isSafeInteger(Number(value)) ? Number(value) : undefined);
    }),
    { numRuns: ifLong(2000) },
  );
  const digits = Array.from({ length: 0x300 }, (_, code) => String.fromCharCode(code)).filter(
    (char) => parseInteger(char, { radix: 36 }) !== undefined,
  );
  expect(digits.join('')).toMatch(/^\d{10}[A-Z]{26}[a-z]{26}$/);
});

longTest('every short text is read as the native parser reads it, or refused', () => {
  for (const text of allTexts([...'-+.e019'], 5)) {
    const native = text === '' || /\.(?!\d)/.test(text) ? NaN : Number(text);
    expect(parseNumber(text), text).toBe(Number.isFinite(native) ? native : undefined);
    expect(Number(parseDecimal(text)) + 0, text).toBe(native + 0);
  }
});

longTest('whatever Intl prints parses back, in every locale and numbering system', () => {
  const locales = allLocales();
  expect(locales.size).toBeGreaterThan(800);
  for (const locale of locales) {
    for (const style of [{}, { signDisplay: 'always', useGrouping: 'always' }, { notation: 'scientific' }]) {
      const format = new Intl.NumberFormat(locale, { maximumFractionDigits: 15, ...style });
      for (const value of [0, -7, 1234, -0.0625, 98765.5, -1234567890123.25]) {
        const text = format.format(value);
        if (!text.isWellFormed()) continue; // ICU garbles an exponent of several astral digits
        expect(parseNumber(text, { locale }), `${locale} ${text}`).toBe(value);
        if (!style.notation) expect(valuesIn(`x ${text} y`, locale), `${locale} ${text}`).toEqual([value]);
      }
    }
  }
});

longTest('huge input is refused without being converted', () => {
  const digits = '9'.repeat(10_000_000);
  expect([
    parseBigInt(digits, INT64),
    parseInteger(digits),
    parseNumber(digits),
    inferType([digits]),
    valuesIn(digits),
  ]).toEqual([undefined, undefined, undefined, 'bigint', []]);
  expect([parseNumber, parseDecimal, isNumeric].map((parse) => parse('1e999999999'))).toEqual([
    undefined,
    undefined,
    false,
  ]);
  expect(['1e100000', '1e100001'].map((text) => parseDecimal(text)?.length)).toEqual([100_001, undefined]);
  expect(['9007199254740991', '9007199254740992', '1e30'].map((text) => parseNumber(text))).toEqual([
    2 ** 53 - 1,
    undefined,
    1e30,
  ]);
});

test('inferType takes the narrowest type', () => {
  const columns = [
    ['1', '-2147483648'],
    ['2147483648'],
    ['9223372036854775808', '1'],
    ['1', '1.5', ''],
    ['1', 'x'],
    [],
  ];
  expect(columns.map(inferType)).toEqual(['int32', 'int64', 'bigint', 'decimal', 'text', 'text']);
});

test('bad options throw, unlike bad text', () => {
  for (const action of [
    () => parseNumber('1', { locale: 'xx' }),
    () => parseNumber('1', { locale: '!' }),
    () => parseInteger('1', { radix: 37 }),
    () => parseInteger('1', { min: NaN }),
  ]) {
    expect(errorOf(action).code).toBe('INVALID_OPTION');
  }
  expect(() => parseInteger('1', 16)).toThrow(TypeError);
});
