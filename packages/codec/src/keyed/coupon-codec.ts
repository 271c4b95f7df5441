import {
  countStrings,
  defineCodec,
  expectCount,
  expectNatural,
  expectOptions,
  expectPortable,
  expectString,
  HeddleError,
  rank,
  unrank,
  type Codec,
  type Rule,
} from '@heddle/core';
import { aesKeyOf, type Key } from './key.js';
import { expectSecureSize, permutation } from './permutation.js';
import { readTyped } from './typed-reading.js';

/** What coupons look like, and how many there are. */
export interface CouponOptions {
  /** The secret without which nobody can make a valid code. */
  readonly key: Key;
  /** A finite rule with at least 1,000,000 strings. */
  readonly format: Rule;
  /** How many codes are valid. Raising it later keeps the earlier codes. */
  readonly count: number;
}

/** A codec between the numbers of coupons and their codes. */
export interface CouponCodec extends Codec<number, string, number | bigint> {
  /** The chance that a random string of the format, or a typo, is a valid code. */
  readonly guessChance: number;
}

/**
 * Numbers from 0 up to `count` as codes that need no look-up table. Decoding forgives case, spaces and dashes wherever
 * that leaves one reading. It proves that a code is yours; to allow it only once, record its number.
 *
 * @example
 * const coupons = couponCodec({ key: 'a long random secret', format: regex('[A-Z]{4}-\\d{4}'), count: 1000 });
 * coupons.decode(coupons.encode(7).toLowerCase().replace('-', ' ')); // => 7
 * coupons.guessChance < 1e-6; // => true
 */
export function couponCodec(options: CouponOptions): CouponCodec {
  expectOptions(options);
  const { format, count } = options;
  const key = aesKeyOf(options.key);
  expectPortable(format);
  const size = countStrings(format);
  if (typeof size !== 'bigint')
    throw new HeddleError('INVALID_OPTION', 'The format has endless strings. Bound its length.');
  expectSecureSize(size, 'strings');
  expectCount(count, 'count', 1, Math.min(Number(size), Number.MAX_SAFE_INTEGER));
  const order = permutation(key, 'coupon', size);

  const codec = defineCodec({
    encode(number: number | bigint) {
      const value = expectNatural(number, 'number');
      if (value >= count)
        throw new HeddleError('INVALID_INPUT', `Coupons are numbered from 0 to ${count - 1}. Raise count for more.`);
      return unrank(format, order.forward(value));
    },
    decode(code) {
      expectString(code, 'code');
      const value = order.backward(rank(format, readTyped(format, code)));
      if (value >= count) throw new HeddleError('INVALID_INPUT', 'This is not a valid code. Check it for typos.');
      return Number(value);
    },
  });
  return Object.freeze({ ...codec, guessChance: count / Number(size) });
}
