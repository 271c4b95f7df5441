import { describedAs, expectCount, expectKnownOptions, stateMachine, type Bounds, type Rule } from '@heddle/core';

/** Which numbers a rule allows. */
export interface LuhnOptions {
  /** How many digits there are, the check digit included: a number, or bounds. The default is at least two. */
  readonly length?: number | Bounds;
}

/** The types of the options, for the function and for its spec. */
export const LUHN_OPTIONS = { length: 'any' } as const;

/**
 * A rule for digits whose last is the Luhn check digit, as in card numbers and IMEIs. It takes no spaces.
 *
 * @example
 * luhn({ length: 16 }).next('411111111111111').toString(); // => '[1]'
 */
export function luhn(options: LuhnOptions = {}): Rule {
  expectKnownOptions(options, LUHN_OPTIONS);
  const { length = {} } = options;
  if (typeof length !== 'number') expectKnownOptions(length, { min: 'number', max: 'number' });
  const { min = 2, max = Infinity } = typeof length === 'number' ? { min: length, max: length } : length;
  expectCount(min, 'length', 1, 1e6);
  expectCount(max, 'length', min, Infinity);
  // Which digits are doubled depends on how many follow. So a state has the count, the sum as it is if the number ends
  // here, and the sum as it is if an odd number of digits follow.
  const rule = stateMachine({
    alphabet: '0123456789',
    start: 0,
    next(state: number, char) {
      const [count, even, odd, digit] = [
        Math.floor(state / 100),
        Math.floor(state / 10) % 10,
        state % 10,
        Number(char),
      ];
      if (count >= max) return undefined;
      const doubled = 2 * digit - (digit > 4 ? 9 : 0);
      const [sum, other] = [(odd + digit) % 10, (even + doubled) % 10];
      // With a fixed length, only one of the sums will ever count.
      const left = max - count - 1;
      if (left === 0 && sum !== 0) return undefined;
      const kept = min < max ? 10 * sum + other : left % 2 === 0 ? 10 * sum : other;
      return 100 * (max < Infinity ? count + 1 : Math.min(count + 1, min)) + kept;
    },
    accepts: (state) => state >= 100 * min && state % 100 < 10,
    pruned: true,
  });
  const known = Object.freeze({ min, max: max < Infinity ? max : undefined });
  const params = (text: string) => {
    const found = /^[\d\s-]+$/.test(text) ? /\D/.exec(text)?.[0] : undefined;
    return found ? { ...known, found } : known;
  };
  return describedAs(rule, { call: ['luhn', { ...options }], code: 'luhn', params });
}
