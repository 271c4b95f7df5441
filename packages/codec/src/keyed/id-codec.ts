import {
  defineCodec,
  expectCount,
  expectNatural,
  expectKnownOptions,
  expectString,
  HeddleError,
  type Codec,
} from '@heddle/core';
import { invalidAt } from '../faults.js';
import { radix } from '../numbers/radix.js';
import type { KeyOptions } from './key.js';
import { permutationsOf, type Permutation } from './permutation.js';

const BASE58 = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';
const MAX_MIN_LENGTH = 256;
/** Shuffling takes quadratic time, and an ID may come from anyone. */
const MAX_BITS = 16_384;

/** How `idCodec` spells. Every option is part of every ID, so none can change later. */
export interface IdOptions extends KeyOptions {
  /** The characters to use. The default is the 58 letters and digits that are hard to confuse. */
  readonly alphabet?: string;
  /** The length of the shortest IDs. The default is 4. */
  readonly minLength?: number;
}

/** The IDs of one width. */
interface Tier {
  readonly width: number;
  readonly first: bigint;
  readonly digits: ReturnType<typeof radix>;
  readonly order: Permutation;
}

/** The types of the options, for the function and for its spec. */
export const ID_OPTIONS = {
  key: 'any',
  context: 'string',
  alphabet: 'string',
  minLength: 'number',
  bigint: 'boolean',
} as const;

/**
 * Short IDs for numbers that may be past the safe range, up to 16,384 bits. They decode to bigints, and safe ones keep their IDs.
 *
 * @example
 * const ids = idCodec({ key: 'a long random secret', bigint: true });
 * ids.decode(ids.encode(2n ** 64n)); // => 18446744073709551616n
 */
export function idCodec(options: IdOptions & { readonly bigint: true }): Codec<bigint, string, number | bigint>;
/** Either, as `bigint` turns out. */
export function idCodec(options: IdOptions & { readonly bigint: boolean }): Codec<number | bigint>;
/**
 * Safe whole numbers as short strings that look unrelated, and that grow only when the shorter ones are used up.
 * It hides the order of IDs and is no secret: the length shows the size, and nearly every string is some number's ID.
 *
 * @example
 * const ids = idCodec({ key: 'a long random secret' });
 * ids.decode(ids.encode(42)); // => 42
 * ids.encode(42).length; // => 4
 */
export function idCodec(options: IdOptions): Codec<number, string, number | bigint>;
export function idCodec(options: IdOptions & { readonly bigint?: boolean }): Codec<number | bigint> {
  expectKnownOptions(options, ID_OPTIONS);
  const { alphabet = BASE58, minLength = 4, bigint = false } = options;
  const permutation = permutationsOf(options);
  expectCount(minLength, 'minLength', 0, MAX_MIN_LENGTH);
  radix(alphabet); // so that a bad one fails now
  const greatest = bigint ? (1n << BigInt(MAX_BITS)) - 1n : BigInt(Number.MAX_SAFE_INTEGER);
  const base = BigInt([...alphabet].length);
  const shortest = Math.max(minLength, 1);
  const tiers = new Map<number, Tier>();

  /** The first tier that `fits`, or else the last. Each width takes the next run of numbers, as many as it has strings. */
  function tierWhere(fits: (width: number, end: bigint) => boolean): Tier {
    let [width, first, size] = [shortest, 0n, base ** BigInt(shortest)];
    while (!fits(width, first + size) && first + size <= greatest)
      [width, first, size] = [width + 1, first + size, size * base];
    if (!tiers.has(width))
      tiers.set(width, { width, first, digits: radix(alphabet, { width }), order: permutation('id', size) });
    return tiers.get(width)!;
  }

  return defineCodec({
    encode(id: number | bigint) {
      const value = expectNatural(id, 'id');
      if (value > greatest && bigint) throw new HeddleError('LIMIT', `An ID is limited to ${MAX_BITS} bits.`);
      if (value > greatest) throw new HeddleError('INVALID_INPUT', 'id is past the safe range. Use the option bigint.');
      const { first, digits, order } = tierWhere((_, end) => value < end);
      return digits.encode(order.forward(value - first));
    },
    decode(text) {
      expectString(text);
      const chars = [...text.slice(0, 2 * MAX_BITS + 2)];
      if (chars.length < shortest) throw invalidAt(text.length, 'no ID is this short');
      const { width, first, digits, order } = tierWhere((own) => chars.length <= own);
      const head = chars.slice(0, width).join('');
      const place = digits.decode(head);
      if (head !== text) throw invalidAt(head.length, 'no ID is this long');
      const value = first + order.backward(place);
      if (value > greatest) throw new HeddleError('INVALID_INPUT', 'No number has this ID.');
      return bigint ? value : Number(value);
    },
  });
}
