import { describedAs, excerpt, expectOptions, HeddleError, satisfies, type Plugin } from '@heddle/core';
import { AMOUNT_OPTIONS, type AmountOptions } from './parsing/amounts.js';
import { parseBigInt } from './parsing/integers.js';
import type { NumberOptions } from './parsing/notation.js';
import { isNumeric, parseDecimal } from './parsing/numbers.js';
import { decimal, DECIMAL_OPTIONS, type DecimalRuleOptions } from './rules/decimal.js';
import { integer, INTEGER_OPTIONS } from './rules/integer.js';
import { ipv4, type Ipv4Options } from './rules/ipv4.js';

/** The options of `integer` as JSON, which has no bigints: a large number is written as a string. */
export interface IntegerSpec extends NumberOptions {
  /** The least value allowed. */
  readonly min?: number | bigint | string;
  /** The greatest value allowed. */
  readonly max?: number | bigint | string;
  /** Allows only every so many. */
  readonly step?: number | bigint | string;
  /** Pads the digits with zeros to this many. */
  readonly width?: number;
  /** From 2 to 36. */
  readonly radix?: number;
}

function whole(value: IntegerSpec['min']): number | bigint | undefined {
  if (typeof value !== 'string') return value;
  const parsed = parseBigInt(value);
  if (parsed === undefined) throw new HeddleError('INVALID_OPTION', `${excerpt(value)} is not a whole number.`);
  return parsed;
}

/**
 * This package's rules and transforms, by name.
 *
 * @example
 * createHeddle().use(numericPlugin).rule({ integer: { min: 0, max: 31 } }).test('32'); // => false
 */
export const numericPlugin = {
  name: 'numeric',
  rules: {
    integer: {
      description: 'Is a whole number: { min, max, step, width, radix, locale }.',
      options: INTEGER_OPTIONS,
      create(spec: IntegerSpec = {}) {
        expectOptions(spec);
        return integer({ ...spec, min: whole(spec.min), max: whole(spec.max), step: whole(spec.step) });
      },
    },
    decimal: {
      description: 'Is a decimal number: { min, max, maxFractionDigits, locale }.',
      options: DECIMAL_OPTIONS,
      create: (spec?: DecimalRuleOptions) => decimal(spec),
    },
    ipv4: {
      description: 'Is an IPv4 address, in a { cidr } block if one is given.',
      options: { cidr: 'string' },
      create: (spec?: Ipv4Options) => ipv4(spec),
    },
    isNumeric: {
      description: 'Is any number, amount or percentage: { locale, style, currency, currencySign }.',
      options: AMOUNT_OPTIONS,
      create(spec?: AmountOptions) {
        isNumeric('', spec); // so that a bad locale fails now, with its path
        const check = satisfies((text) => isNumeric(text, spec), '');
        return describedAs(check, { call: ['isNumeric', spec], code: 'number', params: { locale: spec?.locale } });
      },
    },
  },
  transforms: {
    parseDecimal: {
      description: 'Rewrites a number as a plain decimal: { locale, style, currency, currencySign }. Other text stays.',
      options: AMOUNT_OPTIONS,
      create(spec?: AmountOptions) {
        parseDecimal('', spec);
        return (text: string) => parseDecimal(text, spec) ?? text;
      },
    },
  },
} satisfies Plugin;
