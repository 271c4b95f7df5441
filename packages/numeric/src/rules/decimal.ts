import {
  allOf,
  anyOf,
  contains,
  describedAs,
  excerpt,
  expectCount,
  expectKnownOptions,
  HeddleError,
  repeat,
  sequence,
  stateMachine,
  withMask,
  withValue,
  wrongType,
  type Pattern,
  type Rule,
  type Valued,
} from '@heddle/core';
import type { NumberOptions } from '../parsing/notation.js';
import { parseDecimal } from '../parsing/numbers.js';
import { magnitudes } from './magnitudes.js';
import { spellingOf, type Spelling } from './spelling.js';
import { numberValues } from './values.js';

/** Which decimal numbers a rule allows. Bounds are inclusive, and a string keeps every digit of one. */
export interface DecimalRuleOptions extends NumberOptions {
  /** The least value allowed. */
  readonly min?: number | bigint | string;
  /** The greatest value allowed. */
  readonly max?: number | bigint | string;
  /** How many digits may follow the point. */
  readonly maxFractionDigits?: number;
}

function exact(value: DecimalRuleOptions['min'], name: string, open: number): string | undefined {
  if (value === undefined || value === open) return undefined;
  if (!['number', 'bigint', 'string'].includes(typeof value)) throw wrongType(name, 'a number or a string', value);
  const text = parseDecimal(String(value));
  if (text !== undefined) return text;
  throw new HeddleError('INVALID_OPTION', `${name} must be a number, but is ${excerpt(String(value))}.`);
}

function partsOf(text: string): [whole: bigint, fraction: string] {
  const [whole, fraction = ''] = text.split('.');
  return [BigInt(whole!), fraction];
}

function isAbove(a: string, b: string): boolean {
  const digits = Math.max(partsOf(a)[1].length, partsOf(b)[1].length);
  const scaled = (text: string): bigint => BigInt(text.split('.')[0]! + partsOf(text)[1].padEnd(digits, '0'));
  return scaled(a) > scaled(b);
}

/** The fractions (`.25`, or nothing) that equal a bound or lie on one side of it: 1 for above, -1 for below. */
function fractionsBeside(bound: string, side: 1 | -1, { ruleOf }: Spelling): Rule {
  const DECIDED = -1;
  return ruleOf({
    alphabet: '.0123456789',
    start: 0, // how many digits equal those of the bound
    next(equal: number, char) {
      if (equal === DECIDED || char === '.') return equal;
      const order = Math.sign(Number(char) - Number(bound[equal] ?? 0));
      if (order === 0) return Math.min(equal + 1, bound.length);
      return order === side ? DECIDED : undefined;
    },
    accepts: (equal) => side < 0 || equal === DECIDED || equal === bound.length,
  });
}

/** The unsigned decimals from `low` to `high`. Only the bounds' own whole parts restrict the fraction. */
function between(low: string, high: string | undefined, fraction: Rule, spelling: Spelling): Rule {
  const { ruleOf } = spelling;
  const only = (whole: bigint): Pattern =>
    ruleOf === stateMachine ? String(whole) : magnitudes({ low: whole, high: whole }, ruleOf);
  const [first, lowFraction] = partsOf(low);
  const [last, highFraction] = high === undefined ? [] : partsOf(high);
  const above = fractionsBeside(lowFraction, 1, spelling);
  const inner = sequence(
    magnitudes({ low: first + 1n, high: last === undefined ? last : last - 1n }, ruleOf),
    fraction,
  );
  if (last === undefined) return anyOf(sequence(only(first), allOf(fraction, above)), inner);
  const below = fractionsBeside(highFraction!, -1, spelling);
  if (first === last) return sequence(only(first), allOf(fraction, above, below));
  return anyOf(sequence(only(first), allOf(fraction, above)), inner, sequence(only(last), allOf(fraction, below)));
}

/** The types of the options, for the function and for its spec. */
export const DECIMAL_OPTIONS = { min: 'any', max: 'any', maxFractionDigits: 'number', locale: 'string' } as const;

/**
 * A rule for decimal numbers, compared exactly. They have a whole part as `integer` spells it and may have a
 * fraction, with trailing zeros or without. There is no exponent and no negative zero.
 *
 * @example
 * const price = decimal({ min: 0.01, max: 100, maxFractionDigits: 2 });
 * ['9.50', '100.01', '.5', '0.'].map((text) => price.status(text)); // => ['match', 'dead', 'dead', 'partial']
 */
export function decimal(options: DecimalRuleOptions = {}): Rule & Valued<number> {
  expectKnownOptions(options, DECIMAL_OPTIONS);
  const { maxFractionDigits = Infinity } = options;
  expectCount(maxFractionDigits, 'maxFractionDigits', 0, Infinity);
  const [min, max] = [exact(options.min, 'min', -Infinity), exact(options.max, 'max', Infinity)];
  if (min && max && isAbove(min, max)) throw new HeddleError('INVALID_OPTION', 'min must not be above max.');

  const spelling = spellingOf(options);
  const { minus, point, digit, nonZero, wellFormed } = spelling;
  const fraction =
    maxFractionDigits === 0
      ? sequence()
      : anyOf('', sequence(point, repeat(digit, { min: 1, max: maxFractionDigits })));
  const choices: Rule[] = [];
  if (!max?.startsWith('-'))
    choices.push(wellFormed(between(!min || min.startsWith('-') ? '0' : min, max, fraction, spelling)));
  if (!min || min.startsWith('-')) {
    const sizes = between(max?.startsWith('-') ? max.slice(1) : '0', min?.slice(1), fraction, spelling);
    choices.push(sequence(minus, allOf(wellFormed(sizes), contains(nonZero))));
  }
  const { locale } = options;
  const spelt = (value: string | undefined): number | string | undefined =>
    String(Number(value)) === value ? Number(value) : value;
  const known = Object.freeze({
    min: spelt(min),
    max: spelt(max),
    maxFractionDigits: maxFractionDigits < Infinity ? maxFractionDigits : undefined,
    locale,
  });
  // The commonest slip is the other decimal separator.
  const other = point === ',' ? '.' : ',';
  const isSlip = (text: string): boolean => /^-?\d+[.,]\d\d?$/.test(text) && text.includes(other);
  const params = (text: string) => (isSlip(text) ? { ...known, found: other, point: locale && point } : known);
  return describedAs(withMask(withValue(anyOf(...choices), numberValues(spelling)), spelling.mask), {
    call: ['decimal', { ...options }],
    code: 'decimal',
    params,
  });
}
