import { anyOf, expectCount, expectKnownOptions, HeddleError, sequence, stateMachine, type Rule } from '@heddle/core';
import { expectRange, type Range } from '../bounds.js';
import { magnitudes, modulo } from './magnitudes.js';
import type { Spelling } from './spelling.js';

const MAX_WIDTH = 10_000;

/** Which whole numbers a rule allows. */
export interface IntegerRangeOptions extends Range {
  /** Allows only every so many, counting from `min`, or from 0 without one. */
  readonly step?: number | bigint;
  /** Pads the digits with zeros to this many. */
  readonly width?: number;
  /** From 2 to 36, with lower-case letters and no prefix. The default is 10. */
  readonly radix?: number;
}

const RANGE_OPTIONS = { min: 'any', max: 'any', step: 'any', width: 'number', radix: 'number' } as const;

/** The options, checked and with their defaults. */
export interface Integers {
  readonly min: bigint | undefined;
  readonly max: bigint | undefined;
  readonly step: bigint;
  readonly width: number;
  readonly radix: number;
}

function exact(value: number | bigint, name: string): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value);
  throw new HeddleError('INVALID_OPTION', `${name} must be a safe whole number or a bigint, but is ${value}.`);
}

/** The numbers that some options ask for. */
export function integersOf(options: IntegerRangeOptions): Integers {
  const { min = -Infinity, max = Infinity, step = 1, width = 1, radix = 10 } = options;
  expectRange(min, max);
  if (typeof step !== 'bigint' || step < 1n) expectCount(typeof step === 'bigint' ? Number(step) : step, 'step', 1);
  expectCount(width, 'width', 0, MAX_WIDTH);
  expectCount(radix, 'radix', 2, 36);
  return {
    min: min === -Infinity ? undefined : exact(min, 'min'),
    max: max === Infinity ? undefined : exact(max, 'max'),
    step: BigInt(step),
    width: Math.max(width, 1),
    radix,
  };
}

/** The rule for some numbers in a spelling. */
export function ruleOfIntegers(
  { min, max, ...shared }: Integers,
  { minus, ruleOf, wellFormed }: Pick<Spelling, 'minus' | 'ruleOf' | 'wellFormed'>,
): Rule {
  const origin = min ?? 0n;
  const positive = magnitudes(
    { ...shared, low: origin > 0n ? origin : 0n, high: max, residue: modulo(origin, shared.step) },
    ruleOf,
  );
  const low = max !== undefined && max < 0n ? -max : 1n;
  const negative = magnitudes(
    { ...shared, low, high: min === undefined ? min : -min, residue: modulo(-origin, shared.step) },
    ruleOf,
  );
  return anyOf(wellFormed(positive), sequence(minus, wellFormed(negative)));
}

/**
 * The texts of `integer`, for use as a part of another rule. It has no locale, value, mask or message of its own, and so
 * adds less to a bundle.
 *
 * @example
 * sequence('v', integerRange({ min: 1, max: 12 })).test('v12'); // => true
 */
export function integerRange(options: IntegerRangeOptions = {}): Rule {
  expectKnownOptions(options, RANGE_OPTIONS);
  return ruleOfIntegers(integersOf(options), { minus: '-', ruleOf: stateMachine, wellFormed: (numbers) => numbers });
}
