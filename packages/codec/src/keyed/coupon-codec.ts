import {
  allOf,
  chars,
  countStrings,
  defineCodec,
  expectCount,
  expectNatural,
  expectKnownOptions,
  expectPortable,
  expectString,
  HeddleError,
  only,
  rank,
  unrank,
  type Codec,
  type Rule,
} from '@heddle/core';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { utf8 } from '../bytes/utf8.js';
import type { KeyOptions } from './key.js';
import { expectSecureSize, permutationsOf } from './permutation.js';
import { readTyped } from './typed-reading.js';

/** The long s and the Kelvin sign, which the `i` flag adds to `s` and `k`. */
const UNTYPABLE = '\u017f\u212a';

/** Tells formats of one size apart, or a code for `SUMMER-…` would be valid as `WINTER-…`. Respelling does not change it. */
function fingerprintOf(format: Rule, size: bigint): string {
  return bytesToHex(sha256(utf8.encode(unrank(format, 0) + unrank(format, size - 1n)))).slice(0, 16);
}

/** What coupons look like, and how many there are. */
export interface CouponOptions extends KeyOptions {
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

/** The types of the options, for the function and for its spec. */
export const COUPON_OPTIONS = { key: 'any', context: 'string', format: 'any', count: 'number' } as const;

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
  expectKnownOptions(options, COUPON_OPTIONS);
  const { count } = options;
  const permutation = permutationsOf(options);
  expectPortable(options.format);
  const format = allOf(options.format, only(chars(UNTYPABLE).negate()));
  const size = countStrings(format);
  if (typeof size !== 'bigint')
    throw new HeddleError('INVALID_OPTION', 'The format has endless strings. Bound its length.');
  expectSecureSize(size, 'strings');
  expectCount(count, 'count', 1, Math.min(Number(size), Number.MAX_SAFE_INTEGER));
  const order = permutation(`coupon/${fingerprintOf(format, size)}`, size);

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
