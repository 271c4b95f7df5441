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

/** How `idCodec` spells. Every option is part of every ID, so none can change later. */
export interface IdOptions extends KeyOptions {
  /** The characters to use. The default is the 58 letters and digits that are hard to confuse. */
  readonly alphabet?: string;
  /** The length of the shortest IDs. The default is 4. */
  readonly minLength?: number;
}

/** The types of the options, for the function and for its spec. */
export const ID_OPTIONS = { key: 'any', context: 'string', alphabet: 'string', minLength: 'number' } as const;

/**
 * Safe whole numbers as short strings that look unrelated, and that grow only when the shorter ones are used up.
 * It hides the order of IDs and is no secret: the length shows the size, and nearly every string is some number's ID.
 *
 * @example
 * const ids = idCodec({ key: 'a long random secret' });
 * ids.decode(ids.encode(42)); // => 42
 * ids.encode(42).length; // => 4
 */
export function idCodec(options: IdOptions): Codec<number, string, number | bigint> {
  expectKnownOptions(options, ID_OPTIONS);
  const { alphabet = BASE58, minLength = 4 } = options;
  const permutation = permutationsOf(options);
  expectCount(minLength, 'minLength', 0, MAX_MIN_LENGTH);

  // Each length takes the next run of numbers, as many as it has strings.
  const tiers: {
    width: number;
    first: bigint;
    end: bigint;
    digits: ReturnType<typeof radix>;
    order: Permutation;
  }[] = [];
  for (let width = Math.max(minLength, 1), first = 0n; first <= Number.MAX_SAFE_INTEGER; width++) {
    const digits = radix(alphabet, { width });
    const size = BigInt([...alphabet].length) ** BigInt(width);
    tiers.push({ width, first, end: (first += size), digits, order: permutation('id', size) });
  }

  return defineCodec({
    encode(id: number | bigint) {
      const value = expectNatural(id, 'id');
      if (value > Number.MAX_SAFE_INTEGER) throw new HeddleError('INVALID_INPUT', 'id is past the safe range.');
      const { first, digits, order } = tiers.find(({ end }) => value < end)!;
      return digits.encode(order.forward(value - first));
    },
    decode(text) {
      expectString(text);
      const longest = tiers.at(-1)!.width;
      const chars = [...text.slice(0, 2 * longest + 2)].slice(0, longest + 1);
      const { first, digits, order } = tiers.find(({ width }) => chars.length <= width) ?? tiers.at(-1)!;
      if (chars.length < tiers[0]!.width) throw invalidAt(text.length, 'no ID is this short');
      const head = chars.slice(0, longest).join('');
      const place = digits.decode(head);
      if (head !== text) throw invalidAt(head.length, 'no ID is this long');
      const value = first + order.backward(place);
      if (value > Number.MAX_SAFE_INTEGER) throw new HeddleError('INVALID_INPUT', 'No number has this ID.');
      return Number(value);
    },
  });
}
