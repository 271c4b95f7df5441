import {
  anyOf,
  describedAs,
  expectCount,
  expectKnownOptions,
  HeddleError,
  sequence,
  withMask,
  type Rule,
} from '@heddle/core';
import { expectRange, type Range } from '../bounds.js';
import type { NumberOptions } from '../parsing/notation.js';
import { magnitudes, modulo } from './magnitudes.js';
import { spellingOf } from './spelling.js';

const MAX_WIDTH = 10_000;

/** Which whole numbers a rule allows, and how they are spelt. */
export interface IntegerRuleOptions extends Range, NumberOptions {
  /** Allows only every so many, counting from `min`, or from 0 without one. */
  readonly step?: number | bigint;
  /** Pads the digits with zeros to this many. */
  readonly width?: number;
  /** From 2 to 36, with lower-case letters and no prefix. The default is 10. */
  readonly radix?: number;
}

function exact(value: number | bigint, name: string): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value);
  throw new HeddleError('INVALID_OPTION', `${name} must be a safe whole number or a bigint, but is ${value}.`);
}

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
export function integer(options: IntegerRuleOptions = {}): Rule {
  expectKnownOptions(options, INTEGER_OPTIONS);
  const { min: least = -Infinity, max: most = Infinity, step: every = 1, width = 1, radix = 10 } = options;
  expectRange(least, most);
  if (typeof every !== 'bigint' || every < 1n)
    expectCount(typeof every === 'bigint' ? Number(every) : every, 'step', 1);
  expectCount(width, 'width', 0, MAX_WIDTH);
  expectCount(radix, 'radix', 2, 36);
  const min = least === -Infinity ? undefined : exact(least, 'min');
  const max = most === Infinity ? undefined : exact(most, 'max');
  const step = BigInt(every);

  if (options.locale !== undefined && radix !== 10)
    throw new HeddleError('INVALID_OPTION', 'locale goes only with radix 10.');
  const { minus, ruleOf, wellFormed, mask } = spellingOf(options);
  const shared = { step, width: Math.max(width, 1), radix };
  const origin = min ?? 0n;
  const positive = magnitudes(
    { ...shared, low: origin > 0n ? origin : 0n, high: max, residue: modulo(origin, step) },
    ruleOf,
  );
  const low = max !== undefined && max < 0n ? -max : 1n;
  const negative = magnitudes(
    { ...shared, low, high: min === undefined ? min : -min, residue: modulo(-origin, step) },
    ruleOf,
  );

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
  const rule = anyOf(wellFormed(positive), sequence(minus, wellFormed(negative)));
  return describedAs(radix === 10 ? withMask(rule, { ...mask, width: shared.width }) : rule, {
    call: ['integer', { ...options }],
    code: 'integer',
    params,
  });
}
