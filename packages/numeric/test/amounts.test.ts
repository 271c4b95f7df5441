import { expect, test } from 'vitest';
import { createHeddle } from '@heddle/core';
import { findNumbers, inferType, numericPlugin, parseDecimal, parseNumber } from '@heddle/numeric';
import { errorOf } from '../../../test/arbitraries.js';

const USD = { locale: 'en', currency: 'USD' };

test.each([
  ['-$1,234.50', USD, -1234.5],
  ['$-5', USD, -5],
  ['USD 5', { currency: 'usd' }, 5],
  ['5 US dollars', USD, 5],
  ['1,234.50', USD, 1234.5],
  ['($5)', { ...USD, currencySign: 'accounting' }, -5],
  ['-$5', { ...USD, currencySign: 'accounting' }, -5],
  ['€ 1.234,50', { locale: 'de-AT', style: 'currency', currency: 'EUR' }, 1234.5],
  ['$ (5)', { ...USD, currencySign: 'accounting' }, -5],
  ['7%', { style: 'percent' }, 0.07],
  ['-.5%', { style: 'percent' }, -0.005],
  ...['($5)', '€5', '-$-5', '$', '$1,23', '$5 5', '$$5', '$5.'].map((text) => [text, USD, undefined]),
  ...['7', '%', '7.%', '.%'].map((text) => [text, { style: 'percent' }, undefined]),
])('parseNumber reads %s under %j', (text, options, value) => expect(parseNumber(text, options)).toBe(value));

test('amounts keep every digit, in the plugin too', () => {
  expect(parseDecimal('12,345,678,901,234,567,890.5%', { style: 'percent' })).toBe('123456789012345678.905');
  expect(createHeddle().use(numericPlugin).transform({ parseDecimal: USD })('-$1,000.10')).toBe('-1000.1');
});

test.each([{ style: 'unit' }, { style: 'currency' }, { currency: '$' }, { currencySign: 'accounting' }])(
  'refuses %j',
  (options) => {
    for (const read of [parseNumber, findNumbers])
      expect(errorOf(() => read('1', options)).code).toBe('INVALID_OPTION');
  },
);

test.each([
  ['-$100,000.00, -USD 5 and -R$ 3', { locale: 'en' }, [-100000, -5, -3]],
  ['$5-$10, 5€-10€, TOP-10, ls -R 5, - $7', { locale: 'en' }, [5, 10, 5, 10, 10, 5, 7]],
  ['5,00,000 or 12,50 or 1.234,50 or 1\u00a0234', { locale: 'en' }, []],
  ['$1,234.50 at 1.5,2.5', {}, [1.5, 2.5]],
  ['€ 1.234,50', { locale: 'de-AT' }, [1234.5]],
  ['CHF-5.00, Nr-5', { locale: 'de-CH' }, [-5, 5]],
  ['a hook ($5), (7) and (8%)', { locale: 'en' }, [7, 8]],
  ['a hook ($5)', { ...USD, currencySign: 'accounting' }, [-5]],
  ['a hook ($5)', { ...USD, currencySign: 'standard' }, [5]],
  ['(1,200.00) and $ (5.00)', { ...USD, currencySign: 'accounting' }, [-1200, -5]],
  ['$(5.00), 50.00-, –$50 and –5 in 3–4, 5- or 6-fold', { locale: 'en' }, [-50, -5, 3, 4, 5, 6]],
  ['1 000 000, 1_000, 0x1F, 3e41f, GET 200 512', { locale: 'en' }, [200, 512]],
  ['1 234,50 € für 2 300er', { locale: 'de' }, [2, 300]],
  ['3 of 7.5%', { style: 'percent' }, [3, 0.075]],
])('findNumbers in %s under %j', (text, options, values) => {
  expect(findNumbers(text, options).map(({ value }) => value)).toEqual(values);
});

test('a found amount starts at its sign', () =>
  expect(findNumbers('a -$5 b')).toEqual([{ value: -5, start: 2, end: 5 }]));

test('inferType loses no plus', () => {
  expect([['+1234567891'], ['+12345678901234567890'], ['+60.5']].map(inferType)).toEqual(['text', 'text', 'decimal']);
});
