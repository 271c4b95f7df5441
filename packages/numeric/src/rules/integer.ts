import { anyOf, expectCount, expectKnownOptions, HeddleError, sequence, type Rule } from '@heddle/core';
import { expectRange, type Range } from '../bounds.js';
import { magnitudes, modulo } from './magnitudes.js';
import { describeRange } from './wording.js';

const MAX_WIDTH = 10_000;

/** Which whole numbers a rule allows, and how they are spelt. */
export interface IntegerRuleOptions extends Range {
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
export const INTEGER_OPTIONS = { min: 'any', max: 'any', step: 'any', width: 'number', radix: 'number' } as const;

/**
 * A rule for whole numbers, each in its one canonical spelling: no `+`, no `-0`, and no leading zeros unless `width`
 * asks for them. Its cost follows the digits, not the size of the range.
 *
 * @example
 * ['31', '32', '01'].map((text) => integer({ min: 0, max: 31 }).test(text)); // => [true, false, false]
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

  const shared = { step, width: Math.max(width, 1), radix };
  const origin = min ?? 0n;
  const positive = magnitudes({ ...shared, low: origin > 0n ? origin : 0n, high: max, residue: modulo(origin, step) });
  const low = max !== undefined && max < 0n ? -max : 1n;
  const negative = magnitudes({ ...shared, low, high: min === undefined ? min : -min, residue: modulo(-origin, step) });

  const details = [
    describeRange(min?.toString(radix), max?.toString(radix)),
    step > 1n ? ` in steps of ${step}` : '',
    radix === 10 ? '' : ` in base ${radix}`,
    width > 1 ? `, padded with zeros to ${width} digits` : '',
  ];
  return anyOf(positive, sequence('-', negative)).label(`must be a whole number${details.join('')}`);
}
