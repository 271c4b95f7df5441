import {
  describedAs,
  expectKnownOptions,
  HeddleError,
  withMask,
  withValue,
  type Rule,
  type Valued,
} from '@heddle/core';
import type { NumberOptions } from '../parsing/notation.js';
import { integersOf, ruleOfIntegers, type IntegerRangeOptions } from './integer-range.js';
import { spellingOf } from './spelling.js';
import { numberValues } from './values.js';

/** Which whole numbers a rule allows, and how they are spelt. */
export interface IntegerRuleOptions extends IntegerRangeOptions, NumberOptions {}

/** The types of the options, for the function and for its spec. */
export const INTEGER_OPTIONS = {
  min: 'any',
  max: 'any',
  step: 'any',
  width: 'number',
  radix: 'number',
  locale: 'string',
} as const;

/**
 * A rule for whole numbers, each in its one canonical spelling: no `+`, no `-0`, and no leading zeros unless `width`
 * asks for them. Its cost follows the digits, not the size of the range.
 *
 * @example
 * ['31', '32', '01'].map((text) => integer({ min: 0, max: 31 }).test(text)); // => [true, false, false]
 * integer({ max: 2000, locale: 'de' }).test('1.500'); // => true
 * [...enumerate(integer({ min: 5, max: 15, step: 4, width: 2 }))]; // => ['05', '09', '13']
 */
export function integer(options: IntegerRuleOptions = {}): Rule & Valued<number> {
  expectKnownOptions(options, INTEGER_OPTIONS);
  const integers = integersOf(options);
  const { min, max, step, width, radix } = integers;
  if (options.locale !== undefined && radix !== 10)
    throw new HeddleError('INVALID_OPTION', 'locale goes only with radix 10.');
  const spelling = spellingOf(options);

  const spelt = (value: bigint | undefined): number | string | undefined =>
    value !== undefined && radix === 10 && Number.isSafeInteger(Number(value)) ? Number(value) : value?.toString(radix);
  const params = {
    min: spelt(min),
    max: spelt(max),
    step: step > 1n ? (Number.isSafeInteger(Number(step)) ? Number(step) : String(step)) : undefined,
    radix: radix === 10 ? undefined : radix,
    width: width > 1 ? width : undefined,
    locale: options.locale,
  };
  const rule = withValue(ruleOfIntegers(integers, spelling), numberValues(spelling, radix, width));
  return describedAs(radix === 10 ? withMask(rule, { ...spelling.mask, width }) : rule, {
    call: ['integer', { ...options }],
    code: 'integer',
    params,
  });
}
